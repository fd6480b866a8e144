// Distributions of the radius r of the sphere of equal volume, as densities in ln r.

import { checkLimit, checkNumber, checkNumbers, checkPositive, checkVariant, InputError } from '@prolate/core';

interface RadiusBounds {
  /** The distribution is cut here, and normalised again. */
  readonly minRadius?: number;
  readonly maxRadius?: number;
}

export type SizeDistribution =
  /** n(r) ∝ r^((1 − 3v)/v)·exp(−r/(r_eff·v)), with the effective variance v. */
  | ({ readonly type: 'gamma'; readonly effectiveRadius: number; readonly effectiveVariance: number } & RadiusBounds)
  /** ln r is normal, with the standard deviation ln(geometricDeviation). */
  | ({ readonly type: 'log-normal'; readonly medianRadius: number; readonly geometricDeviation: number } & RadiusBounds)
  /** n(r) ∝ r^−exponent. */
  | ({ readonly type: 'power-law'; readonly exponent: number } & Required<RadiusBounds>)
  /** counts[i] particles, or any multiple of that, of the radius radii[i]. */
  | { readonly type: 'binned'; readonly radii: ArrayLike<number>; readonly counts: ArrayLike<number> };

/** A density that is negligible outside a range of ln r. It is not normalised. */
export interface Density {
  readonly from: number;
  readonly to: number;
  logAt(logRadius: number): number;
}

export interface Bin {
  readonly radius: number;
  /** They add up to 1. */
  readonly share: number;
}

const MAX_BINS = 1e5;
const BOUNDS = ['minRadius', 'maxRadius'];

function binsOf(given: ArrayLike<number>, numbers: ArrayLike<number>): Bin[] {
  const [radii, counts] = [checkNumbers('distribution.radii', given), checkNumbers('distribution.counts', numbers)];
  checkLimit('the number of bins', radii.length, MAX_BINS);
  const total = counts.reduce((sum, count, i) => sum + checkNumber(`distribution.counts[${i}]`, count, 0), 0);
  if (radii.length !== counts.length || !(total > 0 && total < Infinity)) {
    throw new InputError('distribution.counts must have one entry for each radius, and not all of them 0');
  }
  const bins = Array.from(radii, (radius, i) => ({
    radius: checkPositive(`distribution.radii[${i}]`, radius),
    share: counts[i] / total,
  }));
  return bins.filter(({ share }) => share > 0);
}

function unboundedDensity(distribution: Exclude<SizeDistribution, { type: 'binned' }>): Density {
  if (distribution.type === 'power-law') {
    const exponent = checkNumber('distribution.exponent', distribution.exponent, -50, 50);
    const from = Math.log(checkPositive('distribution.minRadius', distribution.minRadius));
    return {
      from,
      to: Math.log(checkPositive('distribution.maxRadius', distribution.maxRadius)),
      logAt: (u) => (1 - exponent) * (u - from),
    };
  }
  if (distribution.type === 'log-normal') {
    const centre = Math.log(checkPositive('distribution.medianRadius', distribution.medianRadius));
    const width = Math.log(
      checkNumber('distribution.geometricDeviation', distribution.geometricDeviation, 1.000001, 10),
    );
    // Scattering weighs small particles by r⁶, which moves the upper tail out.
    return {
      from: centre - 9 * width,
      to: centre + (9 + 6 * width) * width,
      logAt: (u) => -(((u - centre) / width) ** 2) / 2,
    };
  }
  const centre = Math.log(checkPositive('distribution.effectiveRadius', distribution.effectiveRadius));
  const v = checkNumber('distribution.effectiveVariance', distribution.effectiveVariance, 1e-10, 0.45);
  return {
    from: centre - 9 * Math.sqrt(v) - 40 / (1 / v - 2),
    to: centre + Math.log1p(9 * Math.sqrt(v) + 50 * v),
    logAt: (u) => (1 / v - 2) * (u - centre) - Math.expm1(u - centre) / v,
  };
}

export function checkDistribution(distribution: SizeDistribution): Density | Bin[] {
  checkVariant('distribution', distribution, {
    gamma: ['effectiveRadius', 'effectiveVariance', ...BOUNDS],
    'log-normal': ['medianRadius', 'geometricDeviation', ...BOUNDS],
    'power-law': ['exponent', ...BOUNDS],
    binned: ['radii', 'counts'],
  });
  if (distribution.type === 'binned') return binsOf(distribution.radii, distribution.counts);
  const density = unboundedDensity(distribution);
  const { minRadius, maxRadius } = distribution;
  const from =
    minRadius === undefined
      ? density.from
      : Math.max(density.from, Math.log(checkPositive('distribution.minRadius', minRadius)));
  const to =
    maxRadius === undefined
      ? density.to
      : Math.min(density.to, Math.log(checkPositive('distribution.maxRadius', maxRadius)));
  if (!(from < to)) throw new InputError('distribution has no particles between its minRadius and its maxRadius');
  return { ...density, from, to };
}
