// The modal solution as a T-matrix in spherical harmonics, so that a further angle needs no spheroidal function.
// With V the Legendre coefficients of the modes, each block becomes F = Vᵀ·[i^(j−n)·T_nj]·V, which is symmetric by
// reciprocity. Modes and degrees that are negligible are left out.

import { add, complex, modulus, multiply, scale } from '@prolate/core';
import { type ComplexMatrix, matrixProduct, transpose } from '@prolate/linalg';
import { type LegendreBasis, legendreBasis } from '@prolate/special-functions';
import { entryAt, setEntry, workMatrix } from '../matrices';
import { relativeError } from '../solution';
import { diagonalOfT, neumann } from './block';
import { type Order, significantModes, type WeighedBlock } from './orders';

export interface ParityBlock {
  /** Of l − m. */
  readonly parity: number;
  readonly matrix: ComplexMatrix;
}

export interface SphericalOrder {
  readonly basis: LegendreBasis;
  /** F, for the parities in which it is not negligible. */
  readonly blocks: readonly ParityBlock[];
}

export interface SphericalTMatrix {
  readonly orders: readonly SphericalOrder[];
  /** Of an amplitude, against the largest one. */
  readonly error: number;
}

/** Takes the orders one at a time, and keeps none of their modes. */
export function sphericalTMatrix(solved: Iterable<Order>): SphericalTMatrix {
  const orders: SphericalOrder[] = [];
  let absoluteError = 0;
  let sumOfSquares = 0;
  let trace = complex(0);
  for (const order of solved) {
    const { m, blocks, threshold, tail } = order;
    const spherical = blocks.flatMap((block) => toSpherical(order, block) ?? []);
    const nMax = m + Math.max(...spherical.map(({ parity, matrix }) => parity + 2 * matrix.rows - 2));
    if (spherical.length > 0) orders.push({ basis: legendreBasis({ m, nMax }), blocks: spherical });

    // Each block leaves out a few modes and columns just under the threshold.
    absoluteError += neumann(m) * (blocks[0].rounding + blocks[1].rounding + 2 * tail + 8 * threshold);
    for (const block of blocks) {
      block.weights.forEach((weight, n) => {
        sumOfSquares += (neumann(m) * weight * weight) / 2;
        trace = add(trace, scale(diagonalOfT(block, n), neumann(m)));
      });
    }
  }
  return { orders, error: relativeError(absoluteError, sumOfSquares, modulus(trace)) };
}

function toSpherical({ exterior, threshold }: Order, block: WeighedBlock): ParityBlock | undefined {
  const { parity, response, isDiagonal, modes, weights } = block;
  const count = Math.min(significantModes(block, threshold), isDiagonal ? Infinity : response.columns);
  if (count === 0) return undefined;

  const all = exterior.coefficients[parity];
  let width = 1;
  for (let n = 0; n < count; n++) {
    let end = all.columns;
    while (end > width && Math.abs(all.data[2 * (n * all.columns + end - 1)]) * weights[n] <= threshold) end--;
    width = end;
  }
  // The signs i^(j−n) go into the rows of V, which is real.
  const v = workMatrix(count, width);
  for (let n = 0; n < count; n++) {
    for (let l = 0; l < width; l++)
      v.data[2 * (n * width + l)] = (n & 1 ? -1 : 1) * all.data[2 * (n * all.columns + l)];
  }

  const columns = isDiagonal ? width : count;
  const t = workMatrix(count, columns);
  for (let n = 0; n < count; n++) {
    const factor = isDiagonal ? diagonalOfT(block, n) : modes[n].inverseR3;
    for (let j = 0; j < columns; j++) setEntry(t, n, j, multiply(factor, entryAt(isDiagonal ? v : response, n, j)));
  }
  return { parity, matrix: matrixProduct(transpose(v), isDiagonal ? t : matrixProduct(t, v)) };
}
