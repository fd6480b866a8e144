// Many Legendre series, tabulated together: a table is the product of a table of polynomials with the matrix of
// coefficients, which the SIMD kernels do. Degrees that no series uses are skipped, so one parity costs half.

import { lazy } from '@prolate/core';
import { matrixProduct, type RealMatrix, realMatrix, transpose } from '@prolate/linalg';
import { differentiate, dot, legendreValues } from './calculus';

/** Points in one product, which bounds the memory of its left factor. */
const BATCH = 1024;

export class FunctionSet {
  readonly series: readonly Float64Array[];
  /** The number of coefficients of the longest series. */
  readonly length: number;
  private readonly degrees: number[];
  private readonly derivatives = lazy(() => new FunctionSet(this.series.map((series) => differentiate(series))));
  private readonly columns = lazy(() => this.coefficientsAt(this.degrees));

  constructor(series: readonly Float64Array[]) {
    this.series = series;
    this.length = series.reduce((longest, { length }) => Math.max(longest, length), 1);
    const isUsed = new Uint8Array(this.length);
    for (const one of series) for (let k = 0; k < one.length; k++) if (one[k] !== 0) isUsed[k] = 1;
    this.degrees = [...isUsed.keys()].filter((k) => k === 0 || isUsed[k]);
  }

  /** Row i holds the derivatives of that order of all the functions at points[i]. */
  at(points: ArrayLike<number>, order = 0): RealMatrix {
    if (order > 0) return this.derivatives().at(points, order - 1);
    const { degrees } = this;
    const table = realMatrix(points.length, this.series.length);
    const valuesAt = legendreValues(this.length);
    for (let first = 0; first < points.length; first += BATCH) {
      const polynomials = realMatrix(Math.min(BATCH, points.length - first), degrees.length);
      for (let i = 0, at = 0; i < polynomials.rows; i++) {
        const values = valuesAt(points[first + i]);
        for (let j = 0; j < degrees.length; j++) polynomials.data[at++] = values[degrees[j]];
      }
      table.data.set(matrixProduct(polynomials, this.columns()).data, first * table.columns);
    }
    return table;
  }

  /** Σ weights[i]·f(points[i]) for each function f, without a table. */
  sums(points: Float64Array, weights: Float64Array): Float64Array {
    const valuesAt = legendreValues(this.length);
    const moments = new Float64Array(this.length);
    points.forEach((x, i) => {
      const values = valuesAt(x);
      for (let k = 0; k < moments.length; k++) moments[k] += weights[i] * values[k];
    });
    return Float64Array.from(this.series, (series) => dot(series, moments));
  }

  /** Σ weights[j]·f_j. */
  combine(weights: ArrayLike<number>): Float64Array {
    const sum = new Float64Array(this.length);
    for (let j = 0; j < weights.length; j++) {
      const series = this.series[j];
      for (let k = 0; k < series.length; k++) sum[k] += weights[j] * series[k];
    }
    return sum;
  }

  /** The functions Σ_j f_j·weights(j, k), one for each column k. */
  mix(weights: RealMatrix): FunctionSet {
    const { data, columns } = matrixProduct(this.columns(), weights);
    return new FunctionSet(
      Array.from({ length: columns }, (_, column) => {
        const series = new Float64Array(this.length);
        for (let j = 0; j < this.degrees.length; j++) series[this.degrees[j]] = data[j * columns + column];
        return series;
      }),
    );
  }

  /** ∫f_i·g_j dx, with g from the other set. */
  innerProducts(other: FunctionSet): RealMatrix {
    return matrixProduct(transpose(this.columns()), other.coefficientsAt(this.degrees));
  }

  private coefficientsAt(degrees: readonly number[]): RealMatrix {
    const { series } = this;
    return realMatrix(degrees.length, series.length, (i, j) =>
      degrees[i] < series[j].length ? series[j][degrees[i]] : 0,
    );
  }
}
