import { checkChoice, checkNumber, InputError } from '@prolate/core';
import { checkStored } from '../arguments';
import { dot, energy, type Parts } from '../signal';
import type { Estimator } from './estimator';
import { addPower } from './grid';
import { detrended } from './options';
import { chiSquareQuantile, studentQuantile } from './quantiles';
import { fixedWeights, weigherOf } from './weights';

export interface IntervalOptions {
  /** `chi-square` assumes a Gaussian signal with a smooth spectrum. `jackknife` does not, and needs three tapers. */
  readonly interval?: 'chi-square' | 'jackknife';
  /** Up to 0.9999. Default 0.95. */
  readonly confidence?: number;
}

export const INTERVAL_KEYS = ['interval', 'confidence'];

export interface Psd {
  /** In hertz. */
  readonly frequencies: Float64Array;
  /** Power per hertz. Its sum times sampleRate/nfft is the mean square of the tapered signal. */
  readonly psd: Float64Array;
  /** The tapers that were used. */
  readonly count: number;
  /** 2/Σw², which is 2K for uniform weights. Within W of 0 and of the Nyquist frequency a real signal has fewer. */
  readonly degreesOfFreedom: Float64Array;
  /** With `interval`, its ends. */
  readonly lower?: Float64Array;
  readonly upper?: Float64Array;
  /** With the jackknife, the variance of ln psd. */
  readonly logVariance?: Float64Array;
}

export function checkInterval({ interval, confidence }: IntervalOptions): IntervalOptions & { confidence: number } {
  if (interval !== undefined) checkChoice('interval', interval, ['chi-square', 'jackknife']);
  else if (confidence !== undefined) throw new InputError('confidence needs an interval');
  return { interval, confidence: checkNumber('confidence', confidence ?? 0.95, 0.01, 0.9999) };
}

/** (K − 1)·var of the logarithms of the estimates that leave out one taper each (Thomson and Chave 1991). */
function jackknife(count: number): (powers: Float64Array, weights: Float64Array) => number {
  const [sumsBefore, weightsBefore, logs] = [0, 1, 2].map(() => new Float64Array(count));
  return (powers, weights) => {
    // Sums from both ends, since taking one term from the total would cancel where it is most of it.
    for (let k = 1; k < count; k++) {
      sumsBefore[k] = sumsBefore[k - 1] + weights[k - 1] * powers[k - 1];
      weightsBefore[k] = weightsBefore[k - 1] + weights[k - 1];
    }
    let [sumAfter, weightAfter, mean] = [0, 0, 0];
    for (let k = count - 1; k >= 0; k--) {
      logs[k] = Math.log((sumsBefore[k] + sumAfter) / (weightsBefore[k] + weightAfter));
      mean += logs[k] / count;
      sumAfter += weights[k] * powers[k];
      weightAfter += weights[k];
    }
    if (!Number.isFinite(mean)) return sumAfter === 0 ? 0 : Infinity;
    return ((count - 1) / count) * logs.reduce((sum, log) => sum + (log - mean) ** 2, 0);
  };
}

/** With fixed weights and no jackknife, no eigenspectrum need be kept. */
function streamed(estimator: Estimator, x: Parts): Omit<Psd, 'frequencies' | 'count'> {
  const weights = fixedWeights(estimator);
  const psd = new Float64Array(estimator.gridFor(x).bins);
  for (const [k, weight] of weights.entries()) addPower(psd, weight, estimator.spectrum(x, k));
  return { psd, degreesOfFreedom: new Float64Array(psd.length).fill(2 / dot(weights, weights)) };
}

function binByBin(estimator: Estimator, x: Parts, isJackknifed: boolean): Omit<Psd, 'frequencies' | 'count'> {
  const { count } = estimator;
  const { bins } = estimator.gridFor(x);
  checkStored('entries of all eigenspectra', count * bins);
  const all = Array.from({ length: count }, (_, k) => addPower(new Float64Array(bins), 1, estimator.spectrum(x, k)));
  const weigh = weigherOf(estimator, energy(x) / x[0].length);
  const varianceOf = jackknife(count);
  const [psd, degreesOfFreedom, powers] = [bins, bins, count].map((size) => new Float64Array(size));
  const logVariance = new Float64Array(isJackknifed ? bins : 0);
  for (let bin = 0; bin < bins; bin++) {
    for (let k = 0; k < count; k++) powers[k] = all[k][bin];
    const weights = weigh(powers);
    psd[bin] = dot(weights, powers);
    degreesOfFreedom[bin] = 2 / dot(weights, weights);
    if (isJackknifed) logVariance[bin] = varianceOf(powers, weights);
  }
  return isJackknifed ? { psd, degreesOfFreedom, logVariance } : { psd, degreesOfFreedom };
}

/** psd·ν/χ²_ν(probability). Neighbouring bins have like ν, so each quantile starts from the last. */
function chiSquareEnd({ psd, degreesOfFreedom }: Psd, probability: number): Float64Array {
  let [degrees, ratio] = [0, 1];
  return psd.map((power, bin) => {
    if (degreesOfFreedom[bin] !== degrees) {
      degrees = degreesOfFreedom[bin];
      ratio = degrees / chiSquareQuantile(degrees, probability, degrees / ratio);
    }
    return power * ratio;
  });
}

export function estimatePsd(estimator: Estimator, signal: Parts, options: IntervalOptions = {}): Psd {
  const { interval, confidence } = checkInterval(options);
  const { count, settings } = estimator;
  if (interval === 'jackknife' && count < 3)
    throw new InputError(`the jackknife needs 3 tapers or more; there are ${count}`);
  const x = detrended(signal, settings.detrend);
  const grid = estimator.gridFor(x);
  const isStreamed = settings.weights !== 'adaptive' && interval !== 'jackknife';
  const estimate = isStreamed ? streamed(estimator, x) : binByBin(estimator, x, interval === 'jackknife');
  const result = { frequencies: grid.frequencies(), count, ...estimate, psd: grid.toDensity(estimate.psd) };
  if (interval === undefined) return result;

  const { psd, logVariance } = result;
  const t = logVariance ? studentQuantile(count - 1, confidence) : 0;
  const [lower, upper] = [-1, 1].map((side) =>
    logVariance
      ? psd.map((power, bin) => power * Math.exp(side * t * Math.sqrt(logVariance[bin])))
      : chiSquareEnd(result, (1 - side * confidence) / 2),
  );
  return { ...result, lower, upper };
}
