import { checkNumbers, InputError } from '@prolate/core';
import { kernels } from './engine';
import { type ComplexMatrix, checkMatrix, checkResult, complexMatrix } from './matrix';
import { checkRealMatrix, checkRealShape, isReal, mapColumnPairs, type RealMatrix, widened } from './real';

/** The product A·B of two complex or two real matrices. */
export function matrixProduct(a: ComplexMatrix, b: ComplexMatrix): ComplexMatrix;
export function matrixProduct(a: RealMatrix, b: RealMatrix): RealMatrix;
export function matrixProduct(
  a: ComplexMatrix | RealMatrix,
  b: ComplexMatrix | RealMatrix,
): ComplexMatrix | RealMatrix {
  if (!isReal(a)) return complexProduct(checkMatrix('a', a), checkMatrix('b', b as ComplexMatrix));
  const left = widened(checkRealMatrix('a', a));
  return mapColumnPairs(checkRealMatrix('b', b as RealMatrix), (pairs) => complexProduct(left, pairs));
}

function complexProduct(a: ComplexMatrix, b: ComplexMatrix): ComplexMatrix {
  if (a.columns !== b.rows) {
    throw new InputError(`a has ${a.columns} columns, so b must have as many rows; it has ${b.rows}`);
  }
  const result = complexMatrix(a.rows, b.columns);
  kernels().multiply(a, b, result);
  return checkResult(result, { a, b }, () => 'the product overflows; scale a or b down');
}

/** A·x for a real matrix and vector. It is meant for inner loops, so NaN in them is passed on. */
export function matrixTimesVector(a: RealMatrix, x: Float64Array): Float64Array {
  if (!(x instanceof Float64Array) || x.length !== checkRealShape('a', a).columns) {
    throw new InputError('x must be a Float64Array with an entry for each column of a');
  }
  const { rows, columns, data } = a;
  const result = new Float64Array(rows);
  for (let i = 0, at = 0; i < rows; i++) {
    let sum = 0;
    for (let j = 0; j < columns; j++) sum += data[at++] * x[j];
    result[i] = sum;
  }
  if (result.every(Number.isFinite)) return result;
  checkNumbers('a.data', data);
  checkNumbers('x', x);
  return result;
}
