// Radial functions leave the range of a double, while their ratios to their size at the microphones do not.

import { type Complex, modulus, type Scaled, scale } from '@prolate/core';

export function logModulus({ mantissa, exponent }: Scaled<Complex>): number {
  return Math.log(modulus(mantissa)) + exponent * Math.LN2;
}

/** The number over e^logSize. */
export function overSize({ mantissa, exponent }: Scaled<Complex>, logSize: number): Complex {
  return scale(mantissa, Math.exp(exponent * Math.LN2 - logSize));
}
