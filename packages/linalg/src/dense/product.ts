import { InputError } from '@prolate/core';
import { kernels } from './engine';
import { type ComplexMatrix, checkMatrix, checkResult, complexMatrix } from './matrix';

/** The product A·B. */
export function matrixProduct(a: ComplexMatrix, b: ComplexMatrix): ComplexMatrix {
  checkMatrix('a', a);
  checkMatrix('b', b);
  if (a.columns !== b.rows) {
    throw new InputError(`a has ${a.columns} columns, so b must have as many rows; it has ${b.rows}`);
  }
  const result = complexMatrix(a.rows, b.columns);
  kernels().multiply(a, b, result);
  return checkResult(result, { a, b }, () => 'the product overflows; scale a or b down');
}
