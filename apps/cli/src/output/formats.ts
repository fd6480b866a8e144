// A table as text.

import { writeCsv } from '@prolate/formats';
import { denseEngine } from '@prolate/linalg';
import type { Chunks } from './files';
import { type Cell, type Column, fixedInputs, heading, jsonCell, type Row, type Table } from './table';
import { wrap } from './text';

/** A table whose rows are read once, and need not fit in memory. */
export interface TableStream {
  readonly command: string;
  readonly inputs: readonly Column[];
  readonly outputs: readonly Column[];
  readonly rows: Iterable<Row>;
  /** Default: that of this process. */
  readonly engine?: string;
  /** Further lists, for JSON. */
  readonly appendices?: Readonly<Record<string, Iterable<object>>>;
}

const ROWS_IN_A_CHUNK = 200;

function* inBatches<Item>(items: Iterable<Item>): Generator<Item[]> {
  let batch: Item[] = [];
  for (const item of items) {
    if (batch.push(item) < ROWS_IN_A_CHUNK) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

function* csv({ inputs, outputs, rows }: TableStream): Generator<string> {
  const keys = [...inputs, ...outputs].map(({ key }) => key);
  yield writeCsv([keys]);
  for (const batch of inBatches(rows)) yield writeCsv(batch.map((row) => keys.map((key) => row[key])));
}

function* jsonList<Item>(name: string, items: Iterable<Item>, plain: (item: Item) => object): Generator<string> {
  let separator = '';
  yield `,\n  "${name}": [`;
  for (const batch of inBatches(items)) {
    yield separator + batch.map((item) => `\n    ${JSON.stringify(plain(item))}`).join(',');
    separator = ',';
  }
  yield '\n  ]';
}

function* json({
  command,
  inputs,
  outputs,
  rows,
  engine = denseEngine(),
  appendices = {},
}: TableStream): Generator<string> {
  const columns = [...inputs, ...outputs];
  const units = Object.fromEntries(columns.map(({ key, unit }) => [key, unit]));
  const head = Object.entries({ command, engine, units }).map(
    ([key, value]) => `\n  "${key}": ${JSON.stringify(value)}`,
  );
  yield `{${head.join(',')}`;
  yield* jsonList('rows', rows, (row) => Object.fromEntries(columns.map(({ key }) => [key, jsonCell(row[key])])));
  for (const [name, items] of Object.entries(appendices)) yield* jsonList(name, items, (item) => item);
  yield '\n}\n';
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

export const STREAMS = { csv, json };

export function formatFor(path: string | undefined): 'csv' | 'json' | undefined {
  return (['csv', 'json'] as const).find((ending) => path?.toLowerCase().endsWith(`.${ending}`));
}

export function formatted(table: Table, format: 'table' | 'csv' | 'json'): Chunks {
  return format === 'table' ? [aligned(table)] : STREAMS[format](table);
}
