// Arithmetic on scaled complex numbers. Arguments are normalised, as `scaledComplex` makes them, and so are results.

import { add, type Complex, divide, multiply } from './complex';
import { type Scaled, scaledComplex, unscaleComplex } from './scaled';

export function multiplyScaled(a: Scaled<Complex>, b: Scaled<Complex>): Scaled<Complex> {
  return scaledComplex(multiply(a.mantissa, b.mantissa), a.exponent + b.exponent);
}

export function divideScaled(a: Scaled<Complex>, b: Scaled<Complex>): Scaled<Complex> {
  return scaledComplex(divide(a.mantissa, b.mantissa), a.exponent - b.exponent);
}

export function addScaled(a: Scaled<Complex>, b: Scaled<Complex>): Scaled<Complex> {
  // The exponent of a zero says nothing about its size.
  if (a.mantissa.re === 0 && a.mantissa.im === 0) return b;
  if (b.mantissa.re === 0 && b.mantissa.im === 0) return a;
  const top = Math.max(a.exponent, b.exponent);
  const sum = add(unscaleComplex(a.mantissa, a.exponent - top), unscaleComplex(b.mantissa, b.exponent - top));
  return scaledComplex(sum, top);
}
