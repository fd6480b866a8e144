// The loop that raises a resolution until the error is small enough, stops falling, or would cost too much.
//
// Costs are in multiply-adds of a dense product, of which about 5e9 take a second.

import { checkLimit } from '@prolate/core';
import { TMATRIX_LIMITS } from '../limits';
import type { Goal } from './request';

/** The most that a step may cost to improve a usable result that nobody has asked to be better. */
const MODEST_COST = 1e10;
const USABLE_ERROR = 5e-3;
/** The same for a result that is not yet usable. */
const RESCUE_COST = 2e11;
/** Steps in a row that may fail to improve on the best. */
const PATIENCE = 3;
/** Below this error the rate of convergence has settled, and can be extrapolated. */
const SETTLED = 0.1;

/** A step that has been taken. */
export interface Outcome {
  readonly cost: number;
  readonly error: number;
}

/** Whether a step of this cost should be taken, given the error so far. */
export function isAffordable(cost: number, error: number, { isDemanded }: Goal): boolean {
  return cost <= (isDemanded ? TMATRIX_LIMITS.maxOperations : error > USABLE_ERROR ? RESCUE_COST : MODEST_COST);
}

/** Whether the error has stopped falling, or falls too slowly to reach the aim at a cost that is allowed. */
export function isFutile(outcomes: readonly Outcome[], { aim, isDemanded }: Goal): boolean {
  const least = (some: readonly Outcome[]): number => Math.min(...some.map(({ error }) => error));
  if (outcomes.length > PATIENCE && !(least(outcomes.slice(-PATIENCE)) < 0.9 * least(outcomes.slice(0, -PATIENCE))))
    return true;

  const settled = outcomes.filter(({ error }) => error < SETTLED);
  if (settled.length < 3) return false;
  const [first, last, best] = [settled[0], settled[settled.length - 1], least(settled)];
  const target = isDemanded ? aim : Math.max(aim, USABLE_ERROR);
  // How many more times the progress so far must be made. The rate often improves, so this is taken hopefully.
  const repeats = (0.7 * Math.log(best / target)) / Math.log(first.error / best);
  return last.cost * (last.cost / first.cost) ** repeats > TMATRIX_LIMITS.maxOperations;
}

export interface Step<Trial> {
  readonly cost: number;
  run(): Trial;
}

/** Takes steps until one meets the aim, and returns the best. It throws if even the first would cost too much. */
export function refine<Trial extends { readonly error: number }>(goal: Goal, steps: Iterable<Step<Trial>>): Trial {
  let best: Trial | undefined;
  const outcomes: Outcome[] = [];
  for (const { cost, run } of steps) {
    if (best === undefined)
      checkLimit('the number of operations of the first solve', cost, TMATRIX_LIMITS.maxOperations);
    else if (!isAffordable(cost, best.error, goal)) break;
    const trial = run();
    outcomes.push({ cost, error: trial.error });
    if (best === undefined || trial.error < best.error) best = trial;
    if (best.error <= goal.aim || isFutile(outcomes, goal)) break;
  }
  return best as Trial;
}

/** Progress when the number of steps is unknown: each takes a fixed share of what is left below `ceiling`. */
export function progressOfStep(step: number, fraction: number, ceiling = 1): number {
  return ceiling * (1 - 0.6 ** step * (1 - 0.4 * fraction));
}
