// Levinson's recursion on T − σI, for the Hermitian Toeplitz matrix T of the moments t_k = ∫z^k dμ. It builds
// Szegő's polynomials Φ_{k+1} = z·Φ_k + ρ_k·Φ_k*, whose pivots E_k have the signs of the eigenvalues of T − σI. So one
// pass counts the eigenvalues above σ, gives a Newton step to the next, and at an eigenvalue leaves its vector in Φ_N.

import {
  addDoubleDouble,
  type Complex,
  complex,
  type DoubleDouble,
  divideDoubleDouble,
  doubleDouble,
  multiplyDoubleDouble,
  negateDoubleDouble,
} from '@prolate/core';
import { addReversed, type LongVector, longDot, longVector } from './long-complex';

export interface LevinsonPass {
  /** E_0 … E_N. */
  readonly pivots: number[];
  /** ρ_0 … ρ_{N−1}. */
  readonly reflections: Complex[];
  /** The coefficients of Φ_N, from the constant term up. */
  readonly polynomial: LongVector;
  /** Σ|coefficient|², which is −dE_N/dσ. */
  readonly normSquared: number;
}

/** @param visit sees each Φ_k below the last, with its pivot. */
export function levinson(
  moments: LongVector,
  shift: DoubleDouble,
  visit?: (polynomial: LongVector, k: number, pivot: number) => void,
): LevinsonPass {
  const last = moments.re.length / 2 - 1;
  let [current, next] = [0, 1].map(() => longVector(last + 1, !moments.im));
  current.re[0] = 1;
  let pivot = addDoubleDouble(doubleDouble(moments.re[0], moments.re[1]), negateDoubleDouble(shift));
  const pivots = [pivot.high];
  const reflections: Complex[] = [];

  for (let k = 0; k < last; k++) {
    visit?.(current, k, pivot.high);
    const overlap = longDot(current, moments, 1, k + 1);
    const [re, im] = [overlap.re, overlap.im].map((part) => divideDoubleDouble(negateDoubleDouble(part), pivot));
    for (const part of ['re', 'im'] as const) {
      next[part]?.fill(0, 0, 2).set((current[part] as Float64Array).subarray(0, 2 * k + 2), 2);
    }
    addReversed(next.re, re, current.re, k);
    addReversed(next.re, im, current.im, k);
    addReversed(next.im, im, current.re, k);
    addReversed(next.im, negateDoubleDouble(re), current.im, k);
    [current, next] = [next, current];
    pivot = [multiplyDoubleDouble(re, overlap.re), multiplyDoubleDouble(im, overlap.im), pivot].reduce(addDoubleDouble);
    pivots.push(pivot.high);
    reflections.push(complex(re.high, im.high));
  }
  const squares = (parts?: Float64Array): number => parts?.reduce((sum, part) => sum + part * part, 0) ?? 0;
  return { pivots, reflections, polynomial: current, normSquared: squares(current.re) + squares(current.im) };
}

export function countPositive(pivots: readonly number[]): number {
  return pivots.filter((pivot) => pivot > 0).length;
}
