// The methods by name, what each can solve, and the order in which they are tried.

import { type Complex, checkLimit, InputError, LimitError, modulus } from '@prolate/core';
import type { Generatrix } from '@prolate/geometry';
import type { Layer } from '../imbedding/contrast';
import { integralMatrix, johnson, type Recurrence, riccati } from '../imbedding/recurrences';
import { solveByImbedding } from '../imbedding/solve';
import { TMATRIX_LIMITS } from '../limits';
import type { Particle } from '../particle/particle';
import { solveRevolution } from '../revolution/solve';
import { solveByShapeMatrices } from '../shape-matrix/solve';
import { solveBySeparation } from '../spheroidal/solve';
import { solveWithSources } from '../surface/discrete-sources';
import { solveGeneral } from '../surface/general';
import type { Method } from './method-names';
import type { Goal, Request, Solution } from './request';

type BlockMethod = Exclude<Method, 'mie'>;

/** Beyond this aspect ratio, sources that are spread out do better than those at the origin. */
const SPREAD_FROM = 2;
/** Imbedding does not get below this, so it is not tried on a result that is as good. */
const IMBEDDING_REACH = 1e-3;
/** A result this good is not worth another method, unless the user has asked for more. */
const GOOD_ENOUGH = 3e-3;

function refuse(method: Method, what: string): never {
  throw new InputError(`the method "${method}" needs ${what}; leave the method out to have one chosen`);
}

function homogeneous(method: Method, { layers, body, isLossy }: Particle, goal: Goal): Request {
  const { index } = layers[0];
  if (layers.length > 1 || typeof index === 'function') return refuse(method, 'a homogeneous particle');
  return { ...goal, body, isLossy, index };
}

function dielectric(method: Method, particle: Particle, goal: Goal): Request<Complex> {
  const request = homogeneous(method, particle, goal);
  return request.index === 'perfect-conductor' ? refuse(method, 'a dielectric') : { ...request, index: request.index };
}

function generatrixOf(method: Method, { body }: Particle): Generatrix {
  return body.generatrix ?? refuse(method, 'a body of revolution');
}

function imbed(recurrence: Recurrence, { layers, symmetry, body, isLossy }: Particle, goal: Goal): Solution {
  if (layers[0].index === 'perfect-conductor') {
    throw new InputError(
      'imbedding cannot take a perfect conductor, and no other method takes layers that are not spheres',
    );
  }
  return solveByImbedding({ layers: layers as readonly Layer[], symmetry }, recurrence, { ...goal, body, isLossy });
}

function run(method: BlockMethod, particle: Particle, goal: Goal): Solution {
  switch (method) {
    case 'null-field':
      return solveRevolution({
        ...dielectric(method, particle, goal),
        generatrix: generatrixOf(method, particle),
        mayStabilize: false,
      });
    case 'stable-spheroid': {
      const generatrix = (particle.body.isEllipsoid && particle.body.generatrix) || refuse(method, 'a spheroid');
      return solveRevolution({ ...dielectric(method, particle, goal), generatrix, mayStabilize: true });
    }
    case 'spheroidal': {
      const { isEllipsoid, generatrix, extent } = particle.body;
      if (!(isEllipsoid && generatrix)) refuse(method, 'a spheroid');
      return solveBySeparation(homogeneous(method, particle, goal), {
        polar: extent.fromEquator,
        equatorial: extent.fromAxis,
      });
    }
    case 'shape-matrix':
      return solveByShapeMatrices(dielectric(method, particle, goal), generatrixOf(method, particle));
    case 'imbedding':
      return imbed(johnson, particle, goal);
    case 'imbedding-riccati':
      return imbed(riccati, particle, goal);
    case 'imbedding-integral':
      return imbed(integralMatrix, particle, goal);
    case 'null-field-3d':
      return solveGeneral(homogeneous(method, particle, goal));
    default:
      generatrixOf(method, particle);
      return solveWithSources(homogeneous(method, particle, goal), method);
  }
}

/** The null-field method goes by one name for every shape and material. */
function nullFieldFor({ body, layers }: Particle): BlockMethod {
  if (body.generatrix === undefined) return 'null-field-3d';
  return layers[0].index === 'perfect-conductor' ? 'localized-sources' : 'null-field';
}

function candidatesFor(particle: Particle): BlockMethod[] {
  const { body, layers } = particle;
  if (layers.length > 1 || typeof layers[0].index === 'function' || !body.contains(0, 0, 0)) return ['imbedding'];
  const isConductor = layers[0].index === 'perfect-conductor';
  const volume: BlockMethod[] = isConductor ? [] : ['imbedding'];
  if (body.generatrix === undefined) return ['null-field-3d', ...volume];

  const elongation = body.extent.fromEquator / body.extent.fromAxis;
  const spread: BlockMethod[] = elongation > 1 ? ['axial-sources', 'multiple-multipoles'] : ['complex-sources'];
  const isSlender = Math.max(elongation, 1 / elongation) > SPREAD_FROM;
  if (isConductor) return isSlender ? [...spread, 'localized-sources'] : ['localized-sources', ...spread];
  if (body.isEllipsoid) return elongation > SPREAD_FROM ? ['stable-spheroid', 'axial-sources'] : ['stable-spheroid'];
  return ['null-field', ...(isSlender ? spread : []), ...volume];
}

function checkSizeLimits({ body, layers }: Particle): void {
  const { circumscribed, inscribed } = body.extent;
  checkLimit('the size parameter of a particle that is not a sphere', circumscribed, TMATRIX_LIMITS.maxSizeParameter);
  if (body.contains(0, 0, 0) && body.symmetry.verticalMirror)
    checkLimit('the aspect ratio', circumscribed / inscribed, TMATRIX_LIMITS.maxAspectRatio);
  for (const { index } of layers) {
    if (typeof index !== 'object') continue;
    checkLimit(
      'the relative index times the size parameter',
      modulus(index) * circumscribed,
      TMATRIX_LIMITS.maxInteriorSizeParameter,
    );
  }
}

type NamedSolution = Solution & { readonly method: Method };

/** The solution of the first method that meets the goal, or else the best. */
function bestOf([first, ...others]: readonly BlockMethod[], particle: Particle, goal: Goal): NamedSolution {
  checkSizeLimits(particle);
  let best = { ...run(first, particle, goal), method: first };
  for (const method of others) {
    if (
      best.error <= Math.max(goal.aim, goal.isDemanded ? 0 : GOOD_ENOUGH, method === 'imbedding' ? IMBEDDING_REACH : 0)
    )
      break;
    try {
      const solution = run(method, particle, goal);
      if (solution.error < best.error) best = { ...solution, method };
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
    }
  }
  return best;
}

/** By the named method, or by those that suit the particle. */
export function solveInBlocks(particle: Particle, goal: Goal, named?: BlockMethod): NamedSolution {
  if (named === undefined) return bestOf(candidatesFor(particle), particle, goal);
  return bestOf([named === 'null-field' ? nullFieldFor(particle) : named], particle, goal);
}

/** By the methods that give the field inside a homogeneous particle. */
export function solveForInterior(particle: Particle, goal: Goal): Solution {
  return bestOf(
    candidatesFor(particle).filter((method) => method !== 'imbedding'),
    particle,
    goal,
  );
}
