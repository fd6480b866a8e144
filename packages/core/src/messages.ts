// The pieces of error messages that every package words alike.

/** A short rendering of any value, for the "received …" part of a message. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    return `an array of length ${(value as ArrayLike<unknown>).length}`;
  }
  if ('re' in value && 'im' in value && typeof value.re === 'number' && typeof value.im === 'number') {
    return `${value.re}${value.im < 0 ? '' : '+'}${value.im}i`;
  }
  return 'an object';
}

/** Levenshtein's distance, one row at a time. */
function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length];
}

/** What to say after an unknown name: the known one that it most resembles, or else all of them. */
export function suggestName(unknown: string, known: readonly string[]): string {
  const distances = known.map((name) => editDistance(unknown.slice(0, 60).toLowerCase(), name.toLowerCase()));
  const least = Math.min(...distances);
  if (least <= Math.min(3, unknown.length / 2)) return `did you mean "${known[distances.indexOf(least)]}"?`;
  return `the known ones are ${known.join(', ')}`;
}
