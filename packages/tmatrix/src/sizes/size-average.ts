import { ConvergenceError, checkBoolean, checkChoice, checkOptions, InputError, requireAccuracy } from '@prolate/core';
import { checkShape, type Shape, scaleShape, shapeVolume } from '@prolate/geometry';
import { type OrientationAverage, orientationAverage } from '../observables/cross-sections';
import { EXPANSION_KEYS, type ScatteringExpansion, scatteringExpansion } from '../observables/scattering-matrix';
import { checkLight, LIGHT_KEYS, type LightOptions, mediumWavenumber } from '../particle/light';
import type { RefractiveIndex } from '../particle/material';
import { asSphere, checkParticle, type Particle, type ParticleLayer } from '../particle/particle';
import { solveParticle, toTMatrix } from '../solve';
import { ACCURACY_KEYS, type AccuracyOptions, checkGoal } from '../solver/accuracy';
import { type Method, TMATRIX_METHODS } from '../solver/method-names';

import { checkDistribution, type SizeDistribution } from './distribution';
import { integrateSizes, sumBins } from './integrate';

/** The shape, or the layers, give only the proportions. The distribution gives the size. */
export interface SizeAverageOptions extends LightOptions, AccuracyOptions {
  readonly shape?: Shape;
  readonly refractiveIndex?: RefractiveIndex;
  readonly layers?: readonly ParticleLayer[];
  /** Of the radius of the sphere that has the particle's volume. */
  readonly distribution: SizeDistribution;
  readonly method?: Method;
  /** Whether to average the scattering matrix too. */
  readonly withExpansion?: boolean;
}

/** The cross sections are those of the mean particle. */
export interface SizeAverage extends OrientationAverage {
  /** For `scatteringMatrix`, if it was asked for. */
  readonly expansion?: ScatteringExpansion;
  /** The estimated relative error of the extinction and the scattering, and the absolute one of the asymmetry. */
  readonly error: number;
}

/** Of the vector that is averaged: C_ext, C_sca, g·C_sca, their errors, and then the coefficients times C_sca. */
const [EXTINCTION, SCATTERING, FORWARD, EXTINCTION_ERROR, SCATTERING_ERROR, EXPANSION] = [0, 1, 2, 3, 4, 5];
/** The sizes that are solved before the best so far is returned. */
const [SPHERE_BUDGET, BUDGET] = [20000, 600];

function errorOf(differences: Float64Array, sums: Float64Array): number {
  const share = (part: number, whole: number): number => (part === 0 ? 0 : part / whole);
  return Math.max(
    share(differences[EXTINCTION], sums[EXTINCTION]),
    share(Math.max(differences[SCATTERING], differences[FORWARD] ?? 0), sums[SCATTERING]),
  );
}

function expansionFrom(sums: Float64Array): ScatteringExpansion {
  if (!(sums[SCATTERING] > 0))
    throw new InputError('these particles scatter nothing, so they have no normalised scattering matrix');
  const length = (sums.length - EXPANSION) / EXPANSION_KEYS.length;
  const [alpha1, alpha2, alpha3, alpha4, beta1, beta2] = EXPANSION_KEYS.map((_, i) =>
    Float64Array.from({ length }, (_, s) => sums[EXPANSION + s * EXPANSION_KEYS.length + i] / sums[SCATTERING]),
  );
  return { alpha1, alpha2, alpha3, alpha4, beta1, beta2 };
}

/**
 * The average over random orientations and a distribution of sizes.
 * @throws ConvergenceError, which holds the result, if `error` exceeds the tolerance, or 1e-2 when there is none.
 */
export function sizeAverage(options: SizeAverageOptions): SizeAverage {
  const keys = [
    'shape',
    'refractiveIndex',
    'layers',
    'distribution',
    'method',
    'withExpansion',
    ...LIGHT_KEYS,
    ...ACCURACY_KEYS,
  ];
  const { shape, refractiveIndex, layers, method, withExpansion = false } = checkOptions('options', options, keys);
  checkBoolean('withExpansion', withExpansion);
  if (method !== undefined) checkChoice('method', method, TMATRIX_METHODS);
  const light = checkLight(options);
  const distribution = checkDistribution(options.distribution);
  const outermost = checkShape('shape', Array.isArray(layers) ? layers[layers.length - 1]?.shape : (shape as Shape));
  const ownRadius = Math.cbrt(shapeVolume(outermost) / ((4 / 3) * Math.PI));
  const model = checkParticle(
    { shape, refractiveIndex, layers },
    { ...light, wavenumber: 1 / (light.mediumIndex * (ownRadius || 1)) },
  );
  const { record } = model;
  if (record === undefined)
    throw new InputError('refractiveIndex must not be a function here, since the particle has no one size');
  const isSphere = asSphere(model) !== undefined;
  const goal = checkGoal(options, isSphere || (model.body.isEllipsoid && record.length === 1) ? 1e-4 : 3e-3);

  const particleOf = (radius: number): Particle =>
    checkParticle(
      { layers: record.map((layer) => ({ ...layer, shape: scaleShape(layer.shape, radius / ownRadius) })) },
      light,
    );
  const at = (radius: number): Float64Array => {
    const particle = particleOf(radius);
    const t = toTMatrix(
      particle,
      light,
      solveParticle(particle, { ...goal, aim: goal.aim / 3, onProgress: () => goal.onProgress(0) }, method),
    );
    if (t.error >= 1)
      throw new ConvergenceError(
        `the T-matrix of the particles of radius ${radius} did not converge; cut the distribution with maxRadius`,
      );
    const { extinction, scattering, asymmetry } = orientationAverage(t);
    const values = [extinction, scattering, asymmetry * scattering, t.error * extinction, t.error * scattering];
    const expansion = withExpansion && scattering > 0 ? scatteringExpansion(t) : undefined;
    for (let s = 0; expansion !== undefined && s < expansion.alpha1.length; s++) {
      for (const key of EXPANSION_KEYS) values.push(scattering * expansion[key][s]);
    }
    return Float64Array.from(values);
  };

  const { sums, error } = Array.isArray(distribution)
    ? sumBins(distribution, at, goal.onProgress)
    : integrateSizes(
        distribution,
        { at, errorOf, wavenumber: mediumWavenumber(light), aim: goal.aim, budget: isSphere ? SPHERE_BUDGET : BUDGET },
        goal.onProgress,
      );
  goal.onProgress(1);
  const result: SizeAverage = {
    extinction: sums[EXTINCTION],
    scattering: sums[SCATTERING],
    absorption: sums[EXTINCTION] - sums[SCATTERING],
    asymmetry: sums[SCATTERING] > 0 ? sums[FORWARD] / sums[SCATTERING] : 0,
    ...(withExpansion && { expansion: expansionFrom(sums) }),
    error: error + errorOf(sums.subarray(EXTINCTION_ERROR, SCATTERING_ERROR + 1), sums),
  };
  return requireAccuracy(result, options.tolerance, () => 'the average over the sizes');
}
