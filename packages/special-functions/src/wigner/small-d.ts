// Wigner's d^j_{m1,m2}(β) = ⟨j m1|exp(−iβJy)|j m2⟩, for all j up to some limit.
//
// With a = |m1 − m2|, b = |m1 + m2| and s = j − (a + b)/2, it is ±sin^a(β/2)·cos^b(β/2) times the Jacobi polynomial
// P_s^(a,b)(cos β) and a norm. The polynomials' recurrence runs on differences from the nearer pole, as in
// legendre/basis.ts, so that it needs only cos β − 1 and keeps its digits there:
//
//   D_{s+1} = ρ_s·(C_s·D_s + A_s·(cos β − 1)·d_s),   d_{s+1} = ρ_s·d_s + D_{s+1}.

import {
  checkNumber,
  checkOptions,
  InputError,
  isList,
  pooledDoubles,
  type Scaled,
  scaled,
  scaledHalfPower,
  timesPowerOfTwo,
} from '@prolate/core';
import { checkProjection, checkSpin } from './spins';

/** The functions d^j_{m1,m2} for j = jMin … jMax. */
export interface WignerBasis {
  /** The larger of |m1| and |m2|. */
  readonly jMin: number;
  readonly jMax: number;
  /** The values at an angle, indexed by j − jMin. */
  at(beta: number): Float64Array;
  /** The same, written to the caller's array. */
  fill(beta: number, values: Float64Array): void;
}

const RESCALE_EXPONENT = 200;
const RESCALE_ABOVE = 2 ** RESCALE_EXPONENT;

/** ρ_s, ρ_s·A_s and ρ_s·C_s, one triple after another. */
function stepFactors(a: number, b: number, steps: number): Float64Array {
  const factors = pooledDoubles(3 * steps);
  for (let s = 0; s < steps; s++) {
    const sum = 2 * s + a + b;
    const above = (s + a + 1) * (s + a + b + 1);
    const ratio = Math.sqrt(above / ((s + 1) * (s + b + 1)));
    factors[3 * s] = ratio;
    factors[3 * s + 1] = (ratio * (sum + 1) * (sum + 2)) / (2 * above);
    factors[3 * s + 2] = s === 0 ? 0 : (ratio * s * (s + b) * (sum + 2)) / (above * sum);
  }
  return factors;
}

/** √((a + b)!/(a!·b!)). */
function rootOfBinomial(a: number, b: number): Scaled {
  let square = 1;
  let exponent = 0;
  for (let i = 1; i <= Math.min(a, b); i++) {
    square *= (Math.max(a, b) + i) / i;
    if (square > RESCALE_ABOVE) {
      square /= RESCALE_ABOVE;
      exponent += RESCALE_EXPONENT / 2;
    }
  }
  return scaled(Math.sqrt(square), exponent);
}

function signedPower(base: number, power: number): Scaled {
  const { mantissa, exponent } = scaledHalfPower(Math.abs(base), 2 * power);
  return { mantissa: base < 0 && power & 1 ? -mantissa : mantissa, exponent };
}

function product(x: Scaled, y: Scaled): Scaled {
  return { mantissa: x.mantissa * y.mantissa, exponent: x.exponent + y.exponent };
}

function recur(first: Scaled, gap: number, factors: Float64Array, sign: number, values: Float64Array): void {
  let value = first.mantissa;
  let exponent = first.exponent;
  if (exponent > -900) {
    value = timesPowerOfTwo(value, exponent);
    exponent = 0;
  }
  let difference = 0;
  values[0] = timesPowerOfTwo(value, exponent);
  for (let at = 0, s = 1; at < factors.length; at += 3, s++) {
    difference = sign * (factors[at + 2] * difference + factors[at + 1] * gap * value);
    value = sign * factors[at] * value + difference;
    values[s] = exponent === 0 ? value : timesPowerOfTwo(value, exponent);
    if (Math.abs(value) > RESCALE_ABOVE) {
      value /= RESCALE_ABOVE;
      difference /= RESCALE_ABOVE;
      exponent += RESCALE_EXPONENT;
    }
  }
}

/** Sets up the recurrence once, for evaluation at many angles. Half-odd j and m are allowed. */
export function wignerBasis(options: { readonly m1: number; readonly m2: number; readonly jMax: number }): WignerBasis {
  const { m1, m2, jMax } = checkOptions('options', options, ['m1', 'm2', 'jMax']);
  checkProjection('m2', m2, 'm1', checkSpin('m1', m1));
  const [a, b] = [Math.abs(m1 - m2), Math.abs(m1 + m2)];
  const jMin = (a + b) / 2;
  const steps = checkProjection('jMax', checkSpin('jMax', jMax, jMin), 'm1', m1) - jMin;
  const { mantissa, exponent } = rootOfBinomial(a, b);
  const norm = { mantissa: m1 > m2 && a & 1 ? -mantissa : mantissa, exponent };
  let fromNorth: Float64Array | undefined;
  let fromSouth: Float64Array | undefined;

  function fill(beta: number, values: Float64Array): void {
    if (!(isList(values) && values.length > steps))
      throw new InputError(`values must be an array with room for ${steps + 1} numbers`);
    const sin = Math.sin(checkNumber('beta', beta) / 2);
    const cos = Math.cos(beta / 2);
    const first = product(norm, product(signedPower(sin, a), signedPower(cos, b)));
    if (Math.abs(sin) <= Math.abs(cos)) {
      fromNorth ??= stepFactors(a, b, steps);
      recur(first, -2 * sin * sin, fromNorth, 1, values);
    } else {
      // P_s^(a,b)(−x) = (−1)^s·P_s^(b,a)(x).
      fromSouth ??= stepFactors(b, a, steps);
      recur(first, -2 * cos * cos, fromSouth, -1, values);
    }
  }

  function at(beta: number): Float64Array {
    const values = new Float64Array(steps + 1);
    fill(beta, values);
    return values;
  }

  return { jMin, jMax, at, fill };
}

/** d^j_{m1,m2}(β), so that d¹₁₀ = −sin β/√2. It is 0 if |m1| or |m2| exceeds j. */
export function wignerSmallD(j: number, m1: number, m2: number, beta: number): number {
  checkProjection('m1', m1, 'j', checkSpin('j', j, 0));
  checkProjection('m2', m2, 'j', j);
  checkNumber('beta', beta);
  if (Math.max(Math.abs(m1), Math.abs(m2)) > j) return 0;
  const basis = wignerBasis({ m1, m2, jMax: j });
  return basis.at(beta)[j - basis.jMin];
}
