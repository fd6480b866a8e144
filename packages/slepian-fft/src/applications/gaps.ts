// Fills the gaps of a band-limited signal with their most likely values. For a signal that is white in its band, plus
// white noise, those minimise xᵀAx with A = ν(B + νI)⁻¹, a function of B that is applied fast. Conjugate gradients
// solve for the missing samples. The error is measured, by filling the same gaps in signals that are known.

import { type ComplexArray, checkOptions, doubleDouble, InputError, isList } from '@prolate/core';
import { BAND_KEYS, checkBand, checkLength, SLEPIAN_LIMITS } from '../arguments';
import { countAbove } from '../operators/functions';
import { ProlateMatrix } from '../operators/prolate-matrix';
import {
  addMultiple,
  checkSignal,
  dot,
  energy,
  fixedNoise,
  joinParts,
  type Parts,
  type RealOperator,
  rawParts,
  type Signal,
} from '../signal';
import { wave } from '../waves';
import { checkNoise, LEAST_NOISE, type NoisyBandOptions, noiseCutoff } from './prediction';

export interface FillGapsOptions extends NoisyBandOptions {
  /** True, or 1, where a sample is missing. What the signal holds there is ignored, and may be NaN. */
  readonly missing: ArrayLike<boolean | number>;
}

export interface FilledSignal<Samples> {
  /** The known samples are unchanged. */
  readonly signal: Samples;
  /** The level that was given or measured. */
  readonly noise: number;
  /** The r.m.s. error to expect at the worst place, against the signal's. In a gap of several wavelengths it is about 1. */
  readonly error: number;
}

const MAX_ITERATIONS = 1000;
const TRIALS = 4;
const TONES = 24;

class GapFiller {
  readonly roughness: RealOperator;
  /** The dimensions in which the signal stands above the noise. */
  readonly dimension: number;
  private readonly gaps: readonly number[];

  constructor(matrix: ProlateMatrix, noise: number, gaps: readonly number[]) {
    const nu = noiseCutoff(matrix, noise);
    const band = matrix.band(1e-3 * nu, 1e-3 * nu);
    const share = (k: number): number => band.concentration(k) / (band.concentration(k) + nu);
    const { apply } = matrix.functionOf(band, band.last + 1, 1 / (1 + nu), 0, share);
    this.roughness = (x) => addMultiple(x.slice(), -1, apply(x));
    this.dimension = countAbove(band, nu);
    this.gaps = gaps;
  }

  fill(samples: Float64Array): Float64Array {
    const { gaps } = this;
    const scatter = (values: Float64Array, x: Float64Array): Float64Array => {
      for (const [i, n] of gaps.entries()) x[n] = values[i];
      return x;
    };
    const pull = (x: Float64Array): Float64Array => {
      const rough = this.roughness(x);
      return Float64Array.from(gaps, (n) => rough[n]);
    };
    const values = new Float64Array(gaps.length);
    const residual = pull(scatter(values, samples.slice())).map((entry) => -entry);
    const room = new Float64Array(samples.length);
    let direction: Float64Array = residual.slice();
    let size = dot(residual, residual);
    const small = 1e-28 * size;
    for (let iteration = 0; iteration < MAX_ITERATIONS && size > small; iteration++) {
      const image = pull(scatter(direction, room));
      const length = size / dot(direction, image);
      if (!(length > 0 && length < Infinity)) break;
      addMultiple(values, length, direction);
      const before = size;
      size = energy([addMultiple(residual, -length, image)]);
      direction = addMultiple(residual.slice(), size / before, direction);
    }
    return scatter(values, samples.slice());
  }
}

/** The largest r.m.s. error of a missing sample, over a few sums of tones of unit power. */
function trialError(filler: GapFiller, gaps: readonly number[], length: number, w: number, noise: number): number {
  const random = fixedNoise();
  const squares = new Float64Array(gaps.length);
  for (let trial = 0; trial < TRIALS; trial++) {
    const clean = new Float64Array(length);
    for (let tone = 0; tone < TONES; tone++) {
      // The tones crowd towards the edge of the band, where they are hardest to follow.
      const { cos, sin } = wave(
        doubleDouble(w * Math.cos((Math.PI * (tone + trial / TRIALS)) / (2 * TONES))),
        0,
        length,
      );
      for (const part of [cos, sin]) addMultiple(clean, random() / Math.sqrt(TONES), part);
    }
    const filled = filler.fill(clean.map((value) => value + noise * random()));
    for (const [i, n] of gaps.entries()) squares[i] += (filled[n] - clean[n]) ** 2 / TRIALS;
  }
  return Math.sqrt(squares.reduce((a, b) => Math.max(a, b), 0));
}

function checkGaps(missing: ArrayLike<boolean | number>, length: number): number[] {
  if (!isList(missing) || missing.length !== length) {
    throw new InputError(`missing must be an array with an entry for each of the ${length} samples`);
  }
  const gaps: number[] = [];
  for (let n = 0; n < length; n++) {
    if (missing[n] === true || missing[n] === 1) gaps.push(n);
    else if (missing[n] !== false && missing[n] !== 0)
      throw new InputError(`missing[${n}] must be true, false, 1 or 0`);
  }
  if (gaps.length === length) throw new InputError('missing must leave at least one sample');
  return gaps;
}

/** Fills in the missing samples of a band-limited signal. Read `error`: a long gap cannot be filled. */
export function fillGaps(x: ArrayLike<number>, options: FillGapsOptions): FilledSignal<Float64Array>;
export function fillGaps(x: ComplexArray, options: FillGapsOptions): FilledSignal<ComplexArray>;
export function fillGaps(signal: Signal, options: FillGapsOptions): FilledSignal<Signal> {
  checkOptions('options', options, ['missing', 'noise', ...BAND_KEYS]);
  const raw = rawParts('x', signal).map((part) => Array.from(part));
  const length = checkLength(raw[0].length, SLEPIAN_LIMITS.maxOperatorLength, 'the length of x');
  const gaps = checkGaps(options.missing, length);
  for (const part of raw) for (const n of gaps) part[n] = 0;
  const known = raw.flatMap((part) => checkSignal('x', part));
  const given = options.noise === undefined ? undefined : checkNoise(options.noise);
  const matrix = new ProlateMatrix(length, checkBand(length, options));

  const attempt = (noise: number): { filler: GapFiller; filled: Parts; measured: number; noise: number } => {
    const filler = new GapFiller(matrix, noise, gaps);
    const filled = known.map((part) => filler.fill(part));
    const outside = filled.reduce((sum, part) => sum + dot(part, filler.roughness(part)), 0);
    const spare = length - gaps.length - filler.dimension;
    const power = energy(known) / (length - gaps.length);
    const measured = spare > 0 && outside > 0 ? Math.min(1, Math.sqrt(outside / spare / power)) : 0;
    return { filler, filled, measured, noise };
  };
  const first = attempt(given ?? LEAST_NOISE);
  const { filler, filled, noise } =
    given === undefined && first.measured > 2 * first.noise ? attempt(first.measured) : first;
  const error = trialError(filler, gaps, length, matrix.family.nw / length, Math.max(noise, first.measured));
  return { signal: joinParts(filled), noise, error };
}
