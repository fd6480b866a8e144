// A weight on [−1, 1] as a fine discrete measure, and its trigonometric moments.
//
// The moments of that measure are summed in double-double, so they belong exactly to a positive measure within
// rounding of the weight. Its small Toeplitz eigenvalues then keep their digits, though the weight has only sixteen.
// Gauss panels in θ = acos x absorb inverse square roots at the ends, and are halved at kinks and jumps.

import { InputError, productError, sumError } from '@prolate/core';
import { gaussLegendre } from '@prolate/special-functions';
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

interface Panel {
  readonly from: number;
  readonly to: number;
  readonly pairs: NodePair[];
  readonly error: number;
}

const PANEL_NODES = 48;
/** The radians of exp(icx) that one panel takes. */
const PANEL_PHASE = 40;
const MAX_SPLITS = 200;
/** The first node of a narrower panel at the end would round to 1. */
const NARROWEST_AT_END = 2e-4;

export function discretize(weight: (x: number) => number, c: number): Measure {
  const rule = gaussLegendre(PANEL_NODES);
  const densityAt = (x: number): number => {
    const density = weight(x);
    if (density < 0) throw new InputError(`weight must not be negative; weight(${x}) is ${density}`);
    return density;
  };
  const pairsOn = (from: number, to: number): NodePair[] =>
    Array.from(rule.nodes, (u, i) => {
      const x = Math.cos(from + ((to - from) * (u + 1)) / 2);
      const length = ((to - from) / 2) * rule.weights[i] * Math.sqrt((1 - x) * (1 + x));
      const [right, left] = [densityAt(x), densityAt(-x)];
      return { x, even: length * (right + left), odd: length * (right - left) };
    });
  const total = (pairs: readonly NodePair[], part: 'even' | 'odd'): number =>
    pairs.reduce((sum, pair) => sum + pair[part], 0);
  const panelOn = (from: number, to: number): Panel => {
    // The cut is off centre, or a jump at the middle would be integrated exactly by both rules and go unseen.
    const cut = from + 0.57 * (to - from);
    const [pairs, finer] = [pairsOn(from, to), [...pairsOn(from, cut), ...pairsOn(cut, to)]];
    const gap = (part: 'even' | 'odd'): number => Math.abs(total(pairs, part) - total(finer, part));
    return { from, to, pairs, error: gap('even') + gap('odd') };
  };

  const count = 4 + Math.ceil((c * Math.PI) / 2 / PANEL_PHASE);
  const width = Math.PI / 2 / count;
  const panels = Array.from({ length: count }, (_, i) => panelOn(i * width, (i + 1) * width));
  const mass = (): number => panels.reduce((sum, { pairs }) => sum + total(pairs, 'even'), 0);
  if (!(mass() > 0 && mass() < Infinity)) throw new InputError(`weight must have a finite integral above 0`);
  const noise = Number.EPSILON * mass();
  for (let splits = 0; splits < MAX_SPLITS; splits++) {
    const open = panels.filter(({ from, to, error }) => error > noise && (from > 0 || to >= 2 * NARROWEST_AT_END));
    if (open.length === 0) break;
    const worst = open.reduce((a, b) => (b.error > a.error ? b : a));
    const middle = (worst.from + worst.to) / 2;
    panels.splice(panels.indexOf(worst), 1, panelOn(worst.from, middle), panelOn(middle, worst.to));
  }
  const missed = panels.reduce((sum, { error }) => sum + (error > noise ? 4 * error : 0), 0);
  return { pairs: panels.flatMap(({ pairs }) => pairs), mass: mass(), error: missed / mass() };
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
