import { InputError } from '@prolate/core';
import { readRecording } from '@prolate/formats';
import { multitaperPsd } from '@prolate/slepian-fft';
import { between, COUNT, choices, NOT_NEGATIVE, oneOf, POSITIVE, path, reals, single } from '../input/fields';
import type { InputFiles } from '../input/files';
import type { NameOf, OptionsOf } from '../input/options';
import { FREQUENCY } from '../input/quantity';
import { refuseUnused } from '../input/rules';
import type { Row } from '../output/table';
import { type Combination, casesOf } from './cases';
import { inputColumns } from './columns';
import type { Command, Job } from './command';
import { calibrate, checkChannels, recordingFields, tableOptions } from './recording';

const fields = {
  file: path().describe('time records in WAV, UFF or a table'),
  channel: reals(COUNT).optional().describe('counted from 1 (default: all)'),
  nw: reals(POSITIVE).optional().describe('the length times the half-bandwidth (default: 4)'),
  bandwidth: reals(POSITIVE, FREQUENCY).optional().describe('the full bandwidth, in place of NW'),
  count: reals(COUNT).optional().describe('of tapers (default: 2NW − 1)'),
  weights: choices(['uniform', 'eigenvalue', 'adaptive'])
    .optional()
    .describe('uniform, eigenvalue (default) or adaptive'),
  detrend: choices(['none', 'mean', 'linear']).optional().describe('none, mean (default) or linear'),
  interval: oneOf(['chi-square', 'jackknife'])
    .optional()
    .describe('of the confidence band: chi-square (default) or jackknife'),
  confidence: single(reals(between(0.01, 0.9999)))
    .optional()
    .describe('of the band (default: 0.95)'),
  minFrequency: single(reals(NOT_NEGATIVE, FREQUENCY)).optional().describe('the lowest to report'),
  maxFrequency: single(reals(POSITIVE, FREQUENCY)).optional().describe('the highest to report'),
  ...recordingFields,
};

async function prepare(options: OptionsOf<typeof fields>, nameOf: NameOf, files: InputFiles): Promise<Job> {
  const {
    nw,
    bandwidth,
    count,
    weights,
    detrend,
    interval = 'chi-square',
    confidence,
    minFrequency = 0,
    maxFrequency = Infinity,
  } = options;
  if (nw) refuseUnused(options, ['bandwidth'], `does not go with ${nameOf('nw')}`, nameOf);
  const recording = await files.read(options.file, (bytes, name) =>
    readRecording(bytes, { name, ...tableOptions(options) }),
  );
  const { channels, sampleRate, units } = await calibrate(recording, options, nameOf, files);
  const channel = options.channel ?? channels.map((_, i) => i + 1);
  checkChannels('channel', channel, recording, nameOf);

  const lists = { weights, detrend, nw, bandwidth, count, channel };
  const step = sampleRate / channels[0].length;
  const [first, last] = [
    Math.ceil(minFrequency / step - 1e-9),
    Math.min(channels[0].length >> 1, Math.floor(maxFrequency / step + 1e-9)),
  ];
  if (first > last)
    throw new InputError(
      `no frequency lies between ${nameOf('minFrequency')} and ${nameOf('maxFrequency')}; they are ${step} Hz apart, up to ${sampleRate / 2} Hz`,
    );

  const rowsOf = (one: Combination<typeof lists>): Row[] => {
    const { channel: number, ...settings } = one;
    const { frequencies, psd, lower, upper } = multitaperPsd(channels[number - 1], {
      ...settings,
      sampleRate,
      interval,
      confidence,
    });
    return Array.from(frequencies.subarray(first, last + 1), (frequency, i) => ({
      ...one,
      frequency,
      psd: psd[first + i],
      lower: lower?.[first + i],
      upper: upper?.[first + i],
    }));
  };
  const [own, ...others] = new Set(channel.map((number) => units[number - 1]));
  const unit = others.length > 0 || own === '' ? 'unit²/Hz' : /^\p{L}+$/u.test(own) ? `${own}²/Hz` : `(${own})²/Hz`;
  return {
    inputs: [
      ...inputColumns(lists, { bandwidth: 'Hz' }),
      { key: 'frequency', unit: 'Hz', count: last - first + 1, isNumeric: true },
    ],
    outputs: ['psd', 'lower', 'upper'].map((key) => ({ key, unit })),
    plotStyle: { scale: 'log', band: ['lower', 'upper'] },
    fewerRows: `${nameOf('maxFrequency')} or ${nameOf('channel')}`,
    cases: casesOf(lists, {
      rowCount: () => last - first + 1,
      hardness: (one) => one.nw ?? one.bandwidth ?? 0,
      solve: (one) => ({ rows: rowsOf(one) }),
    }),
  };
}

export const psd: Command<typeof fields> = {
  name: 'psd',
  summary: 'the multitaper spectrum of a record, with its confidence band',
  example: 'examples/data/hum.wav --bandwidth 4Hz --max-frequency 200Hz --plot spectrum.svg',
  fields,
  prepare,
};
