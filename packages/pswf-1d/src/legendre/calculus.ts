// Series Σ s_k·p_k in the orthonormal Legendre polynomials, indexed by degree. Prolates are not closed under
// differentiation or integration, and these are, so all calculus on [−1, 1] is done here.

import { legendreBasis, legendreCoupling } from '@prolate/special-functions';

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let k = Math.min(a.length, b.length) - 1; k >= 0; k--) sum += a[k] * b[k];
  return sum;
}

/** a + factor·b. */
export function plus(a: Float64Array, factor: number, b: Float64Array): Float64Array {
  const sum = new Float64Array(Math.max(a.length, b.length));
  sum.set(a);
  for (let k = 0; k < b.length; k++) sum[k] += factor * b[k];
  return sum;
}

/** Gives p_0(x) … p_{length−1}(x), in one array that the next call overwrites. */
export function legendreValues(length: number): (x: number) => Float64Array {
  const basis = legendreBasis({ m: 0, nMax: length - 1 });
  const values = new Float64Array(length);
  return (x) => {
    basis.fill(x, values);
    return values;
  };
}

export function seriesFunction(series: Float64Array): (x: number) => number {
  const valuesAt = legendreValues(series.length);
  return (x) => dot(series, valuesAt(x));
}

/** p_j′ = Σ √((2j + 1)(2k + 1))·p_k, over the k below j of the other parity. */
export function differentiate(series: Float64Array, order = 1): Float64Array {
  if (order === 0) return series;
  const result = new Float64Array(series.length);
  const tails = [0, 0];
  for (let k = series.length - 2; k >= 0; k--) {
    tails[k & 1] += Math.sqrt(2 * k + 3) * series[k + 1];
    result[k] = Math.sqrt(2 * k + 1) * tails[k & 1];
  }
  return differentiate(result, order - 1);
}

/** An antiderivative. */
export function integrate(series: Float64Array): Float64Array {
  return new Float64Array(series.length + 1).map((_, k) =>
    k === 0
      ? 0
      : (series[k - 1] / Math.sqrt(2 * k - 1) - (series[k + 1] ?? 0) / Math.sqrt(2 * k + 3)) / Math.sqrt(2 * k + 1),
  );
}

export function definiteIntegral(series: Float64Array, from: number, to: number): number {
  if (from === -1 && to === 1) return Math.SQRT2 * series[0];
  const antiderivative = seriesFunction(integrate(series));
  return antiderivative(to) - antiderivative(from);
}

export function timesX(series: Float64Array): Float64Array {
  return new Float64Array(series.length + 1).map(
    (_, k) => legendreCoupling(k, 0) * (series[k - 1] ?? 0) + legendreCoupling(k + 1, 0) * (series[k + 1] ?? 0),
  );
}

/** f/(x − root), from the top degree down, which is stable for a root in [−1, 1]. */
export function divideByRoot(series: Float64Array, root: number): Float64Array {
  const quotient = new Float64Array(series.length + 1);
  for (let k = series.length - 1; k >= 1; k--) {
    quotient[k - 1] =
      (series[k] + root * quotient[k] - legendreCoupling(k + 1, 0) * quotient[k + 1]) / legendreCoupling(k, 0);
  }
  return quotient.slice(0, series.length);
}

/** The straight line with these values at −1 and 1. */
export function line(left: number, right: number): Float64Array {
  return Float64Array.of((left + right) / Math.SQRT2, (right - left) / Math.sqrt(6));
}

/** The value at −1 or at 1. */
export function valueAtEnd(series: Float64Array, end: number): number {
  return series.reduceRight((sum, entry, k) => sum + (k & 1 ? end : 1) * entry * Math.sqrt(k + 0.5), 0);
}

/** f minus the straight line through its ends. */
export function pinEnds(series: Float64Array): Float64Array {
  return plus(series, -1, line(valueAtEnd(series, -1), valueAtEnd(series, 1)));
}
