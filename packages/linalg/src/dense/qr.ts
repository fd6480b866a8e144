// Householder's QR without pivoting. Most of its work is done in matrix products (Schreiber and Van Loan 1989).

import { type ComplexArray, InputError } from '@prolate/core';
import { kernels } from './engine';
import { type ComplexMatrix, checkMatrix, complexMatrix } from './matrix';
import { matrixProduct } from './product';
import { paddedCopy, Reflector, scaledColumns, turn } from './reflector';
import { adjoint } from './transpose';

/** A = Q·[R; 0], with Q square and unitary. Q is kept as reflections. */
export interface QrFactorization {
  /** Square and upper triangular. */
  readonly r: ComplexMatrix;
  applyQ(x: ComplexArray): ComplexArray;
  /** The entries beyond the size of R are the part of x outside the range of A. */
  applyQAdjoint(x: ComplexArray): ComplexArray;
}

/** Reflections are gathered in panels of this many. */
const PANEL = 12;

/**
 * Reduces each row y of `rest` by a panel: y − Σ c_k·v_k, where c_k = v_kᴴy − Σ_{j<k} (v_kᴴv_j)·c_j.
 * The rows of `block` are the v_k and then those y.
 */
function reduceByPanel(panel: readonly Reflector[], block: ComplexMatrix): void {
  const { columns: length, data } = block;
  const [count, others] = [panel.length, block.rows - panel.length];
  const vectors = complexMatrix(count, length, data.subarray(0, 2 * count * length));
  const { data: overlaps } = matrixProduct(block, adjoint(vectors));
  for (let row = 2 * count * count; row < overlaps.length; row += 2 * count) {
    for (let j = 0; j < count; j++) {
      const re = overlaps[row + 2 * j];
      const im = overlaps[row + 2 * j + 1];
      for (let k = j + 1, gram = 2 * (j * count + k); k < count; k++, gram += 2) {
        overlaps[row + 2 * k] -= re * overlaps[gram] - im * overlaps[gram + 1];
        overlaps[row + 2 * k + 1] -= re * overlaps[gram + 1] + im * overlaps[gram];
      }
    }
  }
  const rest = data.subarray(2 * count * length);
  const coefficients = complexMatrix(others, count, overlaps.subarray(2 * count * count));
  kernels().subtractProduct(coefficients, vectors, complexMatrix(others, length, rest));
  for (let row = 0; row < rest.length; row += 2 * length) {
    for (const { from, phaseRe, phaseIm } of panel) turn(rest, row + 2 * from, phaseRe, -phaseIm);
  }
}

/** Factors a matrix with at least as many rows as columns. */
export function factorQr(matrix: ComplexMatrix): QrFactorization {
  const { rows, columns: size } = checkMatrix('matrix', matrix);
  if (rows < size) throw new InputError(`matrix must have no more columns than rows; it is ${rows} × ${size}`);
  const { data: all, columns, scale } = scaledColumns(matrix);
  const r = complexMatrix(size, size);
  const reflectors: Reflector[] = [];
  for (let first = 0; first < size; first += PANEL) {
    const end = Math.min(size, first + PANEL);
    for (let j = first; j < end; j++) {
      for (let k = first; k < j; k++) reflectors[k].reduce(columns[j]);
      for (let at = 0; at < 2 * j; at++) r.data[2 * ((at >> 1) * size + j) + (at & 1)] = scale * columns[j][at];
      reflectors.push(new Reflector(columns[j].fill(0, 0, 2 * j), j));
      r.data[2 * j * (size + 1)] = scale * reflectors[j].norm;
    }
    if (end < size)
      reduceByPanel(reflectors.slice(first), complexMatrix(size - first, rows, all.subarray(2 * first * rows)));
  }
  return {
    r,
    applyQ(x) {
      const data = paddedCopy(x, rows);
      for (let k = size - 1; k >= 0; k--) reflectors[k].expand(data);
      return { type: 'complex', data };
    },
    applyQAdjoint(x) {
      const data = paddedCopy(x, rows);
      for (const reflector of reflectors) reflector.reduce(data);
      return { type: 'complex', data };
    },
  };
}
