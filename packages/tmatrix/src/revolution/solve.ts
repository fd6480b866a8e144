// The null-field method for a dielectric body of revolution.
//
// The orders are solved from the highest down. High orders cancel less, so they start in doubles, and take another
// word only when their blocks breach reciprocity.

import type { Block } from '../matrix/blocks';
import { applyBlocks } from '../matrix/columns';
import { changeFrom, norm, relative, shareOf, skewness } from '../matrix/norms';
import type { Words } from '../precision/kernels';
import { LEAST_AIM } from '../solver/accuracy';
import type { Solution } from '../solver/request';
import { lastOrder, lowerDegrees, SKEW_MARGIN } from '../solver/truncation';
import { regularField } from '../waves/expansion';
import type { FieldAt } from '../waves/field';
import { Integrals } from './integrals';
import {
  lastOrderGuess,
  type Probe,
  type RevolutionRequest,
  SEARCH_SHARE,
  type SolvedOrder,
  search,
  solveOrder,
} from './search';

/** The sums that are held at one time, in doubles. */
const BATCH_SIZE = 2e6;
/** Where a batch may have to be repeated in a longer precision, it is kept this small. */
const CAUTIOUS_BATCH = 6;
const MAX_RETRIES = 3;

function range(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, i) => from + i);
}

/** The orders from `first` to `last` in batches, the highest batch first. */
function batches({ resolution }: Integrals, first: number, last: number): number[][] {
  const fitting = Math.floor(BATCH_SIZE / (8 * resolution.words * resolution.degree ** 2));
  const size = Math.max(2, resolution.words === 1 ? fitting : Math.min(fitting, CAUTIOUS_BATCH));
  const all: number[][] = [];
  for (let top = last; top >= first; top -= size) all.push(range(Math.max(first, top - size + 1), top));
  return all;
}

/** The blocks of the orders first … last, by order. */
function solveOrders(request: RevolutionRequest, found: Probe, first: number, last: number): SolvedOrder[] {
  const { degree, words } = found.integrals.resolution;
  const { generatrix, index, body } = request;
  const inWords = (count: number): Integrals =>
    count === words
      ? found.integrals
      : new Integrals(
          { generatrix, symmetry: body.symmetry, index },
          { ...found.integrals.resolution, words: count as Words },
        );
  const allowedSkew = (Math.max(request.aim, found.skew) * norm(found.blocks)) / (4 * SKEW_MARGIN);

  let integrals = first > last ? found.integrals : inWords(1);
  const orders: SolvedOrder[] = [];
  for (const batch of batches(found.integrals, first, last)) {
    const solveBatch = (): SolvedOrder[] =>
      integrals.withSystems(batch, (systems) => systems.map((system) => solveOrder(request, system, degree)));
    let solved = solveBatch();
    while (integrals !== found.integrals && !solved.every(({ blocks }) => skewness(blocks) <= allowedSkew)) {
      integrals = inWords(integrals.resolution.words + 1);
      solved = solveBatch();
    }
    orders.unshift(...solved);
    request.onProgress(SEARCH_SHARE + (1 - SEARCH_SHARE) * (orders.length / last) ** 2);
  }
  return orders;
}

function interiorOf({ body, index, aim }: RevolutionRequest, integrals: Integrals): Solution['interior'] {
  const degrees = [integrals.resolution.degree, lowerDegrees(body, integrals.resolution.degree, aim)[0]];
  return (incident) => {
    const [fine, coarse]: Block[][] = [[], []];
    // The interior field of an order falls like J_m, and not like its square.
    for (const batch of batches(integrals, 0, Math.min(degrees[0], lastOrder(body, index, aim ** 2)))) {
      integrals.withSystems(batch, (systems) => {
        fine.push(...systems.flatMap((system) => system.transmission(degrees[0])));
        coarse.push(...systems.flatMap((system) => system.transmission(degrees[1])));
      });
    }
    const fieldOf = (blocks: Block[]): FieldAt => regularField(applyBlocks(blocks, degrees[0], incident), index);
    return [fieldOf(fine), fieldOf(coarse)];
  };
}

function complete(request: RevolutionRequest, found: Probe): Solution {
  const { degree } = found.integrals.resolution;
  // With no digit right in the first orders, the others are not worth their time.
  if (found.error >= 0.5) return { blocks: found.blocks, degree, error: Math.max(1, found.error) };

  let last = lastOrderGuess(request, degree);
  const orders = [
    { blocks: found.blocks, coarser: found.blocks },
    ...found.higherOrders,
    ...solveOrders(request, found, 2 + found.higherOrders.length, last),
  ];
  const all = (): Block[] => orders.flatMap(({ blocks }) => blocks);
  /** The next order is taken to fall as the last one did. */
  const tail = (): number => {
    const [beforeLast, atLast] = orders.slice(-2).map((order) => shareOf(order.blocks, all(), request.isLossy));
    return last === degree ? 0 : atLast * Math.min(1, atLast / beforeLast || 1);
  };
  let leftOut = tail();
  for (; leftOut > request.aim / 2 && leftOut < Infinity; leftOut = tail()) {
    last++;
    orders.push(...solveOrders(request, found, last, last));
  }
  const blocks = all();
  const change = changeFrom(
    orders.flatMap(({ coarser }) => coarser),
    blocks,
    request.isLossy,
  );
  const error = Math.max(found.error, change, leftOut, SKEW_MARGIN * relative(skewness(blocks), norm(blocks)));
  return { blocks, degree, error, interior: interiorOf(request, found.integrals) };
}

/** The degree that suits the first orders may be too low for a resonant one. Then it is raised, a few times at most. */
export function solveRevolution(request: RevolutionRequest): Solution {
  let found = search(request);
  let best = complete(request, found);
  for (let retry = 0; retry < MAX_RETRIES && found.error <= request.aim && best.error > request.aim; retry++) {
    const aim = Math.max(LEAST_AIM, (0.3 * request.aim * found.error) / best.error);
    found = search({ ...request, aim });
    const solution = complete(request, found);
    if (!(solution.error < best.error)) break;
    best = solution;
  }
  return best;
}
