// The zeros and extrema of ψ in [0, 1), at a constant cost for each. In θ = asin x the wavenumber is below √(χ + 1)
// and zeros lie about π or more radians apart, so steps of two radians bracket every one.

import { ConvergenceError, findRoot, type Sloped } from '@prolate/core';
import type { Equation } from '../marching/equation';
import { type Profile, turningPoint } from '../marching/profile';

/** Newton's last step, against the bracket. Its square is below rounding. */
const LAST_STEP = 1e-9;

function rootBetween(f: (x: number) => Sloped, left: number, right: number, isRising: boolean): number {
  const bracket = isRising ? { negative: left, positive: right } : { negative: right, positive: left };
  return findRoot(f, bracket, LAST_STEP * (right - left));
}

/** The zeros that are not negative, in increasing order. */
export function halfZeros(equation: Equation, profile: Profile, n: number): Float64Array {
  const zeros = n & 1 ? [0] : [];
  const last = Math.asin(turningPoint(equation));
  const steps = Math.ceil((last * Math.sqrt(equation.chi + 1)) / 2);
  let isPositive = (n & 2) === 0;
  for (let step = 1, left = 0; step <= steps; step++) {
    const right = Math.sin((last * step) / steps);
    if (profile(right).value > 0 !== isPositive) {
      isPositive = !isPositive;
      zeros.push(rootBetween(profile, left, right, isPositive));
    }
    left = right;
  }
  if (zeros.length !== (n + 1) >> 1) throw new ConvergenceError(`the zeros of function ${n} could not be separated`);
  return Float64Array.from(zeros);
}

/** The zero of ψ′ to the right of a zero of ψ, and before `right`. */
export function extremumAfter({ chi, sigma }: Equation, profile: Profile, zero: number, right: number): number {
  const slope = (x: number): Sloped => {
    const { value, derivative } = profile(x);
    return { value: derivative, derivative: (2 * x * derivative - (chi - sigma * x * x) * value) / (1 - x * x) };
  };
  return rootBetween(slope, zero, right, profile(zero).derivative < 0);
}

/** All the points of a symmetric set, from those that are not negative; or the values of an even function there. */
export function unfold(half: Float64Array, count: number, sign: number): Float64Array {
  const first = count - half.length;
  return new Float64Array(count).map((_, i) => (i >= first ? half[i - first] : sign * half[count - 1 - i - first]));
}
