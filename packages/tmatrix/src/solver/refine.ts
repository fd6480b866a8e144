// The loop that raises a resolution until the error is small enough, stops falling, or would cost too much.

import { checkLimit } from '@prolate/core';
import { TMATRIX_LIMITS } from '../limits';
import type { Goal } from './request';

/** In multiply-adds of a dense product, of which about 5e9 take a second. */
const MODEST_COST = 1e10;
/** A result this good is not worth a costly step that nobody has asked for. */
const USABLE_ERROR = 5e-3;
/** Steps in a row that may fail to improve on the best. */
const PATIENCE = 3;
/** An aim that lies more steps away than this, at the rate so far, will not be reached. */
const HORIZON = 8;

/** Whether a step of this cost should be taken, given the error so far. */
export function isAffordable(cost: number, error: number, { isDemanded }: Goal): boolean {
  return cost <= (isDemanded || error > USABLE_ERROR ? TMATRIX_LIMITS.maxOperations : MODEST_COST);
}

/** Whether the errors of the steps so far give no hope of the aim. */
export function isFutile(errors: readonly number[], aim: number): boolean {
  const best = Math.min(...errors);
  const recent = Math.min(...errors.slice(-PATIENCE));
  if (errors.length > PATIENCE && !(recent < 0.9 * Math.min(...errors.slice(0, -PATIENCE)))) return true;
  const settled = errors.filter((error) => error < 0.01);
  return settled.length >= 3 && Math.log(best / aim) > (HORIZON * Math.log(settled[0] / best)) / (settled.length - 1);
}

export interface Step<Trial> {
  readonly cost: number;
  run(): Trial;
}

/** Takes steps until one meets the aim, and returns the best. It throws if even the first would cost too much. */
export function refine<Trial extends { readonly error: number }>(goal: Goal, steps: Iterable<Step<Trial>>): Trial {
  let best: Trial | undefined;
  const errors: number[] = [];
  for (const { cost, run } of steps) {
    if (best === undefined)
      checkLimit('the number of operations of the first solve', cost, TMATRIX_LIMITS.maxOperations);
    else if (!isAffordable(cost, best.error, goal)) break;
    const trial = run();
    errors.push(trial.error);
    if (best === undefined || trial.error < best.error) best = trial;
    if (best.error <= goal.aim || isFutile(errors, goal.aim)) break;
  }
  return best as Trial;
}

/** Progress when the number of steps is unknown: each takes a fixed share of what is left below `ceiling`. */
export function progressOfStep(step: number, fraction: number, ceiling = 1): number {
  return ceiling * (1 - 0.6 ** step * (1 - 0.4 * fraction));
}
