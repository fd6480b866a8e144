// Numbers as people type them: with units, as complex numbers, and in lists and ranges.

import { type Complex, checkLimit, describeValue, InputError } from '@prolate/core';

/** The units of one kind of quantity. Each is a power of ten of the base unit, or else a factor. */
export type Units = Readonly<Record<string, { readonly powerOfTen: number } | { readonly factor: number }>>;

function decimal(powers: Readonly<Record<string, number>>): Units {
  return Object.fromEntries(Object.entries(powers).map(([unit, powerOfTen]) => [unit, { powerOfTen }]));
}

export const NO_UNITS: Units = {};
export const LENGTH = decimal({ m: 0, km: 3, cm: -2, mm: -3, um: -6, μm: -6, nm: -9 });
export const FREQUENCY = decimal({ Hz: 0, kHz: 3, MHz: 6, GHz: 9, THz: 12 });
export const RAIN_RATE = decimal({ 'mm/h': 0 });
export const SPEED_OF_LIGHT = 299792458;
export const SPEED = decimal({ 'm/s': 0, 'km/s': 3 });
export const DENSITY = decimal({ 'kg/m3': 0, 'g/cm3': 3 });
export const WAVENUMBER = decimal({ 'rad/m': 0, '/m': 0, '/cm': 2, '/mm': 3 });
export const ANGLE: Units = { ...decimal({ deg: 0, '°': 0 }), rad: { factor: 180 / Math.PI } };

export function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

/** The values of one option, and the rows of one table. */
export const MAX_VALUES = 1e6;

const UNSIGNED = String.raw`(?:\d+\.?\d*|\.\d+)`;
const QUANTITY = new RegExp(String.raw`^([+-]?${UNSIGNED})(?:e([+-]?\d+))?\s*(.*)$`, 'i');
const PART = String.raw`${UNSIGNED}(?:e[+-]?\d+)?`;
const COMPLEX = new RegExp(`^(?:([+-]?${PART})(?=[+-]))?([+-]?)(${PART})?[ij]$`, 'i');

/** Folds what word processors make of plain text: the minus sign, wide spaces, the micro sign and raised digits. */
function plain(text: string): string {
  return text.normalize('NFKC').replaceAll('−', '-').trim();
}

function findUnit(written: string, units: Units, text: string): Units[string] {
  const names = Object.keys(units);
  const unit = written.replace('^', '');
  // Letter case is forgiven, except where it tells milli from mega.
  const match = names.find(
    (name) => name === unit || (name.toLowerCase() === unit.toLowerCase() && !/^m[a-z]/i.test(name)),
  );
  if (match !== undefined) return units[match];
  const help = names.length > 0 ? `a number, alone or with one of the units ${names.join(', ')}` : 'a plain number';
  throw new InputError(`must be ${help}; received ${describeValue(text)}`);
}

function parseQuantity(text: string, units: Units): { value: number; hasUnit: boolean } {
  const [, digits, exponent = '0', written] = QUANTITY.exec(text) ?? [];
  if (digits === undefined) throw new InputError(`must be a number; received ${describeValue(text)}`);
  const unit = written === '' ? { powerOfTen: 0 } : findUnit(written, units, text);
  // Shifting the exponent makes 7cm the same double as 0.07.
  const value =
    'factor' in unit
      ? Number(`${digits}e${exponent}`) * unit.factor
      : Number(`${digits}e${Number(exponent) + unit.powerOfTen}`);
  if (!Number.isFinite(value) || (value === 0 && Number(digits) !== 0)) {
    throw new InputError(`must lie in the range of a double; received ${describeValue(text)}`);
  }
  return { value, hasUnit: written !== '' };
}

/** In 12:400:2kHz the 12 would be hertz, and 7,5cm is more likely a decimal comma than 7 m and 5 cm. */
function checkSameStyle(text: string, units: Units): void {
  const parts = text.split(/[,:]/).map((part) => parseQuantity(part.trim(), units));
  if (parts.some(({ hasUnit }) => hasUnit) && parts.some(({ value, hasUnit }) => !hasUnit && value !== 0)) {
    throw new InputError(
      `must have a unit on every number or on none, and a point for decimals; received ${describeValue(text)}`,
    );
  }
}

function parseRange(text: string, units: Units): number[] {
  const numbers = text.split(':').map((part) => parseQuantity(part.trim(), units).value);
  if (numbers.length === 1) return numbers;
  const [start, stop, step = 1] = numbers;
  const mayOmitStep = units === NO_UNITS && Number.isInteger(start) && Number.isInteger(stop);
  if (numbers.length > 3 || (numbers.length === 2 && !mayOmitStep)) {
    throw new InputError(`must write a range as start:stop:step; received ${describeValue(text)}`);
  }
  const steps = (stop - start) / step;
  if (!(steps >= 0) || step === 0) {
    throw new InputError(
      `must have a step that leads from start to stop, as in start:stop:step; received ${describeValue(text)}`,
    );
  }
  const count = checkLimit(`the number of values in ${describeValue(text)}`, Math.floor(steps + 1e-9) + 1, MAX_VALUES);
  // Rounding at the 15th digit of the larger end gives 0.3 and 0, where arithmetic gives 0.30000000000000004 and 6e-17.
  const places = 14 - Math.floor(Math.log10(Math.max(Math.abs(start), Math.abs(stop), Number.MIN_VALUE)));
  const canRound = places >= 0 && places <= 100 && [start, step].every((x) => Number(x.toFixed(places)) === x);
  return Array.from({ length: count }, (_, i) =>
    canRound ? Number((start + i * step).toFixed(places)) + 0 : start + i * step,
  );
}

function items(text: string): string[] {
  if (/\d,0\d/.test(text)) {
    throw new InputError(
      `must have a point for decimals, since commas separate a list; received ${describeValue(text)}`,
    );
  }
  return text.split(',').map((item) => item.trim());
}

/** The values of a number, a range, or a list of both, in the base unit. */
export function parseReals(written: string, units: Units): number[] {
  const text = plain(written);
  checkSameStyle(text, units);
  return items(text).flatMap((item) => parseRange(item, units));
}

/** The same without units, where an item may also be a complex number such as 20+2i. */
export function parseComplexes(written: string): (number | Complex)[] {
  return items(plain(written)).flatMap((item): (number | Complex)[] => {
    const [whole, re = '0', sign, im = '1'] = COMPLEX.exec(item.replace(/\s*([+-])\s*/g, '$1')) ?? [];
    if (whole === undefined) return parseRange(item, NO_UNITS);
    return [{ re: parseQuantity(re, NO_UNITS).value, im: parseQuantity(sign + im, NO_UNITS).value }];
  });
}
