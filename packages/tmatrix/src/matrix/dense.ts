// Small operations on dense complex matrices that the solvers share.

import { InputError } from '@prolate/core';
import { type ComplexMatrix, complexMatrix, factorLu, transpose } from '@prolate/linalg';

/** The first rows and columns of a matrix, as a copy. */
export function leadingPart(matrix: ComplexMatrix, rows: number, columns = rows): ComplexMatrix {
  const part = complexMatrix(rows, columns);
  for (let i = 0; i < rows; i++) {
    part.data.set(matrix.data.subarray(2 * i * matrix.columns, 2 * (i * matrix.columns + columns)), 2 * i * columns);
  }
  return part;
}

/** target += factor·source, where the source may be smaller and then adds to the leading part. */
export function addInto(target: ComplexMatrix, source: ComplexMatrix, factor = 1): ComplexMatrix {
  for (let i = 0, from = 0; i < source.rows; i++) {
    for (let to = 2 * i * target.columns, end = to + 2 * source.columns; to < end; ) {
      target.data[to++] += factor * source.data[from++];
    }
  }
  return target;
}

/** Multiplies a matrix by re + i·im, in place. */
export function scaleInPlace(matrix: ComplexMatrix, re: number, im = 0): ComplexMatrix {
  const { data } = matrix;
  for (let at = 0; at < data.length; at += 2) {
    const real = data[at];
    data[at] = re * real - im * data[at + 1];
    data[at + 1] = re * data[at + 1] + im * real;
  }
  return matrix;
}

/** Adds a real multiple of the identity, in place. */
export function addIdentity(matrix: ComplexMatrix, multiple = 1): ComplexMatrix {
  for (let i = 0; i < matrix.rows; i++) matrix.data[2 * i * (matrix.columns + 1)] += multiple;
  return matrix;
}

export function solve(a: ComplexMatrix, b: ComplexMatrix): ComplexMatrix {
  return factorLu(a).solve(b);
}

/** B·A⁻¹. */
export function solveFromRight(b: ComplexMatrix, a: ComplexMatrix): ComplexMatrix {
  return transpose(solve(transpose(a), transpose(b)));
}

/**
 * The result of some matrix algebra, or a square of NaN if that met an overflow or a singular matrix. A search for
 * the right resolution must be able to go on after such a trial.
 */
export function orBreakdown(size: number, compute: () => ComplexMatrix): ComplexMatrix {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return complexMatrix(size, size, new Float64Array(2 * size * size).fill(Number.NaN));
  }
}
