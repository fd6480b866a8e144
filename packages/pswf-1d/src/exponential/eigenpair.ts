// One small eigenvalue of a Toeplitz matrix of moments, and its eigenvector as a monic polynomial.

import { addDoubleDouble, type Complex, complex, doubleDouble, multiplyDoubleDouble } from '@prolate/core';
import { countPositive, levinson } from './levinson';
import { type LongVector, longDot, longVector, partOf, setPart } from './long-complex';

/** Double-double leaves a smaller eigenvalue of a matrix with t_0 = 1 too few digits. */
export const SMALLEST_EIGENVALUE = 1e-21;
const MAX_PASSES = 100;

export interface ToeplitzEigenpair {
  readonly value: number;
  readonly polynomial: LongVector;
}

/** (T − shift)·q, which is small, so that doubles hold it. */
function residualOf(moments: LongVector, shift: number, polynomial: LongVector): Complex[] {
  const degree = moments.re.length / 2 - 1;
  const twoSided = longVector(2 * degree + 1, !moments.im);
  for (let k = 0; k <= degree; k++) {
    for (const side of [-1, 1]) {
      const at = degree + side * k;
      setPart(twoSided.re, at, addDoubleDouble(partOf(moments.re, k), doubleDouble(k === 0 ? -shift : 0)));
      setPart(twoSided.im, at, multiplyDoubleDouble(partOf(moments.im, k), doubleDouble(side)));
    }
  }
  return Array.from({ length: degree + 1 }, (_, row) => {
    const { re, im } = longDot(polynomial, twoSided, degree - row, degree + 1);
    return complex(re.high, im.high);
  });
}

/**
 * One step of iterative refinement. On an indefinite matrix of size 1000, Levinson's recursion leaves a residual of
 * about 1e-25, which against an eigenvalue of 1e-15 is ten digits only. It also gives the inverse, ΣΦ_k·Φ_kᴴ/E_k.
 */
function refined(moments: LongVector, { value: shift, polynomial }: ToeplitzEigenpair): ToeplitzEigenpair {
  const residual = residualOf(moments, shift, polynomial);
  const q = residual.map((_, j) => complex(polynomial.re[2 * j], polynomial.im?.[2 * j] ?? 0));
  const along = (z: readonly Complex[]): number =>
    q.reduce((sum, { re, im }, j) => sum + re * z[j].re + im * z[j].im, 0);
  const correction = along(residual) / along(q);
  const [forceRe, forceIm] = (['re', 'im'] as const).map((part) =>
    Float64Array.from(q, (entry, j) => correction * entry[part] - residual[j][part]),
  );

  const [changeRe, changeIm] = [new Float64Array(q.length), new Float64Array(q.length)];
  const zeros = new Float64Array(2 * q.length);
  levinson(moments, doubleDouble(shift), ({ re, im = zeros }, k, pivot) => {
    let [x, y] = [0, 0];
    for (let j = 0; j <= k; j++) {
      x += re[2 * j] * forceRe[j] + im[2 * j] * forceIm[j];
      y += re[2 * j] * forceIm[j] - im[2 * j] * forceRe[j];
    }
    [x, y] = [x / pivot, y / pivot];
    for (let j = 0; j <= k; j++) {
      changeRe[j] += x * re[2 * j] - y * im[2 * j];
      changeIm[j] += x * im[2 * j] + y * re[2 * j];
    }
  });
  for (let j = 0; j < q.length; j++) {
    setPart(polynomial.re, j, addDoubleDouble(partOf(polynomial.re, j), doubleDouble(changeRe[j])));
    setPart(polynomial.im, j, addDoubleDouble(partOf(polynomial.im, j), doubleDouble(changeIm[j])));
  }
  return { value: shift + correction, polynomial };
}

/** Newton's method on the last pivot, between the poles that enclose the eigenvalue, and bisection outside them. */
export function toeplitzEigenpair(moments: LongVector, above: number, start: number): ToeplitzEigenpair {
  let [low, high] = [0, Infinity];
  let shift = start;
  for (let pass = 1, isLast = false; ; pass++) {
    const { pivots, polynomial, normSquared } = levinson(moments, doubleDouble(shift));
    if (isLast || pass === MAX_PASSES || shift < SMALLEST_EIGENVALUE / 8) {
      return refined(moments, refined(moments, { value: shift, polynomial }));
    }
    const surplus = countPositive(pivots) - above;
    if (surplus > 0) low = shift;
    else high = shift;
    const next = shift + pivots[pivots.length - 1] / normSquared;
    if (countPositive(pivots.slice(0, -1)) === above && next >= low && next <= high) {
      isLast = Math.abs(next - shift) <= 1e-7 * shift + 1e-24;
      shift = next;
    } else if (low > 0 && high < Infinity) shift = Math.sqrt(low * high);
    else shift *= 4 ** Math.max(-4, Math.min(4, surplus > 0 ? surplus : surplus - 1));
  }
}
