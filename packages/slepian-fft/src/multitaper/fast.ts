// The multitaper estimate for many tapers, in O(log NW·log 1/ε) FFTs (Karnik, Romberg and Davenport 2021). Over all N
// orders, Σλ_k·S_k is the transform of the autocorrelation times the sinc kernel. The sum of the first K eigenspectra
// differs from that only on the transition band.

import { checkOptions } from '@prolate/core';
import { fastFftLength, fftPlan } from '@prolate/fft';
import { checkLength, checkTolerance, SLEPIAN_LIMITS } from '../arguments';
import { ProlateMatrix } from '../operators/prolate-matrix';
import { checkSignal, energy, type Parts, type Signal } from '../signal';
import { addPower, Grid } from './grid';
import { checkSettings, detrended, SPECTRUM_KEYS, type SpectrumOptions } from './options';

export interface FastMultitaperOptions extends SpectrumOptions {
  /** ε. The error is absolute, so weak parts of a spectrum need a small one. Default 1e-10. */
  readonly tolerance?: number;
}

/** The estimate with uniform weights. */
export interface FastPsd {
  readonly frequencies: Float64Array;
  readonly psd: Float64Array;
  readonly count: number;
  /** A bound on the error of any entry of `psd`, in its own units. Entries below it are noise, and none is negative. */
  readonly absoluteError: number;
}

/** R[l] = Σx[n + l]·conj(x[n]) for l ≥ 0, interleaved. */
function autocorrelation(x: Parts): Float64Array {
  const plan = fftPlan(fastFftLength(2 * x[0].length - 1));
  const work = { type: 'complex', data: new Float64Array(2 * plan.length) } as const;
  const { data } = work;
  x.forEach((part, offset) => {
    for (let n = 0; n < part.length; n++) data[2 * n + offset] = part[n];
  });
  plan.forward(work, work);
  for (let at = 0; at < data.length; at += 2) {
    data[at] = data[at] ** 2 + data[at + 1] ** 2;
    data[at + 1] = 0;
  }
  return plan.inverse(work, work).data;
}

/** Σλ_k·S_k. Each positive lag counts twice and the real part is taken, which stands for the negative ones. */
function allOrders(grid: Grid, x: Parts, kernel: Float64Array): Float64Array {
  const lags = autocorrelation(x);
  const stride = grid.isOneSided ? 1 : 2;
  grid.samples.fill(0);
  kernel.forEach((weight, lag) => {
    for (let i = 0; i < stride; i++) grid.samples[stride * lag + i] = (lag ? 2 : 1) * weight * lags[2 * lag + i];
  });
  const spectrum = grid.spectrum();
  return new Float64Array(grid.bins).map((_, bin) => spectrum[2 * bin]);
}

/** It is faster than `multitaperPsd` from about a hundred tapers on. */
export function fastMultitaperPsd(signal: Signal, options: FastMultitaperOptions = {}): FastPsd {
  checkOptions('options', options, ['tolerance', ...SPECTRUM_KEYS]);
  const given = checkSignal('x', signal);
  const settings = checkSettings(
    checkLength(given[0].length, SLEPIAN_LIMITS.maxOperatorLength, 'the length of x'),
    options,
  );
  const tolerance = checkTolerance(options.tolerance ?? 1e-10);
  const { length, nw, count, sampleRate } = settings;
  const x = detrended(given, settings.detrend);
  const grid = new Grid(settings, x.length === 2);
  const matrix = new ProlateMatrix(length, nw);
  const band = matrix.band(tolerance / 4, tolerance / 4);

  const sum = allOrders(grid, x, matrix.family.kernel());
  for (let k = Math.min(band.first, count); k < Math.max(band.last + 1, count); k++) {
    const weight = k < count ? band.leakage(k) : -band.concentration(k);
    if (Math.abs(weight) <= 0.8 * tolerance) continue;
    const { half } = k >= band.first && k <= band.last ? matrix.sequence(k) : matrix.family.sequence(k);
    addPower(sum, weight, grid.tapered(x, half, k));
  }
  const rounding = Number.EPSILON * (8 + Math.sqrt(length));
  return {
    frequencies: grid.frequencies(),
    psd: grid.toDensity(sum.map((power) => Math.max(0, power) / count)),
    count,
    absoluteError: ((grid.isOneSided ? 2 : 1) * (tolerance + rounding) * energy(x)) / (count * sampleRate),
  };
}
