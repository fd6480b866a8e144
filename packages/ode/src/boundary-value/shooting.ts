// Two-point problems by shooting: Newton's method on the parameters that the conditions at the start leave open. Shooting
// from both ends to a fitting point lets each solution run in the direction in which it is stable.

import { ConvergenceError, checkFunction, checkLimit, checkNumber, checkOptions, requireAccuracy } from '@prolate/core';
import { jacobianOf } from '../differences';
import { dormandPrince } from '../initial-value/dormand-prince';
import { type Control, integrate } from '../initial-value/pass';
import { checkMaxSteps } from '../initial-value/solve';
import { aimOf, difference, tighten } from '../initial-value/tighten';
import type { Trajectory } from '../initial-value/trajectory';
import { solverOf } from '../linear-solver';
import { checkReturned, checkVector, combine, largestOf } from '../vectors';
import { newton } from './newton';

type OfParameters = (parameters: Float64Array) => ArrayLike<number>;

export interface ShotOptions {
  /** Returns dy/dt. An eigenvalue is one of the parameters. */
  readonly derivative: (t: number, y: Float64Array, parameters: Float64Array) => ArrayLike<number>;
  readonly from: number;
  readonly to: number;
  /** y at `from`. */
  readonly start: OfParameters;
  /** Of the parameters. They should be of like size, and smaller ones are judged against the largest here. */
  readonly guess: ArrayLike<number>;
  /** Of y against its largest component, and of the parameters against theirs. With none, the aim is 1e-10. */
  readonly tolerance?: number;
  /** In one shot. */
  readonly maxSteps?: number;
}

export interface ShootingOptions extends ShotOptions {
  /** The conditions at `to`, as one zero for each parameter. */
  readonly residual: (y: Float64Array, parameters: Float64Array) => ArrayLike<number>;
}

/** There are as many parameters as components. */
export interface FittingPointOptions extends ShotOptions {
  /** y at `to`. */
  readonly end: OfParameters;
  readonly fittingPoint: number;
}

export interface ShootingSolution {
  readonly parameters: Float64Array;
  readonly error: number;
  at(t: number): Float64Array;
}

/** One shot, as a function of the parameters. */
type Leg = (parameters: Float64Array, control: Control) => Trajectory;

const KEYS = ['derivative', 'from', 'to', 'start', 'guess', 'tolerance', 'maxSteps'];
const MAX_PARAMETERS = 200;

function legOf(
  { derivative, guess, maxSteps }: ShotOptions,
  name: string,
  stateAt: OfParameters,
  from: number,
  to: number,
): Leg {
  checkFunction('derivative', derivative);
  const size = checkVector(`${name}(guess)`, checkFunction(name, stateAt)(checkVector('guess', guess))).length;
  const span = { from, to, maxSteps: checkMaxSteps(maxSteps, size) };
  return (parameters, control) =>
    integrate(
      { ...span, start: checkReturned(name, stateAt(parameters), size) },
      dormandPrince((t, y) => checkReturned('derivative', derivative(t, y, parameters), size)),
      control,
    );
}

function shoot(
  options: ShotOptions,
  legs: readonly Leg[],
  mismatch: (ends: Float64Array[], parameters: Float64Array) => Float64Array,
): ShootingSolution {
  const { from, to, tolerance } = options;
  const guess = checkVector('guess', options.guess);
  checkLimit('the number of parameters', guess.length, MAX_PARAMETERS);
  const typical = largestOf(guess) || 1;
  type Pass = { parameters: Float64Array; error: number; paths: Trajectory[] };

  function run(control: Control, before?: Pass): Pass {
    const first = before?.parameters ?? guess;
    const residual = (parameters: Float64Array): Float64Array => {
      try {
        return mismatch(
          legs.map((leg) => leg(parameters, control).last),
          parameters,
        );
      } catch (error) {
        // A trial that blows up is shortened. Only the guess itself must get through.
        if (parameters === first || !(error instanceof ConvergenceError)) throw error;
        return parameters.map(() => Number.NaN);
      }
    };
    const linearized = (x: Float64Array, r: Float64Array) =>
      solverOf(jacobianOf(residual, x, r, Math.cbrt(control.local) / 16, typical));
    const { root, error } = newton({ residual, linearized }, first, 4 * control.local, typical);
    return { parameters: root, error, paths: legs.map((leg) => leg(root, control)) };
  }

  const { pass, error, remark } = tighten(aimOf(tolerance), 1e-7, run, (coarse, fine) => {
    const size = Math.max(largestOf(fine.parameters), typical);
    const ofPaths = fine.paths.map((path, i) => difference(coarse.paths[i], path, { trust: 2 }));
    return Math.max(
      largestOf(combine(fine.parameters, -1, [1], [coarse.parameters])) / size / 2,
      fine.error,
      ...ofPaths,
    );
  });
  const [first, second = first] = pass.paths;
  const solution: ShootingSolution = {
    parameters: pass.parameters.slice(),
    error,
    at(t) {
      checkNumber('t', t, Math.min(from, to), Math.max(from, to));
      return (Math.sign(to - from) * (t - first.times[first.times.length - 1]) <= 0 ? first : second).at(t);
    },
  };
  return requireAccuracy(solution, tolerance, () => `the shot from ${from} to ${to}${remark}`);
}

/** Finds the parameters for which the solution from `from` meets the conditions at `to`. */
export function solveByShooting(options: ShootingOptions): ShootingSolution {
  const { from, to, start, residual } = checkOptions('options', options, [...KEYS, 'residual']);
  checkFunction('residual', residual);
  const leg = legOf(options, 'start', start, checkNumber('from', from), checkNumber('to', to));
  return shoot(options, [leg], ([y], parameters) =>
    checkReturned('residual', residual(y, parameters), parameters.length),
  );
}

/** Finds the parameters for which the solutions from the two ends meet. */
export function solveByFittingPoint(options: FittingPointOptions): ShootingSolution {
  const { from, to, start, end, fittingPoint } = checkOptions('options', options, [...KEYS, 'end', 'fittingPoint']);
  checkNumber(
    'fittingPoint',
    fittingPoint,
    Math.min(checkNumber('from', from), checkNumber('to', to)),
    Math.max(from, to),
  );
  const legs = [legOf(options, 'start', start, from, fittingPoint), legOf(options, 'end', end, to, fittingPoint)];
  return shoot(options, legs, ([left, right], { length }) =>
    combine(checkReturned('start', left, length), -1, [1], [checkReturned('end', right, length)]),
  );
}
