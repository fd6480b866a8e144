import {
  checkFunction,
  checkInteger,
  checkNumbers,
  checkOptions,
  InputError,
  type ProgressListener,
} from '@prolate/core';
import { checkStored } from '../arguments';
import { checkSignal, type Signal } from '../signal';
import { Estimator } from './estimator';
import { checkSettings, MULTITAPER_KEYS, type MultitaperOptions } from './options';
import { estimatePsd } from './psd';

/** The options of the PSD apply to each frame. */
export interface SpectrogramOptions extends MultitaperOptions {
  /** The samples in a frame. */
  readonly frameLength: number;
  /** The samples from one frame to the next. Default: half a frame. */
  readonly step?: number;
  /** [low, high] in hertz: the frequencies to keep. Default: all. */
  readonly band?: readonly [low: number, high: number];
  readonly onProgress?: ProgressListener;
}

export interface Spectrogram {
  /** The centre of each frame in seconds, with the first sample at 0. Samples after the last whole frame are not used. */
  readonly times: Float64Array;
  readonly frequencies: Float64Array;
  /** For each frame, what `multitaperPsd` gives for its samples. */
  readonly psd: Float64Array[];
}

export function spectrogram(x: Signal, options: SpectrogramOptions): Spectrogram {
  const { band, onProgress } = checkOptions('options', options, [
    'frameLength',
    'step',
    'band',
    'onProgress',
    ...MULTITAPER_KEYS,
  ]);
  const parts = checkSignal('x', x);
  const length = checkInteger('frameLength', options.frameLength, 1, parts[0].length);
  const step = checkInteger('step', options.step ?? Math.ceil(length / 2), 1);
  if (onProgress !== undefined) checkFunction('onProgress', onProgress);
  const [low, high, extra] = band === undefined ? [-Infinity, Infinity] : checkNumbers('band', band);
  const estimator = new Estimator(checkSettings(length, options));
  const all = estimator.gridFor(parts).frequencies();
  const frequencies = all.filter((frequency) => frequency >= low && frequency <= high);
  if (frequencies.length === 0 || extra !== undefined) {
    throw new InputError(
      `band must be [low, high], around some of the frequencies from ${all[0]} to ${all[all.length - 1]}`,
    );
  }
  const frames = Math.floor((parts[0].length - length) / step) + 1;
  // An array costs as much as about 25 numbers.
  checkStored('entries of the spectrogram', frames * (frequencies.length + 25));

  const first = all.indexOf(frequencies[0]);
  const psd = Array.from({ length: frames }, (_, frame) => {
    const samples = parts.map((part) => part.subarray(frame * step, frame * step + length));
    const density = estimatePsd(estimator, samples).psd.slice(first, first + frequencies.length);
    onProgress?.((frame + 1) / frames);
    return density;
  });
  const times = new Float64Array(frames).map(
    (_, frame) => (frame * step + (length - 1) / 2) / estimator.settings.sampleRate,
  );
  return { times, frequencies, psd };
}
