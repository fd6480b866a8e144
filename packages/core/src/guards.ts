// Argument guards. Each returns its value with a narrower type, or throws an error that names the argument, what
// was received and what would work. Ranges are tested as "not inside", which refuses NaN in the same comparison.

import type { Complex } from './complex';
import { InputError, LimitError } from './errors';
import { describeValue, suggestName } from './messages';

function refuse(name: string, wanted: string, value: unknown): never {
  if (value === undefined) throw new InputError(`${name} is missing; it must be ${wanted}`);
  throw new InputError(`${name} must be ${wanted}; received ${describeValue(value)}`);
}

function describeRange(min: number, max: number): string {
  if (max === Infinity) return min === -Infinity ? '' : ` of at least ${min}`;
  return min === -Infinity ? ` of at most ${max}` : ` from ${min} to ${max}`;
}

/** Passes a finite number from `min` to `max`. */
export function checkNumber(name: string, value: unknown, min = -Infinity, max = Infinity): number {
  if (typeof value === 'number' && Number.isFinite(value) && value >= min && value <= max) return value;
  return refuse(name, `a finite number${describeRange(min, max)}`, value);
}

/** Passes a finite number above zero. */
export function checkPositive(name: string, value: unknown): number {
  if (typeof value === 'number' && value > 0 && value < Infinity) return value;
  return refuse(name, 'a finite number above 0', value);
}

/** Passes an integer from `min` to `max`. */
export function checkInteger(name: string, value: unknown, min = -Infinity, max = Infinity): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value;
  return refuse(name, `an integer${describeRange(min, max)}`, value);
}

/** Passes a finite number or complex number, and returns it as a new complex one. */
export function checkComplex(name: string, value: unknown): Complex {
  const { re, im } = (typeof value === 'number' ? { re: value, im: 0 } : (value ?? {})) as Complex;
  if (Number.isFinite(re) && Number.isFinite(im)) return { re, im };
  return refuse(name, 'a finite number or a complex number { re, im }', value);
}

/** Passes one of a few strings. */
export function checkChoice<Choice extends string>(name: string, value: unknown, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  return refuse(name, `one of ${choices.map((choice) => `"${String(choice)}"`).join(', ')}`, value);
}

/** Passes true or false. */
export function checkBoolean(name: string, value: unknown): boolean {
  return typeof value === 'boolean' ? value : refuse(name, 'true or false', value);
}

/** Passes a relative tolerance: above 0, and at most 1. */
export function checkTolerance(value: unknown): number {
  return checkNumber('tolerance', checkPositive('tolerance', value), 0, 1);
}

/** Passes a function. */
export function checkFunction<Callback>(name: string, value: Callback): Callback {
  return typeof value === 'function' ? value : refuse(name, 'a function', value);
}

/** Whether a value is an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** Passes an array of finite numbers, as a Float64Array; one that is a Float64Array already is not copied. */
export function checkNumbers(name: string, value: unknown): Float64Array {
  if (!isList(value)) return refuse(name, 'an array of numbers', value);
  for (let i = 0; i < value.length; i++) {
    if (!Number.isFinite(value[i])) refuse(`${name}[${i}]`, 'a finite number', value[i]);
  }
  return value instanceof Float64Array ? value : Float64Array.from(value as ArrayLike<number>);
}

/** Passes an object that has no keys but the known ones, so that a misspelt option is never ignored. */
export function checkOptions<Options>(name: string, value: Options, known: readonly string[]): Options {
  if (typeof value !== 'object' || value === null || isList(value)) {
    return refuse(name, `an object { ${known.join(', ')} }`, value);
  }
  for (const key in value) {
    if (!known.includes(key)) {
      throw new InputError(`${name} has an unknown option ${describeValue(key)}; ${suggestName(key, known)}`);
    }
  }
  return value;
}

/** Passes an object whose `type` is a key of `fields` and whose other keys are among those listed for that type. */
export function checkVariant<Variant extends { readonly type: string }>(
  name: string,
  value: Variant,
  fields: Readonly<Record<Variant['type'], readonly string[]>>,
): Variant {
  if (typeof value !== 'object' || value === null) return refuse(name, 'an object with a type', value);
  const type = checkChoice(`${name}.type`, value.type, Object.keys(fields) as Variant['type'][]);
  return checkOptions(name, value, ['type', ...fields[type]]);
}

/**
 * Passes a size that lies within a documented limit.
 * @throws LimitError
 */
export function checkLimit(name: string, value: number, max: number, min = -Infinity): number {
  if (value >= min && value <= max) return value;
  const bound = value < min ? `below the limit of ${brief(min)}` : `above the limit of ${brief(max)}`;
  throw new LimitError(`${name} is ${brief(value, 10)}, ${bound}`);
}

function brief(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits));
  return Math.abs(rounded) >= 1e6 ? rounded.toExponential() : String(rounded);
}
