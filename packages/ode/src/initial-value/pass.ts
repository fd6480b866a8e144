// One pass over the interval, with the control of the step that all methods share.

import { ConvergenceError } from '@prolate/core';
import { largestOf } from '../vectors';
import { type Piece, Trajectory } from './trajectory';

export type Slope = (t: number, y: Float64Array) => Float64Array;

export interface Trial {
  readonly state: Float64Array;
  /** The estimated error over the one that is allowed. */
  readonly excess: number;
  /** The next step over this one. */
  readonly growth: number;
  /** It is called if the step is taken. */
  accept(): Piece;
}

/** Tries the step from t to `end`. `excessOf` weighs an error vector, given the state that it belongs to. */
export type Stepper = (
  t: number,
  y: Float64Array,
  end: number,
  excessOf: (error: Float64Array, state: Float64Array) => number,
) => Trial;

export interface Problem {
  readonly from: number;
  readonly to: number;
  readonly start: Float64Array;
  readonly maxSteps: number;
  /** With it, each component is judged against its own size, down to this. */
  readonly floor?: number;
}

/** What a pass may do: a step errs by at most `local`, and spans at most the share `longest` of the interval. */
export interface Control {
  readonly local: number;
  readonly longest: number;
}

/** The factor that brings the error of a step, which goes like its length to the given power, just within bounds. */
export function growthFor(excess: number, power: number, most: number): number {
  return excess < Infinity ? Math.min(most, Math.max(0.2, 0.9 * excess ** (-1 / power))) : 0.2;
}

export function integrate(
  { from, to, start, maxSteps, floor }: Problem,
  stepper: Stepper,
  { local, longest }: Control,
): Trajectory {
  const span = to - from;
  // A step this short is taken whatever its error, which gets a solution past a jump or a start from rest.
  const shortestAt = (t: number): number => 16 * Number.EPSILON * Math.max(Math.abs(t), 1e-15 * Math.abs(span));
  const path = new Trajectory(from, start);
  let size = largestOf(start);
  const excessOf = (error: Float64Array, state: Float64Array): number => {
    if (!(largestOf(state) < Infinity)) return Infinity;
    if (floor === undefined) return largestOf(error) / (local * Math.max(size, largestOf(state)) + Number.MIN_VALUE);
    return (
      largestOf(error.map((part, i) => part / Math.max(floor, Math.abs(state[i]), Math.abs(path.last[i])))) / local
    );
  };

  for (let t = from, h = (span * longest) / 8, attempt = 0; t !== to; attempt++) {
    if (attempt === maxSteps) {
      throw new ConvergenceError(
        `${maxSteps} steps reached only t = ${t}; the problem is stiff or singular there, or needs a larger maxSteps`,
      );
    }
    const wanted = Math.max(Math.abs(h), shortestAt(t));
    const end = wanted >= Math.abs(to - t) ? to : t + Math.sign(span) * wanted;
    const isShortest = Math.abs(end - t) <= 2 * shortestAt(t);
    const { state, excess, growth, accept } = stepper(t, path.last, end, excessOf);
    if (isShortest && !(excess < Infinity)) throw new ConvergenceError(`the solution is not finite after t = ${t}`);
    h = Math.min(Math.abs(end - t) * growth, Math.abs(span) * longest);
    if (excess <= 1 || isShortest) {
      path.push(end, state, accept());
      t = end;
      size = Math.max(size, largestOf(state));
    }
  }
  return path;
}
