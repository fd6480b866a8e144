import { modulus, subtract, toComplex, unscale } from '@prolate/core';

export const size = (z) => modulus(toComplex(z));
export const distance = (a, b) => modulus(subtract(toComplex(a), toComplex(b)));
/** Math.max passes a NaN on. */
export const largest = (values) => Array.from(values).reduce((a, b) => Math.max(a, b), 0);

/** The largest difference of two lists, against the largest entry of the second or against `scale`. */
export function gap(a, b, scale = largest(Array.from(b, size))) {
  const difference = largest(Array.from(a, (value, i) => distance(value, b[i])));
  return difference === 0 ? 0 : difference / scale;
}

/** Scaled numbers as plain ones, in units of the largest. */
export function levelled(...values) {
  const top = Math.max(...values.filter(({ mantissa }) => size(mantissa) !== 0).map(({ exponent }) => exponent), -1e9);
  return values.map(({ mantissa, exponent }) => unscale({ mantissa, exponent: exponent - top }));
}
