import { checkInteger } from '@prolate/core';
import { unfold } from '../sequences/halves';
import { type SignalMap, signalMap } from '../signal';
import { fourierSplit } from './fourier-split';
import { checkMatrixOptions, type ProlateMatrixOptions } from './transition';

/** B = F·F* + Σ weights[j]·v_j·v_jᵀ + E, with ‖E‖ within the tolerance. */
export interface ProlateFactorization {
  /** F has the DFT vectors of this many lowest frequencies: 2⌊NW⌋ + 1. */
  readonly fourierCount: number;
  readonly rank: number;
  /** The largest in size first. */
  readonly weights: Float64Array;
  /** v_j. They are orthonormal. */
  vector(j: number): Float64Array;
  /** The product with the factored matrix. */
  readonly apply: SignalMap;
}

/** The prolate matrix as a circulant one plus the least rank that will do (Karnik and others 2017, Theorem 1). */
export function prolateFactorization(options: ProlateMatrixOptions): ProlateFactorization {
  const { matrix, tolerance } = checkMatrixOptions(options);
  const { length, nw } = matrix.family;
  const { fourierCount, terms, compress, expand } = fourierSplit(matrix.product(), length, nw, tolerance);
  return {
    fourierCount,
    rank: terms.length,
    weights: Float64Array.from(terms, ({ weight }) => weight),
    vector: (j) => unfold(terms[checkInteger('j', j, 0, terms.length - 1)].half, terms[j].parity, length),
    apply: signalMap(
      'x',
      () => length,
      () => (x) => expand(compress(x)),
    ),
  };
}
