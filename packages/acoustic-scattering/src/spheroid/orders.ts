// Solves a spheroid one order at a time, until the orders are negligible.
//
// Reciprocity and the optical theorem hold for any truncated sum, and so cannot detect truncation. Here the last
// modes are inspected instead, and an order is solved again with more of them until they are negligible too.

import { modulus, type ProgressListener } from '@prolate/core';
import { rowSize } from '../matrices';
import { type Block, impenetrableBlock } from './block';
import { type Exterior, exteriorModes, type SurfaceMode } from './exterior';
import { fluidBlock } from './fluid-block';
import type { Interior } from './interior/interior';
import { marchedInterior, needsMarch } from './interior/marched';
import { modalInterior } from './interior/modal';
import type { Problem } from './problem';
import { PARITIES } from './side';
import { type Goal, lastOrder, type Plan, planOrder } from './truncation';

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

const MAX_ENLARGEMENTS = 6;

export function* solveOrders(problem: Problem, goal: Goal, onProgress?: ProgressListener): Generator<Order> {
  const expected = lastOrder(problem, goal);
  let largest = goal.field === 'near' ? 1 : 0;
  let plan = planOrder(problem, goal, 0, 1 / goal.cutoff);
  for (let m = 0; ; m++) {
    const planned = plan.outside;
    let order = solveOrder(problem, goal, m, plan, largest);
    for (let attempt = 0; order.tail > order.threshold && attempt < MAX_ENLARGEMENTS; attempt++) {
      plan = { ...plan, outside: plan.outside + 4 + Math.ceil(plan.outside / 6), extraInside: plan.extraInside + 2 };
      order = solveOrder(problem, goal, m, plan, largest);
    }
    yield order;

    if (significantDegrees(order) === 0 && m > problem.equatorialSize) return;
    largest = order.threshold / goal.cutoff;
    plan = planNextOrder(problem, goal, order, plan.outside > planned ? plan.outside - 2 : 0);
    onProgress?.(Math.min(m + 1, expected) / (expected + 1));
  }
}

/** @param fewest keeps an order that had to be enlarged from being followed by one that must be too. */
function planNextOrder(problem: Problem, goal: Goal, order: Order, fewest: number): Plan {
  const significant = significantDegrees(order);
  // Once the orders no longer fit around the equator, each weighs less than the last and needs fewer digits.
  const heaviest = Math.max(...order.blocks.flatMap(({ weights }) => weights));
  const headroom = order.m > problem.equatorialSize ? heaviest / order.threshold : 1 / goal.cutoff;
  const { outside, extraInside } = planOrder(problem, goal, order.m + 1, headroom);
  // Fluid modes are coupled, so there even those that radiate nothing shape the others.
  return {
    outside: order.interior ? Math.max(outside, significant + 6, fewest) : Math.max(significant, 2) + 2,
    extraInside,
  };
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

function solveOrder(problem: Problem, goal: Goal, m: number, plan: Plan, largestSoFar: number): Order {
  const exterior = exteriorModes(problem, m, plan.outside);
  const interior = interiorOf(problem, goal, exterior, plan);
  const blocks = PARITIES.map((parity) => {
    const modes = exterior.surface[parity];
    const block = interior
      ? fluidBlock(problem, parity, modes, interior.coupling(parity), excitedModes(modes, goal.cutoff))
      : impenetrableBlock(problem, parity, modes);
    return { ...block, weights: weigh(block, goal) };
  });
  let largest = largestSoFar;
  let tail = 0;
  for (const { weights, surfaceTail, tailEffect } of blocks) {
    largest = Math.max(largest, ...weights);
    tail = Math.max(tail, weights[weights.length - 1], goal.field === 'near' ? surfaceTail : tailEffect);
  }
  return { m, exterior, interior, blocks, threshold: goal.cutoff * largest, tail };
}

function interiorOf(problem: Problem, goal: Goal, exterior: Exterior, plan: Plan): Interior | undefined {
  const { material } = problem;
  if (material.type !== 'fluid') return undefined;
  if (needsMarch(problem)) return marchedInterior(problem, material.densityRatio, exterior, goal.field === 'near');
  return modalInterior(problem, material.densityRatio, exterior, plan.outside + plan.extraInside);
}

/** How many modes the incident wave reaches. Mode j enters T and the surface field by the square root of |R1/R3|. */
function excitedModes(modes: readonly SurfaceMode[], cutoff: number): number {
  const strengths = modes.map(
    ({ r1, r1Derivative, logDerivative, inverseR3 }) =>
      (Math.abs(r1) + Math.abs(r1Derivative) / modulus(logDerivative)) * modulus(inverseR3),
  );
  const negligible = (cutoff / 100) ** 2 * Math.max(...strengths);
  let count = modes.length;
  while (count > 1 && strengths[count - 1] <= negligible) count--;
  return count;
}

function weigh({ modes, response, transmission }: Block, { field }: Goal): number[] {
  return modes.map(({ inverseR3, r1 }, n) => {
    const onSurface = rowSize(response, n);
    if (field === 'far') return onSurface * modulus(inverseR3);
    return transmission ? onSurface + Math.abs(r1) : onSurface;
  });
}
