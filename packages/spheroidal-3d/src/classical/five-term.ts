// The generalized equation in the orthonormal Legendre functions (Yan, Peng and Gong 2009, equations 16 to 20). With X
// the tridiagonal matrix of η, it is l(l + 1) − r1·X + c²X², which is symmetric, unlike the printed form.

import { bandedEigenpair } from '@prolate/linalg';
import { legendreCoupling } from '@prolate/special-functions';
import type { AngularOptions } from './angular-mode';

export interface GeneralizedEquation extends AngularOptions {
  readonly r1: number;
}

export interface LegendreSeries {
  readonly eigenvalue: number;
  /** By l − m, with unit norm and either sign. */
  readonly coefficients: Float64Array;
  /** What rounding may have mixed in from the nearest modes. */
  readonly mixing: number;
}

export function byFiveTerms({ m, n, cSquared, r1 }: GeneralizedEquation, size: number): LegendreSeries {
  const a = Array.from({ length: size + 1 }, (_, i) => legendreCoupling(m + i, m));
  const entries = [
    (i: number): number => (m + i) * (m + i + 1) + cSquared * (a[i] ** 2 + a[i + 1] ** 2),
    (i: number): number => -r1 * a[i + 1],
    (i: number): number => cSquared * a[i + 1] * a[i + 2],
  ];
  // Without r1 the parities part, and must be kept apart: oblate pairs agree beyond rounding.
  const [stride, first] = r1 === 0 ? [2, (n - m) & 1] : [1, 0];
  const [rows, index] = [Math.ceil((size - first) / stride), (n - m - first) / stride];
  const diagonals = entries
    .filter((_, k) => k % stride === 0)
    .map((entry, k) => new Float64Array(rows - k).map((_, i) => entry(first + stride * i)));
  const { value, vector } = bandedEigenpair({ diagonals }, { index });
  const gaps = [index - 1, index + 1]
    .filter((other) => other >= 0)
    .map((other) => Math.abs(bandedEigenpair({ diagonals }, { index: other }).value - value));
  const coefficients = new Float64Array(size);
  for (const [i, entry] of vector.entries()) coefficients[first + stride * i] = entry;
  return {
    eigenvalue: value,
    coefficients,
    mixing: (Number.EPSILON * (Math.abs(value) + Math.abs(cSquared) + Math.abs(r1))) / Math.min(...gaps),
  };
}
