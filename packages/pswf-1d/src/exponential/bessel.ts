// A Bessel function as a sum of exponentials (Beylkin and Monzón 2002, section 7). It is a Fourier transform,
//
//   J_n(x) = (1/π)∫T_n(t)·cos(xt − nπ/2)/√(1 − t²) dt,
//
// so a quadrature for the Chebyshev weight gives about x/π terms. T_n widens the band, and where that makes the rule
// longer than Gauss-Chebyshev's, which needs (x + n)/2 terms, that one is returned.

import { checkLimit, checkOptions, checkPositive, checkTolerance, requireAccuracy } from '@prolate/core';
import type { QuadratureRule } from '@prolate/special-functions';
import { checkCount, type Evaluator, evaluator, PSWF_LIMITS } from '../arguments';
import { acceptedError, probePoints, roundingFloor } from '../quadrature/probes';
import { exponentialQuadrature } from './quadrature';

export interface BesselExponentialsOptions {
  /** The integer order, up to 1000. */
  readonly n: number;
  /** Up to 2000. */
  readonly xMax: number;
  /** The absolute error allowed for |x| ≤ xMax, beyond 1e-16·(200 + xMax + n) of rounding. Default 1e-12. */
  readonly tolerance?: number;
}

/** J_n(x) ≈ (−i)ⁿ·Σ amplitudes[j]·exp(i·frequencies[j]·x). */
export interface BesselExponentials {
  readonly frequencies: Float64Array;
  readonly amplitudes: Float64Array;
  /** The largest absolute error that was measured. */
  readonly error: number;
  readonly at: Evaluator;
}

const MAX_ORDER = 1000;
const MAX_TRIES = 6;

function gaussChebyshev(count: number): QuadratureRule {
  return {
    nodes: new Float64Array(count).map((_, j) => Math.sin((Math.PI * (2 * j + 1 - count)) / (2 * count))),
    weights: new Float64Array(count).fill(1 / count),
  };
}

export function besselExponentials(options: BesselExponentialsOptions): BesselExponentials {
  const { tolerance = 1e-12 } = checkOptions('options', options, ['n', 'xMax', 'tolerance']);
  const n = checkCount('n', options.n, 0, MAX_ORDER);
  const xMax = checkLimit('xMax', checkPositive('xMax', options.xMax), PSWF_LIMITS.maxWeightedC / 2);
  const floor = roundingFloor(xMax + n);
  const goal = acceptedError(checkTolerance(tolerance), floor);

  const sumOf = ({ nodes, weights }: QuadratureRule): Omit<BesselExponentials, 'error'> => {
    const amplitudes = weights.map((weight, j) => weight * Math.cos(n * Math.acos(nodes[j])));
    const wave = n & 1 ? Math.sin : Math.cos;
    const at = (x: number): number =>
      (n & 2 ? -1 : 1) * nodes.reduce((sum, frequency, j) => sum + amplitudes[j] * wave(frequency * x), 0);
    return { frequencies: nodes, amplitudes, at: evaluator([-xMax, xMax], at) };
  };
  // The error of Gauss-Chebyshev is J of order 2·count − n, which is below rounding at this size.
  const ample = Math.ceil((xMax + n + 13 * Math.cbrt(xMax)) / 2) + 8;
  const points = probePoints(2 * ample, ample).map((share) => share * xMax);
  const exact = sumOf(gaussChebyshev(ample)).at(points);
  const measured = (rule: QuadratureRule): BesselExponentials => {
    const sum = sumOf(rule);
    const gaps = sum.at(points).map((value, i) => Math.abs(value - exact[i]));
    return { ...sum, error: Math.max(Number.EPSILON, ...gaps) };
  };

  let best = measured(gaussChebyshev(ample));
  for (let count = ample - 1; count >= 1; count--) {
    const shorter = measured(gaussChebyshev(count));
    if (shorter.error > goal) break;
    best = shorter;
  }
  const weight = (t: number): number => 1 / (Math.PI * Math.sqrt((1 - t) * (1 + t)));
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const c = xMax + n * 2 ** tries;
    if (c / Math.PI >= best.frequencies.length || c > PSWF_LIMITS.maxWeightedC || c < 1) break;
    const sum = measured(exponentialQuadrature({ c, weight, tolerance: Math.min(1, goal) / 2 ** (tries + 1) }));
    if (sum.frequencies.length >= best.frequencies.length) break;
    if (sum.error <= goal) return sum;
  }
  return requireAccuracy(best, tolerance + floor, () => `the sum of exponentials for J_${n}`);
}
