/** Users' text with its control characters spelt out, so that it cannot act on a terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** Joins phrases with commas, in lines of about the given width. */
export function wrap(phrases: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const phrase of phrases) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + phrase.length + 2 <= width) lines[last] += `, ${phrase}`;
    else lines.push(phrase);
  }
  return lines;
}
