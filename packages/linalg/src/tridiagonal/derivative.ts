import { InputError, type ScaledArray } from '@prolate/core';
import type { Eigenpair } from './eigenpairs';
import { checkRealMatrix, checkSameSize, type SymmetricTridiagonal } from './matrix';
import { applyTridiagonal, respond } from './perturb';

/**
 * The rate at which an eigenpair of `matrix` changes when the matrix changes at the rate `slope`. The vector keeps
 * its unit norm, and the derivative of each coordinate has the exponent of that coordinate.
 */
export function tridiagonalEigenpairDerivative(
  matrix: SymmetricTridiagonal,
  pair: Pick<Eigenpair, 'value' | 'vector'>,
  slope: SymmetricTridiagonal,
): { readonly value: number; readonly vector: ScaledArray } {
  const checked = checkRealMatrix(matrix);
  const size = pair?.vector?.mantissas?.length;
  if (!(size <= checked.diagonal.length && pair.vector.exponents?.length === size && Number.isFinite(pair.value))) {
    throw new InputError('pair must be an eigenpair of matrix, as tridiagonalEigenpair returns it');
  }
  if (checked.offDiagonal.subarray(0, size - 1).includes(0)) {
    throw new InputError('matrix must have no zero in its offDiagonal, since it splits there');
  }
  const force = new Float64Array(size);
  const mantissas = new Float64Array(size);
  applyTridiagonal(checkSameSize('slope', slope, checked), pair.vector, force);
  const value = respond(checked, pair.value, pair.vector, force, mantissas);
  return { value, vector: { mantissas, exponents: pair.vector.exponents.slice() } };
}
