// Columns in SI units.

import { describeValue } from '@prolate/core';
import { timesPowerOfTen } from '../text/numbers';
import type { Column } from './table';

/** A power of ten of the SI unit, or some other multiple of it. */
type Size = number | { readonly factor: number };
export type Units = readonly (readonly [RegExp, Size])[];

export const LENGTHS: Units = [
  [/^(m|met(er|re)s?)$/i, 0],
  [/^(cm|centimet(er|re)s?)$/i, -2],
  [/^(mm|millimet(er|re)s?)$/i, -3],
  [/^um$/i, -6],
  [/^(in|inch(es)?)$/i, { factor: 0.0254 }],
  [/^ft$/i, { factor: 0.3048 }],
];
export const TIMES: Units = [
  [/^(s|sec|seconds?)$/i, 0],
  [/^ms$/i, -3],
  [/^us$/i, -6],
  [/^min$/i, { factor: 60 }],
];
export const FREQUENCIES: Units = [
  [/^hz$/i, 0],
  [/^khz$/i, 3],
];
export const ANGLES: Units = [
  [/^rad(ians?)?$/i, 0],
  [/^(deg(rees?)?|°)$/i, { factor: Math.PI / 180 }],
];
export const PRESSURES: Units = [
  [/^pa$/i, 0],
  [/^kpa$/i, 3],
  [/^m[Pp]a$/, -3],
  [/^upa$/i, -6],
];

export function converter(units: Units, unit: string): ((value: number) => number) | undefined {
  const size = units.find(([pattern]) => pattern.test(unit))?.[1];
  if (size === undefined) return undefined;
  return (value) => (typeof size === 'number' ? timesPowerOfTen(value, size) : value * size.factor);
}

export function inSi(column: Column, units: Units, fallback: string): Float64Array {
  const convert = converter(units, column.unit ?? fallback);
  if (convert) return column.reals().map(convert);
  throw column.fault(
    `${describeValue(column.unit)} is not a known unit for ${describeValue(column.text)}; write ${fallback}`,
  );
}
