import { InputError } from '@prolate/core';
import Papa from 'papaparse';

/** What a spreadsheet would run, after any blanks. A negative number in text, too long for a double, is left alone. */
const FORMULA = /^(?!-\d+(?:\.\d+)?(?:e[+-]?\d+)?$)(?:\s*[=+@\-＝＋＠－]|[\t\r])/;

/** CSV with numbers in full precision. Text that a spreadsheet would take for a formula gets an apostrophe before it. */
export function writeCsv(rows: readonly (readonly (string | number | undefined)[])[]): string {
  if (!Array.isArray(rows) || !rows.every(Array.isArray)) throw new InputError('rows must be an array of arrays');
  const isCell = (cell: unknown): boolean => cell === undefined || typeof cell === 'number' || typeof cell === 'string';
  if (!rows.every((row) => row.every(isCell))) throw new InputError('each cell must be a number, a text or undefined');
  // Some spreadsheets split at semicolons and tabs too.
  const quotes = (cell: unknown): boolean => typeof cell === 'string' && /[;\t]/.test(cell);
  return `${Papa.unparse(rows as unknown[][], { newline: '\n', escapeFormulae: FORMULA, quotes })}\n`;
}
