// Mathieu's equation y″ + (a − 2q·cos 2t)y = 0 is that of order ∓½ in x = cos t, with σ = 4q (Wang and Zhang 2011):
//
//   ce_n(t) = √(π/2)·ψ_n^(−½)(cos t),  χ = a + 2q;     se_n(t) = √(π/2)·sin t·ψ_{n−1}^(½)(cos t),  χ = b + 2q − 1.
//
// So the order is certain by the Sturm count, and the sign and the tails are right where a Fourier sum has only noise.

import { checkChoice, checkLimit, checkNumber, checkOptions, timesPowerOfTwo } from '@prolate/core';
import { checkCount, type Evaluator, evaluator, PSWF_LIMITS, WHOLE_LINE } from '../arguments';
import { type Expansion, seriesOf, solveOne } from '../expansion/expansion';
import { marchingError } from '../functions/pswf';
import type { Sample } from '../marching/chain';
import { symmetricProfile } from '../marching/profile';

export interface MathieuOptions {
  readonly kind: 'ce' | 'se';
  /** From 0 for ce, and from 1 for se. */
  readonly n: number;
  /** Of either sign. */
  readonly q: number;
}

/** As in DLMF 28.2: t is in radians, ∫y² = π over a period of 2π, ce_n(0) > 0 and se_n′(0) > 0. */
export interface Mathieu {
  /** a_n(q) for ce, and b_n(q) for se. */
  readonly characteristicValue: number;
  /** Of a value, against the local amplitude. */
  readonly error: number;
  readonly at: Evaluator;
  readonly derivativeAt: Evaluator;
  /** The coefficients of cos kt, or of sin kt, at index k. */
  fourierCoefficients(): Float64Array;
}

export function solveMathieu(isEven: boolean, n: number, q: number): { expansion: Expansion; value: number } {
  if (q !== 0) checkLimit('|q|', Math.abs(q), PSWF_LIMITS.maxMathieuQ, PSWF_LIMITS.minC ** 2);
  const expansion = solveOne({ alpha: isEven ? -0.5 : 0.5, sigma: { high: 4 * q, low: 0 } }, isEven ? n : n - 1);
  const { high, low } = expansion.chi;
  // Below this, a_0 = −q²/2 is lost in χ = 2q + a_0 even at twice the precision.
  if (n === 0 && Math.abs(q) < 1e-8) return { expansion, value: 0 - (q * q) / 2 };
  return { expansion, value: high - 2 * q + (isEven ? 0 : 1) + low };
}

/** An angular Mathieu function. */
export function mathieu(options: MathieuOptions): Mathieu {
  checkOptions('options', options, ['kind', 'n', 'q']);
  const isEven = checkChoice('kind', options.kind, ['ce', 'se']) === 'ce';
  const n = checkCount('n', options.n, isEven ? 0 : 1, PSWF_LIMITS.maxMathieuN);
  const q = checkNumber('q', options.q);
  const { expansion, value: characteristicValue } = solveMathieu(isEven, n, q);
  const profile = symmetricProfile(expansion);

  const evaluate = (combine: (sample: Sample, sin: number, cos: number) => number): Evaluator =>
    evaluator(
      WHOLE_LINE,
      (t) => {
        const [sin, cos] = [Math.sin(t), Math.cos(t)];
        const sample = profile(cos, (sin * sin) / (1 + Math.abs(cos)));
        return timesPowerOfTwo(Math.sqrt(Math.PI / 2) * combine(sample, sin, cos), sample.exponent);
      },
      't',
    );
  return {
    characteristicValue,
    error: marchingError(2 * Math.sqrt(Math.abs(q)), n),
    at: evaluate(({ value }, sin) => (isEven ? value : sin * value)),
    derivativeAt: evaluate(({ value, derivative }, sin, cos) =>
      isEven ? -sin * derivative : cos * value - sin * sin * derivative,
    ),
    fourierCoefficients() {
      const series = seriesOf(expansion);
      return isEven ? series.map((entry, k) => (k ? entry : entry * Math.SQRT1_2)) : Float64Array.from([0, ...series]);
    },
  };
}
