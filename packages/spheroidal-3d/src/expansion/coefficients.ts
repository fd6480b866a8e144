// Legendre coefficients as users get them.

import { type Complex, complex, divideScaled, type Scaled, scaled, scaledComplex } from '@prolate/core';
import { type ComplexMatrix, complexMatrix } from '@prolate/linalg';
import type { Family } from '../family';
import { coefficientAt, type Expansion, significantBand } from './expansion';
import { solveExpansions } from './solve';

/**
 * The first `count` coefficients, each right in relative terms. A coefficient feels the end of the matrix by the
 * square of the fall from it to there, so the mode is solved again with rows to spare.
 */
export function accurateCoefficients(family: Family, mode: Expansion, count: number): Scaled<Complex>[] {
  const spare = mode.re.length - ((mode.n - family.m) >> 1) + 4;
  const [longer] = solveExpansions(family, mode.n, mode.n, Math.max(count, mode.re.length) + spare);
  return Array.from({ length: count }, (_, i) => coefficientAt(longer, i));
}

/** √∫(P_l^m)² dη = √(2(l + m)!/((2l + 1)(l − m)!)). */
export function legendreNorm(l: number, m: number): Scaled<Complex> {
  let square = scaled(2 / (2 * l + 1));
  for (let j = 1; j <= m; j++) square = scaled(square.mantissa * ((l + j) * (l + 1 - j)), square.exponent);
  const odd = square.exponent & 1;
  return scaledComplex(complex(Math.sqrt(square.mantissa * (1 + odd))), (square.exponent - odd) / 2);
}

/** Flammer's d_r, the coefficients of P_l^m itself, from those of the orthonormal functions. */
export function toFlammer(coefficients: Scaled<Complex>[], m: number, parity: number): Scaled<Complex>[] {
  return coefficients.map((v, i) => divideScaled(v, legendreNorm(m + parity + 2 * i, m)));
}

/** One mode to a row, and its coefficients from number `first` on in the columns, without what is negligible beside 1. */
export function coefficientMatrix(
  modes: readonly Expansion[],
  first: number,
  width: number | undefined,
): ComplexMatrix {
  const bands = modes.map(significantBand);
  const columns = width ?? Math.max(...bands.map(({ end }) => end)) - first;
  const matrix = complexMatrix(modes.length, columns);
  const { data } = matrix;
  modes.forEach(({ re, im }, row) => {
    const end = Math.min(first + columns, bands[row].end);
    for (let i = bands[row].start, at = 2 * (row * columns + i - first); i < end; i++, at += 2) {
      data[at] = re[i];
      if (im) data[at + 1] = im[i];
    }
  });
  return matrix;
}
