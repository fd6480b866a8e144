// One hologram, and where its source lies. An example is written as a table and read as a user's file is.

import type { Complex, Point } from '@prolate/core';
import {
  type Holograms,
  measurementFormat,
  readHologramTable,
  readUff,
  uffHolograms,
  writeCsv,
} from '@prolate/formats';
import { type ArrayPlane, arrayPlane } from '@prolate/nah';
import { air, drivenPlate, lineArray, planeAt, pressureOf, withNoise } from 'prolate-examples/holography';
import { literal } from '../../model/literal';
import { rounded } from '../../model/numbers';
import type { Report } from '../../model/report';
import { Fault } from '../../worker/messages';
import { blame, type Work } from '../../worker/work';
import type { Settings } from './form';

export interface Measurement extends Pick<Report, 'files'> {
  readonly name: string;
  readonly microphones: readonly Point[];
  readonly frequency: number;
  readonly pressure: readonly Complex[];
  readonly soundSpeed: number;
  readonly plane: ArrayPlane;
  /** Of the source, which is taken to face the middle of the array. */
  readonly center: Point;
  readonly notes: string[];
  /** The exact field of an example. */
  readonly truthAt?: (points: readonly Point[]) => Complex[];
  /** The lines that read `microphones` and `hologram`. */
  readonly code: { readonly imports: string; readonly lines: string };
}

function simulate({
  example,
  frequency,
  snr,
}: Settings): { name: string; text: string } & Pick<Measurement, 'truthAt'> {
  const source = example === 'line' ? lineArray() : drivenPlate(frequency);
  const truthAt = (points: readonly Point[]): Complex[] => pressureOf(source, points, frequency);
  const microphones = planeAt(0.2);
  const rows = withNoise(truthAt(microphones), snr, 10).map(({ re, im }, i) => [...microphones[i], frequency, re, im]);
  const text = writeCsv([['x (m)', 'y (m)', 'z (m)', 'frequency (Hz)', 're (Pa)', 'im (Pa)'], ...rows]);
  return { name: `${example}-hologram.csv`, text, truthAt };
}

function parse(name: string, bytes: Uint8Array, frequency: number): Holograms & { imports: string; call: string } {
  const file = `readFileSync(${literal(name)})`;
  if (measurementFormat(bytes, name) === 'uff') {
    const uff = readUff(bytes);
    const read = uffHolograms(uff);
    return {
      ...read,
      notes: [...uff.notes, ...read.notes],
      imports: 'readUff, uffHolograms',
      call: `uffHolograms(readUff(${file}))`,
    };
  }
  return {
    ...readHologramTable(bytes, { frequency }),
    imports: 'readHologramTable',
    call: `readHologramTable(${file}, ${literal({ frequency })})`,
  };
}

function placeSource(microphones: readonly Point[], { depth, side }: Settings): Pick<Measurement, 'plane' | 'center'> {
  const flat = arrayPlane({ microphones, center: microphones[0] });
  if (flat === undefined)
    throw new Fault('file', 'The array is not flat. The command line maps such arrays, at targets that you name.');
  const corners = flat.grid({ distance: 0, count: 2 }).points;
  const offset = (side === 'lower' ? -depth : depth) / 100;
  const [x, y, z] = flat.normal.map((part, i) =>
    Number(((corners[0][i] + corners[3][i]) / 2 + offset * part).toFixed(9)),
  );
  return { center: [x, y, z], plane: arrayPlane({ microphones, center: [x, y, z] }) ?? flat };
}

export async function readMeasurement(settings: Settings, work: Work<Settings>): Promise<Measurement> {
  const own = await work.readFile();
  const example = own ? undefined : simulate(settings);
  const { name, bytes } = own ?? { name: example?.name ?? '', bytes: new TextEncoder().encode(example?.text) };
  const read = work.stage({ label: 'Reading', share: 0.05, field: 'file' }, () =>
    parse(name, bytes, settings.frequency),
  );
  const { microphones, holograms } = read;
  if (holograms.length === 0) throw new Fault('file', `${name} has no frequency above 0.`);
  const gaps = holograms.map(({ frequency }) => Math.abs(frequency - settings.frequency));
  const nearest = gaps.reduce((best, gap, i) => (gap < gaps[best] ? i : best), 0);
  const { frequency, pressure } = holograms[nearest];
  const notes = [...read.notes];
  if (gaps[nearest] > 0) notes.push(`The nearest frequency in the file is ${rounded(frequency)} Hz.`);
  if (own)
    notes.push(
      `The time factor was taken as ${settings.timeConvention}. The wrong one makes a plausible but wrong map.`,
    );
  return {
    name,
    microphones,
    frequency,
    pressure,
    soundSpeed: own ? settings.soundSpeed : air.soundSpeed,
    ...blame('file', () => placeSource(microphones, settings)),
    notes,
    truthAt: example?.truthAt,
    files: example && [{ name, contents: { type: 'text', text: example.text } }],
    code: {
      imports: read.imports,
      lines: `const { microphones, holograms } = ${read.call};\nconst hologram = holograms[${nearest}];`,
    },
  };
}
