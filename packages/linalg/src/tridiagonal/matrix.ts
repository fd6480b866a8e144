import { type ComplexArray, checkChoice, checkLimit, checkNumbers, checkOptions, InputError } from '@prolate/core';

/** A symmetric tridiagonal matrix. With complex entries it is symmetric, not Hermitian. */
export interface SymmetricTridiagonal<Entries = Float64Array> {
  readonly diagonal: Entries;
  /** One entry fewer than the diagonal. */
  readonly offDiagonal: Entries;
}

/** A pivot is kept above this fraction of the entry beside it, which changes the matrix by far less than rounding. */
export const PIVOT_FLOOR = 1e-32;

/** The largest entry of a matrix lies within this factor of 1, unless all are zero, so that squares stay in range. */
const WIDEST_SCALE = 1e110;

/** A coordinate below this is stored with an exponent; one above it is stored as it is, with the exponent 0. */
export const SMALLEST_PLAIN = 2 ** -400;

/** The exponent to store for a coordinate below 4·2^exponent: 0 if it is plain, else one that keeps the mantissa below 1. */
export function storedExponent(exponent: number): number {
  return exponent >= -400 ? 0 : exponent + 2;
}

function largestEntry(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) if (Math.abs(values[i]) > largest) largest = Math.abs(values[i]);
  return largest;
}

function checkScale(matrix: SymmetricTridiagonal): SymmetricTridiagonal {
  const largest = Math.max(largestEntry(matrix.diagonal), largestEntry(matrix.offDiagonal));
  if (largest > 0) checkLimit('the largest entry of matrix', largest, WIDEST_SCALE, 1 / WIDEST_SCALE);
  return matrix;
}

function checkLengths(diagonal: number, offDiagonal: number): void {
  if (Number.isInteger(diagonal) && diagonal > 0 && offDiagonal === diagonal - 1) return;
  throw new InputError(
    `matrix needs a diagonal that is not empty and an offDiagonal one entry shorter; they have ${diagonal} and ${offDiagonal}`,
  );
}

export function isComplexMatrix(
  matrix: SymmetricTridiagonal | SymmetricTridiagonal<ComplexArray>,
): matrix is SymmetricTridiagonal<ComplexArray> {
  return (matrix?.diagonal as ComplexArray | undefined)?.type === 'complex';
}

export function checkRealMatrix(matrix: SymmetricTridiagonal): SymmetricTridiagonal {
  checkOptions('matrix', matrix, ['diagonal', 'offDiagonal']);
  const diagonal = checkNumbers('matrix.diagonal', matrix.diagonal);
  const offDiagonal = checkNumbers('matrix.offDiagonal', matrix.offDiagonal);
  checkLengths(diagonal.length, offDiagonal.length);
  return checkScale({ diagonal, offDiagonal });
}

/** Checks a matrix that goes with another, such as its derivative. */
export function checkSameSize(
  name: string,
  given: SymmetricTridiagonal,
  matrix: SymmetricTridiagonal,
): SymmetricTridiagonal {
  checkOptions(name, given, ['diagonal', 'offDiagonal']);
  const diagonal = checkNumbers(`${name}.diagonal`, given.diagonal);
  const offDiagonal = checkNumbers(`${name}.offDiagonal`, given.offDiagonal);
  if (diagonal.length !== matrix.diagonal.length || offDiagonal.length !== matrix.offDiagonal.length) {
    throw new InputError(`${name} must have the size of matrix, ${matrix.diagonal.length} rows`);
  }
  return { diagonal, offDiagonal };
}

/** Checks a complex matrix and returns its interleaved data. */
export function checkComplexMatrix(matrix: SymmetricTridiagonal<ComplexArray>): SymmetricTridiagonal {
  checkOptions('matrix', matrix, ['diagonal', 'offDiagonal']);
  const diagonal = checkNumbers('matrix.diagonal.data', matrix.diagonal.data);
  const offDiagonal = checkNumbers('matrix.offDiagonal.data', matrix.offDiagonal?.data);
  checkChoice('matrix.offDiagonal.type', matrix.offDiagonal.type, ['complex']);
  checkLengths(diagonal.length / 2, offDiagonal.length / 2);
  return checkScale({ diagonal, offDiagonal });
}
