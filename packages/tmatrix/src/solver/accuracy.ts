import { attainable, checkFunction, checkTolerance, type ProgressListener } from '@prolate/core';
import type { Goal } from './request';

export interface AccuracyOptions {
  /** The largest acceptable `error`. Without it the solver aims at what is cheap, and reports what it reached. */
  readonly tolerance?: number;
  readonly onProgress?: ProgressListener;
}

export const ACCURACY_KEYS = ['tolerance', 'onProgress'];

/** No search is steered below the rounding of a double, or above an error at which its estimates mean little. */
export const LEAST_AIM = 1e-14;
const LARGEST_AIM = 0.03;

/** The reported progress never goes back, although a search may start afresh. */
export function checkGoal({ tolerance, onProgress }: AccuracyOptions, defaultAim: number, leastDegree = 0): Goal {
  if (tolerance !== undefined) checkTolerance(tolerance);
  if (onProgress !== undefined) checkFunction('onProgress', onProgress);
  let reached = 0;
  return {
    aim: Math.min(LARGEST_AIM, Math.max(LEAST_AIM, attainable(tolerance) ?? defaultAim)),
    isDemanded: attainable(tolerance) !== undefined,
    leastDegree,
    onProgress(fraction) {
      reached = Math.max(reached, fraction);
      onProgress?.(reached);
    },
  };
}
