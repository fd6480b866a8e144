import { InputError, type Scaled, scaled } from '@prolate/core';
import { absLambdaOf, centreOf, type Expansion } from '../expansion/expansion';
import { plainValue } from '../marching/chain';
import { equationOf } from '../marching/equation';
import { type Profile, turningPoint } from '../marching/profile';
import { extremumAfter, halfZeros } from './zeros';

export const PSWF_NORMALIZATIONS = ['unit', 'flammer', 'meixner-schafke', 'slepian', 'peak'] as const;

/**
 * - `unit`: ∫ψ² = 1 on [−1, 1].
 * - `flammer`: ψ(0) = P_n(0), or ψ′(0) = P_n′(0), as in SciPy.
 * - `meixner-schafke`: ∫ψ² = 2/(2n + 1) on [−1, 1], as in the DLMF and Chebfun.
 * - `slepian`: ∫ψ² = 1 on the whole line.
 * - `peak`: the largest |ψ| on [−1, 1] is 1, so that ψ_0(0) = 1.
 */
export type PswfNormalization = (typeof PSWF_NORMALIZATIONS)[number];

/** The extrema grow outward, so the largest value is at the last of them, or at 1 if ψ still rises there. */
function peakOf(expansion: Expansion, profile: Profile): number {
  const equation = equationOf(expansion);
  const { n } = expansion;
  if (n === 0) return plainValue(profile(0));
  if (equation.atEnd >= 0) return plainValue(profile(1));
  const lastZero = halfZeros(equation, profile, n)[(n - 1) >> 1];
  return plainValue(profile(extremumAfter(equation, profile, lastZero, turningPoint(equation))));
}

/** The factor on the function of unit norm. */
export function normalizationFactor(
  normalization: PswfNormalization,
  expansion: Expansion,
  c: number,
  profile: Profile,
): Scaled {
  const { n, source } = expansion;
  switch (normalization) {
    case 'unit':
      return scaled(1);
    case 'flammer':
      return scaled(source.atCentre[n >> 1] / Math.sqrt(2 * n + 1) / centreOf(expansion));
    case 'meixner-schafke':
      return scaled(Math.sqrt(2 / (2 * n + 1)));
    case 'peak':
      return scaled(1 / peakOf(expansion, profile));
    case 'slepian': {
      if (c === 0)
        throw new InputError('normalization "slepian" needs c above 0: a polynomial has no norm on the line');
      const { mantissa, exponent } = absLambdaOf(expansion);
      return scaled(mantissa * Math.sqrt(c / (2 * Math.PI)), exponent);
    }
  }
}
