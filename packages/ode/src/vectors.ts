import { checkNumbers, InputError } from '@prolate/core';

/** It is NaN if any entry is. */
export function largestOf(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

/** start + h·Σ weights[j]·vectors[j]. */
export function combine(
  start: Float64Array,
  h: number,
  weights: readonly number[],
  vectors: readonly Float64Array[],
): Float64Array {
  const sum = start.slice();
  weights.forEach((weight, j) => {
    const vector = vectors[j];
    for (let i = 0; i < sum.length; i++) sum[i] += h * weight * vector[i];
  });
  return sum;
}

export const zerosLike = (vector: Float64Array): Float64Array => new Float64Array(vector.length);

/** A copy of a vector that the user gives. */
export function checkVector(name: string, value: ArrayLike<number>): Float64Array {
  const vector = checkNumbers(name, value).slice();
  if (vector.length === 0) throw new InputError(`${name} must not be empty`);
  return vector;
}

/** A copy of what a user's function returns. It need not be finite, since a trial step may leave the function's domain. */
export function checkReturned(name: string, value: ArrayLike<number>, length: number): Float64Array {
  if (value?.length !== length) throw new InputError(`${name} must return ${length} numbers`);
  return new Float64Array(value);
}
