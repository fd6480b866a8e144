// A band-limited signal at times where it was not sampled (Karnik and others 2017, section 1.4): x̂(t) = b(t)·B†x, with
// b_m(t) = sin(2πW(t − m))/(π(t − m)). The pseudoinverse ends where λ meets the noise. Were the signal white in its band,
// the mean square error would be (1 − b·B†b/2W) of its power, plus the noise that B†b lets through.

import { type Complex, type ComplexArray, checkLimit, checkNumber, checkOptions, complex } from '@prolate/core';
import { BAND_KEYS, type BandOptions, checkBand, checkLength, SLEPIAN_LIMITS } from '../arguments';
import { countAbove, projection, pseudoinverseAbove } from '../operators/functions';
import { ProlateMatrix } from '../operators/prolate-matrix';
import { addMultiple, checkSignal, dot, energy, type Parts, type Signal } from '../signal';
import { halfBandwidth, sincKernel } from '../waves';

export interface NoisyBandOptions extends BandOptions {
  /** The r.m.s. noise against that of the signal. Less than 1e-6 counts as that. Default: what lies outside the band. */
  readonly noise?: number;
}

export const LEAST_NOISE = 1e-6;
const TOLERANCE = 1e-14;
const FARTHEST = 1e15;

export function checkNoise(noise: unknown): number {
  return Math.max(LEAST_NOISE, checkNumber('noise', noise, 0, 1));
}

/** The level below which an eigenvalue of B is lost in this noise. */
export function noiseCutoff({ family }: ProlateMatrix, noise: number): number {
  return Math.max(LEAST_NOISE ** 2, (noise * noise * 2 * family.nw) / family.length);
}

function measuredNoise(matrix: ProlateMatrix, x: Parts): number {
  const count = countAbove(matrix.band(LEAST_NOISE ** 2, TOLERANCE), LEAST_NOISE ** 2);
  if (count >= matrix.length || energy(x) === 0) return LEAST_NOISE;
  const { apply } = projection(matrix, count, TOLERANCE);
  const outside = energy(x.map((part) => addMultiple(apply(part), -1, part)));
  return Math.max(
    LEAST_NOISE,
    Math.min(1, Math.sqrt((outside / energy(x)) * (matrix.length / (matrix.length - count)))),
  );
}

export interface LinearPredictor {
  /** x̂ = Σ coefficients[n]·x[n]. */
  readonly coefficients: Float64Array;
  /** The r.m.s. error to expect, against that of the signal. */
  readonly error: number;
}

class Predictor {
  readonly inverse: (x: Float64Array) => Float64Array;
  private readonly matrix: ProlateMatrix;

  constructor(matrix: ProlateMatrix, noise: number) {
    this.matrix = matrix;
    this.inverse = pseudoinverseAbove(matrix, noiseCutoff(matrix, noise), TOLERANCE).apply;
  }

  kernelAt(time: number): Float64Array {
    const { length, nw } = this.matrix.family;
    checkLimit('|time|', Math.abs(checkNumber('time', time)), FARTHEST);
    return sincKernel(halfBandwidth(length, nw), -time, length);
  }

  at(time: number, noise: number): LinearPredictor {
    const { length, nw } = this.matrix.family;
    const kernel = this.kernelAt(time);
    const coefficients = this.inverse(kernel);
    const unexplained = Math.max(0, 1 - (dot(kernel, coefficients) * length) / (2 * nw));
    return { coefficients, error: Math.sqrt(unexplained + noise * noise * dot(coefficients, coefficients)) };
  }
}

export interface LinearPredictorOptions extends NoisyBandOptions {
  readonly length: number;
  /** How many samples beyond the last, not necessarily whole. Default 1. */
  readonly ahead?: number;
}

/** The filter that predicts a band-limited signal from its last N samples. Its noise is 1e-6 by default. */
export function linearPredictor(options: LinearPredictorOptions): LinearPredictor {
  checkOptions('options', options, ['length', 'ahead', 'noise', ...BAND_KEYS]);
  const length = checkLength(options.length, SLEPIAN_LIMITS.maxOperatorLength);
  const [noise, ahead] = [checkNoise(options.noise ?? 0), checkNumber('ahead', options.ahead ?? 1)];
  return new Predictor(new ProlateMatrix(length, checkBand(length, options)), noise).at(length - 1 + ahead, noise);
}

/** Times are in samples, with the first at 0, and need not be whole. Each call costs about as much as an FFT. */
export interface ExtrapolatedSignal<Value> {
  /** The level that was given or measured. */
  readonly noise: number;
  at(time: number): Value;
  /** The r.m.s. error to expect, in the units of the signal. It reaches the size of the signal within a few wavelengths. */
  errorAt(time: number): number;
}

/** Continues a band-limited signal beyond its ends, and between its samples. */
export function extrapolateSignal(x: ArrayLike<number>, options: NoisyBandOptions): ExtrapolatedSignal<number>;
export function extrapolateSignal(x: ComplexArray, options: NoisyBandOptions): ExtrapolatedSignal<Complex>;
export function extrapolateSignal(signal: Signal, options: NoisyBandOptions): ExtrapolatedSignal<number | Complex> {
  checkOptions('options', options, ['noise', ...BAND_KEYS]);
  const x = checkSignal('x', signal);
  const length = checkLength(x[0].length, SLEPIAN_LIMITS.maxOperatorLength, 'the length of x');
  const given = options.noise === undefined ? undefined : checkNoise(options.noise);
  const matrix = new ProlateMatrix(length, checkBand(length, options));
  const measured = measuredNoise(matrix, x);
  const noise = given ?? measured;
  const predictor = new Predictor(matrix, noise);
  const weights = x.map(predictor.inverse);
  const size = Math.sqrt(energy(x) / length);
  return {
    noise,
    at(time) {
      const kernel = predictor.kernelAt(time);
      const [re, im] = weights.map((part) => dot(part, kernel));
      return im === undefined ? re : complex(re, im);
    },
    errorAt: (time) => size * predictor.at(time, Math.max(noise, measured)).error,
  };
}
