// Entries and rows of the small complex matrices that the solutions are made of.

import { type Complex, complex, pooledDoubles } from '@prolate/core';
import { type ComplexMatrix, complexMatrix } from '@prolate/linalg';

/** Zeros. A body makes hundreds of small matrices that users never see, so they are pooled. */
export function workMatrix(rows: number, columns: number): ComplexMatrix {
  return complexMatrix(rows, columns, pooledDoubles(2 * rows * columns));
}

export function entryAt({ columns, data }: ComplexMatrix, row: number, column: number): Complex {
  const at = 2 * (row * columns + column);
  return complex(data[at], data[at + 1]);
}

export function setEntry({ columns, data }: ComplexMatrix, row: number, column: number, { re, im }: Complex): void {
  const at = 2 * (row * columns + column);
  data[at] = re;
  data[at + 1] = im;
}

/** Adds a multiple of a row of `source` to a row of `target`, over the columns of `target`. */
export function addRow(
  target: ComplexMatrix,
  to: number,
  { re, im }: Complex,
  source: ComplexMatrix,
  from: number,
): void {
  const { data } = source;
  for (
    let t = 2 * to * target.columns, s = 2 * from * source.columns, end = t + 2 * target.columns;
    t < end;
    t += 2, s += 2
  ) {
    target.data[t] += re * data[s] - im * data[s + 1];
    target.data[t + 1] += re * data[s + 1] + im * data[s];
  }
}

/** The largest |re| + |im| in a row. */
export function rowSize({ columns, data }: ComplexMatrix, row: number): number {
  let largest = 0;
  for (let at = 2 * row * columns, end = at + 2 * columns; at < end; at += 2) {
    const size = Math.abs(data[at]) + Math.abs(data[at + 1]);
    if (size > largest) largest = size;
  }
  return largest;
}

/** Σ|entry|² in a row. */
export function rowSquares({ columns, data }: ComplexMatrix, row: number): number {
  let sum = 0;
  for (let at = 2 * row * columns, end = at + 2 * columns; at < end; at++) sum += data[at] * data[at];
  return sum;
}

/** A row of Legendre coefficients, of degrees m + parity + 2i, times the functions of all degrees from m. */
export function rowTimes({ columns, data }: ComplexMatrix, row: number, parity: number, values: Float64Array): Complex {
  let re = 0;
  let im = 0;
  for (let at = 2 * row * columns, l = parity, end = at + 2 * columns; at < end; at += 2, l += 2) {
    re += data[at] * values[l];
    im += data[at + 1] * values[l];
  }
  return complex(re, im);
}
