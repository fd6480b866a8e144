// The singular value decomposition, by Householder reflections to a real bidiagonal matrix (Golub and Kahan 1965).

import { type ComplexArray, checkLimit } from '@prolate/core';
import { diagonalizeBidiagonal, type Rotations } from './bidiagonal';
import { type ComplexMatrix, checkMatrix } from './matrix';
import { addMultiple, paddedCopy, Reflector, scaledColumns, turn } from './reflector';

/** A = U·diag(values)·Vᴴ, where U and V have a column for each value. A product costs about as much as one with A. */
export interface SvdFactorization {
  /** The largest first. Each is right to about ε times that one. */
  readonly values: Float64Array;
  applyU(x: ComplexArray): ComplexArray;
  applyUAdjoint(x: ComplexArray): ComplexArray;
  applyV(x: ComplexArray): ComplexArray;
  applyVAdjoint(x: ComplexArray): ComplexArray;
}

const MAX_VALUES = 2048;

/** A ← A·R, on the rows below `row`. */
function reflectRows(columns: readonly Float64Array[], row: number, { v, from, phaseRe, phaseIm }: Reflector): void {
  const first = 2 * (row + 1);
  const image = new Float64Array(columns[0].length);
  for (let j = from; j < columns.length; j++) addMultiple(image, v[2 * j], v[2 * j + 1], columns[j], first);
  for (let j = from; j < columns.length; j++) addMultiple(columns[j], -v[2 * j], v[2 * j + 1], image, first);
  for (let at = first; at < image.length; at += 2) turn(columns[from], at, phaseRe, phaseIm);
}

/** U or V, and its adjoint. */
function factorOf(
  length: number,
  reflectors: readonly Reflector[],
  rotations: Rotations,
  order: readonly number[],
  signs?: Float64Array,
): ((x: ComplexArray) => ComplexArray)[] {
  return [
    (x) => {
      const [given, data] = [paddedCopy(x, order.length), new Float64Array(2 * length)];
      for (const [i, k] of order.entries())
        for (const part of [0, 1]) data[2 * k + part] = (signs?.[k] ?? 1) * given[2 * i + part];
      rotations.apply(data, -1);
      for (let k = reflectors.length - 1; k >= 0; k--) reflectors[k].expand(data);
      return { type: 'complex', data };
    },
    (x) => {
      const y = paddedCopy(x, length);
      for (const reflector of reflectors) reflector.reduce(y);
      rotations.apply(y, 1);
      const data = new Float64Array(2 * order.length);
      for (const [i, k] of order.entries())
        for (const part of [0, 1]) data[2 * i + part] = (signs?.[k] ?? 1) * y[2 * k + part];
      return { type: 'complex', data };
    },
  ];
}

export function factorSvd(matrix: ComplexMatrix): SvdFactorization {
  const isWide = checkMatrix('matrix', matrix).rows < matrix.columns;
  const size = checkLimit('the smaller side of matrix', Math.min(matrix.rows, matrix.columns), MAX_VALUES);
  const { columns, scale } = scaledColumns(matrix, isWide);
  const [d, e] = [new Float64Array(size), new Float64Array(size)];
  const [lefts, rights]: Reflector[][] = [[], []];
  for (let k = 0; k < size; k++) {
    lefts.push(new Reflector(columns[k], k));
    d[k] = lefts[k].norm;
    if (k === size - 1) break;
    const row = new Float64Array(2 * size);
    for (let j = k + 1; j < size; j++) {
      lefts[k].reduce(columns[j]);
      row[2 * j] = columns[j][2 * k];
      row[2 * j + 1] = -columns[j][2 * k + 1];
    }
    rights.push(new Reflector(row, k + 1));
    e[k] = rights[k].norm;
    reflectRows(columns, k, rights[k]);
  }

  const { left, right } = diagonalizeBidiagonal(d, e);
  const order = [...d.keys()].sort((i, j) => Math.abs(d[j]) - Math.abs(d[i]));
  const long = factorOf(columns[0].length / 2, lefts, left, order);
  const short = factorOf(
    size,
    rights,
    right,
    order,
    d.map((value) => (value < 0 ? -1 : 1)),
  );
  const [[applyU, applyUAdjoint], [applyV, applyVAdjoint]] = isWide ? [short, long] : [long, short];
  return {
    values: Float64Array.from(order, (k) => scale * Math.abs(d[k])),
    applyU,
    applyUAdjoint,
    applyV,
    applyVAdjoint,
  };
}
