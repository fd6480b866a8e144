// The entries to multitaper estimation: a plan for many signals of one length, and single calls that make their own.

import { type ComplexArray, checkOptions } from '@prolate/core';
import { checkSignal, type Parts, type Signal } from '../signal';
import { type CrossSpectra, checkChannels, estimateCrossSpectra } from './cross';
import { Estimator } from './estimator';
import { estimateLines, type HarmonicTest } from './harmonic';
import {
  checkSettings,
  detrended,
  MULTITAPER_KEYS,
  type MultitaperOptions,
  TAPER_KEYS,
  type TaperOptions,
} from './options';
import { checkInterval, estimatePsd, INTERVAL_KEYS, type IntervalOptions, type Psd } from './psd';

export interface Eigenspectra {
  readonly frequencies: Float64Array;
  /** X_k = Σs_k[n]·x[n]·exp(−2πifn), with no scaling. */
  readonly spectra: ComplexArray[];
}

/** The tapers and transforms for signals of one length. */
export interface Multitaper {
  readonly length: number;
  readonly nw: number;
  readonly count: number;
  psd(x: Signal, options?: IntervalOptions): Psd;
  eigenspectra(x: Signal): Eigenspectra;
  harmonicTest(x: Signal): HarmonicTest;
  crossSpectra(channels: readonly Signal[]): CrossSpectra;
}

export function multitaper(options: MultitaperOptions & { readonly length: number }): Multitaper {
  checkOptions('options', options, ['length', ...MULTITAPER_KEYS]);
  const estimator = new Estimator(checkSettings(options.length, options));
  const { length, nw, detrend } = estimator.settings;
  return {
    length,
    nw,
    count: estimator.count,
    psd: (x, intervals = {}) =>
      estimatePsd(estimator, checkSignal('x', x, length), checkOptions('options', intervals, INTERVAL_KEYS)),
    eigenspectra(signal) {
      const x = detrended(checkSignal('x', signal, length), detrend);
      const spectra = estimator.eigenspectra(x).map((data): ComplexArray => ({ type: 'complex', data }));
      return { frequencies: estimator.gridFor(x).frequencies(), spectra };
    },
    harmonicTest: (x) => estimateLines(estimator, checkSignal('x', x, length)),
    crossSpectra: (channels) => estimateCrossSpectra(estimator, checkChannels(channels, length)),
  };
}

function estimatorFor(x: Parts, options: MultitaperOptions, keys: readonly string[]): Estimator {
  return new Estimator(checkSettings(x[0].length, checkOptions('options', options, keys)));
}

/** Thomson's multitaper estimate of the power spectral density. */
export function multitaperPsd(x: Signal, options: MultitaperOptions & IntervalOptions = {}): Psd {
  const parts = checkSignal('x', x);
  const keys = [...MULTITAPER_KEYS, ...INTERVAL_KEYS];
  checkInterval(checkOptions('options', options, keys));
  return estimatePsd(estimatorFor(parts, options, keys), parts, options);
}

/** The F-test for a sinusoid at each frequency. Pad the signal, since a strong line's peak in F is narrow. */
export function harmonicTest(x: Signal, options: TaperOptions = {}): HarmonicTest {
  const parts = checkSignal('x', x);
  return estimateLines(estimatorFor(parts, options, TAPER_KEYS), parts);
}

/** Cross-spectra, coherence and transfer functions of channels of one length. */
export function crossSpectra(channels: readonly Signal[], options: MultitaperOptions = {}): CrossSpectra {
  const all = checkChannels(channels);
  return estimateCrossSpectra(estimatorFor(all[0], options, MULTITAPER_KEYS), all);
}
