// Initial-value problems y′ = f(t, y). Control of the local error does not bound the global one, so the problem is
// solved again with tighter steps until two passes agree.

import {
  checkFunction,
  checkInteger,
  checkLimit,
  checkNumber,
  checkNumbers,
  checkOptions,
  checkPositive,
  InputError,
  requireAccuracy,
} from '@prolate/core';
import { type Derivative, dormandPrince, largestOf } from './dormand-prince';
import type { Trajectory } from './trajectory';

export interface InitialValueOptions {
  readonly derivative: Derivative;
  readonly from: number;
  readonly to: number;
  /** y at `from`. */
  readonly start: ArrayLike<number>;
  /** Against the largest component on the whole interval. With none, the aim is 1e-10. */
  readonly tolerance?: number;
  /** In one pass. Default 1e5, or fewer if that is all that the limit on memory allows. */
  readonly maxSteps?: number;
}

export interface InitialValueSolution {
  readonly error: number;
  readonly steps: number;
  /** y anywhere between `from` and `to`. */
  at(t: number): Float64Array;
}

const DEFAULT_AIM = 1e-10;
/** Of the steps times the components; three numbers are kept for each. */
const MAX_STORED = 2e7;
/** This halves the steps of a method of order 5. */
const TIGHTENING = 32;
const TIGHTEST = 1e-16;

function difference(coarse: Trajectory, fine: Trajectory): number {
  let gap = 0;
  let size = 0;
  fine.times.forEach((t, step) => {
    const state = fine.states[step];
    gap = Math.max(gap, largestOf(coarse.at(t).map((y, i) => y - state[i])));
    size = Math.max(size, largestOf(state));
  });
  return gap === 0 ? 0 : gap / size;
}

/**
 * Solves a problem that is not stiff, by an adaptive Runge-Kutta method with dense output.
 * @throws ConvergenceError that says where, if the steps run out.
 */
export function solveInitialValue(options: InitialValueOptions): InitialValueSolution {
  checkOptions('options', options, ['derivative', 'from', 'to', 'start', 'tolerance', 'maxSteps']);
  const start = checkNumbers('start', options.start).slice();
  if (start.length === 0) throw new InputError('start must not be empty');
  const { tolerance, maxSteps = Math.min(1e5, Math.ceil(MAX_STORED / start.length) - 1) } = options;
  checkLimit('maxSteps times the length of start', checkInteger('maxSteps', maxSteps, 1) * start.length, MAX_STORED);
  const [from, to] = [checkNumber('from', options.from), checkNumber('to', options.to)];
  const problem = { derivative: checkFunction('derivative', options.derivative), from, to, start, maxSteps };
  const aim = tolerance === undefined ? DEFAULT_AIM : checkPositive('tolerance', tolerance);

  let local = Math.max(Math.min(aim, 1e-4), TIGHTENING * TIGHTEST);
  let longest = 1 / 16;
  let path = dormandPrince(problem, local, longest);
  let error = Infinity;
  while (error > aim && local > TIGHTEST) {
    local /= TIGHTENING;
    longest /= 2;
    const coarse = path;
    path = dormandPrince(problem, local, longest);
    // The finer pass is about 32 times better where the solution is smooth. A quarter of that is claimed.
    error = difference(coarse, path) / 8 + Number.EPSILON * Math.sqrt(path.times.length);
  }
  const solution: InitialValueSolution = {
    error,
    steps: path.times.length - 1,
    at: (t) => path.at(checkNumber('t', t, Math.min(from, to), Math.max(from, to))),
  };
  return requireAccuracy(solution, tolerance, () => `the solution from ${from} to ${to}`);
}
