// The Gauss-Laguerre rule from the eigenpairs of its Jacobi matrix (Golub and Welsch 1969). The weights are squares
// of first coordinates, which the twisted factorisation gives in relative terms however small they are.

import { checkInteger, checkLimit, timesPowerOfTwo } from '@prolate/core';
import { tridiagonalEigenpairs } from '@prolate/linalg';
import type { QuadratureRule } from './legendre/gauss';

const MAX_NODES = 1000;

/** The n-point rule for ∫ e^−x·f(x) dx from 0 to ∞, exact for polynomials f of degree below 2n. */
export function gaussLaguerre(n: number): QuadratureRule {
  checkLimit('n', checkInteger('n', n, 1), MAX_NODES);
  const matrix = {
    diagonal: new Float64Array(n).map((_, k) => 2 * k + 1),
    offDiagonal: new Float64Array(n - 1).map((_, k) => k + 1),
  };
  const remainder = { diagonal: new Float64Array(n), offDiagonal: new Float64Array(n - 1) };
  const pairs = tridiagonalEigenpairs(matrix, { remainder });
  return {
    nodes: Float64Array.from(pairs, ({ value }) => value),
    weights: Float64Array.from(pairs, ({ vector }) => timesPowerOfTwo(vector.mantissas[0], vector.exponents[0]) ** 2),
  };
}
