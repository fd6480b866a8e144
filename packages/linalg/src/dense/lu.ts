import { InputError } from '@prolate/core';
import { kernels } from './engine';
import { type ComplexMatrix, checkMatrix, firstNonFinite } from './matrix';
import { swapRows } from './plain-kernels';

/** A factored square matrix A. */
export interface LuFactorization {
  readonly size: number;
  /** A⁻¹B, for a matrix B of one or more right-hand sides. */
  solve(b: ComplexMatrix): ComplexMatrix;
}

function copyOf({ rows, columns, data }: ComplexMatrix): ComplexMatrix {
  return { type: 'complex', rows, columns, data: data.slice() };
}

/**
 * Factors a square matrix with partial pivoting. A solution has a residual at the level of rounding; its error is
 * larger by the condition number of the matrix.
 * @throws InputError if a pivot is zero.
 */
export function factorLu(matrix: ComplexMatrix): LuFactorization {
  const { rows: size, columns } = checkMatrix('matrix', matrix);
  if (size !== columns) throw new InputError(`matrix must be square; it is ${size} × ${columns}`);
  const factors = copyOf(matrix);
  const pivots = new Int32Array(size);
  kernels().factor(factors, pivots);
  for (let k = 0, at = 0; k < size; k++, at += 2 * size + 2) {
    if (!(Math.abs(factors.data[at]) + Math.abs(factors.data[at + 1]) > 0)) {
      throw new InputError(`matrix is singular: column ${k} depends on those before it`);
    }
  }

  return {
    size,
    solve(b) {
      if (checkMatrix('b', b).rows !== size) throw new InputError(`b must have ${size} rows; it has ${b.rows}`);
      const solution = copyOf(b);
      for (let k = 0; k < size; k++) if (pivots[k] !== k) swapRows(solution, k, pivots[k]);
      kernels().substitute(factors, solution);
      if (firstNonFinite(solution.data) >= 0) {
        throw new InputError('the solution overflows: the matrix is nearly singular, or b is too large for it');
      }
      return solution;
    },
  };
}
