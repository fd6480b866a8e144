// A real solution of a second-order equation together with its slope, under one exponent. Recurrences that step both at
// once are of first order, give the derivative for nothing, and add terms of one sign where the solution grows.

import { binaryExponent, type Scaled, scaled, timesPowerOfTwo, unscale } from '@prolate/core';

export interface Pair {
  readonly value: number;
  readonly slope: number;
  readonly exponent: number;
}

export function pair(value: number, slope: number, exponent: number): Pair {
  const shift = binaryExponent(Math.abs(value) + Math.abs(slope));
  return { value: timesPowerOfTwo(value, -shift), slope: timesPowerOfTwo(slope, -shift), exponent: exponent + shift };
}

export function timesScaled({ value, slope, exponent }: Pair, factor: Scaled): Pair {
  return pair(value * factor.mantissa, slope * factor.mantissa, exponent + factor.exponent);
}

export function addPairs(a: Pair, b: Pair): Pair {
  if (a.value === 0 && a.slope === 0) return b;
  if (b.value === 0 && b.slope === 0) return a;
  const top = Math.max(a.exponent, b.exponent);
  const sum = (part: 'value' | 'slope'): number =>
    timesPowerOfTwo(a[part], a.exponent - top) + timesPowerOfTwo(b[part], b.exponent - top);
  return pair(sum('value'), sum('slope'), top);
}

export const valuesOf = (run: readonly Pair[]): Scaled[] => run.map(({ value, exponent }) => scaled(value, exponent));

export const slopesOf = (run: readonly Pair[], divisor = 1): Scaled[] =>
  run.map(({ slope, exponent }) => scaled(slope / divisor, exponent));

/** Each column of a table as plain numbers. */
export function unscaleTable<Key extends string>(
  table: Readonly<Record<Key, readonly Scaled[]>>,
): Record<Key, Float64Array> {
  const columns = Object.entries<readonly Scaled[]>(table);
  return Object.fromEntries(
    columns.map(([key, column]) => [key, Float64Array.from(column, (entry) => unscale(entry))]),
  ) as Record<Key, Float64Array>;
}
