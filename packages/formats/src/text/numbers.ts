import { describeValue } from '@prolate/core';
import { faultAt } from '../reading';

export const UNSIGNED = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?`;
const REAL = new RegExp(`^[+-]?${UNSIGNED}$`, 'i');

/** A decimal number, with an exponent as C or Fortran writes it. Anything else is NaN. */
export function parseReal(text: string): number {
  if (!REAL.test(text)) return Number.NaN;
  const value = Number(text.replace(/d/i, 'e'));
  return Number.isFinite(value) ? value : Number.NaN;
}

export function realAt(text: string | undefined, line: number, column?: number): number {
  const value = parseReal(text ?? '');
  if (!Number.isNaN(value)) return value;
  throw faultAt(line, column, text ? `${describeValue(text)} is not a finite number` : 'a number is missing');
}

/** Shifting the exponent makes 70 mm the same double as 0.07 m. */
export function timesPowerOfTen(value: number, power: number): number {
  if (power === 0) return value;
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + power}`);
}
