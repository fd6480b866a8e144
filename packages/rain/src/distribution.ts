// Distributions of drop sizes: N(D) in m⁻³·mm⁻¹, for the diameter D in millimetres.

import { checkLimit, checkNumber, checkNumbers, checkPositive, checkVariant, InputError } from '@prolate/core';
import { logGamma } from '@prolate/special-functions';
import { RAIN_LIMITS } from './limits';

export type DropDistribution =
  | ((diameterMm: number) => number)
  /** 8000·exp(−4.1·R^−0.21·D), for the nominal rain rate R in mm/h (Marshall and Palmer 1948). */
  | { readonly type: 'marshall-palmer'; readonly rainRate: number }
  /** intercept·D^mu·exp(−slope·D). */
  | { readonly type: 'gamma'; readonly intercept: number; readonly mu: number; readonly slope: number }
  /** The same by its normalised intercept N_w, and the diameter that halves the volume of water. */
  | {
      readonly type: 'normalized-gamma';
      readonly intercept: number;
      readonly mu: number;
      readonly medianDiameterMm: number;
    }
  /** ln D is normal. `concentration` is that of all drops, in m⁻³. */
  | {
      readonly type: 'log-normal';
      readonly concentration: number;
      readonly medianDiameterMm: number;
      readonly geometricDeviation: number;
    }
  /** N is densities[i] between edgesMm[i] and edgesMm[i + 1], as a disdrometer reports it. */
  | { readonly type: 'binned'; readonly edgesMm: ArrayLike<number>; readonly densities: ArrayLike<number> };

export interface Bins {
  readonly edges: Float64Array;
  readonly densities: Float64Array;
}

export type Density = (diameterMm: number) => number;

const FIELDS = {
  'marshall-palmer': ['rainRate'],
  gamma: ['intercept', 'mu', 'slope'],
  'normalized-gamma': ['intercept', 'mu', 'medianDiameterMm'],
  'log-normal': ['concentration', 'medianDiameterMm', 'geometricDeviation'],
  binned: ['edgesMm', 'densities'],
};

function checkBins(edgesMm: ArrayLike<number>, given: ArrayLike<number>): Bins {
  const [edges, densities] = [
    checkNumbers('distribution.edgesMm', edgesMm),
    checkNumbers('distribution.densities', given),
  ];
  checkLimit('the number of bins', densities.length, RAIN_LIMITS.maxBins);
  if (edges.length !== densities.length + 1 || edges.some((edge, i) => (i === 0 ? edge < 0 : edge <= edges[i - 1]))) {
    throw new InputError('distribution.edgesMm must rise from 0 or above, and be one more than the densities');
  }
  const negative = densities.findIndex((density) => density < 0);
  if (negative >= 0) checkNumber(`distribution.densities[${negative}]`, densities[negative], 0);
  return { edges, densities };
}

function gamma(logIntercept: number, mu: number, slope: number): Density {
  return mu === 0
    ? (d) => Math.exp(logIntercept - slope * d)
    : (d) => Math.exp(logIntercept + mu * Math.log(d) - slope * d);
}

export function checkDistribution(given: DropDistribution): Density | Bins {
  if (typeof given === 'function') {
    return (d) => {
      const density = given(d);
      return typeof density === 'number' && density >= 0 && density < Infinity
        ? density
        : checkNumber(`distribution(${d})`, density, 0);
    };
  }
  const distribution = checkVariant('distribution', given, FIELDS);
  if (distribution.type === 'binned') return checkBins(distribution.edgesMm, distribution.densities);
  if (distribution.type === 'marshall-palmer')
    return gamma(Math.log(8000), 0, 4.1 * checkNumber('distribution.rainRate', distribution.rainRate, 0) ** -0.21);
  if (distribution.type === 'log-normal') {
    const centre = Math.log(checkPositive('distribution.medianDiameterMm', distribution.medianDiameterMm));
    const width = Math.log(checkNumber('distribution.geometricDeviation', distribution.geometricDeviation, 1.01, 10));
    const peak =
      checkNumber('distribution.concentration', distribution.concentration, 0) / (Math.sqrt(2 * Math.PI) * width);
    return (d) => (peak / d) * Math.exp(-(((Math.log(d) - centre) / width) ** 2) / 2);
  }
  const logIntercept = Math.log(checkNumber('distribution.intercept', distribution.intercept, 0));
  const mu = checkNumber('distribution.mu', distribution.mu, -3, 100);
  if (distribution.type === 'gamma')
    return gamma(logIntercept, mu, checkNumber('distribution.slope', distribution.slope, 0));
  // N_w·f(µ)·(D/D0)^µ·exp(−(3.67 + µ)·D/D0), with f = 6·(3.67 + µ)^(µ+4)/(3.67⁴·Γ(µ + 4)).
  const median = checkPositive('distribution.medianDiameterMm', distribution.medianDiameterMm);
  const logShape = Math.log(6 / 3.67 ** 4) + (mu + 4) * Math.log(3.67 + mu) - logGamma(mu + 4);
  return gamma(logIntercept + logShape - mu * Math.log(median), mu, (3.67 + mu) / median);
}
