import { type Complex, complex, describeValue, InputError, LimitError } from '@prolate/core';

/**
 * p(x)·y″ + q(x)·y′ + r(x)·y = 0, with polynomials given from the constant term up. The spheroidal, Legendre,
 * Hermite, Airy and parabolic cylinder equations have this form. Where accuracy is wanted close to a zero of p,
 * choose the variable so that the zero lies at x = 0.
 */
export interface PolynomialEquation {
  readonly p: readonly [number, number, number];
  readonly q: readonly [number, number];
  readonly r: readonly [Complex, Complex, Complex];
}

/** A solution y and its derivative at one point. Both are to be multiplied by 2^exponent. */
export interface ScaledSolution {
  readonly value: Complex;
  readonly derivative: Complex;
  readonly exponent: number;
}

/** Products of two such numbers are still doubles. */
function isModest(value: unknown): boolean {
  return typeof value === 'number' && Math.abs(value) <= 1e150;
}

export function checkEquation(equation: PolynomialEquation): PolynomialEquation {
  const { p, q, r } = equation ?? {};
  const isShaped = p?.length === 3 && q?.length === 2 && r?.length === 3;
  if (isShaped && (p[0] !== 0 || p[1] !== 0 || p[2] !== 0)) {
    const isComplex = (z: Complex): boolean => isModest(z?.re) && isModest(z.im);
    const isReal = isModest(p[0]) && isModest(p[1]) && isModest(p[2]) && isModest(q[0]) && isModest(q[1]);
    if (isReal && isComplex(r[0]) && isComplex(r[1]) && isComplex(r[2])) return equation;
  }
  throw new InputError(
    'equation must hold finite coefficients, up to 1e150: 3 numbers in p (not all zero), 2 in q and 3 complex numbers in r; ' +
      `received ${describeValue(equation)}`,
  );
}

/** The zeros of p. */
export function singularPoints({ p }: PolynomialEquation): Complex[] {
  if (p[2] === 0) return p[1] === 0 ? [] : [complex(-p[0] / p[1])];
  const discriminant = p[1] * p[1] - 4 * p[0] * p[2];
  const root = Math.sqrt(Math.abs(discriminant));
  if (discriminant <= 0) {
    const re = -p[1] / (2 * p[2]);
    return [complex(re, root / (2 * p[2])), complex(re, -root / (2 * p[2]))];
  }
  const larger = -(p[1] + (p[1] < 0 ? -root : root)) / 2;
  return [complex(larger / p[2]), complex(p[0] / larger)];
}

export function outOfRange(): LimitError {
  return new LimitError('the terms of this equation leave the range of a double; scale x, or the coefficients');
}
