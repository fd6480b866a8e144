// Legendre functions off the cut, for all degrees at once (Segura and Gil 1999, section 4.1). The first kind recurs up.
// The second gets its slope at the top, its size from the Wronskian, and recurs down. In place of their continued
// fraction, which stalls as x approaches 1, the slope comes from the differential equation.

import { complex, scaled } from '@prolate/core';
import { type PolynomialEquation, recessiveLogDerivative } from '@prolate/ode';
import { ellipticE, meanOfOneAnd } from '../elliptic/complete';
import { risingProduct } from '../gamma';
import { type Pair, pair, timesScaled } from '../pair';
import { downward, firstKind, type Place, upward } from './degree-steps';

/** t is x − 1, or x itself for the oblate functions. */
export interface Beyond extends Place {
  readonly t: number;
}

/** Degrees above the order, from which on Q falls off quickly enough to be told from P. */
const HEADROOM = 8;

export const aboveOne = (t: number): Beyond => ({ t, x: 1 + t, sigma: 1, s: t * (t + 2) });
export const imaginary = (x: number): Beyond => ({ t: x, x, sigma: -1, s: x * x + 1 });

/** Q of order 0 and of the degree 0 or −½ (their equation 4.5). */
function lowestSecondKind({ t }: Beyond, degree: number): Pair {
  if (degree === 0) return pair(Math.log1p(2 / t) / 2, -1, 0);
  const [k, complement] = [Math.sqrt(2 / (t + 2)), Math.sqrt(t / (t + 2))];
  return pair((k * Math.PI) / (2 * meanOfOneAnd(complement)), -ellipticE(2 / (t + 2)) / k, 0);
}

/** s·Q′/Q. y = Q/s^(m/2) is the decaying solution of s·y″ + 2(m + 1)·x·y′ + (m − ν)(m + ν + 1)·y = 0. */
function secondKindSlope(place: Beyond, m: number, degree: number): number {
  const { t, x, s, sigma } = place;
  // Next to its logarithmic singularity Q hardly falls, so it may recur upward, while a march would take many steps.
  if (m === 0 && sigma > 0 && degree * degree * s < 0.25) {
    const steps = Math.ceil(degree);
    const { value, slope } = upward(place, 0, degree - steps, lowestSecondKind(place, degree - steps), steps)[steps];
    return slope / value;
  }
  const equation: PolynomialEquation = {
    p: sigma > 0 ? [0, 2, 1] : [1, 0, 1],
    q: [sigma > 0 ? 2 * (m + 1) : 0, 2 * (m + 1)],
    r: [complex((m - degree) * (m + degree + 1)), complex(0), complex(0)],
  };
  return s * recessiveLogDerivative(equation, t, complex(1)).re + m * x;
}

/** From P·u_Q − u_P·Q = (−1)^(m+1)·Γ(ν + m + 1)/Γ(ν − m + 1) at the top of a run of P. */
function secondKind(place: Beyond, m: number, lowestDegree: number, first: readonly Pair[]): Pair[] {
  const steps = first.length - 1;
  const [degree, { value, slope, exponent }] = [lowestDegree + steps, first[steps]];
  const own = secondKindSlope(place, m, degree);
  const size = (m & 1 ? -1 : 1) / (slope - own * value);
  const top = timesScaled(pair(size, size * own, -exponent), risingProduct(degree - m + 1, 2 * m));
  return downward(place, m, degree, top, steps);
}

/** Of whole degree: the prolate or the oblate harmonics. The runs may go beyond nMax. */
export function wholeDegrees(place: Beyond, m: number, nMax: number): [first: Pair[], second: Pair[]] {
  const first = firstKind(place, m, Math.max(nMax, m + HEADROOM));
  return [first, secondKind(place, m, 0, first)];
}

/**
 * P of degree −½. By Whipple's formula (DLMF 14.9.16) it is s^(−¼)·Q_{m−½}(x/√s)/Γ(½ − m), up to a constant that the
 * elliptic integral at m = 0 fixes.
 */
function lowestToroidal({ x, s }: Beyond, m: number): Pair {
  const root = Math.sqrt(s);
  const [mirror, steps] = [aboveOne(1 / (root * (x + root))), m + HEADROOM];
  const q = downward(mirror, 0, steps - 0.5, pair(1, secondKindSlope(mirror, 0, steps - 0.5), 0), steps);
  const atOrderZero = 1 / meanOfOneAnd(Math.sqrt((x + 1) / 2));
  const over = (order: number): number => q[order].value / q[0].value;
  // At m = 0 the general slope cancels towards x = 1, and u = √s·P¹ does not.
  if (m === 0) {
    const next = (-root / 2) * over(1) * 2 ** (q[1].exponent - q[0].exponent);
    return pair(atOrderZero, atOrderZero * next, 0);
  }
  const unit = pair(1, -x / 2 - (root * q[m].slope) / q[m].value, q[m].exponent - q[0].exponent);
  return timesScaled(timesScaled(unit, scaled(atOrderZero * over(m))), risingProduct(-0.5, m, -1));
}

/** Of the degrees n − ½. */
export function halfOddDegrees(place: Beyond, m: number, nMax: number): [first: Pair[], second: Pair[]] {
  const first = upward(place, m, -0.5, lowestToroidal(place, m), Math.max(nMax, m + HEADROOM));
  return [first, secondKind(place, m, -0.5, first)];
}
