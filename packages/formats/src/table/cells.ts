// Cells to numbers. One decimal mark holds for a whole table, and is found from the cells that allow only one reading.

import { type Complex, describeValue } from '@prolate/core';
import { faultAt } from '../reading';
import { parseReal, realAt, UNSIGNED } from '../text/numbers';
import type { Row } from './split';

export const DECIMAL_MARKS = ['.', ','] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** Negative amounts as accountants write them. They are refused, but they mark a row as data. */
const ACCOUNTANTS = /^\([\d.,]+\)$|^[\d.,]+-$/;
const MAX_LENGTH = 200;
const COMPLEX = new RegExp(`^(?:([+-]?${UNSIGNED})(?=[+-]))?([+-]?${UNSIGNED})\\*?[ij]$`, 'i');
/** Digits in groups of three. The first capture is the mark between them, and the second the decimal mark. */
const GROUPED = /^[+-]?[1-9]\d{0,2}([.,'’\u00a0\u202f\u2009])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?$/;

/** Undoes what spreadsheets and programs add: the minus sign, brackets, blanks around a sign, and "+-". */
function plain(cell: string): string {
  if (/^[\d.e+-]*$/.test(cell) && !cell.includes('+-')) return cell;
  return cell
    .replaceAll('−', '-')
    .replace(/^\((.*[ij])\)$/i, '$1')
    .replace(/ ?([+-]) ?(?=.*[ij]$)/gi, '$1')
    .replace('+-', '-');
}

export function looksNumeric(cell: string): boolean {
  if (cell.length > MAX_LENGTH) return false;
  const text = plain(cell);
  const pointed = text.replaceAll(',', '.');
  return !Number.isNaN(parseReal(pointed)) || COMPLEX.test(pointed) || GROUPED.test(text) || ACCOUNTANTS.test(text);
}

/** The mark that a cell shows to be the decimal one, or 'either' for the likes of 1,234. */
function markIn(cell: string): DecimalMark | 'either' | undefined {
  const [whole, between, decimal] = GROUPED.exec(plain(cell)) ?? [];
  if (whole === undefined) return DECIMAL_MARKS.find((mark) => cell.includes(mark));
  if (decimal !== undefined) return decimal as DecimalMark;
  if (between !== '.' && between !== ',') return undefined;
  return cell.indexOf(between) === cell.lastIndexOf(between) ? 'either' : between === '.' ? ',' : '.';
}

/** @param isPointUsual whether the likes of 1.234, with nothing to say otherwise, have a decimal point. */
export function findDecimalMark(rows: readonly Row[], isPointUsual: boolean): DecimalMark {
  const seen = new Map<string, { line: number; column: number; cell: string }>();
  let hasGroups = false;
  for (const { line, cells } of rows) {
    cells.forEach((cell, i) => {
      if ((seen.has('.') && !cell.includes(',')) || !looksNumeric(cell)) return;
      const mark = markIn(cell);
      const key = mark === 'either' ? `either${cell.includes('.') ? '.' : ','}` : mark;
      if (key !== undefined && !seen.has(key)) seen.set(key, { line, column: i + 1, cell });
      hasGroups ||= mark !== 'either' && GROUPED.test(cell) && /[.,].*[.,]/.test(cell);
    });
  }
  const [point, comma] = [seen.get('.'), seen.get(',')];
  if (point && comma)
    throw faultAt(
      comma.line,
      comma.column,
      `"${comma.cell}" has a decimal comma, but "${point.cell}" in line ${point.line} has a point`,
    );
  const mark = comma ? ',' : '.';
  const doubtful =
    seen.get(comma ? 'either.' : 'either,') ?? (point || comma || isPointUsual ? undefined : seen.get('either.'));
  if (doubtful === undefined || hasGroups) return mark;
  throw faultAt(
    doubtful.line,
    doubtful.column,
    `the mark in "${doubtful.cell}" may be for decimals or for thousands; say which the decimal mark is`,
  );
}

/** With a point for decimals, and nothing between the thousands. */
function standard(cell: string, decimal: DecimalMark): string {
  if (cell.length > MAX_LENGTH) return '';
  const text = plain(cell);
  const between = GROUPED.exec(text)?.[1];
  const bare = between === undefined || between === decimal ? text : text.replaceAll(between, '');
  if (decimal === '.') return bare;
  return bare.includes('.') ? '' : bare.replaceAll(',', '.');
}

export function realIn({ line, cells }: Row, column: number, decimal: DecimalMark): number {
  const cell = cells[column] ?? '';
  const value = parseReal(standard(cell, decimal));
  if (!Number.isNaN(value)) return value;
  const cause = looksNumeric(cell) ? `is not a real number with "${decimal}" for decimals` : 'is not a finite number';
  throw faultAt(line, column + 1, cell === '' ? 'the cell is empty' : `${describeValue(cell)} ${cause}`);
}

export function complexIn(row: Row, column: number, decimal: DecimalMark): Complex {
  const [whole, re = '0', im] = COMPLEX.exec(standard(row.cells[column] ?? '', decimal)) ?? [];
  if (whole === undefined) return { re: realIn(row, column, decimal), im: 0 };
  return { re: realAt(re, row.line, column + 1), im: realAt(im, row.line, column + 1) };
}
