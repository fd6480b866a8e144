// The mean over the orientations of a drop, for scattering forward and back.
//
// Both amplitudes are diagonal along and across the axis as the beam sees it, and depend only on the angle ψ between
// axis and beam. The turn χ of that image from the vertical enters through its sine and cosine. So the mean is a rule
// in cos 2ψ, in which the amplitudes are polynomials, with a weight for each power of cos χ and sin χ.

import { gaussLegendre } from '@prolate/special-functions';
import { chebyshevWeights } from './chebyshev-rule';

/** An angle ψ, and its shares of the means of cos⁴χ, sin⁴χ and cos²χ·sin²χ. */
export interface Aspect {
  readonly angle: number;
  readonly upright: number;
  readonly sideways: number;
  readonly mixed: number;
}

/** The density of the tilt is negligible beyond this many deviations. */
const TAIL = 8.5;

/**
 * The tilt β from the vertical has the density exp(−β²/2σ²)·sin β, and its azimuth is uniform.
 * @param degree of the polynomials in cos 2ψ that the rule must integrate.
 */
export function aspectsOf(elevation: number, deviation: number, degree: number): Aspect[] {
  if (deviation === 0) return [{ angle: Math.PI / 2 - elevation, upright: 1, sideways: 0, mixed: 0 }];
  const last = Math.min(Math.PI, TAIL * deviation);
  const { nodes, weights } = gaussLegendre(30 + Math.ceil(degree * last));
  const around = 2 * degree + 16;
  const moments = [0, 1, 2].map(() => new Float64Array(degree + 1));
  let total = 0;
  nodes.forEach((node, i) => {
    const beta = (last * (node + 1)) / 2;
    const weight = weights[i] * Math.sin(beta) * Math.exp(-((beta / deviation) ** 2) / 2);
    total += weight * around;
    for (let j = 0; j < around; j++) {
      const alpha = (Math.PI * (j + 0.5)) / around;
      const [forward, sideways] = [Math.sin(beta) * Math.cos(alpha), Math.sin(beta) * Math.sin(alpha)];
      const upward = Math.cos(beta) * Math.cos(elevation) - forward * Math.sin(elevation);
      const sineSquared = upward * upward + sideways * sideways;
      const [c, s] = [(upward * upward) / sineSquared, (sideways * sideways) / sineSquared];
      const x = 1 - 2 * sineSquared;
      for (let n = 0, term = 1, before = x; n <= degree; n++) {
        moments[0][n] += weight * term * c * c;
        moments[1][n] += weight * term * s * s;
        moments[2][n] += weight * term * c * s;
        [term, before] = [2 * x * term - before, term];
      }
    }
  });
  const [upright, sideways, mixed] = moments.map((own) => chebyshevWeights(own.map((moment) => moment / total)));
  return Array.from(upright, (_, k) => ({
    angle: (Math.PI * k) / (2 * degree),
    upright: upright[k],
    sideways: sideways[k],
    mixed: mixed[k],
  }));
}
