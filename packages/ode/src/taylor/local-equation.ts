import { type Complex, complex, divide, modulus, multiply, scale, squareRoot, subtract } from '@prolate/core';
import type { PolynomialEquation } from './equation';

/** An equation about one point of the complex plane: its polynomials there, and their first derivatives. */
export class LocalEquation {
  readonly equation: PolynomialEquation;
  readonly x: Complex;
  readonly p: Complex;
  readonly pSlope: Complex;
  readonly q: Complex;
  readonly r: Complex;
  readonly rSlope: Complex;

  constructor(equation: PolynomialEquation, x: Complex) {
    const { p, q, r } = equation;
    const { re, im } = x;
    this.equation = equation;
    this.x = x;
    this.p = complex(p[0] + re * (p[1] + p[2] * re) - p[2] * im * im, im * (p[1] + 2 * p[2] * re));
    this.pSlope = complex(p[1] + 2 * p[2] * re, 2 * p[2] * im);
    this.q = complex(q[0] + q[1] * re, q[1] * im);
    const topRe = r[2].re * re - r[2].im * im;
    const topIm = r[2].re * im + r[2].im * re;
    const innerRe = r[1].re + topRe;
    const innerIm = r[1].im + topIm;
    this.r = complex(r[0].re + innerRe * re - innerIm * im, r[0].im + innerRe * im + innerIm * re);
    this.rSlope = complex(innerRe + topRe, innerIm + topIm);
  }

  /**
   * The inverse of the length over which solutions change by a factor of about e. The terms in the derivatives of
   * q and r matter at a turning point, where r itself is small.
   */
  rate(): number {
    const over = 1 / modulus(this.p);
    const first = 0.5 * modulus(this.q) * over;
    const second = Math.max(modulus(this.r), 2 * Math.abs(this.equation.q[1])) * over;
    const fourth = modulus(this.equation.r[2]) * over;
    const rate = Math.max(first, Math.sqrt(Math.max(second, Math.sqrt(fourth))));
    const third = modulus(this.rSlope) * over;
    return third > rate * rate * rate ? Math.cbrt(third) : rate;
  }

  /** s = (q − p′)/2p. To leading order the solutions have y′/y = −s ± κ. */
  drift(): Complex {
    return scale(divide(subtract(this.q, this.pSlope), this.p), 0.5);
  }

  /** κ = √(s² − r/p) with either sign. This form (Langer 1937) gives the right powers next to a zero of p. */
  exponentialRate(): Complex {
    const drift = this.drift();
    return squareRoot(subtract(multiply(drift, drift), divide(this.r, this.p)));
  }
}
