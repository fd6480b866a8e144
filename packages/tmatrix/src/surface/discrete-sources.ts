// The null-field method with discrete sources, in double precision. The number of sources is found on the orders 0
// and 1. More than are needed do not help, since their waves grow alike, so the search ends when it stops improving.

import { checkLimit, modulus } from '@prolate/core';
import type { SurfaceElement } from '@prolate/geometry';
import { TMATRIX_LIMITS } from '../limits';
import { type Block, leadingBlocks } from '../matrix/blocks';
import { changeFrom, shareOf } from '../matrix/norms';
import { progressOfStep, refine, type Step } from '../solver/refine';
import type { Request, Solution } from '../solver/request';
import { assess, besselCutoff, digitsOf, lastOrder } from '../solver/truncation';
import type { FieldAt } from '../waves/field';
import { trialIndex } from './pairing';
import { sourceField } from './source-field';
import { layOutSources, type SourceFamily } from './source-layout';
import { meridianNodes, SourceSystem } from './source-system';

const MAX_SOURCES = 200;
const SEARCH_SHARE = 0.5;

interface Trial {
  /** The waves of each kind, and the number against which that was judged. */
  readonly count: number;
  readonly coarser: number;
  readonly error: number;
}

export function solveWithSources(request: Request, family: SourceFamily): Solution {
  const { body, aim, isLossy, onProgress } = request;
  const x = body.extent.circumscribed;
  const index = trialIndex(request.index, x);
  const degree = checkLimit(
    'the degree',
    Math.max(request.leastDegree, besselCutoff(x, aim / 4)),
    TMATRIX_LIMITS.maxDegree,
  );
  const last = Math.min(degree, Math.max(request.leastDegree, lastOrder(body, index, aim / 10)));

  // Two counts never share their nodes, so that their difference shows the error of the quadrature too.
  // A source is more singular at a higher order, by about a digit for each.
  const nodesFor = (count: number, m: number): SurfaceElement[] =>
    meridianNodes(
      request,
      count + Math.max(0, degree - x, (modulus(index) - 1.5) * x),
      (Math.min(9, digitsOf(aim)) + m) * (1 + count / 200),
    );
  const systemOf = (count: number, m: number): SourceSystem => {
    return new SourceSystem(request, m, degree, layOutSources(family, body, count, m), nodesFor(count, m));
  };
  const solved = new Map<string, Block[]>();
  const blocksOf = (count: number, m: number): Block[] => {
    const blocks = solved.get(`${count} ${m}`) ?? systemOf(count, m).transition();
    solved.set(`${count} ${m}`, blocks);
    return blocks;
  };

  function* steps(): Generator<Step<Trial>> {
    let count = Math.ceil(Math.min(MAX_SOURCES / 2, x * (0.7 + 0.3 * Math.min(4, modulus(index))) + 4));
    for (let step = 0; count < MAX_SOURCES; step++) {
      const coarser = count;
      count += Math.max(
        family === 'multiple-multipoles' ? layOutSources(family, body, 2 * count, 1).length : 2,
        Math.ceil((count - x) / 4),
      );
      const finer = count;
      const run = (): Trial => {
        onProgress(progressOfStep(step, 0, SEARCH_SHARE));
        const [blocks, lower] = [finer, coarser].map((size) => [0, 1].flatMap((m) => blocksOf(size, m)));
        return { count: finer, coarser, error: assess(request, blocks, [lower]).error };
      };
      yield { cost: 400 * last * finer * (finer + degree) * nodesFor(finer, last >> 1).length, run };
    }
  }
  const { count, coarser, error: probeError } = refine({ ...request, aim: aim / 2 }, steps());

  // The sources suit some orders better than others, so every order is judged.
  const orders = Array.from({ length: (probeError < 0.5 ? last : 1) + 1 }, (_, m) => {
    onProgress(SEARCH_SHARE + ((1 - SEARCH_SHARE) * m) / (last + 1));
    return [count, coarser].map((size) => blocksOf(size, m));
  });
  const [blocks, lower] = [0, 1].map((which) => orders.flatMap((pair) => pair[which]));
  const leftOut = last === degree ? 0 : shareOf(orders[orders.length - 1][0], blocks, isLossy);
  const lastDegree = changeFrom(leadingBlocks(blocks, degree - 1), blocks, isLossy);
  const error = Math.max(assess(request, blocks, [lower]).error, leftOut, lastDegree);

  const interior: Solution['interior'] = (incident) => {
    const fieldOf = (size: number): FieldAt =>
      sourceField((m) => systemOf(size, m), Math.min(degree, lastOrder(body, index, aim ** 2)), index, incident);
    return [fieldOf(count), fieldOf(coarser)];
  };
  return { blocks, degree, error, interior };
}
