// The samples to analyse: a stretch of the user's file, or of the example, which is read as a file too.

import { readRecording, writeCsv } from '@prolate/formats';
import { rounded } from '../../model/numbers';
import type { Report } from '../../model/report';
import { Fault } from '../../worker/messages';
import type { Work } from '../../worker/work';
import type { Settings } from './form';

const MAX_SAMPLES = 2 ** 18;
const MIN_SAMPLES = 32;

export interface Stretch extends Pick<Report, 'files'> {
  readonly name: string;
  readonly samples: Float64Array;
  readonly first: number;
  readonly sampleRate: number;
  readonly unit: string;
  readonly notes: string[];
}

/** Mains hum with a weak harmonic, a passing whistle, and the noise of a resonance near 100 Hz. */
function exampleCsv(): string {
  let state = 2024;
  const uniform = (): number => {
    state = (48271 * state) % 2147483647;
    return state / 2147483647 - 0.5;
  };
  let [noise, earlier] = [0, 0];
  const rows = Array.from({ length: 4096 }, (_, i) => {
    const t = i / 1000;
    [noise, earlier] = [1.55 * noise - 0.92 * earlier + 0.1 * (uniform() + uniform() + uniform()), noise];
    const hum = Math.sin(2 * Math.PI * 50.1 * t) + 0.08 * Math.sin(2 * Math.PI * 150.3 * t);
    const whistle = 0.1 * Math.exp(-(((t - 2) / 0.7) ** 2)) * Math.sin(2 * Math.PI * (220 + 30 * t) * t);
    return [t, Number((hum + whistle + noise).toFixed(6))];
  });
  return writeCsv([['t (s)', 'p (Pa)'], ...rows]);
}

export async function readStretch(settings: Settings, work: Work<Settings>): Promise<Stretch> {
  const { channel, start, duration } = settings;
  const own = await work.readFile();
  const text = own ? '' : exampleCsv();
  const { name, bytes } = own ?? { name: 'hum-and-whistle.csv', bytes: new TextEncoder().encode(text) };
  const recording = work.stage({ label: 'Reading', share: 0.1, field: 'file' }, () => readRecording(bytes, { name }));
  const { channels, units } = recording;
  if (channel > channels.length) throw new Fault('channel', `The last channel of the file is ${channels.length}.`);

  const notes = [...recording.notes];
  const sampleRate = settings.sampleRate ?? recording.sampleRate ?? 1;
  if ((settings.sampleRate ?? recording.sampleRate) === undefined)
    notes.push('The file has no times, so the sample rate was taken as 1 Hz.');
  if (recording.sampleRate && sampleRate !== recording.sampleRate)
    notes.push(`The file’s own sample rate is ${rounded(recording.sampleRate)} Hz.`);

  const whole = channels[channel - 1];
  if (whole.length < MIN_SAMPLES)
    throw new Fault('file', `${name} has ${whole.length} samples, and ${MIN_SAMPLES} are needed.`);
  const first = Math.round(start * sampleRate);
  const wanted = Math.min(whole.length - first, Math.round((duration ?? Infinity) * sampleRate));
  if (wanted < MIN_SAMPLES) {
    const field = whole.length - first < MIN_SAMPLES ? 'start' : 'duration';
    throw new Fault(
      field,
      `This leaves fewer than ${MIN_SAMPLES} samples. The record lasts ${rounded(whole.length / sampleRate)} s.`,
    );
  }
  if (wanted > MAX_SAMPLES)
    notes.push(`Only ${MAX_SAMPLES} of the ${wanted} samples were used. Set the start to see others.`);
  return {
    name,
    samples: whole.subarray(first, first + Math.min(wanted, MAX_SAMPLES)),
    first,
    sampleRate,
    unit: units[channel - 1] || 'unit',
    notes,
    files: own ? [] : [{ name, contents: { type: 'text', text } }],
  };
}
