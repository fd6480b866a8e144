// Real matrices run on the complex SIMD kernels. A real right factor is read as a complex one of half the width,
// so products and solves waste nothing. A factorisation does four times the work it needs, and is still faster
// than plain loops.

import { checkNumbers, describeValue, InputError } from '@prolate/core';
import { type ComplexMatrix, checkSize, complexMatrix } from './matrix';

/** A dense real matrix, row by row: entry (i, j) is data[i·columns + j]. */
export interface RealMatrix {
  readonly type: 'real';
  readonly rows: number;
  readonly columns: number;
  readonly data: Float64Array;
}

/** A matrix of zeros, one that wraps (and does not copy) its data, or one made by a function of row and column. */
export function realMatrix(
  rows: number,
  columns: number,
  entries?: Float64Array | ((row: number, column: number) => number),
): RealMatrix {
  if (entries !== undefined && typeof entries !== 'function') {
    return checkRealMatrix('matrix', { type: 'real', rows, columns, data: entries });
  }
  checkSize('matrix', rows, columns);
  const data = new Float64Array(rows * columns);
  for (let i = 0, at = 0; entries && i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      const entry = entries(i, j);
      // A matrix may hold NaN or an infinity: what computes with it refuses them.
      if (typeof entry !== 'number')
        throw new InputError(`an entry must be a number; received ${describeValue(entry)}`);
      data[at++] = entry;
    }
  }
  return { type: 'real', rows, columns, data };
}

export function isReal(matrix: RealMatrix | ComplexMatrix): matrix is RealMatrix {
  return matrix?.type === 'real';
}

export function checkRealShape(name: string, matrix: RealMatrix): RealMatrix {
  if (!isReal(matrix) || !(matrix.data instanceof Float64Array)) {
    throw new InputError(`${name} must be a RealMatrix with Float64Array data; received ${describeValue(matrix)}`);
  }
  const { rows, columns, data } = matrix;
  checkSize(name, rows, columns);
  if (data.length !== rows * columns) {
    throw new InputError(`${name} is ${rows} × ${columns} and needs ${rows * columns} numbers; it has ${data.length}`);
  }
  return matrix;
}

export function checkRealMatrix(name: string, matrix: RealMatrix): RealMatrix {
  checkNumbers(`${name}.data`, checkRealShape(name, matrix).data);
  return matrix;
}

/** The same matrix, with imaginary parts of zero. */
export function widened({ rows, columns, data }: RealMatrix): ComplexMatrix {
  const result = complexMatrix(rows, columns);
  for (let at = 0; at < data.length; at++) result.data[2 * at] = data[at];
  return result;
}

/** Applies a real linear map of complex columns to real ones, two at a time. */
export function mapColumnPairs(b: RealMatrix, map: (pairs: ComplexMatrix) => ComplexMatrix): RealMatrix {
  const { rows, columns } = b;
  const width = columns + (columns & 1);
  const image = map(complexMatrix(rows, width / 2, resized(b.data, rows, columns, width)));
  return { type: 'real', rows: image.rows, columns, data: resized(image.data, image.rows, width, columns) };
}

/** Rows cut to another length, or padded to it with zeros. */
function resized(data: Float64Array, rows: number, from: number, to: number): Float64Array {
  if (from === to) return data;
  const result = new Float64Array(rows * to);
  const kept = Math.min(from, to);
  for (let i = 0; i < rows; i++) for (let j = 0; j < kept; j++) result[i * to + j] = data[i * from + j];
  return result;
}

/** Applies a map of matrices to a vector, as to one column. */
export function mapVector(name: string, vector: Float64Array, map: (column: RealMatrix) => RealMatrix): Float64Array {
  return map(realMatrix(vector.length, 1, checkNumbers(name, vector))).data;
}
