import { checkBoolean, checkChoice, checkInteger, checkOptions, InputError, lazy } from '@prolate/core';
import { BAND_KEYS, type BandOptions, checkBand, checkCount, checkLength, checkStored, usualCount } from '../arguments';
import { logOdds, type Order, SlepianFamily, shareOf } from './family';
import { halfLength, unfold } from './halves';

export interface DpssOptions extends BandOptions {
  readonly length: number;
  /** Default ⌊2NW⌋ − 1, and at least 1. */
  readonly count?: number;
  /** The first order. Default 0. The orders below it are not computed. */
  readonly first?: number;
  /** As SciPy's `sym=False`: the sequences of length N + 1 without their last sample, and not normalised again. */
  readonly periodic?: boolean;
  /** `unit`, the default, is SciPy's `norm=2`. The others are SciPy's too: they scale the peak of order 0 to 1. */
  readonly normalization?: 'unit' | 'approximate' | 'subsample';
  /** `scipy` by default. With `slepian` the first sample is positive; they differ for some odd orders above 2NW. */
  readonly sign?: 'scipy' | 'slepian';
}

/** Arrays are indexed by the order less `first`. All but the tapers and concentrations are computed on first use. */
export interface Dpss {
  readonly tapers: Float64Array[];
  /** λ, the share of the energy inside the band, to ten digits however small it is. */
  readonly concentrations: Float64Array;
  /** 1 − λ, likewise. */
  readonly leakages: Float64Array;
  /** These stay in range when the others underflow. */
  readonly log10Concentrations: Float64Array;
  readonly log10Leakages: Float64Array;
  /** Of a sample, against the largest. */
  readonly error: number;
}

/** Above this, a share that is known to 1e-13 has eleven digits. */
const LEAST_ROUGH_SHARE = 0.02;

/** SciPy makes the first sizeable sample of an odd sequence positive. For an even one its rule agrees with Slepian's. */
export function scipySign(half: Float64Array, k: number, length: number): number {
  if ((k & 1) === 0) return 1;
  const threshold = Math.max(1e-7, 1 / length);
  for (let n = 0; n < half.length; n++) if (half[n] * half[n] > threshold) return Math.sign(half[n]);
  return 1;
}

/** The factor that brings the peak of order 0 to 1, where for an even length that lies between two samples. */
function peakFactor(tapers: readonly Float64Array[], nw: number, isInterpolated: boolean): number {
  const { length } = tapers[0];
  const largest = tapers.reduce((most, taper) => taper.reduce((a, b) => Math.max(a, b), most), 0);
  if (length & 1) return 1 / largest;
  if (!isInterpolated) return (length * length) / (length * length + nw) / largest;
  const dirichlet = (t: number): number =>
    Math.sin((Math.PI * (length - 1) * t) / length) / (length * Math.sin((Math.PI * t) / length));
  return 1 / tapers[0].reduce((sum, value, n) => sum + value * dirichlet(n - (length - 1) / 2), 0);
}

/** Discrete prolate spheroidal sequences, also called Slepian tapers. Each order costs O(N). */
export function dpss(options: DpssOptions): Dpss {
  checkOptions('options', options, ['length', 'count', 'first', 'periodic', 'normalization', 'sign', ...BAND_KEYS]);
  const { periodic = false, normalization = 'unit', sign = 'scipy' } = options;
  const given = checkLength(options.length);
  const nw = checkBand(given, options);
  const first = checkInteger('first', options.first ?? 0, 0, given - 1);
  const count = checkCount(options.count ?? Math.min(usualCount(nw), given - first), given - first);
  checkBoolean('periodic', periodic);
  checkChoice('sign', sign, ['scipy', 'slepian']);
  if (checkChoice('normalization', normalization, ['unit', 'approximate', 'subsample']) !== 'unit' && first > 0) {
    throw new InputError(`normalization "${normalization}" is by order 0, so first must be 0; received ${first}`);
  }
  checkStored('samples of all tapers', given * count);

  const length = periodic ? given + 1 : given;
  const family = new SlepianFamily(length, nw);
  const half = new Float64Array(halfLength(length));
  const orders: (Order & { rough: number })[] = [];
  let tapers = Array.from({ length: count }, (_, i) => {
    const sequence = family.sequence(first + i, half);
    const { k, mu } = sequence;
    orders.push({ k, mu, rough: family.roughConcentration(sequence) });
    return unfold(half, k, length, sign === 'scipy' ? scipySign(half, k, length) : 1);
  });
  if (normalization !== 'unit') {
    const factor = peakFactor(tapers, nw, normalization === 'subsample');
    tapers = tapers.map((taper) => taper.map((value) => value * factor));
  }
  return withShares(periodic ? tapers.map((taper) => taper.slice(0, -1)) : tapers, length, nw, orders);
}

/** It is a function of its own so that the result does not keep the solver's arrays alive. */
function withShares(tapers: Float64Array[], length: number, nw: number, orders: (Order & { rough: number })[]): Dpss {
  const odds = orders.map((order) => lazy(() => logOdds(length, nw, order)));
  const shares = (side: number, isLogarithm: boolean): Float64Array =>
    new Float64Array(orders.length).map((_, i) => {
      const rough = side > 0 ? orders[i].rough : 1 - orders[i].rough;
      if (rough > LEAST_ROUGH_SHARE) return isLogarithm ? Math.log10(Math.min(1, rough)) : Math.min(1, rough);
      const { value, log } = shareOf(side * odds[i]());
      return isLogarithm ? log * Math.LOG10E : value;
    });
  const leakages = lazy(() => shares(-1, false));
  const log10Concentrations = lazy(() => shares(1, true));
  const log10Leakages = lazy(() => shares(-1, true));
  return {
    tapers,
    concentrations: shares(1, false),
    get leakages() {
      return leakages();
    },
    get log10Concentrations() {
      return log10Concentrations();
    },
    get log10Leakages() {
      return log10Leakages();
    },
    error: Number.EPSILON * (8 + Math.sqrt(length)),
  };
}
