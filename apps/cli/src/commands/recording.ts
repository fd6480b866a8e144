// Time records from WAV, UFF or a table, for the commands that take them.

import { InputError } from '@prolate/core';
import { type Recording, readAcoularCalibration, type TableOptions } from '@prolate/formats';
import { oneOf, POSITIVE, path, reals, single } from '../input/fields';
import type { InputFiles } from '../input/files';
import type { NameOf, OptionsOf } from '../input/options';
import { FREQUENCY } from '../input/quantity';

export const recordingFields = {
  sampleRate: single(reals(POSITIVE, FREQUENCY)).optional().describe('for a table that has no column of times'),
  pascalPerUnit: reals(POSITIVE)
    .optional()
    .describe('takes the samples to pascal: one factor, or one for each channel'),
  calibration: path().optional().describe("the same factors, from Acoular's XML"),
  decimal: oneOf(['point', 'comma'])
    .optional()
    .describe('the decimal mark of a table: point or comma (default: found from the file)'),
};

type Options = OptionsOf<typeof recordingFields>;

export interface Records extends Recording {
  readonly sampleRate: number;
}

export function tableOptions({ decimal }: Options): TableOptions {
  return { decimal: decimal && (decimal === 'point' ? '.' : ',') };
}

/** Applies the calibration, and settles the sample rate. */
export async function calibrate(
  recording: Recording,
  options: Options,
  nameOf: NameOf,
  files: InputFiles,
): Promise<Records> {
  const sampleRate = options.sampleRate ?? recording.sampleRate;
  if (sampleRate === undefined)
    throw new InputError(`${nameOf('sampleRate')} is missing: the table has no column of times`);
  if (Math.abs((recording.sampleRate ?? sampleRate) / sampleRate - 1) > 1e-3) {
    throw new InputError(`${nameOf('sampleRate')} is ${sampleRate} Hz, but the file says ${recording.sampleRate} Hz`);
  }
  const { calibration, pascalPerUnit } = options;
  if (calibration && pascalPerUnit)
    throw new InputError(`${nameOf('calibration')} and ${nameOf('pascalPerUnit')} do not go together`);
  const factors = calibration
    ? (await files.read(calibration, (bytes) => readAcoularCalibration(bytes))).factors
    : pascalPerUnit;
  if (factors === undefined) return { ...recording, sampleRate };
  const { channels } = recording;
  if (factors.length !== channels.length && (calibration || factors.length > 1)) {
    throw new InputError(
      `${nameOf(calibration ? 'calibration' : 'pascalPerUnit')} has ${factors.length} factors, for ${channels.length} channels`,
    );
  }
  return {
    ...recording,
    sampleRate,
    channels: channels.map((samples, i) => samples.map((sample) => sample * (factors[i] ?? factors[0]))),
    units: channels.map(() => 'Pa'),
  };
}

/** Channels count from 1. */
export function checkChannels(key: string, wanted: readonly number[], { channels }: Recording, nameOf: NameOf): void {
  const absent = wanted.find((channel) => channel > channels.length);
  if (absent !== undefined)
    throw new InputError(`${nameOf(key)} is ${absent}, but the file has ${channels.length} channels`);
}
