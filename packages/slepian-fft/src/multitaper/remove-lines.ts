// Finds sinusoids by the harmonic test and subtracts them. A strong line a little off the grid fails that test, and is
// not removed well. So peaks of |μ| on a fine grid are only candidates: each is refined by Newton's method, tested at its
// own frequency, and removed before the next, from the strongest down.

import {
  type ComplexArray,
  checkNumber,
  checkNumbers,
  checkOptions,
  checkPositive,
  doubleDouble,
  findRoot,
  InputError,
  type Sloped,
} from '@prolate/core';
import { fastFftLength } from '@prolate/fft';
import { BAND_KEYS, checkLength, checkStored, SLEPIAN_LIMITS } from '../arguments';
import { addMultiple, checkSignal, dot, energy, joinParts, type Parts, type Signal } from '../signal';
import { wave } from '../waves';
import { Estimator } from './estimator';
import { estimateLines, taperSums, testLines, wholeTapers } from './harmonic';
import { checkSettings, detrended, type TaperOptions } from './options';

export interface RemoveLinesOptions extends Omit<TaperOptions, 'nfft' | 'sides'> {
  /** Remove the lines at these frequencies in hertz, whatever their significance. By default they are searched for. */
  readonly frequencies?: ArrayLike<number>;
  /** In place of `frequencies`: the chance of a false line at one frequency. Default 0.01/N. */
  readonly significance?: number;
}

/** amplitude·cos(2π·frequency·t + phase), or with exp(i·) for a complex signal. t is 0 at the first sample. */
export interface SpectralLine {
  readonly frequency: number;
  readonly amplitude: number;
  readonly phase: number;
  readonly pValue: number;
}

export interface LinesRemoved<Samples> {
  /** Its mean and trend are kept. */
  readonly signal: Samples;
  /** By increasing frequency. */
  readonly lines: SpectralLine[];
}

const OVERSAMPLING = 4;
/** F/(K − 1) of a pure line that is midway between two points of that grid is about 19. */
const RATIO_OFF_GRID = 8;
const MAX_CANDIDATES = 256;
/** Lines leak into each other's estimates, so all are fitted again with the others removed. */
const REFITS = 2;
/** Of the r.m.s. signal. A weaker line is rounding, which can look as pure as any. */
const FAINTEST = 1e-12;

/** Frequencies are in cycles per sample here. */
class LineFitter {
  private readonly tapers: Float64Array[];
  private readonly sums: Float64Array;
  /** μ is the transform of the signal in this window. */
  private readonly window: Float64Array;

  constructor(estimator: Estimator) {
    this.sums = taperSums(estimator);
    this.tapers = wholeTapers(estimator);
    const empty = new Float64Array(estimator.settings.length);
    this.window = this.tapers.reduce((sum, taper, k) => addMultiple(sum, this.sums[k], taper), empty);
  }

  /** x·exp(−2πifn). */
  private demodulated([re, im]: Parts, frequency: number): Parts {
    const { cos, sin } = wave(doubleDouble(frequency), 0, re.length);
    return [
      re.map((value, n) => value * cos[n] + (im ? im[n] * sin[n] : 0)),
      re.map((value, n) => (im ? im[n] * cos[n] : 0) - value * sin[n]),
    ];
  }

  /** The peak of |μ|² within `reach` of a frequency. */
  peakNear(x: Parts, frequency: number, reach: number): number {
    const centre = (this.window.length - 1) / 2;
    const first = this.window.map((weight, n) => weight * (n - centre));
    const second = first.map((weight, n) => weight * (n - centre));
    const slope = (f: number): Sloped => {
      const parts = this.demodulated(x, f);
      const [[a, b], [c, d], [e, g]] = [this.window, first, second].map((window) =>
        parts.map((part) => dot(window, part)),
      );
      return { value: a * d - b * c, derivative: 2 * Math.PI * (c * c + d * d - a * e - b * g) };
    };
    return findRoot(slope, { positive: frequency - reach, negative: frequency + reach }, 1e-6 * reach, frequency);
  }

  fit(x: Parts, frequency: number): SpectralLine {
    const parts = this.demodulated(x, frequency);
    const spectra = this.tapers.map((taper) => Float64Array.from(parts, (part) => dot(taper, part)));
    const { amplitude, pValue } = testLines(spectra, this.sums);
    const [re, im] = amplitude.data;
    return {
      frequency,
      amplitude: (x.length === 1 ? 2 : 1) * Math.hypot(re, im),
      phase: Math.atan2(im, re),
      pValue: pValue[0],
    };
  }
}

function addLine([re, im]: Parts, sign: number, { frequency, amplitude, phase }: SpectralLine): void {
  const { cos, sin } = wave(doubleDouble(frequency), 0, re.length);
  const [a, b] = [sign * amplitude * Math.cos(phase), sign * amplitude * Math.sin(phase)];
  addMultiple(addMultiple(re, a, cos), -b, sin);
  if (im) addMultiple(addMultiple(im, b, cos), a, sin);
}

/** The peaks of |μ| that may pass the test, the strongest first. */
function candidates(estimator: Estimator, x: Parts, significance: number): number[] {
  const { frequencies, fStatistic, amplitude } = estimateLines(estimator, x);
  const { count, settings } = estimator;
  const needed = significance ** (-1 / (count - 1)) - 1;
  const least = (count - 1) / (1 / needed + 1 / RATIO_OFF_GRID);
  const powers = fStatistic.map((_, bin) => amplitude.data[2 * bin] ** 2 + amplitude.data[2 * bin + 1] ** 2);
  const powerAt = (bin: number): number => powers[(bin + powers.length) % powers.length];
  return [...powers.keys()]
    .filter((bin) => fStatistic[bin] > least && powers[bin] > powerAt(bin - 1) && powers[bin] >= powerAt(bin + 1))
    .sort((a, b) => powers[b] - powers[a])
    .slice(0, MAX_CANDIDATES)
    .map((bin) => frequencies[bin] / settings.sampleRate);
}

/**
 * Subtracts the sinusoids in a signal, such as mains hum. Lines closer together than the half-bandwidth W hide each
 * other, and in a real signal none is found within W/2 of 0 or of the Nyquist frequency.
 */
export function removeLines(x: ArrayLike<number>, options?: RemoveLinesOptions): LinesRemoved<Float64Array>;
export function removeLines(x: ComplexArray, options?: RemoveLinesOptions): LinesRemoved<ComplexArray>;
export function removeLines(signal: Signal, options: RemoveLinesOptions = {}): LinesRemoved<Signal> {
  const own = ['frequencies', 'significance', 'count', 'minConcentration', 'periodic', 'detrend'];
  const { frequencies, significance } = checkOptions('options', options, [...own, ...BAND_KEYS]);
  if (frequencies !== undefined && significance !== undefined)
    throw new InputError('give frequencies or significance, not both');
  const given = checkSignal('x', signal);
  const length = checkLength(given[0].length, SLEPIAN_LIMITS.maxOperatorLength, 'the length of x');
  const settings = checkSettings(length, { ...options, nfft: fastFftLength(OVERSAMPLING * length) });
  checkStored('entries of all eigenspectra', 2 * settings.count * settings.nfft);
  const level = checkPositive('significance', checkNumber('significance', significance ?? 0.01 / length, 0, 0.5));
  const { sampleRate, nw, detrend, nfft } = settings;
  // Closer to 0 or to the Nyquist frequency, a real line overlaps its own mirror image.
  const [low, high] = given.length === 1 ? [nw / length / 2, 0.5 - nw / length / 2] : [-0.5, 0.5];
  const wanted =
    frequencies === undefined
      ? undefined
      : Array.from(
          checkNumbers('frequencies', frequencies),
          (f, i) => checkNumber(`frequencies[${i}]`, f, low * sampleRate, high * sampleRate) / sampleRate,
        );

  const estimator = new Estimator(settings);
  const fitter = new LineFitter(estimator);
  const rest = given.map((part) => part.slice());
  const fitted = (frequency: number): SpectralLine => {
    const x = detrended(rest, detrend);
    return fitter.fit(x, wanted ? frequency : fitter.peakNear(x, frequency, 1 / nfft));
  };
  const faintest = FAINTEST * Math.sqrt(energy(given) / length);
  const lines: SpectralLine[] = [];
  for (const frequency of wanted ?? candidates(estimator, given, level).filter((f) => f >= low && f <= high)) {
    const line = fitted(frequency);
    if (!wanted && !(line.pValue < level && line.amplitude > faintest)) continue;
    addLine(rest, -1, line);
    lines.push(line);
  }
  for (let pass = 0; pass < REFITS; pass++) {
    lines.forEach((line, i) => {
      addLine(rest, 1, line);
      lines[i] = fitted(line.frequency);
      addLine(rest, -1, lines[i]);
    });
  }
  const inHertz = lines.map((line) => ({ ...line, frequency: line.frequency * sampleRate }));
  return { signal: joinParts(rest), lines: inHertz.sort((a, b) => a.frequency - b.frequency) };
}
