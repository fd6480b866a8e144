import { type ComplexArray, checkNumbers, InputError } from '@prolate/core';
import { type ComplexMatrix, checkMatrix, checkResult } from './matrix';

/**
 * The unitary R = (I − v·vᴴ)·D that takes entries `from` on of a vector to a real multiple of the first of them
 * (Householder 1958). D turns the phase of that one entry. Vectors are interleaved.
 */
export class Reflector {
  /** The length that the vector had. */
  readonly norm: number;
  readonly v: Float64Array;
  readonly from: number;
  readonly phaseRe: number;
  readonly phaseIm: number;

  /** It keeps and overwrites x. */
  constructor(x: Float64Array, from: number) {
    const first = 2 * from;
    let square = 0;
    for (let at = first; at < x.length; at++) square += x[at] * x[at];
    // The matrix has been scaled to 1, so a shorter vector is far below its rounding.
    this.norm = square > 1e-280 ? Math.sqrt(square) : 0;
    const size = this.norm === 0 ? 0 : Math.hypot(x[first], x[first + 1]);
    this.phaseRe = size > 1e-290 ? -x[first] / size : -1;
    this.phaseIm = size > 1e-290 ? -x[first + 1] / size : 0;
    x[first] -= this.phaseRe * this.norm;
    x[first + 1] -= this.phaseIm * this.norm;
    const factor = this.norm === 0 ? 0 : 1 / Math.sqrt(this.norm * (this.norm + size));
    for (let at = first; at < x.length; at++) x[at] *= factor;
    this.v = x;
    this.from = from;
  }

  /** y ← Rᴴ·y. */
  reduce(y: Float64Array): void {
    this.reflect(y);
    turn(y, 2 * this.from, this.phaseRe, -this.phaseIm);
  }

  /** y ← R·y. */
  expand(y: Float64Array): void {
    turn(y, 2 * this.from, this.phaseRe, this.phaseIm);
    this.reflect(y);
  }

  private reflect(y: Float64Array): void {
    const { v } = this;
    let re = 0;
    let im = 0;
    for (let at = 2 * this.from; at < v.length; at += 2) {
      const vRe = v[at];
      const vIm = v[at + 1];
      const yRe = y[at];
      const yIm = y[at + 1];
      re += vRe * yRe + vIm * yIm;
      im += vRe * yIm - vIm * yRe;
    }
    addMultiple(y, -re, -im, v, 2 * this.from);
  }
}

export function turn(y: Float64Array, at: number, re: number, im: number): void {
  const real = y[at];
  y[at] = re * real - im * y[at + 1];
  y[at + 1] = re * y[at + 1] + im * real;
}

/** y += (re + i·im)·x, from one place on. */
export function addMultiple(y: Float64Array, re: number, im: number, x: Float64Array, first: number): void {
  for (let at = first; at < x.length; at += 2) {
    const xRe = x[at];
    const xIm = x[at + 1];
    y[at] += re * xRe - im * xIm;
    y[at + 1] += re * xIm + im * xRe;
  }
}

/** The columns of a matrix, or of its adjoint, over its largest entry. They are views of `data`. */
export function scaledColumns(
  matrix: ComplexMatrix,
  ofAdjoint = false,
): { data: Float64Array; columns: Float64Array[]; scale: number } {
  const { rows, columns, data } = checkResult(checkMatrix('matrix', matrix), { matrix }, () => 'matrix must be finite');
  let scale = 0;
  for (let at = 0; at < data.length; at++) if (Math.abs(data[at]) > scale) scale = Math.abs(data[at]);
  scale ||= 1;
  const [count, length, start, step] = ofAdjoint ? [rows, columns, 2 * columns, 2] : [columns, rows, 2, 2 * columns];
  const lines = new Float64Array(data.length);
  const lineOf = (j: number): Float64Array => {
    const line = lines.subarray(2 * j * length, 2 * (j + 1) * length);
    for (let at = 0, from = j * start; at < line.length; at += 2, from += step) {
      line[at] = data[from] / scale;
      line[at + 1] = (ofAdjoint ? -data[from + 1] : data[from + 1]) / scale;
    }
    return line;
  };
  return { data: lines, columns: Array.from({ length: count }, (_, j) => lineOf(j)), scale };
}

/** A copy of a complex vector of one length, padded with zeros to another. */
export function paddedCopy(x: ComplexArray, length: number, padded = length): Float64Array {
  if (x?.type !== 'complex' || x.data?.length !== 2 * length)
    throw new InputError(`x must be a ComplexArray of ${length} entries`);
  const copy = new Float64Array(2 * padded);
  copy.set(checkNumbers('x.data', x.data));
  return copy;
}
