// Separation of variables for a homogeneous spheroid (Asano and Yamamoto 1975; Li and others). The fields outside and
// inside are sums of vector spheroidal waves, whose tangential E and curl E are matched on the surface by least squares.
// That needs none of the expansions in Li's appendices. The convergence is geometric, and slow for a slender body.

import { type Complex, checkLimit, complex, modulus } from '@prolate/core';
import { type ComplexMatrix, leastSquares, sideBySide } from '@prolate/linalg';
import { TMATRIX_LIMITS } from '../limits';
import { type Block, classesOf } from '../matrix/blocks';
import { leadingPart, orBreakdown, scaleInPlace } from '../matrix/dense';
import { norm } from '../matrix/norms';
import { progressOfStep, refine, type Step } from '../solver/refine';
import type { Material, Request, Solution } from '../solver/request';
import { assess, besselCutoff, digitsOf, lastOrder } from '../solver/truncation';
import { BasisChange, convertBlocks } from './conversion';
import { boundaryMatrix, meridianNodes, tangentialTables } from './meridian';
import { type Axes, degreeWithin, SpheroidalWaves } from './waves';

const SPHEROID = { rotation: Infinity, equatorialMirror: true, verticalMirror: true };

/** T in the spheroidal waves of the family, whose axes must be those of the particle. */
export function separatedBlocks(axes: Axes, family: SpheroidalWaves, index: Material): Block[] {
  const { degree } = family;
  const count = 2 * Math.ceil(0.7 * degree + 4);
  const nodes = meridianNodes(axes, count).slice(count / 2);
  const [regular, outgoing] = (['regular', 'outgoing'] as const).map((kind) => tangentialTables(family, kind, nodes));
  const interior =
    index === 'perfect-conductor'
      ? undefined
      : tangentialTables(new SpheroidalWaves(axes, degree, family.lastOrder, index), 'regular', nodes);
  const curl = interior ? complex(1) : null;
  return classesOf(SPHEROID, degree, family.lastOrder).map(({ waves, pairing }) => {
    const scattered = boundaryMatrix(outgoing, waves, curl);
    const unknowns = interior ? sideBySide([scattered, boundaryMatrix(interior, waves, index as Complex)]) : scattered;
    const solve = (): ComplexMatrix =>
      leadingPart(leastSquares(unknowns, boundaryMatrix(regular, waves, curl)), waves.length);
    return { waves, pairing, matrix: scaleInPlace(orBreakdown(waves.length, solve), -1) };
  });
}

const sizeOf = (index: Material): number => (index === 'perfect-conductor' ? 1 : modulus(index));

/** The degree that the method needs, roughly. */
function separationDegree({ polar, equatorial }: Axes, index: Material, aim: number): number {
  const x = Math.max(polar, equatorial);
  const rate = Math.atanh(Math.min(polar, equatorial) / x);
  return Math.ceil(
    Math.max(x, 0.8 * sizeOf(index) * x) + (digitsOf(aim) / 4) * (Math.cbrt(x) + 1) + (0.7 * digitsOf(aim)) / rate + 1,
  );
}

/** The documented limit, or the degree at which the waves leave the given range. */
export function highestSeparationDegree(axes: Axes, index: Material, range: number): number {
  return Math.min(TMATRIX_LIMITS.maxSpheroidalDegree, degreeWithin(axes, range, sizeOf(index)));
}

type Separated = Solution & { readonly spheroidalDegree: number };

export function solveBySeparation(request: Request, axes: Axes): Separated {
  const { body, index, aim, leastDegree, onProgress } = request;
  const degree = Math.max(leastDegree, besselCutoff(body.extent.circumscribed, aim / 10));
  const orders = Math.max(leastDegree, lastOrder(body, index === 'perfect-conductor' ? complex(1) : index, aim / 10));
  const highest = highestSeparationDegree(axes, index, 1e280);
  checkLimit(
    'the degree of the spheroidal waves',
    Math.max(degree, separationDegree(axes, index, 0.1)),
    TMATRIX_LIMITS.maxSpheroidalDegree,
  );
  const solveAt = (own: number): Block[] => {
    const family = new SpheroidalWaves(axes, own, orders);
    const blocks = separatedBlocks(axes, family, index);
    if (!Number.isFinite(norm(blocks))) return blocks;
    return convertBlocks(blocks, classesOf(SPHEROID, degree, orders), new BasisChange(family, degree), 'spherical');
  };

  function* steps(): Generator<Step<Separated>> {
    // The last step must lower the error several times, or the change would understate it.
    const stride = 2 * Math.ceil(1 + 0.6 / Math.atanh(body.extent.inscribed / body.extent.circumscribed));
    let own = Math.max(2, Math.min(highest - stride, separationDegree(axes, index, aim)));
    let coarser = solveAt(own);
    for (let step = 0; step === 0 || own + stride <= highest; step++) {
      own = Math.min(highest, own + Math.max(stride, Math.round(own / 6)));
      yield {
        cost: 300 * Math.min(own, orders) * own ** 3,
        run() {
          onProgress(progressOfStep(step, 0));
          const blocks = solveAt(own);
          const { error } = assess(request, blocks, [coarser]);
          coarser = blocks;
          // The spherical degree and the orders were cut at this share.
          return { blocks, degree, spheroidalDegree: own, error: Math.max(error, aim / 10) };
        },
      };
    }
  }
  return refine(request, steps());
}
