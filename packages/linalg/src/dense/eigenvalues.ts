// The eigenvalues of a general matrix: rotations to Hessenberg form, then QR steps with Wilkinson's shift. Complex
// arithmetic throughout lets one shift at a time reach the complex pairs of a real matrix.

import {
  add,
  type Complex,
  ConvergenceError,
  checkLimit,
  complex,
  divide,
  InputError,
  modulus,
  multiply,
  scale,
  squareRoot,
  subtract,
} from '@prolate/core';
import { type ComplexMatrix, checkMatrix, checkResult } from './matrix';
import { checkRealMatrix, isReal, type RealMatrix, widened } from './real';

const MAX_SIZE = 1024;
const MAX_STEPS_PER_VALUE = 100;

class Similarity {
  readonly size: number;
  private readonly data: Float64Array;

  constructor(size: number, data: Float64Array) {
    this.size = size;
    this.data = data;
  }

  entry(row: number, column: number): Complex {
    const at = 2 * (row * this.size + column);
    return complex(this.data[at], this.data[at + 1]);
  }

  /**
   * Applies the rotation that turns (kept, cleared) into (·, 0) to rows k and k + 1, from `left` to `last`, and its
   * inverse to the same columns, from `first` to `bottom`.
   */
  rotate(k: number, kept: Complex, cleared: Complex, left: number, first: number, bottom: number, last: number): void {
    const radius = Math.hypot(kept.re, kept.im, cleared.re, cleared.im);
    if (radius === 0) return;
    const [a, b] = [scale(kept, 1 / radius), scale(cleared, 1 / radius)];
    const stride = 2 * this.size;
    this.mix(k * stride + 2 * left, stride, 2, last - left + 1, a.re, -a.im, b.re, -b.im);
    this.mix(first * stride + 2 * k, 2, stride, bottom - first + 1, a.re, a.im, b.re, b.im);
  }

  /** (x, y) ← (a·x + b·y, ā·y − b̄·x), along two lines that lie `apart`. */
  private mix(
    start: number,
    apart: number,
    step: number,
    count: number,
    aRe: number,
    aIm: number,
    bRe: number,
    bIm: number,
  ): void {
    const { data } = this;
    for (let i = 0, at = start; i < count; i++, at += step) {
      const xRe = data[at];
      const xIm = data[at + 1];
      const yRe = data[at + apart];
      const yIm = data[at + apart + 1];
      data[at] = aRe * xRe - aIm * xIm + bRe * yRe - bIm * yIm;
      data[at + 1] = aRe * xIm + aIm * xRe + bRe * yIm + bIm * yRe;
      data[at + apart] = aRe * yRe + aIm * yIm - bRe * xRe - bIm * xIm;
      data[at + apart + 1] = aRe * yIm - aIm * yRe - bRe * xIm + bIm * xRe;
    }
  }
}

/** The eigenvalue of the last 2 × 2 block that is nearer to its corner. */
function wilkinsonShift(h: Similarity, last: number): Complex {
  const corner = h.entry(last, last);
  const half = scale(subtract(h.entry(last - 1, last - 1), corner), 0.5);
  const product = multiply(h.entry(last - 1, last), h.entry(last, last - 1));
  const root = squareRoot(add(multiply(half, half), product));
  const larger = half.re * root.re + half.im * root.im < 0 ? subtract(half, root) : add(half, root);
  return modulus(larger) === 0 ? corner : subtract(corner, divide(product, larger));
}

function qrStep(h: Similarity, shift: Complex, first: number, last: number): void {
  for (let k = first; k < last; k++) {
    const left = Math.max(first, k - 1);
    const kept = k === first ? subtract(h.entry(k, k), shift) : h.entry(k, left);
    h.rotate(k, kept, h.entry(k + 1, left), left, first, Math.min(k + 2, last), last);
  }
}

/**
 * The eigenvalues of a square matrix, by increasing real part. They are those of a matrix within rounding of the
 * given one, which for a matrix that is far from normal may be much further from its own.
 */
export function eigenvalues(matrix: ComplexMatrix | RealMatrix): Complex[] {
  const given = isReal(matrix) ? widened(checkRealMatrix('matrix', matrix)) : checkMatrix('matrix', matrix);
  const { rows: size, columns, data } = checkResult(given, { matrix: given }, () => 'matrix must be finite');
  if (size !== columns) throw new InputError(`matrix must be square; it is ${size} × ${columns}`);
  checkLimit('the size of matrix', size, MAX_SIZE);
  const largest = data.reduce((most, part) => Math.max(most, Math.abs(part)), 0) || 1;
  const h = new Similarity(
    size,
    data.map((part) => part / largest),
  );
  for (let column = 0; column < size - 2; column++) {
    for (let k = size - 2; k > column; k--) {
      const cleared = h.entry(k + 1, column);
      if (modulus(cleared) > 0) h.rotate(k, h.entry(k, column), cleared, column, 0, size - 1, size - 1);
    }
  }

  const splitsAbove = (k: number): boolean =>
    modulus(h.entry(k, k - 1)) <=
    Number.EPSILON * (modulus(h.entry(k, k)) + modulus(h.entry(k - 1, k - 1)) + Number.EPSILON);
  for (let last = size - 1; last > 0; last--) {
    for (let step = 1; !splitsAbove(last); step++) {
      if (step === MAX_STEPS_PER_VALUE) throw new ConvergenceError(`an eigenvalue did not settle in ${step} steps`);
      let first = last - 1;
      while (first > 0 && !splitsAbove(first)) first--;
      // A shift from nowhere breaks the cycles that symmetric spectra can cause.
      const nudge = step % 10 === 0 ? modulus(h.entry(last, last - 1)) : 0;
      qrStep(h, add(wilkinsonShift(h, last), scale(complex(0.6, 0.3), nudge)), first, last);
    }
  }
  return Array.from({ length: size }, (_, i) => scale(h.entry(i, i), largest)).sort((a, b) => a.re - b.re);
}
