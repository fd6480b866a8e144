// Fields of different frequencies, or of independent sources, add in their powers.

import { checkInteger, InputError, type Point } from '@prolate/core';
import { type LevelOptions, levelOf, type SoundField } from './field';
import { checkList } from './points';

export interface IncoherentField {
  levelDbAt(points: readonly Point[], options?: LevelOptions): Float64Array;
  intensityAt(points: readonly Point[]): Point[];
  power(): number;
}

function checkFields(fields: readonly SoundField[]): readonly SoundField[] {
  if (
    checkList('fields', fields, Infinity).every(
      (field) =>
        typeof field?.frequency === 'number' &&
        [field.at, field.pressureAt, field.power].every((method) => typeof method === 'function'),
    )
  )
    return [...fields];
  throw new InputError('fields must be results of reconstruct');
}

export function incoherentSum(fields: readonly SoundField[]): IncoherentField {
  const all = checkFields(fields);
  return {
    levelDbAt(points, options) {
      const squares = all
        .map((field) => field.pressureAt(points).map(({ re, im }) => (re * re + im * im) / 2))
        .reduce((sums, one) => sums.map((sum, i) => sum + one[i]));
      return Float64Array.from(squares, (square) => levelOf(square, options));
    },
    intensityAt: (points) =>
      all
        .map((field) => field.at(points).map(({ intensity }) => intensity))
        .reduce((sums, one) => sums.map(([x, y, z], i): Point => [x + one[i][0], y + one[i][1], z + one[i][2]])),
    power: () => all.reduce((sum, field) => sum + field.power(), 0),
  };
}

/** Frequencies are in hertz. */
export interface Band extends IncoherentField {
  readonly center: number;
  readonly low: number;
  readonly high: number;
  /** How many of the fields fell in it. */
  readonly count: number;
}

/** Sums fields in the base-ten bands of IEC 61260. Only bands that hold a field are returned, from the lowest up. */
export function octaveBands(fields: readonly SoundField[], perOctave = 3): Band[] {
  const width = 0.3 / checkInteger('perOctave', perOctave, 1, 48);
  // With an odd number to the octave a band is centred on 1 kHz, and with an even number one starts there.
  const offset = perOctave & 1 ? 0.5 : 0;
  const edge = (index: number): number => 1000 * 10 ** (width * (index - offset));
  const indices = checkFields(fields).map(({ frequency }) => Math.floor(Math.log10(frequency / 1000) / width + offset));
  return [...new Set(indices)]
    .sort((a, b) => a - b)
    .map((index) => {
      const own = fields.filter((_, i) => indices[i] === index);
      return {
        ...incoherentSum(own),
        center: edge(index + 0.5),
        low: edge(index),
        high: edge(index + 1),
        count: own.length,
      };
    });
}
