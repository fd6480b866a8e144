// Γ(x) by Stirling's series, after the recurrence has carried x above 12, and by reflection below 0.

import { checkNumber, checkPositive, InputError, type Scaled, scaled } from '@prolate/core';
import { sinPi } from './half-turns';

/** B_2k/(2k(2k − 1)), the last first. The next term is below 3e-18 from x = 12 on. */
const STIRLING = [1 / 156, -691 / 360360, 1 / 1188, -1 / 1680, 1 / 1260, -1 / 360, 1 / 12];
const STIRLING_FROM = 12;
const OVERFLOWS_FROM = 172;

function stirlingCorrection(x: number): number {
  return STIRLING.reduce((sum, term) => sum / (x * x) + term) / x;
}

/** The gamma function of a real argument. It overflows above 171.6. */
export function gamma(x: number): number {
  if (Number.isInteger(checkNumber('x', x)) && x <= 0) {
    throw new InputError(`x must not be 0 or a negative integer, where Γ has a pole; received ${x}`);
  }
  if (x < 0) return -Math.PI / (x * sinPi(x)) / gamma(-x);
  if (x >= OVERFLOWS_FROM) return Infinity;
  let product = 1;
  if (Number.isInteger(x)) {
    for (let factor = 2; factor < x; factor++) product *= factor;
    return product;
  }
  let shifted = x;
  for (; shifted < STIRLING_FROM; shifted++) product *= shifted;
  const correction = stirlingCorrection(shifted);
  const halfPower = shifted ** ((shifted - 0.5) / 2);
  return ((Math.sqrt(2 * Math.PI) * Math.exp(correction) * (halfPower * Math.exp(-shifted))) / product) * halfPower;
}

/** ln Γ(x) for x above 0. Next to its zeros at 1 and 2 it is right in absolute terms only. */
export function logGamma(x: number): number {
  if (checkPositive('x', x) < STIRLING_FROM) return Math.log(gamma(x + 1)) - Math.log(x);
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + stirlingCorrection(x);
}

/** first·(first + step)·…, with `count` factors. */
export function risingProduct(first: number, count: number, step = 1): Scaled {
  let product = scaled(1);
  for (let k = 0; k < count; k++) product = scaled(product.mantissa * (first + k * step), product.exponent);
  return product;
}

function gammaScaled(x: number): Scaled {
  const steps = Math.max(0, Math.floor(x) - STIRLING_FROM);
  const { mantissa, exponent } = risingProduct(x - steps, steps);
  return scaled(mantissa * gamma(x - steps), exponent);
}

/** 1/Γ(x + quarters/4), which is right in relative terms next to its zeros. The cost grows like |x|. */
export function reciprocalGamma(x: number, quarters = 0): Scaled {
  const sum = x + quarters / 4;
  const { mantissa, exponent } = gammaScaled(Math.max(sum, 1 - sum));
  return sum > 0.5 ? scaled(1 / mantissa, -exponent) : scaled((mantissa * sinPi(x, quarters)) / Math.PI, exponent);
}
