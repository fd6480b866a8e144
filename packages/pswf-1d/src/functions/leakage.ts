// The leakage 1 − μ in relative terms. Where subtraction would lose it, it comes from
//
//   −ln μ_n(c) = ∫ 2ψ_n(1; τ)²/τ dτ  from c to ∞   (Xiao 2001, 7.115),
//
// whose integrand is known in relative terms and falls almost exponentially, as a Gauss-Laguerre rule likes.

import { type Scaled, scaled, timesPowerOfTwo, unscale } from '@prolate/core';
import { gaussLaguerre } from '@prolate/special-functions';
import { log10Of, solveOne } from '../expansion/expansion';
import { familyOf } from '../expansion/matrix';
import { symmetricProfile } from '../marching/profile';

/** Above this, 1 − μ has ten digits as it stands. */
export const LEAST_BY_SUBTRACTION = 1e-4;
const NODES = 14;
/** The distance in c over which the rate of decay is measured. */
const PROBE = 3;

/** μ = c|λ|²/2π, which rounding must not lift above 1. */
export function concentrationOf(c: number, { mantissa, exponent }: Scaled): number {
  return Math.min(1, timesPowerOfTwo((c * mantissa * mantissa) / (2 * Math.PI), 2 * exponent));
}

/** 2ψ_n(1; c)²/c, the rate at which ln μ grows with c. */
export function concentrationRate(c: number, n: number): Scaled {
  const { value, exponent } = symmetricProfile(solveOne(familyOf(c), n))(1);
  return scaled((2 * value * value) / c, 2 * exponent);
}

/** @param here is `concentrationRate(c, n)`. */
export function smallLeakage(c: number, n: number, here: Scaled): Scaled {
  const decay = ((log10Of(here) - log10Of(concentrationRate(c + PROBE, n))) * Math.LN10) / PROBE;
  const { nodes, weights } = gaussLaguerre(NODES);
  const sum = nodes.reduce((total, s, i) => {
    const { mantissa, exponent } = concentrationRate(c + s / decay, n);
    return total + weights[i] * Math.exp(s) * timesPowerOfTwo(mantissa, exponent - here.exponent);
  }, 0);
  const minusLog = scaled(sum / decay, here.exponent);
  return minusLog.exponent < -60 ? minusLog : scaled(-Math.expm1(-unscale(minusLog)));
}
