// Cross-spectra of several channels. Each channel's eigenspectra are scaled by the square roots of its own weights,
// so the matrix is positive semidefinite, and its diagonal is the PSD, for adaptive weights too.

import { type ComplexArray, checkInteger, InputError } from '@prolate/core';
import { checkSignal, energy, type Parts, type Signal } from '../signal';
import type { Estimator } from './estimator';
import { detrended } from './options';
import { weigherOf } from './weights';

/** Channels are numbered from 0. Each call forms one pair, in O(K) for each frequency. */
export interface CrossSpectra {
  readonly frequencies: Float64Array;
  /** The tapers that were used. Unrelated channels have a coherence of about 1/count. */
  readonly count: number;
  psd(channel: number): Float64Array;
  /** The mean of X_i·conj(X_j), as a density. SciPy's `csd(x, y)` is its conjugate. */
  csd(i: number, j: number): ComplexArray;
  /** |csd|²/(psd_i·psd_j), from 0 to 1; it is 0 where a channel has no power. */
  coherence(i: number, j: number): Float64Array;
  /** The argument of the csd: positive where channel i leads. */
  phase(i: number, j: number): Float64Array;
  /** H with output ≈ H·input, by least squares (the H1 estimate); it is 0 where the input has no power. */
  transfer(input: number, output: number): ComplexArray;
}

export function checkChannels(channels: readonly Signal[], length?: number): Parts[] {
  if (!Array.isArray(channels) || channels.length === 0) throw new InputError('channels must be a list of signals');
  const first = checkSignal('channels[0]', channels[0], length);
  const all = channels.map((channel, i) => (i ? checkSignal(`channels[${i}]`, channel, first[0].length) : first));
  if (all.every((parts) => parts.length === 1)) return all;
  return all.map(([re, im = new Float64Array(re.length)]) => [re, im]);
}

function weightedSpectra(estimator: Estimator, signal: Parts, channels: number): Float64Array[] {
  const x = detrended(signal, estimator.settings.detrend);
  const spectra = estimator.eigenspectra(x, channels);
  const weigh = weigherOf(estimator, energy(x) / x[0].length);
  const powers = new Float64Array(spectra.length);
  for (let at = 0; at < spectra[0].length; at += 2) {
    for (let k = 0; k < powers.length; k++) powers[k] = spectra[k][at] ** 2 + spectra[k][at + 1] ** 2;
    const weights = weigh(powers);
    for (let k = 0; k < powers.length; k++) {
      spectra[k][at] *= Math.sqrt(weights[k]);
      spectra[k][at + 1] *= Math.sqrt(weights[k]);
    }
  }
  return spectra;
}

export function estimateCrossSpectra(estimator: Estimator, channels: readonly Parts[]): CrossSpectra {
  const grid = estimator.gridFor(channels[0]);
  const all = channels.map((signal) => weightedSpectra(estimator, signal, channels.length));
  const cross = (i: number, j: number): Float64Array => {
    const [first, second] = [i, j].map((channel) => all[checkInteger('channel', channel, 0, all.length - 1)]);
    const sum = new Float64Array(2 * grid.bins);
    first.forEach((x, k) => {
      const y = second[k];
      for (let at = 0; at < sum.length; at += 2) {
        sum[at] += x[at] * y[at] + x[at + 1] * y[at + 1];
        sum[at + 1] += x[at + 1] * y[at] - x[at] * y[at + 1];
      }
    });
    return grid.toDensity(sum);
  };
  const perBin = (data: Float64Array, f: (re: number, im: number, bin: number) => number): Float64Array =>
    new Float64Array(grid.bins).map((_, bin) => f(data[2 * bin], data[2 * bin + 1], bin));
  const psd = (channel: number): Float64Array => perBin(cross(channel, channel), (re) => re);
  const over = (value: number, power: number): number => (power > 0 ? value / power : 0);

  return {
    frequencies: grid.frequencies(),
    count: estimator.count,
    psd,
    csd: (i, j) => ({ type: 'complex', data: cross(i, j) }),
    coherence(i, j) {
      const [a, b] = [psd(i), psd(j)];
      return perBin(cross(i, j), (re, im, bin) =>
        Math.min(1, over(re, a[bin]) * over(re, b[bin]) + over(im, a[bin]) * over(im, b[bin])),
      );
    },
    phase: (i, j) => perBin(cross(i, j), (re, im) => Math.atan2(im, re)),
    transfer(input, output) {
      const powers = psd(input);
      return { type: 'complex', data: cross(output, input).map((part, at) => over(part, powers[at >> 1])) };
    },
  };
}
