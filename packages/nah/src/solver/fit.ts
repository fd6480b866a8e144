// The regularised fit, and what can be said of it without knowing the truth.

import { lazy } from '@prolate/core';
import { type ComplexMatrix, complexMatrix, matrixProduct, transpose } from '@prolate/linalg';
import { gapFactor } from './between';
import { diagonalOf, leftOutError } from './left-out';
import { type checkRegularization, chooseAlpha, misfit, passed, rejected } from './regularization';
import { type Decomposition, sumOfSquares } from './system';

export interface Fit {
  readonly alpha: number;
  readonly effectiveRank: number;
  readonly residual: number;
  /** Of the waves of all bases in turn, interleaved. */
  readonly coefficients: Float64Array;
  leaveOneOutError(): number;
  /** The matrix that takes the pressures to the coefficients. */
  inverse(): ComplexMatrix;
}

export function fit(
  decomposition: Decomposition,
  pressure: Float64Array,
  regularization: ReturnType<typeof checkRegularization>,
): Fit {
  const { values } = decomposition;
  const { b, spectrum } = decomposition.analyze(pressure);
  const alpha = chooseAlpha(spectrum, regularization);
  const filter = spectrum.squares.map((square) => passed(regularization.filter, square, alpha));
  const gains = filter.map((share, i) => (share === 0 ? 0 : share / values[i]));
  const used = [...filter.keys()].filter((i) => filter[i] > 1e-16 * (values[i] / values[0]));
  const unit = (i: number, size: number): Float64Array => {
    const vector = new Float64Array(2 * values.length);
    vector[2 * i] = size;
    return vector;
  };

  const leaveOneOutError = lazy((): number => {
    if (sumOfSquares(pressure) === 0) return 0;
    // Where U is square, the residual and I − H are sums over 1 − f, which keep their digits as the fit nears interpolation.
    const isSquare = 2 * values.length === pressure.length;
    const shares = isSquare
      ? spectrum.squares.map((square) => rejected(regularization.filter, square, alpha))
      : filter.map((share) => -share);
    const residual = decomposition
      .synthesize(b.map((part, at) => part * shares[at >> 1]))
      .map((part, at) => (isSquare ? part : part + pressure[at]));
    const terms = [...shares].flatMap((share, i) =>
      !isSquare && share > -1e-12 ? [] : { share, u: decomposition.synthesize(unit(i, 1)) },
    );
    const complement = { identity: isSquare ? 0 : 1, terms } as const;
    const error = leftOutError(pressure, residual, complement);
    return error < Infinity
      ? error * gapFactor(decomposition, alpha, diagonalOf(complement, pressure.length / 2))
      : error;
  });
  const stacked = (rowOf: (i: number) => Float64Array): ComplexMatrix => {
    const rows = (used.length > 0 ? used : [0]).map(rowOf);
    const matrix = complexMatrix(rows.length, rows[0].length / 2);
    for (const [i, row] of rows.entries()) matrix.data.set(row, i * row.length);
    return matrix;
  };

  return {
    alpha,
    effectiveRank: filter.reduce((a, share) => a + share, 0),
    residual: Math.sqrt(misfit(spectrum, regularization.filter, alpha).residual),
    coefficients: decomposition.coefficients(b.map((part, at) => part * gains[at >> 1])),
    leaveOneOutError,
    inverse: lazy(() =>
      matrixProduct(
        transpose(stacked((i) => decomposition.coefficients(unit(i, gains[i])))),
        stacked((i) => decomposition.synthesize(unit(i, 1)).map((part, at) => (at & 1 ? -part : part))),
      ),
    ),
  };
}
