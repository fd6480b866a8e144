// The operators of Corollaries 2 to 4 of Karnik and others (2017).

import { InputError } from '@prolate/core';
import { type Band, COST_OF_PRODUCT, type Operator, type ProlateMatrix } from './prolate-matrix';

/** Dividing by a smaller eigenvalue would leave only rounding. */
export const SMALLEST_INVERTED = 1e-14;

/** On the first `count` sequences. */
export function projection(matrix: ProlateMatrix, count: number, tolerance: number): Operator {
  const { length, family } = matrix;
  const leastFastCost = COST_OF_PRODUCT + Math.abs(count - 2 * family.nw);
  if (count <= Math.min(leastFastCost, length - count)) return matrix.direct(0, count, () => 1);
  if (length - count <= leastFastCost) return matrix.direct(count, length, () => -1, true);
  return matrix.functionOf(matrix.band(tolerance / 4, tolerance / 4), count, 1, 0.8 * tolerance, () => 1);
}

function invert(matrix: ProlateMatrix, band: Band, count: number, tolerance: number): Operator {
  return matrix.functionOf(band, count, 1, 2 * tolerance, (k) => 1 / band.concentration(k));
}

/** Of rank `count`. */
export function pseudoinverse(matrix: ProlateMatrix, count: number, tolerance: number): Operator {
  // An error δ in λ is one of δ/λ² in its inverse.
  const rough = matrix.band(tolerance / 4, tolerance / 4).concentration(count - 1);
  const band = matrix.band((tolerance / 4) * rough * rough, tolerance / 4);
  if (band.concentration(count - 1) < SMALLEST_INVERTED) {
    const most = countAbove(band, SMALLEST_INVERTED);
    throw new InputError(
      `count must be at most ${most} for a pseudoinverse, beyond which λ is below 1e-14; it is ${count}`,
    );
  }
  return invert(matrix, band, count, tolerance);
}

export function countAbove(band: Band, cutoff: number): number {
  let count = band.first;
  while (band.concentration(count) > cutoff) count++;
  return count;
}

/** On the eigenvalues above a cutoff. */
export function pseudoinverseAbove(matrix: ProlateMatrix, cutoff: number, tolerance: number): Operator {
  const band = matrix.band((tolerance / 4) * cutoff * cutoff, tolerance / 4);
  return invert(matrix, band, countAbove(band, cutoff), tolerance);
}

/** (B² + αI)⁻¹B. */
export function tikhonov(matrix: ProlateMatrix, alpha: number, tolerance: number): Operator {
  const band = matrix.band((Math.min(1, alpha) * tolerance) / 4, tolerance / 8);
  const f = (k: number): number => band.concentration(k) / (band.concentration(k) ** 2 + alpha);
  return matrix.functionOf(band, band.last + 1, 1 / (1 + alpha), 0.8 * tolerance, f);
}
