// The layout of a table as people save it: comments and titles, a header, perhaps a row of units, and the data.

import { type Complex, checkChoice, checkOptions, describeValue, FormatError } from '@prolate/core';
import { faultAt, type Noted } from '../reading';
import { type DecodeOptions, readText } from '../text/decode';
import { complexIn, DECIMAL_MARKS, type DecimalMark, findDecimalMark, looksNumeric, realIn } from './cells';
import { type Heading, isUnit, parseHeading } from './heading';
import { DELIMITERS, type Delimiter, filled, findDelimiter, numericShare, type Row, splitRows } from './split';

export const TABLE_OPTIONS = ['encoding', 'delimiter', 'decimal'];

export interface TableOptions extends DecodeOptions {
  /** Default: found from the file. A space stands for any run of blanks. */
  readonly delimiter?: Delimiter;
  /** Default: found from the file. */
  readonly decimal?: DecimalMark;
}

export interface Column extends Heading {
  /** Whether any cell holds a number. */
  readonly isNumeric: boolean;
  reals(): Float64Array;
  complexes(): Complex[];
  /** The error for the heading, or for a row of the data. */
  fault(cause: string, row?: number): FormatError;
}

export interface Table extends Noted {
  /** Those that are not empty. */
  readonly columns: Column[];
  readonly hasHeader: boolean;
}

/** "#" before a delimiter heads a column of numbers, and "#N/A" is a spreadsheet's missing value. */
const COMMENT = /^\s*"?(?:#(?![,;|"]|[A-Z/0]{3,5}[!?]|N\/A)|%|\/\/)/;
const SUMMARY = /^(?:(?:grand |sub)?totals?|sum|mean|average):?$/i;
const MAX_QUOTED_TITLES = 3;

/** A row with text among its numbers is a header if it names x or y, as in "x, y, 100, 200, 400". */
function isData(row: Row): boolean {
  return numericShare(row) >= 0.5 && !row.cells.some((cell) => /^[xy]\b/i.test(cell));
}

const lastFilled = ({ cells }: Row): number => cells.reduce((last, cell, i) => (cell === '' ? last : i), -1);

/** The index of the first row of data. A title may look like one, as "Run 3" does, but then a header follows it. */
function startOfData(rows: readonly Row[]): number {
  const first = rows.findIndex(isData);
  if (first < 0) throw new FormatError('the file has no row of numbers');
  const next = rows.findIndex((row, i) => i > first && !isData(row));
  const isTitle =
    next > 0 &&
    next < rows.length - 1 &&
    rows.slice(first, next).every((row) => lastFilled(row) < lastFilled(rows[next]));
  return isTitle && next < 50 && isData(rows[next + 1]) ? next + 1 : first;
}

/** Takes the header from the end of the rows before the data. */
function takeHeader(before: Row[], width: number): Row | undefined {
  const last = before.at(-1);
  if (last === undefined || (lastFilled(last) === 0 && width > 1)) return undefined;
  before.pop();
  const names = before.at(-1);
  if (names === undefined || !filled(last).every(isUnit) || lastFilled(names) < lastFilled(last)) return last;
  before.pop();
  const unitOf = (i: number): string => (last.cells[i] ?? '').replace(/^[([]|[)\]]$/g, '');
  return {
    line: names.line,
    cells: names.cells.map((name, i) => (/^-?$/.test(unitOf(i)) ? name : `${name} [${unitOf(i)}]`)),
  };
}

/** NumPy and gnuplot write the header as a comment. */
function commentedHeader(lines: readonly string[], first: Row, delimiter: Delimiter): Row | undefined {
  const text = lines[first.line - 2] ?? '';
  if (!COMMENT.test(text)) return undefined;
  const [row] = splitRows([text.replace(COMMENT, '')], delimiter, true);
  const fits = row !== undefined && lastFilled(row) === lastFilled(first) && !isData(row);
  return fits ? { line: first.line - 1, cells: row.cells } : undefined;
}

/** @param keys of the caller's own options. */
export function readTable(bytes: Uint8Array, options: TableOptions, keys: readonly string[]): Table {
  const { encoding, ...given } = checkOptions('options', options, [...TABLE_OPTIONS, ...keys]);
  if (given.decimal !== undefined) checkChoice('decimal', given.decimal, DECIMAL_MARKS);
  if (given.delimiter !== undefined) checkChoice('delimiter', given.delimiter, DELIMITERS);
  const { text, notes } = readText(bytes, { encoding });
  const all = text.split('\n');
  // Excel's way to declare the delimiter.
  const declared = DELIMITERS.find((mark) => all[0].replaceAll('"', '').startsWith(`sep=${mark}`));
  const lines = all.map((line, i) => (COMMENT.test(line) || (i === 0 && declared) ? '' : line));
  const delimiter = given.delimiter ?? declared ?? findDelimiter(lines, given.decimal);
  const rows = splitRows(lines, delimiter);
  const data = rows.splice(startOfData(rows));
  const header = takeHeader(rows, lastFilled(data[0]) + 1) ?? commentedHeader(all, data[0], delimiter);
  for (const title of rows.slice(0, MAX_QUOTED_TITLES))
    notes.push(`Line ${title.line} was taken for a title: ${describeValue(filled(title).join(' '))}.`);
  if (rows.length > MAX_QUOTED_TITLES) notes.push(`So were the other lines up to line ${rows[rows.length - 1].line}.`);

  const width = lastFilled(header ?? data[0]) + 1;
  const wide = data.find((row) => lastFilled(row) >= width);
  if (wide)
    throw faultAt(
      wide.line,
      lastFilled(wide) + 1,
      `the row has more cells than the ${width} of line ${(header ?? data[0]).line}`,
    );
  const summary = data.find(({ cells }) => cells.some((cell) => SUMMARY.test(cell)));
  if (summary) throw faultAt(summary.line, undefined, 'this row sums up the others; delete it');
  if (width === 1) {
    const gap = data.find((row, i) => i > 0 && all[row.line - 2].trim() === '');
    if (gap) notes.push(`Blank lines were left out, the first at line ${gap.line - 1}.`);
  }
  const decimal = given.decimal ?? findDecimalMark(data, delimiter !== ';');
  const columns = [...Array(width).keys()]
    .filter((i) => (header?.cells[i] ?? '') !== '' || data.some(({ cells }) => (cells[i] ?? '') !== ''))
    .map(
      (i): Column => ({
        ...parseHeading(header?.cells[i] ?? ''),
        isNumeric: data.some(({ cells }) => looksNumeric(cells[i] ?? '')),
        reals: () => Float64Array.from(data, (row) => realIn(row, i, decimal)),
        complexes: () => data.map((row) => complexIn(row, i, decimal)),
        fault: (cause, row) => faultAt((row === undefined ? (header ?? data[0]) : data[row]).line, i + 1, cause),
      }),
    );
  return { columns, hasHeader: header !== undefined, notes };
}

/** The only column with one of these words in its heading. */
export function findColumn(columns: readonly Column[], words: readonly string[]): Column | undefined {
  const [first, second] = columns.filter((column) => column.words.some((word) => words.includes(word)));
  if (second) throw second.fault(`${describeValue(second.text)} and ${describeValue(first.text)} name the same thing`);
  return first;
}

/** Whether a column only numbers the rows, from 0 or from 1. */
export function isCounter(column: Column): boolean {
  return (
    column.isNumeric &&
    column.complexes().every(({ re }, i, all) => re === all[0].re + i && (all[0].re === 0 || all[0].re === 1))
  );
}

export function noteUnused({ columns, notes }: Table, used: readonly (Column | undefined)[]): void {
  const kept = new Set(used);
  const names = columns
    .filter((column) => !kept.has(column))
    .map(({ text }) => (text === '' ? 'one without a heading' : describeValue(text)));
  if (names.length > 0)
    notes.push(
      `Columns left out: ${names.slice(0, 8).join(', ')}${names.length > 8 ? ` and ${names.length - 8} more` : ''}.`,
    );
}
