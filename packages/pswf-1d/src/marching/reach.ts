import type { Scaled } from '@prolate/core';
import { type MarchOptions, type SolutionPath, taylorMarch } from '@prolate/ode';
import { type Sample, sampleOf } from './chain';

/**
 * A solution marched from 0 only as far as it is asked for, and at most to `limit`. The steps do not depend on where
 * a march ends, so no value depends on the calls before it.
 */
export function marchOnDemand(
  problem: Pick<MarchOptions, 'equation' | 'start'>,
  limit: number,
  factor: Scaled,
): (x: number) => Sample {
  let path: SolutionPath | undefined;
  let reached = 0;
  return (x) => {
    if (path === undefined || x > reached) {
      const to = Math.max(x, Math.min(limit, 2 * reached));
      path = taylorMarch({ ...problem, from: 0, to });
      reached = to;
    }
    return sampleOf(path, x, factor);
  };
}
