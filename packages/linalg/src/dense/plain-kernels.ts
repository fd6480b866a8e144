// The textbook loops (Golub and Van Loan 2013, algorithms 1.1.5 and 3.4.1). They run where WebAssembly is
// refused, and they are the twins against which the SIMD kernels are tested.

import { complex, divide } from '@prolate/core';
import type { Kernels } from './kernels';
import type { ComplexMatrix } from './matrix';

/** Adds (re + i·im) times `count` entries of `source` to as many of `target`. Places are counted in entries. */
function addMultiple(
  target: Float64Array,
  to: number,
  re: number,
  im: number,
  source: Float64Array,
  from: number,
  count: number,
): void {
  for (let t = 2 * to, s = 2 * from, end = 2 * (to + count); t < end; t += 2, s += 2) {
    const sourceRe = source[s];
    const sourceIm = source[s + 1];
    target[t] += re * sourceRe - im * sourceIm;
    target[t + 1] += re * sourceIm + im * sourceRe;
  }
}

function divideEntry(target: Float64Array, entry: number, source: Float64Array, by: number): void {
  const { re, im } = divide(
    complex(target[2 * entry], target[2 * entry + 1]),
    complex(source[2 * by], source[2 * by + 1]),
  );
  target[2 * entry] = re;
  target[2 * entry + 1] = im;
}

export function swapRows({ columns, data }: ComplexMatrix, first: number, second: number): void {
  for (let j = 0, a = 2 * first * columns, b = 2 * second * columns; j < 2 * columns; j++) {
    const kept = data[a + j];
    data[a + j] = data[b + j];
    data[b + j] = kept;
  }
}

function addProduct(sign: number, a: ComplexMatrix, b: ComplexMatrix, { rows, columns, data }: ComplexMatrix): void {
  for (let i = 0, at = 0; i < rows; i++) {
    for (let k = 0; k < a.columns; k++, at += 2) {
      addMultiple(data, i * columns, sign * a.data[at], sign * a.data[at + 1], b.data, k * columns, columns);
    }
  }
}

export const plainKernels: Kernels = {
  multiply: (a, b, result) => addProduct(1, a, b, result),
  subtractProduct: (a, b, result) => addProduct(-1, a, b, result),

  factor(matrix, pivots) {
    const { rows: size, data } = matrix;
    const magnitude = (entry: number): number => Math.abs(data[2 * entry]) + Math.abs(data[2 * entry + 1]);
    for (let k = 0; k < size; k++) {
      pivots[k] = k;
      for (let i = k + 1; i < size; i++) if (magnitude(i * size + k) > magnitude(pivots[k] * size + k)) pivots[k] = i;
      swapRows(matrix, k, pivots[k]);
      const diagonal = k * size + k;
      for (let entry = diagonal + size; entry < size * size; entry += size) {
        divideEntry(data, entry, data, diagonal);
        addMultiple(data, entry + 1, -data[2 * entry], -data[2 * entry + 1], data, diagonal + 1, size - k - 1);
      }
    }
  },

  substitute({ rows: size, data: factors }, { columns, data }) {
    const eliminate = (i: number, k: number): void => {
      const at = 2 * (i * size + k);
      addMultiple(data, i * columns, -factors[at], -factors[at + 1], data, k * columns, columns);
    };
    for (let i = 1; i < size; i++) for (let k = 0; k < i; k++) eliminate(i, k);
    for (let i = size - 1; i >= 0; i--) {
      for (let k = i + 1; k < size; k++) eliminate(i, k);
      for (let j = 0; j < columns; j++) divideEntry(data, i * columns + j, factors, i * size + i);
    }
  },
};
