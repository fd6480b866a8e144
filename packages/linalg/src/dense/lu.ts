import { InputError, pooledDoubles, pooledIntegers } from '@prolate/core';
import { kernels } from './engine';
import { type ComplexMatrix, checkMatrix, checkResult } from './matrix';
import { swapRows } from './plain-kernels';
import { checkRealMatrix, isReal, mapColumnPairs, mapVector, type RealMatrix, widened } from './real';

/** A factored square matrix A. */
export interface LuFactorization {
  readonly size: number;
  /** A⁻¹B, for a matrix B of one or more right-hand sides. */
  solve(b: ComplexMatrix): ComplexMatrix;
}

/** A factored real matrix A. */
export interface RealLuFactorization {
  readonly size: number;
  /** A⁻¹B, for a matrix of right-hand sides or for one vector. */
  solve(b: RealMatrix): RealMatrix;
  solve(b: Float64Array): Float64Array;
}

function copyOf(
  { rows, columns, data }: ComplexMatrix,
  room: Float64Array = new Float64Array(data.length),
): ComplexMatrix {
  room.set(data);
  return { type: 'complex', rows, columns, data: room };
}

/**
 * Factors a square matrix with partial pivoting. A solution has a residual at the level of rounding; its error is
 * larger by the condition number of the matrix.
 * @throws InputError if a pivot is zero.
 */
export function factorLu(matrix: ComplexMatrix): LuFactorization;
export function factorLu(matrix: RealMatrix): RealLuFactorization;
export function factorLu(matrix: ComplexMatrix | RealMatrix): LuFactorization | RealLuFactorization {
  if (!isReal(matrix)) return factorComplex(matrix);
  const factors = factorComplex(widened(checkRealMatrix('matrix', matrix)));
  const solveColumns = (b: RealMatrix): RealMatrix => mapColumnPairs(checkRealMatrix('b', b), factors.solve);
  const solve = (b: RealMatrix | Float64Array): RealMatrix | Float64Array =>
    b instanceof Float64Array ? mapVector('b', b, solveColumns) : solveColumns(b);
  return { size: factors.size, solve: solve as RealLuFactorization['solve'] };
}

function factorComplex(matrix: ComplexMatrix): LuFactorization {
  const { rows: size, columns } = checkMatrix('matrix', matrix);
  if (size !== columns) throw new InputError(`matrix must be square; it is ${size} × ${columns}`);
  const factors = copyOf(matrix, pooledDoubles(matrix.data.length));
  const pivots = pooledIntegers(size);
  kernels().factor(factors, pivots);
  const zeroPivot = pivots.findIndex(
    (_, k) => factors.data[2 * k * (size + 1)] === 0 && factors.data[2 * k * (size + 1) + 1] === 0,
  );
  const singular = `matrix is singular: column ${zeroPivot} depends on those before it`;
  checkResult(factors, { matrix }, () => (zeroPivot < 0 ? 'the factors overflow; scale the matrix' : singular));
  if (zeroPivot >= 0) throw new InputError(singular);

  return {
    size,
    solve(b) {
      if (checkMatrix('b', b).rows !== size) throw new InputError(`b must have ${size} rows; it has ${b.rows}`);
      const solution = copyOf(b);
      for (let k = 0; k < size; k++) if (pivots[k] !== k) swapRows(solution, k, pivots[k]);
      kernels().substitute(factors, solution);
      return checkResult(
        solution,
        { b },
        () => 'the solution overflows: the matrix is nearly singular, or b is too large',
      );
    },
  };
}
