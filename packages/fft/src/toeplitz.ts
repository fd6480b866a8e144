// Products with a real Toeplitz matrix, which is a corner of a circulant one that the transform makes diagonal.
//
// The real vector is read as m complex numbers, with the transform Z. Untangling Z (see real.ts), multiplying by the
// symbol H and tangling again is then one step, Z′_k = A_k·Z_k + B_k·Z*_{m−k}, where with w^k = c + is
//
//   A_k = ½(1 + s)·H_k + ½(1 − s)·H*_{m−k},   B_k = ½ic·(H_k − H*_{m−k}).

import { type ComplexArray, checkNumbers, checkOptions, InputError, isList } from '@prolate/core';
import { checkFinite, complexData, realData } from './arrays';
import { checkLength, fastFftLength, kernelFor } from './kernels/engine';
import { realFftPlan } from './real';
import { unitRoots } from './roots';

export interface ToeplitzOptions {
  readonly column: ArrayLike<number>;
  /** The first row, which starts with the same entry as the first column. By default the matrix is symmetric. */
  readonly row?: ArrayLike<number>;
}

export interface Toeplitz {
  readonly rows: number;
  readonly columns: number;
  /** The product with a vector. Its error is about ε times the norms of the matrix and the vector. */
  apply(x: ArrayLike<number>): Float64Array;
  apply(x: ComplexArray): ComplexArray;
}

/** A_k and B_k over m, as four numbers for each k. */
function factorsOf(symbol: Float64Array, m: number): Float64Array {
  const roots = unitRoots(2 * m, m, (k) => k);
  const factors = new Float64Array(4 * m);
  for (let low = 0, high = 2 * m; high > 0; low += 2, high -= 2) {
    const gapRe = (symbol[low] - symbol[high]) / (2 * m);
    const gapIm = (symbol[low + 1] + symbol[high + 1]) / (2 * m);
    factors[2 * low] = (symbol[low] + symbol[high]) / (2 * m) + roots[low + 1] * gapRe;
    factors[2 * low + 1] = (symbol[low + 1] - symbol[high + 1]) / (2 * m) + roots[low + 1] * gapIm;
    factors[2 * low + 2] = -roots[low] * gapIm;
    factors[2 * low + 3] = roots[low] * gapRe;
  }
  return factors;
}

/** Writes Z′ backwards, so that a second forward transform inverts the first. The two arrays may be one. */
function filter(z: Float64Array, to: Float64Array, factors: Float64Array): void {
  for (let low = 0, high = 0; 2 * low <= z.length; low += 2, high = z.length - low) {
    const lowRe = z[low];
    const lowIm = z[low + 1];
    const highRe = z[high];
    const highIm = z[high + 1];
    const a = 2 * low;
    const b = 2 * high;
    to[high] = factors[a] * lowRe - factors[a + 1] * lowIm + factors[a + 2] * highRe + factors[a + 3] * highIm;
    to[high + 1] = factors[a] * lowIm + factors[a + 1] * lowRe - factors[a + 2] * highIm + factors[a + 3] * highRe;
    to[low] = factors[b] * highRe - factors[b + 1] * highIm + factors[b + 2] * lowRe + factors[b + 3] * lowIm;
    to[low + 1] = factors[b] * highIm + factors[b + 1] * highRe - factors[b + 2] * lowIm + factors[b + 3] * lowRe;
  }
}

export function toeplitz(options: ToeplitzOptions): Toeplitz {
  const column = checkNumbers('column', checkOptions('options', options, ['column', 'row']).column);
  const row = options.row === undefined ? column : checkNumbers('row', options.row);
  const [rows, columns] = [
    checkLength('the length of column', column.length),
    checkLength('the length of row', row.length),
  ];
  if (row[0] !== column[0]) throw new InputError(`row must start with ${column[0]}, as column does; it has ${row[0]}`);
  const half = fastFftLength(Math.ceil(checkLength('rows + columns − 1', rows + columns - 1) / 2));
  const circulant = new Float64Array(2 * half);
  circulant.set(column);
  for (let j = 1; j < columns; j++) circulant[2 * half - j] = row[j];
  const factors = factorsOf(realFftPlan(2 * half).forward(circulant).data, half);
  const kernel = kernelFor(half);

  const applyReal = (name: string, x: Float64Array): Float64Array => {
    const input = kernel.input();
    input.fill(0, columns).set(x);
    filter(kernel.run(), input, factors);
    const result = kernel.run().slice(0, rows);
    checkFinite(name, x, result);
    return result;
  };
  const apply = (x: ArrayLike<number> | ComplexArray): Float64Array | ComplexArray => {
    if (isList(x)) return applyReal('x', realData('x', x, columns));
    const data = checkNumbers('x.data', complexData('x', x, columns));
    const parts = [0, 1].map((part) =>
      applyReal(
        'x',
        new Float64Array(columns).map((_, j) => data[2 * j + part]),
      ),
    );
    return { type: 'complex', data: new Float64Array(2 * rows).map((_, at) => parts[at & 1][at >> 1]) };
  };
  return { rows, columns, apply: apply as Toeplitz['apply'] };
}
