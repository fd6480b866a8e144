import { type ComplexArray, checkNumbers, describeValue, InputError, isList } from '@prolate/core';

function checkCount(name: string, found: number, wanted: number | undefined): void {
  if (wanted !== undefined && found !== wanted)
    throw new InputError(`${name} must have ${wanted} entries; it has ${found}`);
}

/** The interleaved data of a complex array. Its entries are checked by `checkFinite`, afterwards. */
export function complexData(name: string, array: ComplexArray, length?: number): Float64Array {
  if (array?.type !== 'complex' || !(array.data instanceof Float64Array) || array.data.length % 2 !== 0) {
    const wanted = `{ type: 'complex', data } with re and im interleaved in a Float64Array`;
    throw new InputError(`${name} must be ${wanted}; received ${describeValue(array)}`);
  }
  checkCount(name, array.data.length / 2, length);
  return array.data;
}

export function realData(name: string, array: ArrayLike<number>, length?: number): Float64Array {
  if (isList(array)) checkCount(name, array.length, length);
  return array instanceof Float64Array ? array : checkNumbers(name, array);
}

/** Every entry of the input reaches the first of the result, so the input is searched only when that is not finite. */
export function checkFinite(name: string, input: Float64Array, result: Float64Array): void {
  if (Number.isFinite(result[0] + (result[1] ?? 0))) return;
  checkNumbers(name, input);
  throw new InputError(`the transform of ${name} overflows; scale it down`);
}
