// U(a, x) and V(a, x) for x ≥ 0, the solutions of y″ = (a + x²/4)·y that decay and grow (DLMF 12.2).
//
// V is marched out from its values at 0, or summed from its expansion for large x. U is marched as far as it
// oscillates. Beyond that it has its slope from a march inward, and its size from the Wronskian U·V′ − U′·V = √(2/π).

import { complex, type Scaled, scaled, scaledExp, scaledHalfPower } from '@prolate/core';
import { type PolynomialEquation, recessiveLogDerivative, taylorMarch } from '@prolate/ode';
import { reciprocalGamma } from '../gamma';
import { sinPi } from '../half-turns';
import { addPairs, type Pair, pair, timesScaled } from '../pair';

/** a = base + halves/2. Next to a half-odd a the functions depend on its last bit, so that sum is never rounded. */
export interface Parameter {
  readonly base: number;
  readonly halves: number;
}

export const sumOf = ({ base, halves }: Parameter): number => base + halves / 2;

/** From here on the expansion of V leaves out less than rounding, once its terms have become that small. */
const EXPANSION_FROM = 12;

function equationOf(a: number): PolynomialEquation {
  return { p: [1, 0, 0], q: [0, 0], r: [complex(-a), complex(0), complex(-0.25)] };
}

function powerOfTwo(power: number): Scaled {
  const whole = Math.round(power);
  return scaled(2 ** (power - whole), whole);
}

function marched(a: number, x: number, { value, slope, exponent }: Pair): Pair {
  const end = taylorMarch({ equation: equationOf(a), from: 0, to: x, start: { value, derivative: slope } }).at(x);
  return pair(end.value.re, end.derivative.re, end.exponent + exponent);
}

/** value·first and slope·second. */
function pairOf(value: number, first: Scaled, slope: number, second: Scaled): Pair {
  return addPairs(timesScaled(pair(value, 0, 0), first), timesScaled(pair(0, slope, 0), second));
}

/** DLMF 12.2.6 and 12.2.7. */
function decayingAtZero(a: Parameter): Pair {
  const [first, second] = [3, 1].map((quarters) => reciprocalGamma(a.base / 2, quarters + a.halves));
  const start = pairOf(Math.sqrt(Math.PI), first, -Math.sqrt(2 * Math.PI), second);
  return timesScaled(start, powerOfTwo(-sumOf(a) / 2 - 0.25));
}

/** DLMF 12.2.8 and 12.2.9, after a reflection. */
function growingAtZero(a: Parameter): Pair {
  const [first, second] = [3, 1].map((quarters) => reciprocalGamma(-a.base / 2, quarters - a.halves));
  const [value, slope] = [3, 1].map((quarters) => sinPi(-a.base / 2, quarters - a.halves));
  return timesScaled(pairOf(value, first, Math.SQRT2 * slope, second), powerOfTwo(sumOf(a) / 2 + 0.25));
}

/** V = √(2/π)·exp(x²/4)·x^(a−½)·Σ (½ − a)_2s/(s!·(2x²)^s) (DLMF 12.9.2), unless the terms turn before they are small. */
function byExpansion(a: number, x: number): Pair | undefined {
  let [term, sum, moment, exponent] = [1, 1, 0, 0];
  for (let s = 1; Math.abs(term) > 1e-17 * sum; s++) {
    const ratio = ((2 * s - 1.5 - a) * (2 * s - 0.5 - a)) / (2 * s * x * x);
    if (ratio >= 1 && 2 * s > Math.abs(a)) return undefined;
    term *= ratio;
    sum += term;
    moment += 2 * s * term;
    if (sum > 2 ** 500)
      [term, sum, moment, exponent] = [term * 2 ** -500, sum * 2 ** -500, moment * 2 ** -500, exponent + 500];
  }
  const whole = Math.trunc(a);
  const power = scaledHalfPower(x, 2 * Math.abs(whole));
  const factors = [
    scaledExp((x * x) / 4),
    scaled(Math.sqrt(2 / (Math.PI * x)) * x ** (a - whole)),
    whole < 0 ? scaled(1 / power.mantissa, -power.exponent) : power,
  ];
  return factors.reduce(timesScaled, pair(sum, (x / 2 + (a - 0.5) / x) * sum - moment / x, exponent));
}

export function growing(a: Parameter, x: number): Pair {
  const isFar = x >= EXPANSION_FROM && x * x > -4 * sumOf(a);
  return (isFar ? byExpansion(sumOf(a), x) : undefined) ?? marched(sumOf(a), x, growingAtZero(a));
}

/** @param v V at the same a and x. */
export function decaying(a: Parameter, x: number, v: Pair): Pair {
  // Up to a little past the turning point, V cannot outgrow U on the way.
  if (x === 0 || x * x * (sumOf(a) + (x * x) / 4) < 0.25) return marched(sumOf(a), x, decayingAtZero(a));
  const { value, slope, exponent } = v;
  const own = recessiveLogDerivative(equationOf(sumOf(a)), x, complex(1)).re;
  const size = Math.sqrt(2 / Math.PI) / (slope - own * value);
  return pair(size, size * own, -exponent);
}
