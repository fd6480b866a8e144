// A weight on [−1, 1] as a fine discrete measure, and its trigonometric moments.
//
// The moments of that measure are summed in double-double, so they belong exactly to a positive measure within
// rounding of the weight. Its small Toeplitz eigenvalues then keep their digits, though the weight has only sixteen.
// The variable θ = acos x absorbs inverse square roots at the ends.

import { InputError, productError, sumError } from '@prolate/core';
import { adaptiveGaussLegendre } from '@prolate/special-functions';
import { fillPowers, type LongVector, longPhasor, longVector } from './long-complex';

/** A node x > 0 and its mirror image, with the sum and the difference of their masses. */
export interface NodePair {
  readonly x: number;
  readonly even: number;
  readonly odd: number;
}

export interface Measure {
  readonly pairs: readonly NodePair[];
  readonly mass: number;
  /** The share of the mass that the panels may have missed. */
  readonly error: number;
}

/** The first node of a narrower panel in θ would round to x = 1. */
const NARROWEST_AT_END = 2e-4;

export function discretize(weight: (x: number) => number, c: number): Measure {
  const densityAt = (x: number): number => {
    const density = weight(x);
    if (density < 0) throw new InputError(`weight must not be negative; weight(${x}) is ${density}`);
    return density * Math.sqrt((1 - x) * (1 + x));
  };
  const { nodes, weights, error } = adaptiveGaussLegendre({
    // The two sides count unequally, so that a kink in one cannot cancel a kink in the other.
    f: (theta) => densityAt(Math.cos(theta)) + 0.7 * densityAt(-Math.cos(theta)),
    from: 0,
    to: Math.PI / 2,
    wavenumber: c,
    endWidth: NARROWEST_AT_END,
  });
  const pairs = Array.from(nodes, (theta, i) => {
    const x = Math.cos(theta);
    const [right, left] = [densityAt(x), densityAt(-x)];
    return { x, even: weights[i] * (right + left), odd: weights[i] * (right - left) };
  });
  const mass = pairs.reduce((sum, { even }) => sum + even, 0);
  if (!(mass > 0 && mass < Infinity)) throw new InputError('weight must have a finite integral above 0');
  return { pairs, mass, error };
}

/** sums += factor·terms. */
function accumulate(sums: Float64Array | undefined, factor: number, terms: Float64Array): void {
  for (let at = 0; sums && at < sums.length; at += 2) {
    const product = factor * terms[at];
    const sum = sums[at] + product;
    const rest =
      sumError(sums[at], product, sum) +
      productError(factor, terms[at], product) +
      factor * terms[at + 1] +
      sums[at + 1];
    sums[at] = sum + rest;
    sums[at + 1] = rest - (sums[at] - sum);
  }
}

/** t_k = ∫exp(ik·step·x) dμ/mass, for k from 0 to `last`. They are real if the weight is even. */
export function trigonometricMoments({ pairs, mass }: Measure, step: number, last: number): LongVector {
  const isEven = pairs.every(({ odd }) => odd === 0);
  const moments = longVector(last + 1, isEven);
  const powers = { re: new Float64Array(2 * last + 2), im: new Float64Array(2 * last + 2) };
  for (const { x, even, odd } of pairs) {
    fillPowers(powers, longPhasor(step * x));
    accumulate(moments.re, even / mass, powers.re);
    accumulate(moments.im, odd / mass, powers.im);
  }
  return moments;
}
