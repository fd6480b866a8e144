import { type Complex, checkChoice, checkPositive, FormatError, type Point } from '@prolate/core';
import type { Noted } from '../reading';
import { type Column, findColumn, noteUnused, readTable } from '../table/table';
import { FREQUENCIES, inSi } from '../table/units';
import { type PositionOptions, pointsIn } from './position-table';
import { holdsPressure, type PressureOptions, pressuresIn } from './pressure-columns';

export interface HologramOptions extends PositionOptions, PressureOptions {
  /** In hertz, for a table that names none. */
  readonly frequency?: number;
}

/** In SI units, as `reconstructSweep` of @prolate/nah takes them. The time convention is that of the file. */
export interface Holograms extends Noted {
  readonly microphones: Point[];
  readonly holograms: { readonly frequency: number; readonly pressure: Complex[] }[];
}

function groupBy<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => number | undefined,
): Map<number | undefined, Item[]> {
  const groups = new Map<number | undefined, Item[]>();
  for (const item of items) groups.get(keyOf(item))?.push(item) ?? groups.set(keyOf(item), [item]);
  return groups;
}

/** For a table with a row for each microphone and frequency, in any order. */
function splitByFrequency(
  column: Column,
  points: readonly Point[],
  pressure: readonly Complex[],
): Omit<Holograms, 'notes'> {
  const frequencies = inSi(column, FREQUENCIES, 'Hz');
  const groups = [...groupBy([...points.keys()], (row) => frequencies[row]).values()];
  const microphones = groups[0].map((row) => points[row]);
  const holograms = groups.map((rows) => {
    const frequency = frequencies[rows[0]];
    if (!(frequency > 0)) throw column.fault('a frequency must be above 0', rows[0]);
    const rowAt = new Map(rows.map((row) => [String(points[row]), row]));
    const repeated = rows.find((row) => rowAt.get(String(points[row])) !== row);
    if (repeated !== undefined) throw column.fault(`this position comes again at ${frequency} Hz`, repeated);
    if (rows.length !== microphones.length || microphones.some((point) => !rowAt.has(String(point)))) {
      throw column.fault(`the positions at ${frequency} Hz are not those at ${frequencies[0]} Hz`, rows[0]);
    }
    return { frequency, pressure: microphones.map((point) => pressure[rowAt.get(String(point)) as number]) };
  });
  return { microphones, holograms };
}

/** Reads positions and complex pressures. Frequencies stand in the headings, in a column, or in the options. */
export function readHologramTable(bytes: Uint8Array, options: HologramOptions = {}): Holograms {
  const table = readTable(bytes, options, ['lengthUnit', 'phaseUnit', 'referencePressure', 'frequency']);
  for (const key of ['frequency', 'referencePressure'] as const)
    if (options[key] !== undefined) checkPositive(key, options[key]);
  checkChoice('phaseUnit', options.phaseUnit ?? 'deg', ['deg', 'rad']);
  if (!table.hasHeader) throw table.columns[0].fault('a hologram needs a header, such as x, y, z, re, im');
  const { points, used } = pointsIn(table, options);
  const others = table.columns.filter((column) => !used.includes(column));
  const frequencies = findColumn(
    others.filter((column) => column.frequency === undefined),
    ['f', 'freq', 'frequency'],
  );
  const groups = groupBy(
    others.filter((column) => column !== frequencies && holdsPressure(column)),
    (column) => column.frequency,
  );
  if (groups.size === 0)
    throw table.columns[0].fault('the header names no pressure: re and im, magnitude and phase, or p for a+bi');

  const notes = new Set<string>();
  const holograms = [...groups].map(([named, columns]) => {
    if (named === undefined ? groups.size > 1 : frequencies)
      throw columns[0].fault('give the frequency in every heading of a pressure, or in none');
    if (named === 0) throw columns[0].fault('a frequency must be above 0');
    const { pressure, used: own } = pressuresIn(columns, options, notes);
    const overflow = pressure.findIndex(({ re, im }) => !Number.isFinite(re + im));
    if (overflow >= 0) throw own[0].fault('the pressure is beyond the range of a double', overflow);
    used.push(...own);
    return { frequency: named ?? options.frequency ?? 0, pressure };
  });
  table.notes.push(...notes);
  noteUnused(table, [...used, frequencies]);
  if (frequencies) return { ...splitByFrequency(frequencies, points, holograms[0].pressure), notes: table.notes };
  if (holograms[0].frequency === 0)
    throw new FormatError('the table names no frequency; give one, or add a column "frequency"');
  return { microphones: points, holograms: holograms.sort((a, b) => a.frequency - b.frequency), notes: table.notes };
}
