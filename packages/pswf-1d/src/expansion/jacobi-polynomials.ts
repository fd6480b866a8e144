// The polynomials that are orthonormal for the weight (1 − x)^α·(1 + x)^β scaled to unit mass, so that p_0 = 1:
//
//   x·p_k = a_{k+1}·p_{k+1} + b_k·p_k + a_k·p_{k−1}.

import { timesPowerOfTwo } from '@prolate/core';
import { jacobiRecurrence } from '@prolate/special-functions';
import type { Sample } from '../marching/chain';

/** For a large α the polynomials leave the range of a double where the weight is small. */
const RESCALE = 200;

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
