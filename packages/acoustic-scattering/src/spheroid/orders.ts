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
const FEWEST_DEGREES = 6;
const MAX_ENLARGEMENTS = 4;

/** How many degrees of one order to solve for. */
interface Plan {
  readonly outside: number;
  /** For a fluid: the interior degrees beyond those, and the degrees that the incident wave reaches. */
  readonly extraInside: number;
  readonly excited: number;
}

/** @param headroom the largest weight expected in this order, over the threshold. */
export function planOrder(problem: Problem, { field }: Goal, m: number, headroom: number): Plan {
  const digits = 2 + Math.log10(Math.max(1, headroom));
  const needed = field === 'near' ? 2 * digits : digits;
  // The waves that fit along a meridian, given that m of them go round the equator; and then the margin of decay.
  const reach = (index: number, wanted: number): number => {
    const size = index * problem.size;
    const alongMeridian =
      index * problem.meridianSize * Math.sqrt(Math.max(0, 1 - (m / (index * problem.equatorialSize)) ** 2));
    return Math.max(FEWEST_DEGREES, Math.ceil(Math.min(size - m, alongMeridian) + lastDegree(size, wanted) - size));
  };
  // A slow fluid traps waves of higher degree than the outside can radiate, and a light one magnifies their effect.
  const { material, indexModulus } = problem;
  const traps = material.type === 'fluid' && indexModulus > 1 && m < indexModulus * problem.equatorialSize + 2;
  return {
    outside: traps ? reach(indexModulus, needed + Math.max(0, -Math.log10(material.densityRatio))) : reach(1, needed),
    // The interior modes must span the exterior ones, from which they differ by a band about |c₁ − c|/8 wide.
    extraInside: 2 * Math.ceil(needed / 3 + modulus(subtract(problem.interiorC, complex(problem.c))) / 8),
    excited: reach(1, 2 * digits),
  };
}

/** About the last order that will be needed. */
export function lastOrder(problem: Problem, { field, cutoff }: Goal): number {
  return lastDegree(problem.equatorialSize, -Math.log10(cutoff) * (field === 'near' ? 2 : 1));
}

export function* solveOrders(problem: Problem, goal: Goal, onProgress?: ProgressListener): Generator<Order> {
  const expected = lastOrder(problem, goal);
  let largest = goal.field === 'near' ? 1 : 0;
  let plan = planOrder(problem, goal, 0, 1 / goal.cutoff);
  for (let m = 0; ; m++) {
    let order = solveOrder(problem, goal, m, plan, largest);
    for (let attempt = 0; order.tail > order.threshold && attempt < MAX_ENLARGEMENTS; attempt++) {
      plan = { ...plan, outside: plan.outside + 4 + Math.ceil(plan.outside / 6), extraInside: plan.extraInside + 2 };
      order = solveOrder(problem, goal, m, plan, largest);
    }
    yield order;

    const significant = significantDegrees(order);
    const isFalling = m > problem.equatorialSize;
    if (significant === 0 && isFalling) return;
    largest = order.threshold / goal.cutoff;
    const heaviest = Math.max(...order.blocks.flatMap(({ weights }) => weights));
    plan = planOrder(problem, goal, m + 1, isFalling ? heaviest / order.threshold : 1 / goal.cutoff);
    // Fluid modes are coupled, so there even those that radiate nothing shape the others.
    if (order.interior === undefined) plan = { ...plan, outside: Math.max(significant, 2) + 2 };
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

function solveOrder(problem: Problem, goal: Goal, m: number, plan: Plan, largestSoFar: number): Order {
  const { material } = problem;
  const exterior = exteriorModes(problem, m, plan.outside);
  let interior: Interior | undefined;
  let plain: Block[];
  if (material.type === 'fluid') {
    const inside = interiorModes(problem, m, plan.outside + plan.extraInside);
    interior = inside;
    plain = PARITIES.map((parity) => {
      const excited = Math.min(exterior.surface[parity].length, Math.ceil(plan.excited / 2));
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
