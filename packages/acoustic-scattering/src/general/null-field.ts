// The T-matrix of any shape, by the null-field method. Mirrors split the waves into classes, which are integrated over one
// side of each mirror. A body of revolution has a class for each order, and needs only its meridian.

import { attainable, checkLimit, InputError, modulus } from '@prolate/core';
import { type Body, bodyOf, type Shape, type SurfaceElement, scaleShape, surfaceQuadrature } from '@prolate/geometry';
import { ACOUSTIC_LIMITS } from '../limits';
import { type Homogeneous, interiorWavenumber } from '../material';
import type { WaveOptions } from '../options';
import { lastDegree } from '../solution';
import { classesOf, type Wave, type WaveBlock } from '../t-matrix/blocks';
import { nullFieldBlocks } from '../t-matrix/null-field';
import { type Refined, refine, type Step } from '../t-matrix/refine';
import { Harmonics, sphericalRun, wavesUpTo } from './harmonics';

const GROWTH = 1.3;
/** At an edge the error falls like N^(−4/3), so after each growth about this many times the change is still to come. */
const EDGE_REMAINDER = 2.4;
const MOST_SIDES = 12;

function classKey({ symmetry: { rotation, equatorialMirror, verticalMirror } }: Body): (wave: Wave) => number {
  const orderKey = (m: number): number => (rotation === Infinity ? m : rotation % 2 === 0 ? m & 1 : 0);
  return ({ n, m, isSine }) =>
    4 * orderKey(m) + 2 * Number(equatorialMirror && (n + m) % 2 === 1) + Number(verticalMirror && isSine);
}

function nodesOf(body: Body, degree: number, interiorSize: number): SurfaceElement[] {
  const { rotation, equatorialMirror, verticalMirror } = body.symmetry;
  if (rotation === Infinity)
    return surfaceQuadrature(body.irreduciblePatches(), {
      nodesPerRadian: 1.5 * degree + interiorSize / 2,
      extraNodes: 12,
    });
  return surfaceQuadrature(body.patches(), {
    nodesPerRadian: 0.8 * degree + 2,
    extraNodes: verticalMirror ? 4 : 0,
  }).filter(
    ({ point: [x, y, z] }) =>
      (x > 0 || rotation % 2 === 1) && (y > 0 || !verticalMirror) && (z > 0 || !equatorialMirror),
  );
}

/** A ripple of order j couples only degrees that are j apart, so a shorter step could see no change and stop. */
function leastStep({ generatrix, symmetry }: Body, aim: number): number {
  if (generatrix?.type !== 'series')
    return symmetry.rotation > 2 && symmetry.rotation < Infinity ? Math.min(symmetry.rotation, MOST_SIDES) : 2;
  const { coefficients } = generatrix;
  return coefficients.reduce((last, c, j) => (j > 2 && j * (c / coefficients[0]) ** 2 > aim / 10 ? j : last), 2);
}

export function solveByNullField(
  shape: Shape,
  material: Homogeneous,
  wavenumber: number,
  request: Omit<WaveOptions, 'wavenumber'>,
): Refined {
  const limits = ACOUSTIC_LIMITS;
  const given = bodyOf(shape);
  const size = checkLimit('ka', wavenumber * given.extent.circumscribed, limits.maxNullFieldKa, limits.minNullFieldKa);
  if (!given.contains(0, 0, 0) || given.extent.inscribed === 0)
    throw new InputError('shape must have a volume around the origin, for the null-field method');
  const body = bodyOf(scaleShape(shape, wavenumber));
  const interiorSize = checkLimit(
    'the interior ka',
    material.type === 'fluid' ? modulus(interiorWavenumber(material, size)) : size,
    limits.maxNullFieldKa,
  );
  const problem = { run: sphericalRun, material, ...body.extent, isQuadric: body.isEllipsoid };
  const isRound = body.symmetry.rotation === Infinity;
  const goal = {
    aim: attainable(request.tolerance) ?? (body.hasEdges ? 1e-3 : 1e-6),
    isDemanded: attainable(request.tolerance) !== undefined,
    onProgress: request.onProgress,
  };

  function stepAt(degree: number): Step {
    const lastOrder = isRound ? lastDegree(body.extent.fromAxis, 18) : degree;
    // About an axis the sines scatter as the cosines do.
    const classes = classesOf(
      wavesUpTo(degree, lastOrder).filter(({ isSine }) => !(isRound && isSine)),
      classKey(body),
    );
    const nodes = nodesOf(body, degree, interiorSize);
    const run = (): WaveBlock[] => {
      const harmonics = new Harmonics(degree, lastOrder);
      const blocks = nullFieldBlocks(problem, degree, classes, nodes.length, (i) =>
        harmonics.nodeAt(nodes[i].point, nodes[i].normal),
      );
      return blocks.flatMap((block) => (isRound && block.waves[0].m > 0 ? withSines(block) : block));
    };
    return { cost: nodes.length * classes.reduce((sum, { length }) => sum + (4 * length + 1500) * length, 0), run };
  }

  const step = leastStep(body, goal.aim);
  function* steps(): Generator<Step> {
    const reach = Math.max(size, interiorSize);
    for (let degree = Math.ceil(reach + Math.cbrt(reach) + (body.hasEdges ? 5 : 2)); degree <= limits.maxDegree; ) {
      yield stepAt(degree);
      degree += Math.max(step, 2 * Math.ceil(body.hasEdges ? ((GROWTH - 1) * degree) / 2 : degree / 16));
    }
  }
  const found = refine(goal, steps(), body.hasEdges ? EDGE_REMAINDER : 1);
  // The corners of a prism with more sides than the degree are not seen. They count in second order.
  const unseen = isRound || body.symmetry.rotation <= MOST_SIDES ? 0 : 5 / body.symmetry.rotation ** 3;
  return { ...found, error: Math.max(found.error, unseen) };
}

export function withSines(block: WaveBlock): WaveBlock[] {
  return [block, { waves: block.waves.map((wave) => ({ ...wave, isSine: true })), matrix: block.matrix }];
}
