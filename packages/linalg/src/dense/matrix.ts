import { type ComplexArray, checkInteger, checkLimit, describeValue, InputError } from '@prolate/core';

/** A dense complex matrix, row by row: entry (i, j) is at data[2·(i·columns + j)] and the place after it. */
export interface ComplexMatrix extends ComplexArray {
  readonly rows: number;
  readonly columns: number;
}

/** 8192 × 8192. Three such matrices fit in WebAssembly's address space. */
const MAX_ENTRIES = 2 ** 26;

/** The kernels work on sizes that are multiples of 4. */
export function padded(size: number): number {
  return 4 * Math.ceil(size / 4);
}

export function checkSize(name: string, rows: number, columns: number): void {
  checkInteger(`${name}.rows`, rows, 1);
  checkInteger(`${name}.columns`, columns, 1);
  checkLimit(`the number of entries of ${name}`, padded(rows) * padded(columns), MAX_ENTRIES);
}

/** A matrix of zeros, or one that wraps (and does not copy) interleaved data. */
export function complexMatrix(rows: number, columns: number, data?: Float64Array): ComplexMatrix {
  if (data !== undefined) return checkMatrix('matrix', { type: 'complex', rows, columns, data });
  checkSize('matrix', rows, columns);
  return { type: 'complex', rows, columns, data: new Float64Array(2 * rows * columns) };
}

/** 0·x is 0 for a finite x and NaN otherwise. */
function allFinite(data: Float64Array): boolean {
  let sum = 0;
  for (let at = 0; at < data.length; at += 2) sum += data[at] * 0 + data[at + 1] * 0;
  return sum === 0;
}

/** The place in `data` of the first part that is NaN or infinite, or −1. */
function firstNonFinite(data: Float64Array): number {
  for (let at = 0; at < data.length; at++) if (!(Math.abs(data[at]) < Infinity)) return at;
  return -1;
}

export function checkMatrix(name: string, matrix: ComplexMatrix): ComplexMatrix {
  if (matrix?.type !== 'complex' || !(matrix.data instanceof Float64Array)) {
    throw new InputError(`${name} must be a ComplexMatrix with Float64Array data; received ${describeValue(matrix)}`);
  }
  const { rows, columns, data } = matrix;
  checkSize(name, rows, columns);
  if (data.length !== 2 * rows * columns) {
    throw new InputError(
      `${name} is ${rows} × ${columns} and needs ${2 * rows * columns} numbers; it has ${data.length}`,
    );
  }
  return matrix;
}

/**
 * Passes a finite result. NaN and infinity in an operand always reach the result, so the operands are searched only
 * when it holds one.
 */
export function checkResult(
  result: ComplexMatrix,
  operands: Readonly<Record<string, ComplexMatrix>>,
  otherwise: () => string,
): ComplexMatrix {
  if (allFinite(result.data)) return result;
  for (const [name, { columns, data }] of Object.entries(operands)) {
    const at = firstNonFinite(data);
    const place = `row ${Math.floor(at / 2 / columns)}, column ${(at >> 1) % columns}`;
    if (at >= 0) throw new InputError(`${name} must be finite; it holds ${data[at]} in ${place}`);
  }
  throw new InputError(otherwise());
}

/** The columns of one matrix after those of another. */
export function sideBySide(parts: readonly ComplexMatrix[]): ComplexMatrix {
  if (
    !Array.isArray(parts) ||
    parts.length === 0 ||
    parts.some((part, i) => checkMatrix(`parts[${i}]`, part).rows !== parts[0].rows)
  ) {
    throw new InputError('parts must be one or more matrices with the same number of rows');
  }
  const whole = complexMatrix(
    parts[0].rows,
    parts.reduce((sum, { columns }) => sum + columns, 0),
  );
  for (let row = 0, at = 0; row < whole.rows; row++) {
    for (const { data, columns } of parts) {
      whole.data.set(data.subarray(2 * row * columns, 2 * (row + 1) * columns), at);
      at += 2 * columns;
    }
  }
  return whole;
}
