import { FormatError } from '@prolate/core';
import { type Column, findColumn, isCounter, noteUnused, readTable, type TableOptions } from '../table/table';
import { inSi, TIMES } from '../table/units';
import type { Recording } from './recording';

const COUNTERS = ['', 'n', 'i', 'no', 'nr', 'index', 'id', 'row', 'sample', 'samples', 'unnamed'];
/** Of a step. Printed times are rounded, but one lost sample puts some of them half a step or more off the line. */
const JITTER = 0.3;

/** The first row whose time breaks an even rise, or −1. */
function firstUneven(times: Float64Array): number {
  const step = (times[times.length - 1] - times[0]) / (times.length - 1);
  if (!(step > 0 && 1 / step < Infinity && step < Infinity)) return times.length - 1;
  const jump = times.findIndex((time, i) => i > 0 && Math.abs(time - times[i - 1] - step) > 2 * JITTER * step);
  return jump >= 0 ? jump : times.findIndex((time, i) => Math.abs(time - times[0] - i * step) > JITTER * step);
}

function sampleRateIn(column: Column): number {
  const times = inSi(column, TIMES, 's');
  const uneven = firstUneven(times);
  if (uneven >= 0)
    throw column.fault('the times do not rise in even steps; a row is missing, or they have too few digits', uneven);
  return Number(((times.length - 1) / (times[times.length - 1] - times[0])).toPrecision(12));
}

/** Reads a table with a column for each channel, and perhaps one of times. */
export function readSignalTable(bytes: Uint8Array, options: TableOptions = {}): Recording {
  const table = readTable(bytes, options, []);
  const { notes } = table;
  const [first, ...rest] = table.columns.filter(({ isNumeric }) => isNumeric);
  const isLed = rest.length > 0;
  const columns = isLed && COUNTERS.includes(first.words[0] ?? '') && isCounter(first) ? rest : [first, ...rest];
  let time = findColumn(columns, ['t', 'time', 'times', 'timestamp', 'seconds']);
  if (
    time === undefined &&
    columns.length > 1 &&
    columns[0].reals().length > 3 &&
    firstUneven(columns[0].reals()) < 0
  ) {
    time = columns[0];
    notes.push('The first column rises evenly, and was taken as the time.');
  }
  if (time && time.unit === undefined) notes.push('The times name no unit, and were taken as seconds.');
  const channels = columns.filter((column) => column !== time);
  if (channels.length === 0) throw new FormatError('the table has times, but no signal');
  noteUnused(table, columns);
  return {
    channels: channels.map((column) => column.reals()),
    names: channels.map(({ text }) => text),
    units: channels.map(({ unit }) => unit ?? ''),
    sampleRate: time && sampleRateIn(time),
    notes,
  };
}
