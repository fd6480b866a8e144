// Holograms from time records. With one reference, p_i = S_{i,ref}/√S_{ref,ref}: the part of each microphone that is
// coherent with it, and with its phase. With several, the same is done for each principal component of the references,
// which splits independent sources into fields whose powers add. Both are projections on a right singular vector of the
// references' matrix of segments, so the cross-spectral matrix is never squared.

import {
  type Complex,
  checkInteger,
  checkLimit,
  checkNumber,
  checkNumbers,
  checkOptions,
  checkPositive,
  complex,
  InputError,
  type Point,
  scale,
} from '@prolate/core';
import { complexMatrix, factorSvd } from '@prolate/linalg';
import { NAH_LIMITS } from '../limits';
import { checkList, checkPoints } from '../points';
import { type Segmentation, segmentAmplitudes } from './segments';

export interface RecordOptions {
  /** A record in pascal for each microphone. */
  readonly channels: readonly ArrayLike<number>[];
  /** Records that fix the phase, at least one for each independent source. Default: the channels themselves. */
  readonly references?: readonly ArrayLike<number>[];
  readonly sampleRate: number;
  /** In hertz, for tones. Each hologram has the amplitude of the tone at its frequency. */
  readonly frequencies?: ArrayLike<number>;
  /** In place of `frequencies`: [low, high], for noise. The powers of the holograms add up to that in the band. */
  readonly band?: readonly [low: number, high: number];
  /** Samples in a segment. Default: the power of two that gives from 16 to 32 of them. */
  readonly segmentLength?: number;
  /** The most partial fields at one frequency. Default: as many as there are `references`, or else 1. */
  readonly sources?: number;
}

/** In the time factor exp(−iωt), which is the default of `reconstruct`. */
export interface MeasuredHologram {
  readonly frequency: number;
  readonly pressure: Complex[];
  /** Which partial field it is, the strongest first. */
  readonly source: number;
  /** Of the reference, or of that principal component of the references. */
  readonly referenceAmplitude: number;
  /** Its share of the power at the microphones. If those of one frequency add up to well below 1, a source was missed. */
  readonly coherence: number;
}

/** Of all channels, frequencies and segments. */
const MAX_AMPLITUDES = 1e8;
/** A principal component below this share of the first is rounding. */
const FAINTEST = 1e-12;

function checkSegments(
  { frequencies, band, segmentLength }: RecordOptions,
  samples: number,
  rate: number,
): Segmentation {
  const length = checkInteger(
    'segmentLength',
    segmentLength ?? Math.max(4, 2 ** Math.floor(Math.log2(samples / 8.5))),
    4,
    samples,
  );
  const count = Math.floor((samples - length) / (length >> 1)) + 1;
  if ((frequencies === undefined) === (band === undefined))
    throw new InputError('give frequencies or a band, and not both');
  // Within two bins of 0 or of the Nyquist frequency, the window mixes a tone with its mirror image.
  const [lowest, highest] = [(2 * rate) / length, rate / 2 - (2 * rate) / length];
  if (frequencies !== undefined) {
    const given = checkNumbers('frequencies', frequencies);
    checkLimit('frequencies times segmentLength', given.length * length, MAX_AMPLITUDES);
    return {
      length,
      count,
      frequencies: Array.from(given, (f, i) => checkNumber(`frequencies[${i}]`, f, lowest, highest) / rate),
    };
  }
  const [low, high] = checkNumbers('band', band);
  const bins = [...Array(length >> 1).keys()].filter(
    (bin) => (bin * rate) / length >= low && (bin * rate) / length <= high,
  );
  if (!(bins.length > 0 && low >= lowest && high <= highest)) {
    throw new InputError(
      `band must be [low, high] within ${lowest} to ${highest} Hz, and hold a multiple of ${rate / length} Hz`,
    );
  }
  return { length, count, frequencies: bins.map((bin) => bin / length), bins };
}

function partialFields(
  channels: readonly Float64Array[],
  references: readonly Float64Array[],
  sources: number,
): Omit<MeasuredHologram, 'frequency'>[] {
  const segments = channels[0].length / 2;
  const matrix = complexMatrix(references.length, segments);
  for (const [i, row] of references.entries()) matrix.data.set(row, i * row.length);
  const { values, applyU, applyV } = factorSvd(matrix);
  const power = channels.reduce(
    (sum, row) => row.reduce((partial, part) => partial + (part * part) / segments, sum),
    0,
  );
  return Array.from(values.subarray(0, sources)).flatMap((value, source) => {
    if (source > 0 && value <= FAINTEST * values[0]) return [];
    const unit = {
      type: 'complex',
      data: new Float64Array(2 * values.length).map((_, at) => Number(at === 2 * source)),
    } as const;
    const [u, v] = [applyU(unit).data, applyV(unit).data];
    // The phase is that of the first reference.
    const angle = -Math.atan2(u[1], u[0]);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map((part) => (value === 0 ? 0 : part / Math.sqrt(segments)));
    const pressure = channels.map((row) => {
      let [re, im] = [0, 0];
      for (let at = 0; at < row.length; at += 2) {
        re += row[at] * v[at] - row[at + 1] * v[at + 1];
        im += row[at] * v[at + 1] + row[at + 1] * v[at];
      }
      return complex(re * cos - im * sin, re * sin + im * cos);
    });
    const coherence = Math.min(1, pressure.reduce((sum, { re, im }) => sum + re * re + im * im, 0) / power || 0);
    return { pressure, source, referenceAmplitude: value / Math.sqrt(segments), coherence };
  });
}

/** Holograms by Welch's method, for each frequency and each independent source. */
export function hologramsFromRecords(options: RecordOptions): MeasuredHologram[] {
  checkOptions('options', options, [
    'channels',
    'references',
    'sampleRate',
    'frequencies',
    'band',
    'segmentLength',
    'sources',
  ]);
  const samples = checkNumbers(
    'channels[0]',
    checkList('channels', options.channels, NAH_LIMITS.maxMicrophones)[0],
  ).length;
  const [channels, references] = (['channels', 'references'] as const).map((name) =>
    Array.from(checkList(name, options[name] ?? options.channels, NAH_LIMITS.maxMicrophones), (record, i) => {
      const checked = checkNumbers(`${name}[${i}]`, record);
      if (checked.length === samples) return checked;
      throw new InputError(`${name}[${i}] must have ${samples} samples, as channels[0] has; it has ${checked.length}`);
    }),
  );
  const rate = checkPositive('sampleRate', options.sampleRate);
  const sources = checkInteger('sources', options.sources ?? options.references?.length ?? 1, 1, references.length);
  const segmentation = checkSegments(options, samples, rate);
  const { frequencies, count } = segmentation;
  checkLimit(
    'channels times frequencies times segments',
    (channels.length + references.length) * frequencies.length * count,
    MAX_AMPLITUDES,
  );

  const amplitudesOf = segmentAmplitudes(segmentation);
  const ofChannels = channels.map(amplitudesOf);
  const ofReferences = options.references ? references.map(amplitudesOf) : ofChannels;
  return frequencies.flatMap((frequency, i) =>
    partialFields(
      ofChannels.map((rows) => rows[i]),
      ofReferences.map((rows) => rows[i]),
      sources,
    ).map((field) => ({
      frequency: options.frequencies?.[i] ?? frequency * rate,
      ...field,
    })),
  );
}

/** One position of a scanning array. */
export interface Patch {
  readonly microphones: readonly Point[];
  /** From one fixed reference, at the same frequencies in every patch. */
  readonly holograms: readonly MeasuredHologram[];
}

/** Joins the patches of a scan. Each is scaled to the mean level of the reference, so the source may drift between them. */
export function joinPatches(patches: readonly Patch[]): {
  microphones: Point[];
  holograms: Pick<MeasuredHologram, 'frequency' | 'pressure'>[];
} {
  const microphones = Array.from(checkList('patches', patches, NAH_LIMITS.maxMicrophones), (patch, i) => {
    const points = checkPoints(`patches[${i}].microphones`, patch?.microphones, NAH_LIMITS.maxMicrophones);
    const { holograms } = patches[0];
    const isLike = (one: MeasuredHologram, j: number): boolean =>
      one?.frequency === holograms[j]?.frequency &&
      one?.source === 0 &&
      one.referenceAmplitude > 0 &&
      one.pressure?.length === points.length;
    if (
      checkList(`patches[${i}].holograms`, patch.holograms, Infinity).length === holograms.length &&
      patch.holograms.every(isLike)
    )
      return points;
    throw new InputError(
      `patches[${i}] needs the frequencies of the first, a pressure for each microphone, and one reference that is not silent`,
    );
  }).flat();
  const holograms = patches[0].holograms.map(({ frequency }, j) => {
    const all = patches.map((patch) => patch.holograms[j]);
    const mean = Math.sqrt(all.reduce((sum, one) => sum + one.referenceAmplitude ** 2, 0) / all.length);
    return {
      frequency,
      pressure: all.flatMap((one) => one.pressure.map((value) => scale(value, mean / one.referenceAmplitude))),
    };
  });
  return { microphones, holograms };
}
