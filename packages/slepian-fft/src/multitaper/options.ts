import { checkBoolean, checkChoice, checkNumber, InputError } from '@prolate/core';
import {
  BAND_KEYS,
  type BandOptions,
  checkBand,
  checkCount,
  checkLength,
  checkSampleRate,
  usualCount,
} from '../arguments';
import type { Parts } from '../signal';

/** What every spectral estimate takes. NW is 4 by default. */
export interface SpectrumOptions extends BandOptions {
  /** K, the number of tapers. Default ⌊2NW⌋ − 1, and at least 1. */
  readonly count?: number;
  /** The length after padding with zeros, which may be any from the signal's own, the default. */
  readonly nfft?: number;
  /** What is taken from the signal first. Default `mean`. */
  readonly detrend?: 'none' | 'mean' | 'linear';
  /** A real signal has a one-sided spectrum by default. A complex one has two sides, from the lowest frequency up. */
  readonly sides?: 'one' | 'two';
}

export interface TaperOptions extends SpectrumOptions {
  /** In place of `count`: all the tapers below order 2NW that are more concentrated than this. MNE uses 0.9. */
  readonly minConcentration?: number;
  /** Periodic tapers, as MNE uses. Default false. */
  readonly periodic?: boolean;
}

export interface MultitaperOptions extends TaperOptions {
  /** Default `eigenvalue`. `adaptive` is Thomson's, which keeps leakage out of a spectrum of wide range. */
  readonly weights?: 'uniform' | 'eigenvalue' | 'adaptive';
}

export const SPECTRUM_KEYS = ['count', 'nfft', 'detrend', 'sides', ...BAND_KEYS];
export const TAPER_KEYS = ['minConcentration', 'periodic', ...SPECTRUM_KEYS];
export const MULTITAPER_KEYS = ['weights', ...TAPER_KEYS];

export interface Settings {
  readonly length: number;
  readonly nw: number;
  readonly sampleRate: number;
  /** With `minConcentration`, the most that there can be. */
  readonly count: number;
  readonly minConcentration: number;
  readonly nfft: number;
  readonly detrend: NonNullable<SpectrumOptions['detrend']>;
  readonly sides: SpectrumOptions['sides'];
  readonly periodic: boolean;
  readonly weights: NonNullable<MultitaperOptions['weights']>;
}

export function checkSettings(length: number, options: MultitaperOptions): Settings {
  const { count, minConcentration, sides, periodic = false } = options;
  const nw = checkBand(checkLength(length), options, 4);
  if (count !== undefined && minConcentration !== undefined)
    throw new InputError('give count or minConcentration, not both');
  checkBoolean('periodic', periodic);
  const nfft = checkLength(options.nfft ?? length, undefined, 'nfft');
  if (nfft < length) throw new InputError(`nfft must be at least the length, ${length}; received ${nfft}`);
  return {
    length,
    nw,
    sampleRate: checkSampleRate(options.sampleRate),
    count: checkCount(
      count ?? (minConcentration === undefined ? usualCount(nw) : Math.max(1, Math.floor(2 * nw))),
      length,
    ),
    minConcentration: minConcentration === undefined ? -1 : checkNumber('minConcentration', minConcentration, 0, 1),
    nfft,
    detrend: checkChoice('detrend', options.detrend ?? 'mean', ['none', 'mean', 'linear']),
    sides: sides === undefined ? undefined : checkChoice('sides', sides, ['one', 'two'] as const),
    periodic,
    weights: checkChoice('weights', options.weights ?? 'eigenvalue', ['uniform', 'eigenvalue', 'adaptive']),
  };
}

/** The signal less its mean or its least-squares line. The fit is repeated, so that a large offset leaves no trace. */
export function detrended(parts: Parts, kind: Settings['detrend']): Parts {
  if (kind === 'none') return parts;
  return parts.map((part) => {
    const x = part.slice();
    const centre = (x.length - 1) / 2;
    const spread = kind === 'linear' && x.length > 1 ? (x.length * (x.length * x.length - 1)) / 12 : Infinity;
    for (let pass = 0; pass < 2; pass++) {
      let sum = 0;
      let moment = 0;
      for (let n = 0; n < x.length; n++) {
        sum += x[n];
        moment += (n - centre) * x[n];
      }
      const [mean, slope] = [sum / x.length, moment / spread];
      for (let n = 0; n < x.length; n++) x[n] -= mean + slope * (n - centre);
    }
    return x;
  });
}
