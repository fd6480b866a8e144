import { type Complex, complex, type Scaled, scaledComplex } from '@prolate/core';

/** Complex numbers with exponents: entry i is (re[i] + i·im[i])·2^exponents[i]. Real ones have no `im`. */
export interface ScaledVector {
  readonly re: Float64Array;
  readonly im: Float64Array | undefined;
  readonly exponents: Int32Array;
}

/** A mode as S = Σ v_i·p_l, in the orthonormal Legendre functions of degree l = m + parity + 2i, with Σv² = 1. */
export interface Expansion extends ScaledVector {
  readonly n: number;
  /** (n − m) mod 2. */
  readonly parity: number;
  readonly eigenvalue: Complex;
  /** Σ|v|², which is 1 for real c. Rounding errors are magnified by this factor. */
  readonly condition: number;
}

export function coefficientAt({ re, im, exponents }: ScaledVector, i: number): Scaled<Complex> {
  return scaledComplex(complex(re[i], im ? im[i] : 0), exponents[i]);
}

/** The coefficients from `start` up to but not including `end`. They all have the exponent 0. */
export interface Band {
  readonly start: number;
  readonly end: number;
}

const NEGLIGIBLE = 1e-18;

/** The coefficients that matter beside the largest, and one more at each end: a derivative can rest on that one. */
export function significantBand({ re, im, exponents }: ScaledVector): Band {
  const matters = (i: number): boolean =>
    exponents[i] === 0 && Math.abs(re[i]) + (im ? Math.abs(im[i]) : 0) > NEGLIGIBLE;
  let start = 0;
  let end = re.length;
  while (!matters(start)) start++;
  while (!matters(end - 1)) end--;
  if (start > 0 && exponents[start - 1] === 0) start--;
  if (end < re.length && exponents[end] === 0) end++;
  return { start, end };
}
