import { type Complex, complex, modulus } from '@prolate/core';
import type { PolynomialEquation } from './equation';

/** |re + i·im|. The usual case makes no object. */
function size(re: number, im: number): number {
  const square = re * re + im * im;
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : modulus(complex(re, im));
}

/**
 * An equation about one point of the complex plane: 1/p, q and r there, and the slopes of p and r. One object is
 * moved along a march and holds plain numbers, since new complex ones at each step would cost as much as the series.
 */
export class LocalEquation {
  readonly equation: PolynomialEquation;
  pSlopeRe = Number.NaN;
  pSlopeIm = Number.NaN;
  qRe = Number.NaN;
  qIm = Number.NaN;
  rRe = Number.NaN;
  rIm = Number.NaN;
  rSlopeRe = Number.NaN;
  rSlopeIm = Number.NaN;
  /** 1/p. */
  overRe = Number.NaN;
  overIm = Number.NaN;

  constructor(equation: PolynomialEquation) {
    this.equation = equation;
  }

  moveTo(re: number, im: number): this {
    const { p, q, r } = this.equation;
    this.pSlopeRe = p[1] + 2 * p[2] * re;
    this.pSlopeIm = 2 * p[2] * im;
    const pRe = p[0] + re * (p[1] + p[2] * re) - p[2] * im * im;
    const pIm = im * this.pSlopeRe;
    this.qRe = q[0] + q[1] * re;
    this.qIm = q[1] * im;
    const topRe = r[2].re * re - r[2].im * im;
    const topIm = r[2].re * im + r[2].im * re;
    const innerRe = r[1].re + topRe;
    const innerIm = r[1].im + topIm;
    this.rRe = r[0].re + innerRe * re - innerIm * im;
    this.rIm = r[0].im + innerRe * im + innerIm * re;
    this.rSlopeRe = innerRe + topRe;
    this.rSlopeIm = innerIm + topIm;
    const over = 1 / size(pRe, pIm);
    this.overRe = pRe * over * over;
    this.overIm = -pIm * over * over;
    return this;
  }

  /**
   * The inverse of the length over which solutions change by a factor of about e. The terms in the derivatives of
   * q and r matter at a turning point, where r itself is small.
   */
  rate(): number {
    const { q, r } = this.equation;
    const over = size(this.overRe, this.overIm);
    const first = 0.5 * size(this.qRe, this.qIm) * over;
    const second = Math.max(size(this.rRe, this.rIm), 2 * Math.abs(q[1])) * over;
    const third = (Math.abs(this.rSlopeRe) + Math.abs(this.rSlopeIm)) * over;
    const fourth = (Math.abs(r[2].re) + Math.abs(r[2].im)) * over;
    const rate = Math.max(first, Math.sqrt(Math.max(second, Math.sqrt(fourth))));
    return third > rate * rate * rate ? Math.cbrt(third) : rate;
  }

  /** s = (q − p′)/2p. To leading order the solutions have y′/y = −s ± κ. */
  drift(): Complex {
    const re = 0.5 * (this.qRe - this.pSlopeRe);
    const im = 0.5 * (this.qIm - this.pSlopeIm);
    return { re: re * this.overRe - im * this.overIm, im: re * this.overIm + im * this.overRe };
  }

  /** κ² = s² − r/p. This form (Langer 1937) gives the right powers next to a zero of p. */
  exponentialRateSquared(): Complex {
    const { re, im } = this.drift();
    return {
      re: re * re - im * im - (this.rRe * this.overRe - this.rIm * this.overIm),
      im: 2 * re * im - (this.rRe * this.overIm + this.rIm * this.overRe),
    };
  }

  /** |Re(κ·d)|, the rate of decay in the direction d, from d². */
  decayRate(directionSquared: Complex): number {
    const square = this.exponentialRateSquared();
    const re = square.re * directionSquared.re - square.im * directionSquared.im;
    return Math.sqrt(Math.max(0, size(square.re, square.im) + re) / 2);
  }
}
