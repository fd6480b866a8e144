import { checkChoice, FormatError, type Point } from '@prolate/core';
import type { Noted } from '../reading';
import {
  type Column,
  findColumn,
  isCounter,
  noteUnused,
  readTable,
  type Table,
  type TableOptions,
} from '../table/table';
import { inSi, LENGTHS } from '../table/units';

const LENGTH_UNITS = ['m', 'cm', 'mm'] as const;

export interface PositionOptions extends TableOptions {
  /** For columns that name no unit. Default: metres, with a note. */
  readonly lengthUnit?: (typeof LENGTH_UNITS)[number];
}

export interface Positions extends Noted {
  /** In metres. */
  readonly positions: Point[];
}

function axesByPlace({ columns, notes }: Table): Column[] {
  const numeric = columns.filter(({ isNumeric }) => isNumeric);
  const axes = numeric.length === 4 && isCounter(numeric[0]) ? numeric.slice(1) : numeric;
  if (axes.length < 2 || axes.length > 3)
    throw new FormatError(`the table has ${axes.length} columns of numbers; add a header that names x, y and z`);
  if (axes === numeric && axes.length === 3 && isCounter(axes[0]))
    throw axes[0].fault('this column may be x, or may number the rows; add a header');
  notes.push('The table has no header, so its columns were taken as x, y and z in turn.');
  return axes;
}

/** The points of a table, and the columns that they came from. One coordinate may be missing, and is then 0. */
export function pointsIn(table: Table, { lengthUnit }: PositionOptions): { points: Point[]; used: Column[] } {
  const { columns, hasHeader, notes } = table;
  const axes = hasHeader ? ['x', 'y', 'z'].map((name) => findColumn(columns, [name])) : axesByPlace(table);
  const used = axes.filter((axis) => axis !== undefined);
  if (used.length < 2) throw columns[0].fault('the header must name at least two of x, y and z');
  if (used.length < 3)
    notes.push(`There is no column ${'xyz'[[0, 1, 2].findIndex((i) => !axes[i])]}, so it was taken as 0.`);
  const bare = used.find(({ unit }) => unit === undefined);
  if (bare && lengthUnit === undefined) {
    if (used.some(({ unit }) => unit !== undefined && unit !== 'm'))
      throw bare.fault('this coordinate has no unit, although another has');
    notes.push('The coordinates name no unit, and were taken as metres.');
  }
  const fallback = checkChoice('lengthUnit', lengthUnit ?? 'm', LENGTH_UNITS);
  const [x, y, z] = axes.map((axis) => axis && inSi(axis, LENGTHS, fallback));
  return {
    points: Array.from({ length: (x ?? y)?.length ?? 0 }, (_, i) => [x?.[i] ?? 0, y?.[i] ?? 0, z?.[i] ?? 0]),
    used,
  };
}

/** Reads a table with a row for each microphone, and the columns x, y and z. */
export function readPositionTable(bytes: Uint8Array, options: PositionOptions = {}): Positions {
  const table = readTable(bytes, options, ['lengthUnit']);
  const { points, used } = pointsIn(table, options);
  noteUnused(table, used);
  return { positions: points, notes: table.notes };
}
