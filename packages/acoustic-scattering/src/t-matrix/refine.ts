// Raises a resolution until two matrices agree, or until they part again, as those of the null-field method do.

import { checkLimit, InputError, type ProgressListener } from '@prolate/core';
import { ACOUSTIC_LIMITS } from '../limits';
import { asymmetry, changeFrom, type WaveBlock } from './blocks';

export interface Goal {
  readonly aim: number;
  /** Whether the user asked for it, which makes more work worth while. */
  readonly isDemanded: boolean;
  readonly onProgress?: ProgressListener;
}

export interface Step {
  /** In multiply-adds. */
  readonly cost: number;
  run(): WaveBlock[];
}

export interface Refined {
  readonly blocks: readonly WaveBlock[];
  /** What they were compared with. */
  readonly coarser: readonly WaveBlock[];
  readonly error: number;
}

/** The most that a step may cost to improve a usable result that nobody has asked to be better. */
const MODEST_COST = 1e10;
const USABLE_ERROR = 5e-3;
/** Steps in a row that may fail to improve on the best. */
const PATIENCE = 3;

/** @param remainder the least that all later changes add up to, over the last one. */
export function refine({ aim, isDemanded, onProgress }: Goal, steps: Iterable<Step>, remainder = 1): Refined {
  let best: Refined = { blocks: [], coarser: [], error: Infinity };
  let coarser: WaveBlock[] | undefined;
  let [count, idle, lastChange] = [0, 0, Infinity];
  for (const { cost, run } of steps) {
    // The second step, without which there is no estimate, costs a few times the first.
    if (count === 0) checkLimit('the number of operations', 4 * cost, ACOUSTIC_LIMITS.maxOperations);
    else if (
      count > 1 &&
      cost > (isDemanded || best.error > USABLE_ERROR ? ACOUSTIC_LIMITS.maxOperations : MODEST_COST)
    )
      break;
    onProgress?.(1 - 0.7 ** count);
    count++;
    let blocks: WaveBlock[];
    try {
      blocks = run();
    } catch (error) {
      // The waves have left the range of a double, or can no longer be told apart.
      if (error instanceof InputError) break;
      throw error;
    }
    if (coarser !== undefined) {
      const change = changeFrom(coarser, blocks);
      const ratio = Math.min(0.75, change / lastChange || 0);
      const error = Math.max(change * Math.max(remainder, ratio / (1 - ratio)), asymmetry(blocks), 8 * Number.EPSILON);
      idle = error < 0.9 * best.error ? 0 : idle + 1;
      if (error < best.error) best = { blocks, coarser, error };
      if (best.error <= aim || idle === PATIENCE) break;
      lastChange = change;
    }
    coarser = blocks;
  }
  return best;
}

export const degreeOf = (blocks: readonly WaveBlock[]): number =>
  blocks.reduce((most, { waves }) => Math.max(most, waves[waves.length - 1].n), 0);
