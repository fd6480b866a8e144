import { realFft } from '@prolate/fft';
import { bandProjection, dpss, multitaperPsd, removeLines, spectrogram } from '@prolate/slepian-fft';
import { block, literal } from '../../model/literal';
import { decibels, extent, rounded } from '../../model/numbers';
import type { Chart, HeatMap, Pair, Report } from '../../model/report';
import { Fault } from '../../worker/messages';
import type { Work } from '../../worker/work';
import type { Settings } from './form';
import { readStretch, type Stretch } from './record';

const [PROJECTED_SAMPLES, MOST_FRAMES, SHOWN_DECIBELS] = [400, 400, 60];

function periodogram({ samples, sampleRate }: Stretch): Float64Array {
  const { length } = samples;
  const mean = samples.reduce((sum, sample) => sum + sample) / length;
  const { data } = realFft(samples.map((sample) => sample - mean));
  return Float64Array.from({ length: data.length / 2 }, (_, k) => {
    const sides = k === 0 || 2 * k === length ? 1 : 2;
    return (sides * (data[2 * k] ** 2 + data[2 * k + 1] ** 2)) / (sampleRate * length);
  });
}

function taperChart({ samples: { length }, first, sampleRate }: Stretch, nw: number): Chart {
  const x = Float64Array.from({ length }, (_, i) => (first + i) / sampleRate);
  const { tapers } = dpss({ length, nw, count: 3 });
  return {
    type: 'chart',
    title: 'The first tapers',
    x: { label: 'Time (s)' },
    y: { label: 'Taper, of unit norm' },
    series: tapers.map((y, k) => ({ label: `k = ${k}`, x, y })),
  };
}

function spectrogramMap({ samples, first, sampleRate, unit }: Stretch, onProgress: (share: number) => void): HeatMap {
  const frameLength = Math.max(16, 2 ** Math.round(Math.log2(3 * Math.sqrt(samples.length))));
  const step = Math.max(frameLength / 8, Math.ceil(samples.length / MOST_FRAMES));
  const { times, frequencies, psd } = spectrogram(samples, { sampleRate, nw: 2.5, frameLength, step, onProgress });
  const values = psd.flatMap((frame) => Array.from(frame, decibels));
  const [low, high] = extent(values);
  return {
    type: 'map',
    title: 'Spectrogram',
    caption: `Frames of ${frameLength} samples, with four tapers each.`,
    x: { label: 'Time (s)', values: times.map((time) => time + first / sampleRate) },
    y: { label: 'Frequency (Hz)', values: frequencies },
    color: { label: `Density (dB re 1 ${unit}²/Hz)`, domain: [Math.max(low, high - SHOWN_DECIBELS), high] },
    values,
  };
}

function projectionChart({ samples, first, sampleRate, unit }: Stretch, band: Pair): Chart {
  const y = samples.slice(0, PROJECTED_SAMPLES);
  const x = y.map((_, i) => (first + i) / sampleRate);
  const projected = bandProjection({ length: y.length, bands: [band], sampleRate, margin: 4 }).project(y);
  return {
    type: 'chart',
    title: 'Band projection',
    caption: `The first ${y.length} samples, on the Slepian sequences of the band: a filter with no delay and no transient.`,
    x: { label: 'Time (s)' },
    y: { label: `Signal (${unit})` },
    series: [
      { label: 'record', style: 'faint', x, y },
      { label: `${rounded(band[0], 4)} to ${rounded(band[1], 4)} Hz`, style: 'thin', color: 0, x, y: projected },
    ],
  };
}

function bandOf(settings: Settings, peak: number, nyquist: number): Pair {
  const { high = Math.min(nyquist, Math.max(peak, settings.low ?? 0) + nyquist / 50) } = settings;
  const { low = Math.max(0, Math.min(peak, high) - nyquist / 50) } = settings;
  if (high > nyquist)
    throw new Fault('high', `The band must end at half the sample rate, ${rounded(nyquist)} Hz, or below.`);
  if (low >= high) throw new Fault('low', `The band must start below its end, ${rounded(high)} Hz.`);
  return [low, high];
}

export async function compute(settings: Settings, work: Work<Settings>): Promise<Report> {
  const { nw, weights, channel } = settings;
  const record = await readStretch(settings, work);
  const { name, samples, first, sampleRate, unit } = record;
  if (samples.every((sample) => sample === samples[0]))
    throw new Fault('file', 'These samples are all equal, and have no spectrum.');
  const options = { sampleRate, nw, weights, interval: 'chi-square', confidence: settings.confidence / 100 } as const;
  const estimate = work.stage({ label: 'The spectrum', share: 0.3, field: 'nw' }, () =>
    multitaperPsd(samples, options),
  );
  const { frequencies: x, psd, lower = psd, upper = psd, degreesOfFreedom } = estimate;
  const [least, peak] = extent(psd);
  const band = bandOf(settings, x[psd.indexOf(peak)], sampleRate / 2);
  const { lines } = work.stage({ label: 'Lines', share: 0.3, field: 'nw' }, () =>
    removeLines(samples, { sampleRate, nw }),
  );
  const raw = periodogram(record);
  const lineFrequencies = lines.map(({ frequency }) => frequency);

  return {
    subject: `${name}, channel ${channel}: ${samples.length} samples at ${rounded(sampleRate)} Hz`,
    facts: [
      { label: 'Peak density', value: peak, unit: `${unit}²/Hz` },
      { label: 'Tapers', value: estimate.count },
      { label: 'Resolution', value: (2 * nw * sampleRate) / samples.length, unit: 'Hz', digits: 4 },
      { label: 'Lines found', value: lines.length },
    ],
    error: {
      value: Math.sqrt(2 / degreesOfFreedom.toSorted()[psd.length >> 1]),
      meaning:
        'The error is statistical: the relative standard deviation of the density at a typical frequency. The periodogram’s is 1.',
    },
    notes: record.notes,
    figures: [
      {
        type: 'chart',
        title: 'Power spectral density',
        width: 'full',
        x: { label: 'Frequency (Hz)' },
        y: {
          label: `Density (${unit}²/Hz)`,
          isLog: true,
          domain: [Math.max(least / 30, peak * 1e-24), 3 * extent(raw, psd)[1]],
        },
        series: [
          { label: 'periodogram', style: 'faint', x, y: raw },
          {
            label: `multitaper, with its ${settings.confidence}% interval`,
            style: 'thin',
            color: 0,
            x,
            y: psd,
            band: { lower, upper },
          },
          {
            label: 'lines',
            style: 'dots',
            color: 1,
            x: lineFrequencies,
            y: lineFrequencies.map((f) => psd[Math.min(psd.length - 1, Math.round(f / x[1]))]),
          },
        ],
      },
      work.stage({ label: 'The spectrogram', share: 0.2, field: 'file' }, (onProgress) =>
        spectrogramMap(record, onProgress),
      ),
      work.stage({ label: 'The projection', share: 0.05, field: 'high' }, () => projectionChart(record, band)),
      work.stage({ label: 'The tapers', share: 0.05, field: 'nw' }, () => taperChart(record, nw)),
      {
        type: 'table',
        title: 'Detected lines',
        caption: 'By Thomson’s F-test, with a chance of 1% of a false line anywhere.',
        columns: ['Frequency (Hz)', `Amplitude (${unit})`, 'Phase (rad)', 'p-value'],
        rows: lines.map(({ frequency, amplitude, phase, pValue }) => [frequency, amplitude, phase, pValue]),
        digits: 5,
      },
    ],
    files: record.files,
    code: `import { readFileSync } from 'node:fs';
import { readRecording } from '@prolate/formats';
import { multitaperPsd, removeLines } from '@prolate/slepian-fft';

const x = readRecording(readFileSync(${literal(name)})).channels[${channel - 1}].subarray(${first}, ${first + samples.length});
const { frequencies, psd, lower, upper } = multitaperPsd(x, ${block(options)});
console.log(psd.reduce((a, b) => Math.max(a, b)));
console.log(removeLines(x, ${literal({ sampleRate, nw })}).lines);`,
  };
}
