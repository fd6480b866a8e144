import {
  ConvergenceError,
  checkChoice,
  checkInteger,
  checkLimit,
  checkOptions,
  complex,
  InputError,
  modulus,
  requireAccuracy,
  subtract,
} from '@prolate/core';
import { TMATRIX_LIMITS } from './limits';
import { leadingBlocks } from './matrix/blocks';
import { changeFrom } from './matrix/norms';
import type { Elements, TMatrix } from './matrix/t-matrix';
import { checkLight, LIGHT_KEYS, type Light, type LightOptions, mediumWavenumber } from './particle/light';
import { asSphere, checkParticle, PARTICLE_KEYS, type Particle, type ParticleOptions } from './particle/particle';
import { ACCURACY_KEYS, type AccuracyOptions, checkGoal } from './solver/accuracy';
import { type Method, TMATRIX_METHODS } from './solver/method-names';
import { solveInBlocks } from './solver/methods';

import type { Goal, Solution } from './solver/request';
import { besselCutoff } from './solver/truncation';
import { solveSphere } from './sphere/series';

export interface TMatrixOptions extends ParticleOptions, LightOptions, AccuracyOptions {
  /** The default is to choose one, and to go on to another if that falls short. */
  readonly method?: Method;
  /**
   * The degree of the result. The solver goes beyond it if it must, and cuts the matrix afterwards. What that leaves
   * out shows in `error`, and the tolerance applies to the rest.
   */
  readonly degree?: number;
}

interface Solved {
  readonly elements: Elements;
  readonly degree: number;
  readonly method: Method;
  /** Before the cut to the user's degree, and that of the cut. */
  readonly error: number;
  readonly cutError: number;
}

/** What is cheap: smooth homogeneous bodies converge geometrically, and others algebraically. */
export function defaultAim({ body, layers }: Particle, method?: Method): number {
  const isVolumetric = layers.length > 1 || typeof layers[0].index === 'function' || method?.startsWith('imbedding');
  return body.hasEdges || isVolumetric ? 1e-3 : 1e-6;
}

/** The largest |s − 1|. */
function contrastOf({ layers }: Particle): number {
  return Math.max(...layers.map(({ index }) => (typeof index === 'object' ? modulus(subtract(index, complex(1))) : 1)));
}

export function isInvisible(particle: Particle): boolean {
  return contrastOf(particle) === 0;
}

/** A solution in blocks, cut to the user's degree. T is the difference of terms that are larger by 1/|s − 1|. */
export function finishBlocks(particle: Particle, solution: Solution, method: Method, degree = solution.degree): Solved {
  const blocks = degree < solution.degree ? leadingBlocks(solution.blocks, degree) : solution.blocks;
  const rounding = (Number.EPSILON * (8 + solution.degree)) / Math.min(1, contrastOf(particle));
  const cutError = blocks === solution.blocks ? 0 : changeFrom(blocks, solution.blocks, particle.isLossy);
  return { elements: { type: 'blocks', blocks }, degree, method, error: Math.max(solution.error, rounding), cutError };
}

export function solveParticle(particle: Particle, goal: Goal, method?: Method, degree?: number): Solved {
  const sphere = asSphere(particle);
  if (sphere !== undefined && (method ?? 'mie') === 'mie') {
    const { electric, magnetic, ...rest } = solveSphere(sphere, degree);
    return {
      elements: { type: 'diagonal', electric, magnetic },
      degree: rest.degree,
      method: 'mie',
      error: rest.error,
      cutError: rest.cutError,
    };
  }
  if (method === 'mie')
    throw new InputError('the method "mie" needs concentric spheres; leave the method out to have one chosen');
  if (isInvisible(particle)) {
    return {
      elements: { type: 'blocks', blocks: [] },
      degree: degree ?? 1,
      method: method ?? 'null-field',
      error: 0,
      cutError: 0,
    };
  }
  checkLimit('degree', degree ?? 0, TMATRIX_LIMITS.maxDegree);
  // Waves this faint on the particle add nothing that a double could hold beside the others, and stay zero.
  const leastDegree = Math.min(goal.leastDegree, besselCutoff(particle.body.extent.circumscribed, 1e-100));
  const solution = solveInBlocks(particle, { ...goal, leastDegree }, method);
  return finishBlocks(particle, solution, solution.method, degree);
}

export function toTMatrix(
  particle: Particle,
  light: Light,
  { elements, degree, method, error, cutError }: Solved,
): TMatrix {
  return {
    type: 't-matrix',
    basis: 'spherical',
    ...light,
    degree,
    method,
    error: Math.max(error, cutError),
    radius: particle.body.extent.circumscribed / mediumWavenumber(light),
    isLossless: !particle.isLossy,
    ...(particle.record && { particle: particle.record }),
    symmetry: particle.symmetry,
    elements,
  };
}

/** Returns the matrix if the solve met the tolerance. A cut that the user has asked for does not count against it. */
export function deliver(t: TMatrix, { error }: Solved, tolerance: number | undefined): TMatrix {
  try {
    requireAccuracy({ error }, tolerance, () => `the T-matrix (method "${t.method}", degree ${t.degree})`);
    return t;
  } catch (failure) {
    throw new ConvergenceError((failure as Error).message, error < 1 ? t : undefined);
  }
}

/**
 * The T-matrix of a single particle. The method, degree, quadrature and precision are chosen here.
 *
 * @example
 * const t = tMatrix({ shape: { type: 'spheroid', polar: 1, equatorial: 0.5 }, refractiveIndex: 1.311, wavelength: 0.532 });
 * orientationAverage(t).extinction;
 *
 * @throws InputError, LimitError
 * @throws ConvergenceError if `error` exceeds the tolerance, or 1e-2 when there is none. It holds the best matrix,
 *   unless no digit of that is right.
 */
export function tMatrix(options: TMatrixOptions): TMatrix {
  const { method, degree } = checkOptions('options', options, [
    ...PARTICLE_KEYS,
    ...LIGHT_KEYS,
    ...ACCURACY_KEYS,
    'method',
    'degree',
  ]);
  const light = checkLight(options);
  const particle = checkParticle(options, light);
  if (method !== undefined) checkChoice('method', method, TMATRIX_METHODS);
  if (degree !== undefined)
    checkLimit('degree', checkInteger('degree', degree, 1), TMATRIX_LIMITS.maxSphereSizeParameter + 1000);
  const goal = checkGoal(options, defaultAim(particle, method), degree);

  const solved = solveParticle(particle, goal, method, degree);
  goal.onProgress(1);
  return deliver(toTMatrix(particle, light, solved), solved, options.tolerance);
}
