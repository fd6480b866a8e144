// Eigenvalues and Legendre coefficients for a run of degrees. The coefficients far below the largest are needed in
// relative terms, since they dominate R1 at high degree; linalg's twisted factorisation gives them so.

import { complex, modulus } from '@prolate/core';
import { tridiagonalEigenpairs } from '@prolate/linalg';
import type { Family } from '../family';
import { continueToComplex } from './continuation';
import type { Expansion } from './expansion';
import { LegendreMatrix } from './legendre-matrix';

/**
 * The modes n = nFirst … nLast, with enough coefficients for every function value, and at least `fewestRows`. The last
 * few are right in absolute terms only.
 */
export function solveExpansions(family: Family, nFirst: number, nLast: number, fewestRows = 0): Expansion[] {
  const expansions = new Array<Expansion>(nLast - nFirst + 1);
  for (let n = nFirst; n <= Math.min(nFirst + 1, nLast); n++) {
    const matrix = new LegendreMatrix(family.m, (n - family.m) & 1);
    const first = (n - family.m) >> 1;
    const count = ((nLast - n) >> 1) + 1;
    const needed = (index: number): number =>
      Math.max(fewestRows, matrix.rowsNeeded(family.sigma, modulus(family.c), index));
    const real = solveAtRealPart(family, matrix, first, count, needed);
    const modes = family.c.im === 0 ? real : continueToComplex(family, matrix, real);
    for (const mode of modes) expansions[mode.n - nFirst] = mode;
  }
  return expansions;
}

function solveAtRealPart(
  { sigma, m, c: { re: c } }: Family,
  matrix: LegendreMatrix,
  first: number,
  count: number,
  rowsNeeded: (index: number) => number,
): Expansion[] {
  const signedSquare = sigma * c * c;
  const sizes: number[] = [];
  for (let i = 0; i < count; i++) sizes.push(rowsNeeded(first + i));

  const pairs = tridiagonalEigenpairs(matrix.real(signedSquare, Math.max(...sizes)), {
    first,
    count,
    size: (index) => sizes[index - first],
    // The leading terms for small and for large c (DLMF 30.3.8, 30.9.1, 30.9.4).
    guess: (index) => {
      const q = sigma > 0 ? 2 * (matrix.degree(index) - m) + 1 : 2 * index + m + 1;
      const forLargeC = sigma > 0 ? q * c + m * m - (q * q + 5) / 8 : c * (2 * q - c) - (q * q - m * m + 1) / 2;
      return c > q + m ? forLargeC : matrix.diagonalEntry(signedSquare, index);
    },
  });

  return pairs.map(({ index, value, vector: { mantissas, exponents } }) => {
    // S > 0 next to η = 1 when v_0 has the sign σ^index: so it is for small c, and v_0 never passes through zero.
    if (signedSquare < 0 && index & 1) for (let i = 0; i < mantissas.length; i++) mantissas[i] = -mantissas[i];
    const { parity } = matrix;
    return {
      re: mantissas,
      im: undefined,
      exponents,
      n: matrix.degree(index),
      parity,
      eigenvalue: complex(value),
      condition: 1,
    };
  });
}
