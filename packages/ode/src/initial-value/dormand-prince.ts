// The explicit Runge-Kutta pair 5(4) of Dormand and Prince (1980), with Shampine's (1986) interpolant of order 4.
// The step is chosen from the difference of the two orders, against the largest component so far.

import { ConvergenceError, InputError } from '@prolate/core';
import { Trajectory } from './trajectory';

/** Returns dy/dt. It must not keep or change y. */
export type Derivative = (t: number, y: Float64Array) => ArrayLike<number>;

const TIMES = [1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1];
const STAGES = [
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
const ERROR = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];
const QUARTIC = [
  -12715105075 / 11282082432,
  0,
  87487479700 / 32700410799,
  -10690763975 / 1880347072,
  701980252875 / 199316789632,
  -1453857185 / 822651844,
  69997945 / 29380423,
];

/** start + h·Σ weights[j]·slopes[j]. */
function combine(start: Float64Array, h: number, weights: readonly number[], slopes: Float64Array[]): Float64Array {
  const sum = start.slice();
  weights.forEach((weight, j) => {
    const slope = slopes[j];
    for (let i = 0; i < sum.length; i++) sum[i] += h * weight * slope[i];
  });
  return sum;
}

export function largestOf(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

export interface Problem {
  readonly derivative: Derivative;
  readonly from: number;
  readonly to: number;
  readonly start: Float64Array;
  readonly maxSteps: number;
}

/** One pass, in which each step errs by at most `tolerance` and spans at most `longest` of the interval. */
export function dormandPrince(problem: Problem, tolerance: number, longest: number): Trajectory {
  const { derivative, from, to, start, maxSteps } = problem;
  const slopeAt = (t: number, y: Float64Array): Float64Array => {
    const slope = derivative(t, y);
    if (slope?.length !== y.length) throw new InputError(`derivative must return ${y.length} numbers, as start has`);
    return new Float64Array(slope);
  };
  const zero = new Float64Array(start.length);
  const span = to - from;
  // A step this short is taken whatever its error, which gets a solution past a jump or a start from rest.
  const shortest = 16 * Number.EPSILON * Math.max(Math.abs(from), Math.abs(to));
  const path = new Trajectory(from, start, slopeAt(from, start));
  let h = (span * longest) / 8;
  let size = largestOf(start);

  for (let t = from, attempt = 0; t !== to; attempt++) {
    if (attempt === maxSteps) {
      throw new ConvergenceError(`${maxSteps} steps reached only t = ${t}; the problem is stiff or singular there`);
    }
    const end = Math.abs(h) >= Math.abs(to - t) ? to : t + h;
    h = end - t;
    const slopes = [path.lastSlope];
    let y = path.last;
    STAGES.forEach((weights, j) => {
      y = combine(path.last, h, weights, slopes);
      slopes.push(slopeAt(TIMES[j] === 1 ? end : t + TIMES[j] * h, y));
    });
    const newSize = Math.max(size, largestOf(y));
    const excess = largestOf(combine(zero, h, ERROR, slopes)) / (tolerance * newSize + Number.MIN_VALUE);
    const isShortest = Math.abs(h) <= 2 * shortest;
    if (isShortest && !(excess < Infinity)) throw new ConvergenceError(`the solution is not finite after t = ${t}`);
    if (excess <= 1 || isShortest) {
      path.push(end, y, slopes[6], combine(zero, h, QUARTIC, slopes));
      t = end;
      size = newSize;
    }
    const growth = excess < Infinity ? Math.min(5, Math.max(0.2, 0.9 * excess ** -0.2)) : 0.2;
    h = Math.sign(span) * Math.max(shortest, Math.min(Math.abs(h) * growth, Math.abs(span) * longest));
  }
  return path;
}
