import { checkLimit, checkNumber, InputError } from '@prolate/core';

const MAX_SPIN = 1e6;

/** Passes a whole or half-odd number. */
export function checkSpin(name: string, value: number, min = -Infinity): number {
  if (!Number.isInteger(2 * checkNumber(name, value, min))) {
    throw new InputError(`${name} must be a multiple of 1/2; received ${value}`);
  }
  return checkLimit(name, value, MAX_SPIN, -MAX_SPIN);
}

/** Passes a projection that differs from another spin by a whole number. */
export function checkProjection(name: string, m: number, otherName: string, other: number): number {
  if (Number.isInteger(checkSpin(name, m) - other)) return m;
  throw new InputError(`${name} must differ from ${otherName} by an integer; they are ${m} and ${other}`);
}
