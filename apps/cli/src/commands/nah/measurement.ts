// From the user's files to holograms in the time factor of the file.

import { FormatError, InputError, type Point } from '@prolate/core';
import {
  type Holograms,
  measurementFormat,
  type Positions,
  type Recording,
  readAcoularGeometry,
  readHologramTable,
  readPositionTable,
  readRecording,
  readUff,
  uffHolograms,
  uffPositions,
  uffRecording,
} from '@prolate/formats';
import { type Hologram, hologramsFromRecords } from '@prolate/nah';
import { COUNT, oneOf, POSITIVE, path, reals, single } from '../../input/fields';
import type { InputFiles } from '../../input/files';
import type { NameOf, OptionsOf } from '../../input/options';
import { FREQUENCY } from '../../input/quantity';
import { refuseUnused, requireOneOf } from '../../input/rules';
import { printNote } from '../../output/notes';
import { calibrate, checkChannels, recordingFields, tableOptions } from '../recording';

export const measurementFields = {
  file: path().describe('a hologram in a table or UFF, or time records in WAV, UFF or a table'),
  frequency: reals(POSITIVE, FREQUENCY).optional().describe('which to use (default: all in a hologram)'),
  timeConvention: oneOf(['minus', 'plus'])
    .optional()
    .describe(
      'the sign in exp(∓iωt) of a hologram and of the results: minus, or plus as from an FFT (default: plus for UFF)',
    ),
  lengthUnit: oneOf(['m', 'cm', 'mm'])
    .optional()
    .describe('of coordinates in a table that names none: m (default), cm or mm'),
  phaseUnit: oneOf(['deg', 'rad']).optional().describe('of phases in a table that names none: deg or rad'),
  positions: path().optional().describe("for time records: the microphones in a table, Acoular's XML or UFF"),
  reference: reals(COUNT)
    .optional()
    .describe('for time records: the reference channels, from 1, one for each independent source'),
  band: reals(POSITIVE, FREQUENCY).optional().describe('for time records of noise: low,high in place of frequencies'),
  segmentLength: single(reals(COUNT)).optional().describe('for time records: the samples in a segment'),
  ...recordingFields,
};

type Options = OptionsOf<typeof measurementFields>;

export interface Measurement {
  readonly microphones: readonly Point[];
  /** `source` counts the independent sources of time records, from 0. */
  readonly holograms: readonly (Hologram & { readonly source?: number })[];
  readonly sign: 'minus' | 'plus';
}

const OF_RECORDS = ['reference', 'band', 'segmentLength', 'sampleRate', 'pascalPerUnit', 'calibration'];

export function readPositions(given: string, options: Options, files: InputFiles): Promise<Positions> {
  return files.read(given, (bytes, name) => {
    const kind = measurementFormat(bytes, name);
    if (kind === 'uff') return uffPositions(readUff(bytes));
    return kind === 'xml'
      ? readAcoularGeometry(bytes)
      : readPositionTable(bytes, { ...tableOptions(options), lengthUnit: options.lengthUnit });
  });
}

type Contents = (Holograms & { sign?: 'plus' }) | (Recording & Partial<Positions>);

function parse(bytes: Uint8Array, name: string, options: Options): Contents {
  const kind = measurementFormat(bytes, name);
  const { positions, frequency, lengthUnit, phaseUnit } = options;
  if (kind === 'xml')
    throw new FormatError('XML holds no pressures; a geometry goes with the records, as their positions');
  if (kind === 'wav' || positions !== undefined) return readRecording(bytes, { name, ...tableOptions(options) });
  if (kind === 'table')
    return readHologramTable(bytes, {
      ...tableOptions(options),
      lengthUnit,
      phaseUnit,
      frequency: frequency?.length === 1 ? frequency[0] : undefined,
    });
  const uff = readUff(bytes);
  if (uff.functions.some(({ im }) => im)) {
    const holograms = uffHolograms(uff);
    return { ...holograms, sign: 'plus', notes: [...uff.notes, ...holograms.notes] };
  }
  const recording = uffRecording(uff);
  const placed = uffPositions(uff, recording.nodes);
  return { ...recording, ...placed, notes: [...uff.notes, ...recording.notes, ...placed.notes] };
}

function select({ holograms }: Holograms, wanted: readonly number[] | undefined, nameOf: NameOf): readonly Hologram[] {
  if (holograms.length === 0) throw new InputError('the file has no frequency above 0');
  if (wanted === undefined) return holograms;
  return wanted.map((frequency) => {
    const nearest = holograms.reduce((a, b) =>
      Math.abs(b.frequency - frequency) < Math.abs(a.frequency - frequency) ? b : a,
    );
    if (Math.abs(nearest.frequency / frequency - 1) < 1e-4) return nearest;
    throw new InputError(
      `${nameOf('frequency')} ${frequency} Hz is not in the file; the nearest is ${nearest.frequency} Hz`,
    );
  });
}

async function fromRecords(
  recording: Recording & Partial<Positions>,
  options: Options,
  nameOf: NameOf,
  files: InputFiles,
): Promise<Measurement> {
  const { frequency, band, reference = [], segmentLength } = options;
  refuseUnused(options, ['timeConvention', 'phaseUnit'], 'does not apply to time records', nameOf);
  requireOneOf(options, [['frequency'], ['band']], nameOf);
  if (band && band.length !== 2) throw new InputError(`${nameOf('band')} must be two frequencies, low and high`);
  const microphones = options.positions
    ? (await readPositions(options.positions, options, files)).positions
    : recording.positions;
  if (microphones === undefined)
    throw new InputError(`${nameOf('positions')} is missing: the file has time records without positions`);
  const { channels: all, sampleRate, units } = await calibrate(recording, options, nameOf, files);
  checkChannels('reference', reference, recording, nameOf);
  // A reference is one of the array, or stands apart and has no position.
  const isInArray = (_: unknown, i: number): boolean => all.length === microphones.length || !reference.includes(i + 1);
  const channels = all.filter(isInArray);
  if (channels.length !== microphones.length)
    throw new InputError(
      `there are ${microphones.length} positions for ${all.length} channels, of which ${reference.length} are references`,
    );
  if (units.filter(isInArray).some((unit) => !/^pa$/i.test(unit)))
    printNote(`The samples were taken as pascal; ${nameOf('pascalPerUnit')} calibrates them.`);
  const references = reference.length > 0 ? reference.map((channel) => all[channel - 1]) : undefined;
  const holograms = hologramsFromRecords({
    channels,
    references,
    sampleRate,
    frequencies: frequency,
    band: band && [band[0], band[1]],
    segmentLength,
  });
  return { microphones, holograms, sign: 'minus' };
}

export async function readMeasurement(options: Options, nameOf: NameOf, files: InputFiles): Promise<Measurement> {
  const contents = await files.read(options.file, (bytes, name) => parse(bytes, name, options));
  if ('channels' in contents) return fromRecords(contents, options, nameOf, files);
  refuseUnused(options, OF_RECORDS, `is for time records, which need ${nameOf('positions')}`, nameOf);
  const sign = options.timeConvention ?? contents.sign ?? 'minus';
  if (options.timeConvention === undefined)
    printNote(
      `The time factor was taken as exp(${sign === 'plus' ? '+' : '−'}iωt); ${nameOf('timeConvention')} sets it.`,
    );
  return { microphones: contents.microphones, holograms: select(contents, options.frequency, nameOf), sign };
}
