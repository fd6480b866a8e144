/** A value as TypeScript would spell it. Text is quoted, so a file's name cannot become code. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return /^[\w .()+-]*$/.test(value) ? `'${value}'` : JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  return `{ ${entriesOf(value).join(', ')} }`;
}

/** An object with a line for each entry, after any entries that are code already. */
export function block(value: object, ...code: readonly string[]): string {
  return `{\n${[...code, ...entriesOf(value)].map((entry) => `  ${entry},\n`).join('')}}`;
}

function entriesOf(value: object): string[] {
  return Object.entries(value).flatMap(([key, entry]) => (entry === undefined ? [] : `${key}: ${literal(entry)}`));
}
