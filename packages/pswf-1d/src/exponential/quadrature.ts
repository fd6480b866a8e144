import {
  ConvergenceError,
  checkOptions,
  checkPositive,
  checkTolerance,
  doubleDouble,
  InputError,
  requireAccuracy,
} from '@prolate/core';
import type { QuadratureRule } from '@prolate/special-functions';
import { checkBandlimit, checkCount, checkedFunction, PSWF_LIMITS } from '../arguments';
import { acceptedError, probePoints, roundingFloor } from '../quadrature/probes';
import { SMALLEST_EIGENVALUE, toeplitzEigenpair } from './eigenpair';
import { countPositive, levinson } from './levinson';
import { discretize, type Measure, type NodePair, trigonometricMoments } from './measure';
import { positiveRoots } from './toeplitz';

export interface ExponentialQuadratureOptions {
  /** The bandlimit, above 0. */
  readonly c: number;
  /** On (−1, 1), and not negative. It may have kinks, jumps and inverse square roots at the ends. Default 1. */
  readonly weight?: (x: number) => number;
  /** The error allowed against ∫weight, beyond 1e-16·(200 + c) of rounding. Default 1e-12. */
  readonly tolerance?: number;
  /** In place of `tolerance`: the number of nodes. */
  readonly count?: number;
  /** N, the last moment that is matched; at least 2c/π. Default 6c/π + 24. */
  readonly moments?: number;
}

/** Σ weights[j]·exp(ia·nodes[j]) approximates ∫weight(x)·exp(iax) dx on [−1, 1], for |a| ≤ c. */
export interface ExponentialQuadrature extends QuadratureRule {
  /** The largest error that was measured, against ∫weight. */
  readonly error: number;
  /** Of the Toeplitz matrix, for the weight scaled to unit mass. */
  readonly eigenvalue: number;
}

const MAX_MOMENTS = 8000;
const MAX_TRIES = 12;

function transform(pairs: readonly NodePair[], a: number): [re: number, im: number] {
  let [re, im] = [0, 0];
  for (const { x, even, odd } of pairs) {
    re += even * Math.cos(a * x);
    im += odd === 0 ? 0 : odd * Math.sin(a * x);
  }
  return [re, im];
}

function measureError(measure: Measure, c: number, { nodes, weights }: QuadratureRule): number {
  const rule = Array.from(nodes, (x, j) => ({ x, even: weights[j], odd: weights[j] }));
  return probePoints(2 * nodes.length, measure.pairs.length).reduce((largest, share) => {
    const [[re, im], [wantedRe, wantedIm]] = [transform(rule, c * share), transform(measure.pairs, c * share)];
    return Math.max(largest, Math.hypot(re - wantedRe, im - wantedIm) / measure.mass + measure.error);
  }, Number.EPSILON);
}

/** A quadrature for exponentials of bandlimit c against any weight (Beylkin and Monzón 2002). */
export function exponentialQuadrature(options: ExponentialQuadratureOptions): ExponentialQuadrature {
  const { count, tolerance } = checkOptions('options', options, ['c', 'weight', 'tolerance', 'count', 'moments']);
  const c = checkPositive('c', checkBandlimit(options.c, PSWF_LIMITS.maxWeightedC));
  const { moments: size = Math.ceil((6 * c) / Math.PI) + 24 } = options;
  const last = checkCount('moments', size, Math.max(2, Math.ceil((2 * c) / Math.PI)), MAX_MOMENTS);
  if (count !== undefined && tolerance !== undefined) throw new InputError('give count or tolerance, not both');
  if (count !== undefined) checkCount('count', count, 1, last);
  const aim = checkTolerance(tolerance ?? 1e-12);
  const measure = discretize(checkedFunction('weight', options.weight ?? 1), c);
  const arc = c / last;
  const moments = trigonometricMoments(measure, arc, last);
  const countAbove = (level: number): number => countPositive(levinson(moments, doubleDouble(level)).pivots);

  const ruleOf = (wanted: number, start: number): ExponentialQuadrature | undefined => {
    const pair = toeplitzEigenpair(moments, wanted, start);
    if (pair.value < SMALLEST_EIGENVALUE) return undefined;
    let roots = positiveRoots(moments, pair, arc, 2 * wanted + 7);
    // Nodes crowd where the weight does, and two in one gap between samples go unseen.
    for (let density = 8; roots.length < wanted && density * wanted * last < 3e8 && density <= 512; density *= 4) {
      roots = positiveRoots(moments, pair, arc, density * wanted + 7);
    }
    const nodes = Float64Array.from(roots, ({ angle }) => angle / arc);
    const weights = Float64Array.from(roots, ({ weight }) => weight * measure.mass);
    return { nodes, weights, error: measureError(measure, c, { nodes, weights }), eigenvalue: pair.value };
  };

  if (count !== undefined) {
    const rule = ruleOf(count, 1e-10);
    if (rule?.nodes.length === count) return rule;
    throw new ConvergenceError(`no rule has ${count} nodes; ${countAbove(1e-17)} reach the level of rounding`, rule);
  }
  const goal = acceptedError(aim, roundingFloor(c));
  // The error is 0.5 to 200 times the eigenvalue, so the search starts from the least rule that may do.
  let level = Math.min(0.5, goal);
  let best: ExponentialQuadrature | undefined;
  for (let tries = 0, wanted = 0; tries < MAX_TRIES && !(best && best.error <= goal); tries++) {
    wanted = Math.max(wanted + 1, countAbove(level));
    const rule = ruleOf(wanted, level);
    if (rule === undefined) break;
    const isLimited = rule.error < 2 * measure.error || rule.error > 1e5 * rule.eigenvalue + measure.error;
    if (!(best && best.error <= rule.error)) best = rule;
    // More nodes do not help once the error is that of the weight's integral, or of rounding.
    if (isLimited && tries > 1) break;
    level = Math.max(SMALLEST_EIGENVALUE, rule.eigenvalue * Math.max(1e-3, Math.min(1, goal / rule.error)));
  }
  // So narrow a band sees only the mass and the mean of the weight.
  const mean = measure.pairs.reduce((sum, { x, odd }) => sum + x * odd, 0) / measure.mass;
  const single = { nodes: Float64Array.of(mean), weights: Float64Array.of(measure.mass) };
  best ??= { ...single, error: measureError(measure, c, single), eigenvalue: 0 };
  return requireAccuracy(best, aim + roundingFloor(c), () => `the quadrature for this weight and c = ${c}`);
}
