// All eigenpairs of a real symmetric matrix: Householder reflections to tridiagonal form, then implicit QR steps
// with Wilkinson's shift. Unlike the twisted factorisation, this keeps the vectors of a cluster orthogonal.
// A pencil A − λM is first reduced by Cholesky's factor of M. Vectors are held as rows, so that each loop is contiguous.

import { ConvergenceError, checkLimit, checkOptions, InputError } from '@prolate/core';
import { checkRealMatrix, type RealMatrix, realMatrix } from './real';

export interface SymmetricEigensystem {
  /** In increasing order. */
  readonly values: Float64Array;
  /** Column j belongs to value j. The columns are orthonormal, in the product of `mass` if that is given. */
  readonly vectors: RealMatrix;
}

const MAX_SIZE = 2048;
const MAX_STEPS_PER_VALUE = 60;

type Rows = Float64Array[];

/** The rows of a matrix that is symmetric to rounding, over its largest entry. */
function symmetricRows(name: string, matrix: RealMatrix): { rows: Rows; scale: number } {
  const { rows: size, columns, data } = checkRealMatrix(name, matrix);
  if (size !== columns) throw new InputError(`${name} must be square; it is ${size} × ${columns}`);
  checkLimit(`the size of ${name}`, size, MAX_SIZE);
  const scale = data.reduce((largest, entry) => Math.max(largest, Math.abs(entry)), 0) || 1;
  const entry = (i: number, j: number): number => {
    const [here, mirrored] = [data[i * size + j] / scale, data[j * size + i] / scale];
    if (Math.abs(here - mirrored) > 1e-10) throw new InputError(`${name} is not symmetric in row ${i}, column ${j}`);
    return (here + mirrored) / 2;
  };
  return { rows: Array.from({ length: size }, (_, i) => new Float64Array(size).map((_, j) => entry(i, j))), scale };
}

function dot(a: Float64Array, b: Float64Array, from: number, to: number): number {
  let sum = 0;
  for (let i = from; i < to; i++) sum += a[i] * b[i];
  return sum;
}

function addMultiple(target: Float64Array, factor: number, source: Float64Array, from: number, to: number): void {
  for (let i = from; i < to; i++) target[i] += factor * source[i];
}

/** Overwrites the lower triangle of M with L, where M = L·Lᵀ. */
function cholesky(rows: Rows): Rows {
  rows.forEach((row, i) => {
    for (let j = 0; j < i; j++) row[j] = (row[j] - dot(row, rows[j], 0, j)) / rows[j][j];
    const pivot = row[i] - dot(row, row, 0, i);
    if (!(pivot > 0)) throw new InputError(`mass must be positive definite; its first ${i + 1} rows are not`);
    row[i] = Math.sqrt(pivot);
  });
  return rows;
}

/** L⁻¹·A·L⁻ᵀ, by two rounds of forward substitution. */
function reducePencil(rows: Rows, lower: Rows): Rows {
  const substitute = (row: Float64Array): Float64Array => {
    for (let i = 0; i < row.length; i++) row[i] = (row[i] - dot(lower[i], row, 0, i)) / lower[i][i];
    return row;
  };
  const half = rows.map(substitute);
  return half.map((row, i) => substitute(row.map((_, j) => half[j][i])));
}

/** Returns the tridiagonal form Q·A·Qᵀ and the rows of Q. It destroys A. */
function tridiagonalize(a: Rows): { diagonal: Float64Array; offDiagonal: Float64Array; basis: Rows } {
  const size = a.length;
  const offDiagonal = new Float64Array(size);
  for (let k = 0; k < size - 1; k++) {
    // Row k becomes the vector v of the reflection I − v·vᵀ that clears it.
    const v = a[k];
    const length = Math.sqrt(dot(v, v, k + 1, size));
    offDiagonal[k] = v[k + 1] < 0 ? length : -length;
    const norm = Math.sqrt(length * (length + Math.abs(v[k + 1])));
    v[k + 1] -= offDiagonal[k];
    for (let j = k + 1; j < size; j++) v[j] = norm > 1e-140 ? v[j] / norm : 0;
    const w = new Float64Array(size);
    for (let i = k + 1; i < size; i++) w[i] = dot(a[i], v, k + 1, size);
    addMultiple(w, -dot(w, v, k + 1, size) / 2, v, k + 1, size);
    for (let i = k + 1; i < size; i++) {
      const [row, alongV, alongW] = [a[i], v[i], w[i]];
      for (let j = k + 1; j < size; j++) row[j] -= alongV * w[j] + alongW * v[j];
    }
  }
  const basis = a.map((_, i) => {
    const row = new Float64Array(size);
    row[i] = 1;
    for (let k = i - 1; k >= 0; k--) addMultiple(row, -dot(row, a[k], k + 1, size), a[k], k + 1, size);
    return row;
  });
  return { diagonal: Float64Array.from(a, (row, i) => row[i]), offDiagonal, basis };
}

/** One shifted QR step on rows `first` to `last`, by chasing a bulge down with rotations. */
function qrStep(d: Float64Array, e: Float64Array, basis: Rows, first: number, last: number): void {
  const half = (d[last - 1] - d[last]) / 2;
  const shift = d[last] - e[last - 1] ** 2 / (half + (half < 0 ? -1 : 1) * Math.hypot(half, e[last - 1]));
  let kept = d[first] - shift;
  let bulge = e[first];
  for (let k = first; k < last; k++) {
    const radius = Math.hypot(kept, bulge);
    const [cos, sin] = radius === 0 ? [1, 0] : [kept / radius, bulge / radius];
    if (k > first) e[k - 1] = radius;
    const mixed = sin * (d[k + 1] - d[k]) + 2 * cos * e[k];
    d[k] += sin * mixed;
    d[k + 1] -= sin * mixed;
    kept = e[k] = cos * mixed - e[k];
    if (k + 1 < last) {
      bulge = sin * e[k + 1];
      e[k + 1] *= cos;
    }
    const [upper, lower] = [basis[k], basis[k + 1]];
    for (let j = 0; j < upper.length; j++) {
      const above = upper[j];
      upper[j] = cos * above + sin * lower[j];
      lower[j] = cos * lower[j] - sin * above;
    }
  }
}

function diagonalize(d: Float64Array, e: Float64Array, basis: Rows): void {
  const norm = d.reduce((largest, entry, k) => Math.max(largest, Math.abs(entry) + Math.abs(e[k])), 0);
  // In a cluster the shift is no finer than its members, and a coupling can hover at a few ε. So the test eases.
  const splitsAfter = (k: number, step = 0): boolean => Math.abs(e[k]) <= Number.EPSILON * norm * (1 + (step >> 2));
  for (let last = d.length - 1; last > 0; last--) {
    for (let step = 0; !splitsAfter(last - 1, step); step++) {
      if (step === MAX_STEPS_PER_VALUE) throw new ConvergenceError(`an eigenvalue did not settle in ${step} steps`);
      let first = last - 1;
      while (first > 0 && !splitsAfter(first - 1)) first--;
      qrStep(d, e, basis, first, last);
    }
  }
}

/**
 * Solves A·v = λ·v, or A·v = λ·M·v for a positive definite `mass` M. Each value is right to about ε times the largest.
 */
export function symmetricEigen(matrix: RealMatrix, options: { readonly mass?: RealMatrix } = {}): SymmetricEigensystem {
  const { mass } = checkOptions('options', options, ['mass']);
  const a = symmetricRows('matrix', matrix);
  const size = a.rows.length;
  const m = mass === undefined ? undefined : symmetricRows('mass', mass);
  if (m && m.rows.length !== size) throw new InputError(`mass must have ${size} rows; it has ${m.rows.length}`);
  const lower = m && cholesky(m.rows);

  const { diagonal, offDiagonal, basis } = tridiagonalize(lower ? reducePencil(a.rows, lower) : a.rows);
  diagonalize(diagonal, offDiagonal, basis);
  if (lower) {
    for (const row of basis) {
      for (let i = size - 1; i >= 0; i--) {
        row[i] /= lower[i][i];
        addMultiple(row, -row[i], lower[i], 0, i);
      }
    }
  }
  const massScale = m?.scale ?? 1;
  const order = Array.from(diagonal.keys()).sort((i, j) => diagonal[i] - diagonal[j]);
  return {
    values: Float64Array.from(order, (i) => diagonal[i] * (a.scale / massScale)),
    vectors: realMatrix(size, size, (i, j) => basis[order[j]][i] / Math.sqrt(massScale)),
  };
}
