// The polynomials that are orthonormal for the weight (1 − x)^α·(1 + x)^β scaled to unit mass, so that p_0 = 1:
//
//   x·p_k = a_{k+1}·p_{k+1} + b_k·p_k + a_k·p_{k−1}.

import {
  addDoubleDouble,
  type DoubleDouble,
  divideDoubleDouble,
  doubleDouble,
  multiplyDoubleDouble,
  squareRootDoubleDouble,
  timesPowerOfTwo,
} from '@prolate/core';
import type { Sample } from '../marching/chain';

/** For a large α the polynomials leave the range of a double where the weight is small. */
const RESCALE = 200;

/** a_k and b_k. The factors that cancel at the first degrees, where they may vanish, are left out. */
export function jacobiRecurrence(alpha: number, beta: number, k: number): { a: DoubleDouble; b: DoubleDouble } {
  const sumPlus = (whole: number): DoubleDouble => addDoubleDouble(doubleDouble(alpha, beta), doubleDouble(whole));
  const ratio = (above: DoubleDouble[], below: number[]): DoubleDouble =>
    divideDoubleDouble(above.reduce(multiplyDoubleDouble), below.map(sumPlus).reduce(multiplyDoubleDouble));
  const difference = doubleDouble(beta, -alpha);
  if (k === 0) return { a: doubleDouble(0), b: ratio([difference], [2]) };
  const [above, below] = [
    [doubleDouble(4 * k), doubleDouble(k, alpha), doubleDouble(k, beta)],
    [2 * k, 2 * k, 2 * k + 1],
  ];
  const square = k === 1 ? ratio(above, below) : ratio([...above, sumPlus(k)], [...below, 2 * k - 1]);
  return { a: squareRootDoubleDouble(square), b: ratio([difference, sumPlus(0)], [2 * k, 2 * k + 2]) };
}

export class JacobiPolynomials {
  readonly a: Float64Array;
  readonly b: Float64Array;

  constructor(alpha: number, beta: number, length: number) {
    const coefficients = Array.from({ length: length + 1 }, (_, k) => jacobiRecurrence(alpha, beta, k));
    this.a = Float64Array.from(coefficients, ({ a }) => a.high);
    this.b = Float64Array.from(coefficients, ({ b }) => b.high);
  }

  /** The series of x·f. */
  timesX(series: Float64Array): Float64Array {
    const { a, b } = this;
    return new Float64Array(series.length + 1).map(
      (_, k) =>
        a[k] * (series[k - 1] ?? 0) + b[k] * (series[k] ?? 0) + (k + 1 < series.length ? a[k + 1] * series[k + 1] : 0),
    );
  }

  /** The mean and the mean square of x in the density f²·weight, for a series f of unit norm. */
  moments(series: Float64Array): { mean: number; meanSquare: number } {
    const product = this.timesX(series);
    return {
      mean: series.reduce((sum, entry, k) => sum + entry * product[k], 0),
      meanSquare: product.reduce((sum, entry) => sum + entry * entry, 0),
    };
  }

  /** factor·Σ series_k·p_k(x), and its derivative. */
  sum(series: Float64Array, x: number, factor: number): Sample {
    const { a, b } = this;
    let [p, pBefore, slope, slopeBefore] = [1, 0, 0, 0];
    let [value, derivative, exponent] = [0, 0, 0];
    for (let k = 0; k < series.length; k++) {
      value += series[k] * p;
      derivative += series[k] * slope;
      const next = ((x - b[k]) * p - a[k] * pBefore) / a[k + 1];
      const nextSlope = ((x - b[k]) * slope + p - a[k] * slopeBefore) / a[k + 1];
      const shift = Math.abs(next) > 2 ** RESCALE ? RESCALE : 0;
      const shrink = timesPowerOfTwo(1, -shift);
      pBefore = p * shrink;
      slopeBefore = slope * shrink;
      p = next * shrink;
      slope = nextSlope * shrink;
      value *= shrink;
      derivative *= shrink;
      exponent += shift;
    }
    return { value: factor * value, derivative: factor * derivative, exponent };
  }
}
