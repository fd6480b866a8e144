// Control of the local error does not bound the global one. So a problem is solved again with tighter steps, until two
// passes agree.

import { attainable, ConvergenceError, checkTolerance } from '@prolate/core';
import { largestOf } from '../vectors';
import type { Control } from './pass';
import type { Trajectory } from './trajectory';

/** This halves the steps of a method of order 5, and makes the solution about as many times better. */
const TIGHTENING = 32;
const TIGHTEST = 1e-16;

export function aimOf(tolerance: number | undefined, otherwise = 1e-10): number {
  return tolerance === undefined ? otherwise : (attainable(checkTolerance(tolerance)) ?? otherwise);
}

export interface Comparison {
  /** How many times better than the coarser one a pass is taken to be. It is about 32 on a smooth problem. */
  readonly trust: number;
  readonly floor?: number;
  /** By default, the steps of the coarser pass. */
  readonly times?: readonly number[];
}

/** The relative error of the finer pass, rounding included. */
export function difference(coarse: Trajectory, fine: Trajectory, { trust, floor, times }: Comparison): number {
  const size = (times?.map((t) => fine.at(t)) ?? fine.states).reduce(
    (most, state) => Math.max(most, largestOf(state)),
    0,
  );
  const gap = (times ?? coarse.times).reduce((most, t) => {
    const state = fine.at(t);
    const gaps = coarse
      .at(t)
      .map((y, i) => (y - state[i]) / (floor === undefined ? size || 1 : Math.max(floor, Math.abs(state[i]))));
    return Math.max(most, largestOf(gaps));
  }, 0);
  return gap / trust + Number.EPSILON * Math.sqrt(fine.times.length);
}

/** If a pass fails once there is an estimate, the one before it stands, and `remark` says why. */
export function tighten<Pass>(
  aim: number,
  loosest: number,
  run: (control: Control, before?: Pass) => Pass,
  errorOf: (coarse: Pass, fine: Pass) => number,
): { pass: Pass; error: number; remark: string } {
  let control = { local: Math.max(Math.min(aim, loosest), TIGHTENING * TIGHTEST), longest: 1 / 16 };
  let [pass, error] = [run(control), Infinity];
  while (!(error <= aim) && control.local > TIGHTEST) {
    control = { local: Math.max(TIGHTEST, control.local / TIGHTENING), longest: control.longest / 2 };
    const coarse = pass;
    try {
      pass = run(control, coarse);
    } catch (failure) {
      if (error === Infinity || !(failure instanceof ConvergenceError)) throw failure;
      return { pass, error, remark: ` (in a finer pass, ${failure.message})` };
    }
    error = errorOf(coarse, pass);
  }
  return { pass, error, remark: '' };
}
