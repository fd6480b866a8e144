import { printable } from './text';

/** A thread of a sweep starts with those of the main thread, since it reads the same files again. */
export const printedNotes = new Set<string>();

/** A line for the user on stderr, once. */
export function printNote(note: string): void {
  if (!printedNotes.has(note)) process.stderr.write(`${printable(note)}\n`);
  printedNotes.add(note);
}
