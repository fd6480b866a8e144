// What the spectral solvers share: the map to [−1, 1], and the choice of the degree. The error of a solution is its
// distance from one of half as high a degree again.

import { checkNumber, checkNumbers, checkTolerance, InputError, requireAccuracy } from '@prolate/core';
import { checkBandlimit, checkCount, type Interval, UNIT_INTERVAL } from '../arguments';
import { leastOrder } from '../functions/for-tolerance';

export interface ResolutionOptions {
  /** The bandlimit of the basis: the largest wavenumber of the solution times half the length. Default degree/2. */
  readonly c?: number;
  /** It is obeyed, and its error is reported. By default it grows until the tolerance is met. */
  readonly degree?: number;
  /** Against the largest value of the solution. With none, the aim is 1e-10. */
  readonly tolerance?: number;
}

export const RESOLUTION_KEYS = ['c', 'degree', 'tolerance'];

export interface Resolution {
  readonly c: number;
  readonly degree: number;
}

export type Resolved<Solution> = Solution & Resolution & { readonly error: number };

export interface Discretization<Solution> {
  readonly name: string;
  readonly leastDegree: number;
  /** Where the search for a degree starts, if not at 20. */
  readonly firstDegree?: number;
  /** Of the solution that is returned. The one that it is compared with may be half as high again. */
  readonly maxDegree: number;
  /** What is aimed at when no tolerance is given, if not 1e-10. */
  readonly defaultAim?: number;
  solve(resolution: Resolution): Solution;
  distance(coarse: Solution, fine: Solution): number;
}

/** Below this, an error that has stopped falling is rounding. */
const NEAR_ROUNDING = 1e-8;

export function resolve<Solution extends object>(
  options: ResolutionOptions,
  { name, leastDegree, firstDegree = 20, maxDegree, defaultAim = 1e-10, solve, distance }: Discretization<Solution>,
): Resolved<Solution> {
  const c = options.c === undefined ? undefined : checkBandlimit(options.c, 1.3 * maxDegree);
  const tolerance = options.tolerance === undefined ? undefined : checkTolerance(options.tolerance);
  const solveAt = (degree: number): Solution & Resolution => {
    const resolution = { c: c ?? degree / 2, degree };
    return { ...solve(resolution), ...resolution };
  };
  const finer = (degree: number): number => Math.ceil(1.5 * degree) + 3;
  const between = (coarse: Solution, fine: Solution): number => distance(coarse, fine) + 4 * Number.EPSILON;

  if (options.degree !== undefined) {
    const solution = solveAt(checkCount('degree', options.degree, leastDegree, maxDegree));
    return { ...solution, error: between(solution, solveAt(finer(solution.degree))) };
  }
  const aim = tolerance ?? defaultAim;
  const first = Math.max(firstDegree, c === undefined ? 0 : leastOrder(c, Math.log(aim * 1e-4)));
  let coarse = solveAt(Math.min(first, maxDegree));
  for (let best: Resolved<Solution> | undefined; ; ) {
    const fine = solveAt(finer(coarse.degree));
    const error = between(coarse, fine);
    const hasStalled = best !== undefined && best.error < NEAR_ROUNDING && error > best.error / 2;
    if (best === undefined || error < best.error) best = { ...fine, error };
    if (error <= aim || hasStalled || fine.degree > maxDegree) return requireAccuracy(best, tolerance, () => name);
    coarse = fine;
  }
}

/** The largest gap between two lists against the largest entry of the second. */
export function relativeGap(coarse: Float64Array, fine: Float64Array): number {
  const gap = fine.reduce((largest, value, i) => Math.max(largest, Math.abs(value - coarse[i])), 0);
  return gap === 0 ? 0 : gap / fine.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
}

/** Chebyshev points of [−1, 1], which see every wave of a solution of this degree. */
export function comparisonPoints(degree: number): Float64Array {
  return new Float64Array(2 * degree + 1).map((_, i) => -Math.cos((Math.PI * i) / (2 * degree)));
}

/** The affine map between an interval and [−1, 1]. */
export class Mapping {
  readonly interval: Interval;
  /** Half the length. */
  readonly scale: number;

  constructor(interval: Interval = UNIT_INTERVAL) {
    const [from, to, extra] = checkNumbers('interval', interval);
    if (!(from < to) || extra !== undefined) throw new InputError('interval must be [from, to], with from below to');
    this.interval = [from, to];
    this.scale = checkNumber('the length of interval', to - from, 1e-100, 1e100) / 2;
  }

  fromUnit(y: number): number {
    return y < 0 ? this.interval[0] + (y + 1) * this.scale : this.interval[1] - (1 - y) * this.scale;
  }

  toUnit(x: number): number {
    return Math.min(1, (x - this.interval[0]) / this.scale - 1);
  }
}
