// Stokes vectors are (I, Q, U, V) = (|E_θ|² + |E_φ|², |E_θ|² − |E_φ|², −2·Re E_θE_φ*, 2·Im E_θE_φ*).

import { type Complex, conjugate, multiply } from '@prolate/core';

export interface AmplitudeMatrix {
  readonly s11: Complex;
  readonly s12: Complex;
  readonly s21: Complex;
  readonly s22: Complex;
}

/** The 4 × 4 matrix that acts on Stokes vectors as S does on fields. */
export function stokesMatrix({ s11, s12, s21, s22 }: AmplitudeMatrix): number[][] {
  const product = (a: Complex, b: Complex): Complex => multiply(a, conjugate(b));
  const [a, b, c, d] = [product(s11, s11).re, product(s12, s12).re, product(s21, s21).re, product(s22, s22).re];
  const [top, bottom] = [product(s11, s12), product(s22, s21)];
  const [left, right] = [product(s11, s21), product(s22, s12)];
  const [diagonal, crossed] = [product(s11, s22), product(s12, s21)];
  return [
    [(a + b + c + d) / 2, (a - b + c - d) / 2, -top.re - bottom.re, bottom.im - top.im],
    [(a + b - c - d) / 2, (a - b - c + d) / 2, bottom.re - top.re, -top.im - bottom.im],
    [-left.re - right.re, right.re - left.re, diagonal.re + crossed.re, diagonal.im - crossed.im],
    [left.im - right.im, left.im + right.im, -diagonal.im - crossed.im, diagonal.re - crossed.re],
  ];
}
