// Chooses how many orders and degrees to keep, and solves them one order at a time.
//
// Degrees must run past ka, with the interior k for a slow fluid, and orders past k times the equatorial semi-axis.
// (Furusawa's rule of 1988 stops far short of that for slender bodies, and is wrong by up to several dB.) Reciprocity
// and the optical theorem hold for any truncated sum and so detect nothing: here the last modes are inspected
// instead, and an order is solved again with more of them until they are negligible.

import { complex, modulus, type ProgressListener, subtract } from '@prolate/core';
import { lastDegree } from '../solution';
import { type Block, impenetrableBlock, rowSize } from './block';
import { type Exterior, exteriorModes } from './exterior';
import { fluidBlock } from './fluid-block';
import { type Interior, interiorModes } from './interior';
import type { Problem } from './problem';

export interface Goal {
  readonly field: 'far' | 'near';
  /** What may be left out: against the largest entry of T for the far field, and the incident pressure for the near one. */
  readonly cutoff: number;
}

/** A block, with the part that each of its modes plays in the field that is wanted. */
export interface WeighedBlock extends Block {
  readonly weights: readonly number[];
}

export interface Order {
  readonly m: number;
  readonly exterior: Exterior;
  readonly interior: Interior | undefined;
  readonly blocks: readonly WeighedBlock[];
  /** A weight below this is negligible. */
  readonly threshold: number;
  /** The estimated weight of the modes beyond the last. */
  readonly tail: number;
}

const PARITIES = [0, 1] as const;
/** A fluid needs this many degrees in every order, however small it is. */
const FEWEST_DEGREES = 12;
const MAX_ENLARGEMENTS = 4;

function digitsOf({ field, cutoff }: Goal): number {
  return -Math.log10(cutoff) * (field === 'near' ? 2 : 1);
}

/** The degrees of order m that the size of the body calls for. */
export function degreeCount(problem: Problem, goal: Goal, m: number): number {
  return Math.max(FEWEST_DEGREES, lastDegree(problem.largestSize, digitsOf(goal)) - m + 1);
}

/** About the last order that will be needed. */
export function lastOrder(problem: Problem, goal: Goal): number {
  return lastDegree(problem.equatorialSize, digitsOf(goal));
}

export function* solveOrders(problem: Problem, goal: Goal, onProgress?: ProgressListener): Generator<Order> {
  const expected = lastOrder(problem, goal);
  let largest = goal.field === 'near' ? 1 : 0;
  let count = degreeCount(problem, goal, 0);
  for (let m = 0; ; m++) {
    let order = solveOrder(problem, goal, m, count, largest);
    for (let attempt = 0; order.tail > order.threshold && attempt < MAX_ENLARGEMENTS; attempt++) {
      count += 4 + Math.ceil(count / 6);
      order = solveOrder(problem, goal, m, count, largest);
    }
    yield order;

    const significant = significantDegrees(order);
    largest = order.threshold / goal.cutoff;
    if (significant === 0 && m > problem.equatorialSize) break;
    // Fluid modes are coupled, so those that radiate nothing still shape the others.
    count = order.interior ? degreeCount(problem, goal, m + 1) : Math.max(significant, 2) + 2;
    onProgress?.(Math.min(m + 1, expected) / (expected + 1));
  }
}

/** How many modes of a block come before the negligible ones. */
export function significantModes({ weights }: WeighedBlock, threshold: number): number {
  let count = weights.length;
  while (count > 0 && !(weights[count - 1] > threshold)) count--;
  return count;
}

function significantDegrees({ blocks, threshold }: Order): number {
  return Math.max(0, ...blocks.map((block) => 2 * significantModes(block, threshold) + block.parity - 1));
}

function solveOrder(problem: Problem, goal: Goal, m: number, count: number, largestSoFar: number): Order {
  const { material } = problem;
  const exterior = exteriorModes(problem, m, count);
  let interior: Interior | undefined;
  let plain: Block[];
  if (material.type === 'fluid') {
    // The interior modes must span the exterior ones, from which they differ by a band about |c₁ − c|/8 wide.
    const extra = 2 * Math.ceil(6 + modulus(subtract(problem.interiorC, complex(problem.c))) / 8);
    const inside = interiorModes(problem, m, count + extra);
    const reach = Math.max(FEWEST_DEGREES, lastDegree(problem.size, 2 * digitsOf({ ...goal, field: 'far' })) - m + 1);
    interior = inside;
    plain = PARITIES.map((parity) => {
      const excited = Math.min(exterior.surface[parity].length, Math.ceil(reach / 2));
      return fluidBlock(problem, material.densityRatio, exterior, inside, parity, excited);
    });
  } else {
    plain = PARITIES.map((parity) => impenetrableBlock(problem, parity, exterior.surface[parity]));
  }

  const blocks = plain.map((block) => ({ ...block, weights: weigh(block, goal) }));
  let largest = largestSoFar;
  let tail = 0;
  for (const { weights, surfaceTail, tailEffect } of blocks) {
    largest = Math.max(largest, ...weights);
    tail = Math.max(tail, weights[weights.length - 1], goal.field === 'near' ? surfaceTail : tailEffect);
  }
  return { m, exterior, interior, blocks, threshold: goal.cutoff * largest, tail };
}

function weigh({ modes, response, transmission }: Block, { field }: Goal): number[] {
  return modes.map(({ inverseR3, r1 }, n) => {
    const onSurface = rowSize(response, n);
    if (field === 'far') return onSurface * modulus(inverseR3);
    return transmission ? onSurface + Math.abs(r1) : onSurface;
  });
}
