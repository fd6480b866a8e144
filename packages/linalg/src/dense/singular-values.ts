// Singular values by one-sided Jacobi rotations (Hestenes' method): pairs of rows are rotated until all are
// orthogonal, and their lengths are the answer. It is slower than bidiagonalisation, but small values stay right in
// relative terms when the rows merely differ in scale.

import { ConvergenceError } from '@prolate/core';
import { type ComplexMatrix, checkMatrix, checkResult } from './matrix';
import { transpose } from './transpose';

const MAX_SWEEPS = 100;

/** Scales a row to unit length, and returns the length that it had. */
function normalize(row: Float64Array): number {
  let largest = 0;
  for (let at = 0; at < row.length; at++) largest = Math.max(largest, Math.abs(row[at]));
  if (largest === 0) return 0;
  let square = 0;
  for (let at = 0; at < row.length; at++) square += (row[at] / largest) ** 2;
  const length = largest * Math.sqrt(square);
  for (let at = 0; at < row.length; at++) row[at] /= length;
  return length;
}

/** Makes rows i and j orthogonal, unless they are so already. Each is kept as a unit vector and a length. */
function rotate(rows: readonly Float64Array[], lengths: Float64Array, i: number, j: number): boolean {
  if (lengths[i] < lengths[j]) return rotate(rows, lengths, j, i);
  const [long, short] = [rows[i], rows[j]];
  let re = 0;
  let im = 0;
  for (let at = 0; at < long.length; at += 2) {
    re += long[at] * short[at] + long[at + 1] * short[at + 1];
    im += long[at] * short[at + 1] - long[at + 1] * short[at];
  }
  const overlap = Math.hypot(re, im);
  if (lengths[j] === 0 || overlap <= Number.EPSILON * long.length) return false;

  // The tangent of the angle of rotation is ratio·overlap·step.
  const ratio = lengths[j] / lengths[i];
  const half = (1 - ratio * ratio) / 2;
  const step = 1 / (half + Math.hypot(half, ratio * overlap));
  const back = step * ratio * ratio;
  for (let at = 0; at < long.length; at += 2) {
    const longRe = long[at];
    const longIm = long[at + 1];
    long[at] += back * (re * short[at] + im * short[at + 1]);
    long[at + 1] += back * (re * short[at + 1] - im * short[at]);
    short[at] -= step * (re * longRe - im * longIm);
    short[at + 1] -= step * (re * longIm + im * longRe);
  }
  const secant = Math.hypot(1, ratio * overlap * step);
  lengths[i] *= normalize(long) / secant;
  const left = normalize(short);
  // What is left of a row that depended on the other is rounding error.
  lengths[j] *= left > Number.EPSILON ? left / secant : 0;
  return true;
}

/** The singular values of a matrix, the largest first. */
export function singularValues(matrix: ComplexMatrix): Float64Array {
  checkResult(checkMatrix('matrix', matrix), { matrix }, () => 'matrix must be finite');
  const { rows: count, columns, data } = matrix.rows > matrix.columns ? transpose(matrix) : matrix;
  const rows = Array.from({ length: count }, (_, i) => data.slice(2 * i * columns, 2 * (i + 1) * columns));
  const lengths = Float64Array.from(rows, normalize);
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    let hasRotated = false;
    for (let i = 0; i < count; i++) {
      for (let j = i + 1; j < count; j++) hasRotated = rotate(rows, lengths, i, j) || hasRotated;
    }
    if (!hasRotated) return lengths.sort().reverse();
  }
  throw new ConvergenceError(`the singular values did not settle in ${MAX_SWEEPS} sweeps`);
}
