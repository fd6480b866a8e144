// A table as text.

import { writeCsv } from '@prolate/formats';
import { denseEngine } from '@prolate/linalg';
import { type Cell, type Column, fixedInputs, heading, type Table } from './table';
import { wrap } from './text';

function csv({ inputs, outputs, rows }: Table): string {
  const keys = [...inputs, ...outputs].map(({ key }) => key);
  return writeCsv([keys, ...rows.map((row) => keys.map((key) => row[key]))]);
}

function json({ command, inputs, outputs, rows }: Table): string {
  const columns = [...inputs, ...outputs];
  const units = Object.fromEntries(columns.map(({ key, unit }) => [key, unit]));
  // JSON has no infinity, and would write null.
  const cell = (value: Cell | undefined): Cell | undefined =>
    value === Infinity || value === -Infinity ? String(value) : value;
  const lines = rows.map(
    (row) => `    ${JSON.stringify(Object.fromEntries(columns.map(({ key }) => [key, cell(row[key])])))}`,
  );
  const head = Object.entries({ command, engine: denseEngine(), units }).map(
    ([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`,
  );
  return `{\n${head.join('')}  "rows": [\n${lines.join(',\n')}\n  ]\n}\n`;
}

/** A result, rounded for reading. */
function brief({ key, unit, digits }: Column, value: Cell | undefined): string {
  if (['solver', 'degree', 'nodes', 'inside'].includes(key)) return String(value);
  if (typeof value !== 'number') {
    const [mantissa, exponent] = String(value).split('e');
    return `${Number(mantissa).toFixed(9)}e${exponent}`;
  }
  if (key === 'error' && digits === undefined) return value.toExponential(1);
  if (digits !== undefined)
    return Math.abs(value) >= 1e-3 || value === 0 ? value.toPrecision(digits) : value.toExponential(digits - 1);
  if (unit?.startsWith('dB')) return value.toFixed(6);
  if (value === 0) return '0';
  return Math.abs(value) >= 1e-3 && Math.abs(value) < 1e9 ? value.toPrecision(10) : value.toExponential(9);
}

/** For a terminal: what is fixed stands once above, and what varies in columns. */
function aligned(table: Table): string {
  const { inputs, outputs, rows } = table;
  const columns = [
    ...inputs
      .filter(({ count }) => count > 1)
      .map((column) => [heading(column), ...rows.map((row) => String(row[column.key]))]),
    ...outputs.map((column) => [heading(column), ...rows.map((row) => brief(column, row[column.key]))]),
  ];
  const widths = columns.map((cells) => cells.reduce((widest, cell) => Math.max(widest, cell.length), 0));
  const body = columns[0].map((_, line) => columns.map((cells, i) => cells[line].padStart(widths[i])).join('  '));
  const engine = `Matrix kernels: ${denseEngine() === 'simd' ? 'WebAssembly SIMD' : 'plain JavaScript'}`;
  return `${[...wrap(fixedInputs(table), 110), '', ...body, '', engine].join('\n')}\n`;
}

export const FORMATTERS: Readonly<Record<'table' | 'csv' | 'json', (table: Table) => string>> = {
  table: aligned,
  csv,
  json,
};
