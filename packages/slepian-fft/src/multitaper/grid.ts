// The frequencies of a spectrum, and the transform of a tapered signal onto them.

import { type ComplexArray, InputError } from '@prolate/core';
import { fftPlan, realFftPlan } from '@prolate/fft';
import type { Parts } from '../signal';
import type { Settings } from './options';

export class Grid {
  readonly bins: number;
  readonly isOneSided: boolean;
  /** Where the signal goes before `spectrum` is called: real, or interleaved on a two-sided grid. */
  readonly samples: Float64Array;
  private readonly settings: Settings;
  private readonly run: () => Float64Array;

  constructor(settings: Settings, isComplex: boolean) {
    const { nfft, sides } = settings;
    if (isComplex && sides === 'one') throw new InputError('sides must be "two" for a complex signal');
    this.settings = settings;
    this.isOneSided = !isComplex && sides !== 'two';
    this.bins = this.isOneSided ? (nfft >> 1) + 1 : nfft;
    this.samples = new Float64Array(this.isOneSided ? nfft : 2 * nfft);
    const out: ComplexArray = { type: 'complex', data: new Float64Array(2 * this.bins) };
    if (this.isOneSided) {
      const plan = realFftPlan(nfft);
      this.run = () => plan.forward(this.samples, out).data;
    } else {
      const plan = fftPlan(nfft);
      this.run = () => {
        const { data } = plan.forward({ type: 'complex', data: this.samples }, out);
        const negative = data.slice(2 * Math.ceil(nfft / 2));
        data.copyWithin(negative.length, 0).set(negative);
        return data;
      };
    }
  }

  frequencies(): Float64Array {
    const { nfft, sampleRate } = this.settings;
    const first = this.isOneSided ? 0 : -(nfft >> 1);
    const frequencies = new Float64Array(this.bins);
    for (let bin = 0; bin < this.bins; bin++) frequencies[bin] = ((first + bin) * sampleRate) / nfft;
    return frequencies;
  }

  /** Scales powers to a density, in place. On one side, all but 0 and the Nyquist frequency stand for two. */
  toDensity(powers: Float64Array): Float64Array {
    const { nfft, sampleRate } = this.settings;
    const stride = powers.length / this.bins;
    const factor = (this.isOneSided ? 2 : 1) / sampleRate;
    for (let at = 0; at < powers.length; at++) powers[at] *= factor;
    if (!this.isOneSided) return powers;
    for (const bin of nfft & 1 ? [0] : [0, nfft / 2]) for (let i = 0; i < stride; i++) powers[stride * bin + i] /= 2;
    return powers;
  }

  /** The transform of `samples`, interleaved, in an array that the next call overwrites. */
  spectrum(): Float64Array {
    return this.run();
  }

  /** The same for a signal times the taper of order k, whose whole length may be one more than the signal's. */
  tapered(x: Parts, half: Float64Array, k: number): Float64Array {
    const { samples } = this;
    const last = this.settings.length - (this.settings.periodic ? 0 : 1);
    const stride = this.isOneSided ? 1 : 2;
    const mirror = k & 1 ? -1 : 1;
    samples.fill(0, x.length === stride ? stride * x[0].length : 0);
    x.forEach((part, offset) => {
      const middle = Math.min(half.length, part.length);
      for (let n = 0; n < middle; n++) samples[stride * n + offset] = part[n] * half[n];
      for (let n = middle; n < part.length; n++) samples[stride * n + offset] = mirror * part[n] * half[last - n];
    });
    return this.run();
  }
}

/** sum += weight·|spectrum|². */
export function addPower(sum: Float64Array, weight: number, spectrum: Float64Array): Float64Array {
  for (let bin = 0, at = 0; bin < sum.length; bin++, at += 2) {
    sum[bin] += weight * (spectrum[at] * spectrum[at] + spectrum[at + 1] * spectrum[at + 1]);
  }
  return sum;
}
