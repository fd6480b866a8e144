// Thomson's (1982) test for a line: the eigenspectra X_k of a sinusoid are μ·U_k, where U_k is the sum of taper k. The
// least-squares μ and its residual give F = (K − 1)|μ|²ΣU_k²/Σ|X_k − μU_k|², with 2 and 2K − 2 degrees of freedom.

import { type ComplexArray, InputError } from '@prolate/core';
import { unfold } from '../sequences/halves';
import { addMultiple, dot, type Parts } from '../signal';
import type { Estimator } from './estimator';
import { detrended } from './options';

export interface HarmonicTest {
  readonly frequencies: Float64Array;
  readonly fStatistic: Float64Array;
  /** The chance of so large an F at one frequency that has no line. */
  readonly pValue: Float64Array;
  /** μ of μ·exp(2πift), with t = 0 at the first sample. A real cosine has twice this amplitude. */
  readonly amplitude: ComplexArray;
}

export function wholeTapers({ settings, tapers }: Estimator): Float64Array[] {
  const { length, periodic } = settings;
  return tapers.halves.map((half, k) => unfold(half, k, periodic ? length + 1 : length).subarray(0, length));
}

/** U_k. */
export function taperSums(estimator: Estimator): Float64Array {
  if (estimator.count < 2) throw new InputError('the harmonic test needs 2 tapers or more; there is 1');
  const ones = new Float64Array(estimator.settings.length).fill(1);
  return Float64Array.from(wholeTapers(estimator), (taper) => dot(taper, ones));
}

/** @param spectra X_k at some frequencies, interleaved. */
export function testLines(spectra: readonly Float64Array[], sums: Float64Array): Omit<HarmonicTest, 'frequencies'> {
  const norm = dot(sums, sums);
  const data = spectra.reduce(
    (mu, one, k) => addMultiple(mu, sums[k] / norm, one),
    new Float64Array(spectra[0].length),
  );
  const residuals = new Float64Array(data.length / 2);
  spectra.forEach((spectrum, k) => {
    for (let at = 0; at < data.length; at++) residuals[at >> 1] += (spectrum[at] - sums[k] * data[at]) ** 2;
  });
  const degrees = spectra.length - 1;
  const fStatistic = residuals.map((residual, bin) => {
    const explained = norm * (data[2 * bin] ** 2 + data[2 * bin + 1] ** 2);
    return explained === 0 ? 0 : (degrees * explained) / residual;
  });
  return {
    fStatistic,
    pValue: fStatistic.map((f) => (1 + f / degrees) ** -degrees),
    amplitude: { type: 'complex', data },
  };
}

export function estimateLines(estimator: Estimator, signal: Parts): HarmonicTest {
  const sums = taperSums(estimator);
  const x = detrended(signal, estimator.settings.detrend);
  return { frequencies: estimator.gridFor(x).frequencies(), ...testLines(estimator.eigenspectra(x), sums) };
}
