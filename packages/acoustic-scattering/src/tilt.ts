// Quadrature over the angle of incidence. The backscattered power is a trigonometric polynomial in θ of known degree,
// so each rule is sized to be exact to rounding, and the average is as accurate as the amplitude.

import { checkNumber, checkNumbers, checkVariant, InputError } from '@prolate/core';
import { checkPolarAngle } from '@prolate/geometry';
import { gaussLegendre } from '@prolate/special-functions';

/** A distribution of the angle between the incident wave and the body's axis, in radians; π/2 is broadside. */
export type TiltDistribution =
  | { readonly type: 'normal'; readonly mean: number; readonly standardDeviation: number }
  | { readonly type: 'uniform'; readonly from: number; readonly to: number }
  /** The axis points anywhere in space with equal probability. */
  | { readonly type: 'isotropic' }
  /** Observed angles, or a histogram. The weights need not sum to 1. */
  | { readonly type: 'binned'; readonly angles: ArrayLike<number>; readonly weights: ArrayLike<number> };

/** Angles and positive weights of any sum. */
export interface TiltRule {
  readonly angles: Float64Array;
  readonly weights: Float64Array;
}

/** A normal density is below 1e-17 of its peak beyond this many deviations, and so is its Fourier transform. */
const DEVIATIONS = 9;

/** @param degree of the function to be averaged, as a trigonometric polynomial in θ. */
export function tiltRule(tilt: TiltDistribution, degree: number): TiltRule {
  checkVariant('tilt', tilt, {
    normal: ['mean', 'standardDeviation'],
    uniform: ['from', 'to'],
    isotropic: [],
    binned: ['angles', 'weights'],
  });
  switch (tilt.type) {
    case 'normal': {
      const deviation = checkPolarAngle(
        'tilt.standardDeviation',
        checkNumber('tilt.standardDeviation', tilt.standardDeviation, 0),
      );
      return normalRule(checkPolarAngle('tilt.mean', tilt.mean), deviation, degree);
    }
    case 'uniform': {
      const from = checkPolarAngle('tilt.from', tilt.from);
      const halfWidth = (checkPolarAngle('tilt.to', checkNumber('tilt.to', tilt.to, from)) - from) / 2;
      const phase = degree * halfWidth;
      const { nodes, weights } = gaussLegendre(Math.ceil(phase / 2 + 6 * Math.cbrt(phase) + 4));
      return { angles: nodes.map((x) => from + halfWidth * (1 + x)), weights };
    }
    case 'isotropic': {
      const { nodes, weights } = gaussLegendre(Math.floor(degree / 2) + 1);
      return { angles: nodes.map(Math.acos), weights };
    }
    case 'binned':
      return binnedRule(checkNumbers('tilt.angles', tilt.angles), checkNumbers('tilt.weights', tilt.weights));
  }
}

/** The trapezoidal rule, with a step that divides the period so that the points of a wide distribution fall on each other. */
function normalRule(mean: number, deviation: number, degree: number): TiltRule {
  if (deviation * degree < 1e-9) return { angles: Float64Array.of(mean), weights: Float64Array.of(1) };
  const perPeriod = Math.ceil(degree + DEVIATIONS / deviation);
  const step = (2 * Math.PI) / perPeriod;
  const reach = Math.ceil((DEVIATIONS * deviation) / step);
  const weights = new Float64Array(Math.min(perPeriod, 2 * reach + 1));
  for (let j = -reach; j <= reach; j++)
    weights[(j + reach) % perPeriod] += Math.exp(-0.5 * ((j * step) / deviation) ** 2);
  return { angles: weights.map((_, i) => mean + (i - reach) * step), weights };
}

function binnedRule(angles: Float64Array, weights: Float64Array): TiltRule {
  if (angles.length !== weights.length) {
    throw new InputError(
      `tilt needs a weight for each angle; it has ${angles.length} angles and ${weights.length} weights`,
    );
  }
  angles.forEach((angle, i) => {
    checkPolarAngle(`tilt.angles[${i}]`, angle);
    checkNumber(`tilt.weights[${i}]`, weights[i], 0);
  });
  const largest = weights.reduce((a, b) => Math.max(a, b), 0);
  if (largest === 0) throw new InputError('tilt.weights must hold a weight above 0');
  return { angles, weights: weights.map((weight) => weight / largest) };
}
