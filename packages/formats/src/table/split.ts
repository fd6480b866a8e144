// Text to rows of cells. The delimiter is the one that makes the most cells look like numbers.

import { checkLimit } from '@prolate/core';
import Papa from 'papaparse';
import { FORMAT_LIMITS } from '../limits';
import { faultAt } from '../reading';
import { looksNumeric } from './cells';

/** A space stands for any run of blanks. */
export const DELIMITERS = ['\t', ';', '|', ',', ' '] as const;
export type Delimiter = (typeof DELIMITERS)[number];

export interface Row {
  readonly line: number;
  readonly cells: string[];
}

/** Lines that are looked at to choose the delimiter. */
const SAMPLE = 200;

function unquoted(cell: string): string {
  const trimmed = cell.trim();
  return trimmed.length > 1 && /^["']/.test(trimmed) && trimmed.at(-1) === trimmed[0]
    ? trimmed.slice(1, -1).trim()
    : trimmed;
}

/** A unit in brackets stays with the word before it. */
function splitAtBlanks(line: string): string[] {
  return (line.match(/"[^"]{0,200}"|\S+(?:\s[([][^\d\s+.-][^)\]]{0,40}[)\]])?/g) ?? []).map(unquoted);
}

/** The rows that are not blank. Quotes that do not pair up are an error unless `isTrial`. */
export function splitRows(lines: readonly string[], delimiter: Delimiter, isTrial = false): Row[] {
  const { data, errors } =
    delimiter === ' '
      ? { data: lines.map(splitAtBlanks), errors: [] }
      : Papa.parse<string[]>(lines.join('\n'), { delimiter, newline: '\n' });
  let next = 1;
  const rows = data.map((cells): Row => {
    checkLimit('the number of columns', cells.length, FORMAT_LIMITS.maxColumns);
    const line = next++;
    for (const cell of cells) if (cell.includes('\n')) next += cell.split('\n').length - 1;
    return { line, cells: cells.map(unquoted) };
  });
  if (errors.length > 0 && !isTrial)
    throw faultAt(
      rows[errors[0].row ?? 0]?.line ?? 1,
      undefined,
      'a quotation mark is not closed at the end of its cell',
    );
  return rows.filter(({ cells }) => cells.some((cell) => cell !== ''));
}

export function filled({ cells }: Row): string[] {
  return cells.filter((cell) => cell !== '');
}

/** The share of the cells of a row that look like numbers. */
export function numericShare(row: Row): number {
  const cells = filled(row);
  return cells.filter(looksNumeric).length / cells.length;
}

export function findDelimiter(lines: readonly string[], decimal: string | undefined): Delimiter {
  const start = Math.max(
    0,
    lines.findIndex((line) => line.trim() !== ''),
  );
  const sample = lines.slice(0, start + SAMPLE);
  const trials = DELIMITERS.map((delimiter) => {
    const rows = splitRows(sample, delimiter, true);
    const numeric = rows.filter((row) => numericShare(row) >= 0.5);
    const header = rows[rows.indexOf(numeric[0]) - 1];
    const score = numeric.reduce((sum, row) => sum + numericShare(row), 0);
    return {
      delimiter,
      numeric,
      score,
      fitsHeader: header !== undefined && header.cells.length === numeric[0].cells.length,
    };
  });
  const best = Math.max(...trials.map(({ score }) => score));
  const leaders = trials.filter(({ score }) => score === best);
  const [first] = leaders;
  const comma = leaders.find(({ delimiter }) => delimiter === ',');
  // "12,5" is one number or two, and only a header or the user can tell.
  const rival = comma?.numeric.find((row) => row.cells.length > 1);
  if (!comma || !rival || comma === first) return first.delimiter;
  if (decimal !== undefined) return decimal === ',' ? first.delimiter : ',';
  if (comma.fitsHeader) return ',';
  if (first.fitsHeader || comma.numeric.some(({ cells }) => /^0\d/.test(cells[1] ?? ''))) return first.delimiter;
  throw faultAt(
    rival.line,
    1,
    `"${rival.cells.join(',')}" may be one number with a decimal comma, or two; add a header, or say which the decimal mark is`,
  );
}
