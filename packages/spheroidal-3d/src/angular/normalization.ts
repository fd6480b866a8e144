import { type Complex, complex, divideScaled, multiplyScaled, type Scaled, scaledComplex } from '@prolate/core';
import { legendreBasis } from '@prolate/special-functions';
import { legendreNorm } from '../expansion/coefficients';
import type { AngularFunctions } from './functions';

/**
 * The scale of the angular function. None has the Condon-Shortley phase.
 * - `unit`: ∫S² dη = 1 on [−1, 1], and S > 0 next to η = 1.
 * - `meixner-schafke`: ∫S² dη = ∫(P_n^m)² dη. DLMF's Ps (30.4.1) is (−1)^m times this.
 * - `flammer`: S(0) = P_n^m(0), or S′(0) = P_n^m′(0) for odd n − m. SciPy uses it. Oblate functions grow like e^c.
 */
export type Normalization = 'unit' | 'meixner-schafke' | 'flammer';

export const NORMALIZATIONS: readonly Normalization[] = ['unit', 'meixner-schafke', 'flammer'];

/** What the unit-norm function of degree n, number `index` of its run, is to be multiplied by. */
export function normalizationFactor(
  normalization: Normalization,
  m: number,
  n: number,
  functions: () => AngularFunctions,
  index: number,
): Scaled<Complex> {
  if (normalization === 'unit') return scaledComplex(complex(1));
  const norm = legendreNorm(n, m);
  if (normalization === 'meixner-schafke') return norm;
  const { values, derivatives } = legendreBasis({ m, nMax: n }).at(0);
  const atEquator = scaledComplex(complex(((n - m) & 1 ? derivatives : values)[n - m]));
  return divideScaled(multiplyScaled(norm, atEquator), functions().atEquator(index));
}
