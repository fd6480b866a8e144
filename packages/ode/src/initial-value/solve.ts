// Initial-value problems. Each method has a function of its own, so that a bundle holds only those that it calls.

import {
  checkFunction,
  checkInteger,
  checkLimit,
  checkNumber,
  checkOptions,
  checkPositive,
  InputError,
  requireAccuracy,
} from '@prolate/core';
import { realMatrix } from '@prolate/linalg';
import { jacobianOf } from '../differences';
import { checkReturned, checkVector } from '../vectors';
import { adams } from './adams';
import { dormandPrince } from './dormand-prince';
import { semiImplicit, stoermer } from './extrapolation';
import type { JacobianAt } from './linearization';
import { integrate, type Slope, type Stepper } from './pass';
import { rosenbrock } from './rosenbrock';
import { aimOf, difference, tighten } from './tighten';

/** Returns dy/dt. It must not keep or change y. */
export type Derivative = (t: number, y: Float64Array) => ArrayLike<number>;

export interface IntervalOptions {
  readonly from: number;
  readonly to: number;
  /** y at `from`. */
  readonly start: ArrayLike<number>;
  /** Against the largest component on the whole interval. With none, the aim is 1e-10. */
  readonly tolerance?: number;
  /** With it, each component is judged against its own size at the time, or against this if it is smaller. */
  readonly floor?: number;
  /** The only times for which `error` holds. It suits a solution with sudden jumps, within which no method is accurate. */
  readonly judgedAt?: ArrayLike<number>;
  /** In one pass. Default 1e5, or fewer if that is all that the limit on memory allows. */
  readonly maxSteps?: number;
}

export interface InitialValueOptions extends IntervalOptions {
  readonly derivative: Derivative;
}

export interface StiffOptions extends InitialValueOptions {
  /** The rows of ∂f/∂y. By default it comes from differences. */
  readonly jacobian?: (t: number, y: Float64Array) => readonly ArrayLike<number>[];
}

export interface SecondOrderOptions extends IntervalOptions {
  /** Returns d²y/dt², which may not depend on dy/dt. */
  readonly acceleration: Derivative;
  /** dy/dt at `from`. */
  readonly startDerivative: ArrayLike<number>;
}

export interface InitialValueSolution {
  readonly error: number;
  readonly steps: number;
  /** y anywhere between `from` and `to`. */
  at(t: number): Float64Array;
}

/** Of the steps times the components. */
const MAX_STORED = 2e7;
const MAX_STIFF_SIZE = 2000;
const KEYS = ['from', 'to', 'start', 'tolerance', 'floor', 'judgedAt', 'maxSteps'];

export function checkMaxSteps(given: number | undefined, size: number): number {
  const maxSteps = checkInteger('maxSteps', given ?? Math.min(1e5, Math.ceil(MAX_STORED / size) - 1), 1);
  checkLimit('maxSteps times the number of components', maxSteps * size, MAX_STORED);
  return maxSteps;
}

function checkSlope(name: string, given: Derivative): Slope {
  checkFunction(name, given);
  return (t, y) => checkReturned(name, given(t, y), y.length);
}

function solve(
  options: IntervalOptions,
  trust: number,
  method: () => Stepper,
  defaultAim?: number,
): InitialValueSolution {
  const start = checkVector('start', options.start);
  const [from, to] = [checkNumber('from', options.from), checkNumber('to', options.to)];
  checkNumber('to − from', to - from);
  const floor = options.floor === undefined ? undefined : checkPositive('floor', options.floor);
  const checkTime = (name: string, t: number): number => checkNumber(name, t, Math.min(from, to), Math.max(from, to));
  const times =
    options.judgedAt === undefined
      ? undefined
      : Array.from(checkVector('judgedAt', options.judgedAt), (t, i) => checkTime(`judgedAt[${i}]`, t));
  const problem = { from, to, start, floor, maxSteps: checkMaxSteps(options.maxSteps, start.length) };
  const { pass, error, remark } = tighten(
    aimOf(options.tolerance, defaultAim),
    1e-4,
    (control) => integrate(problem, method(), control),
    (coarse, fine) => difference(coarse, fine, { trust, floor, times }),
  );
  const solution: InitialValueSolution = {
    error,
    steps: pass.times.length - 1,
    at: (t) => pass.at(checkTime('t', t)),
  };
  return requireAccuracy(solution, options.tolerance, () => `the solution from ${from} to ${to}${remark}`);
}

/**
 * Solves y′ = f(t, y), if that is not stiff, by an adaptive Runge-Kutta method with dense output.
 * @throws ConvergenceError that says where, if the steps run out.
 */
export function solveInitialValue(options: InitialValueOptions): InitialValueSolution {
  const slopeAt = checkSlope('derivative', checkOptions('options', options, [...KEYS, 'derivative']).derivative);
  return solve(options, 8, () => dormandPrince(slopeAt));
}

/** The same by a predictor-corrector method, which calls a smooth and costly f less often. */
export function solveByAdams(options: InitialValueOptions): InitialValueSolution {
  const slopeAt = checkSlope('derivative', checkOptions('options', options, [...KEYS, 'derivative']).derivative);
  return solve(options, 1, () => adams(slopeAt));
}

/** Solves y″ = f(t, y) by Stoermer's rule with extrapolation. `at` gives y and then dy/dt, and calls f again. */
export function solveByStoermer(options: SecondOrderOptions): InitialValueSolution {
  checkOptions('options', options, [...KEYS, 'acceleration', 'startDerivative']);
  const accelerationAt = checkSlope('acceleration', options.acceleration);
  const [y, slope] = [checkVector('start', options.start), checkVector('startDerivative', options.startDerivative)];
  if (slope.length !== y.length) throw new InputError(`startDerivative must have ${y.length} numbers, as start has`);
  return solve({ ...options, start: [...y, ...slope] }, 1, () => stoermer(accelerationAt));
}

function solveStiff(
  options: StiffOptions,
  method: (slopeAt: Slope, jacobianAt: JacobianAt) => Stepper,
  defaultAim?: number,
): InitialValueSolution {
  const { derivative, jacobian, start } = checkOptions('options', options, [...KEYS, 'derivative', 'jacobian']);
  const size = checkLimit('the number of components', checkVector('start', start).length, MAX_STIFF_SIZE);
  const slopeAt = checkSlope('derivative', derivative);
  if (jacobian !== undefined) checkFunction('jacobian', jacobian);
  const jacobianAt: JacobianAt = (t, y, slope) => {
    if (jacobian === undefined) return jacobianOf((moved) => slopeAt(t, moved), y, slope);
    const rows = jacobian(t, y);
    if (rows?.length !== size || rows.some((row) => row?.length !== size))
      throw new InputError(`jacobian must return ${size} rows of ${size} numbers`);
    return realMatrix(size, size, (i, j) => rows[i][j]);
  };
  return solve(options, 1, () => method(slopeAt, jacobianAt), defaultAim);
}

/** Solves a stiff problem by a Rosenbrock method, whose default aim is 1e-6. `at` calls f again. */
export function solveByRosenbrock(options: StiffOptions): InitialValueSolution {
  return solveStiff(options, rosenbrock, 1e-6);
}

/** Solves a stiff problem by semi-implicit extrapolation, which suits tight tolerances. `at` calls f again. */
export function solveBySemiImplicitExtrapolation(options: StiffOptions): InitialValueSolution {
  return solveStiff(options, semiImplicit);
}
