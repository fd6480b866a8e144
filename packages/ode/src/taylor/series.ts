// Power series of the solutions of a PolynomialEquation. With p, q, r and their derivatives taken at the centre,
// the terms a_k = y⁽ᵏ⁾hᵏ/k! for a step h obey
//
//   p(k+1)(k+2)·a_{k+2} + h(k+1)(kp′ + q)·a_{k+1} + h²(k(k−1)p₂ + kq₁ + r)·a_k + h³r′·a_{k−1} + h⁴r₂·a_{k−2} = 0,
//
// so a term costs the same at any order, and a step can be as long as rounding allows (Corliss and Chang 1982).

import { add, type Complex, complex, modulus, multiply, scale } from '@prolate/core';
import type { LocalEquation } from './local-equation';

/** Steps are chosen so that about 50 terms are enough. */
const MAX_TERMS = 400;

/** The size of a last term, against the sum, that leaves no truncation error in double precision. */
export const FULL_PRECISION = 1e-16;

/** y and h·y′ at the end of a step h. */
export interface StepEnd {
  readonly value: Complex;
  readonly increment: Complex;
}

/**
 * Sums the series about an ordinary point. This is the innermost loop of the wave functions, so it is written out in
 * real arithmetic.
 * @param increment h·y′ at the centre.
 * @param terms if given, receives the terms as re, im, re, im, …
 */
export function taylorStep(
  local: LocalEquation,
  h: Complex,
  value: Complex,
  increment: Complex,
  tolerance: number,
  terms?: number[],
): StepEnd {
  const { p, q, r } = local.equation;
  // w_j = −h^j/p, and the parts of the recurrence that do not depend on k.
  const { re: hRe, im: hIm } = h;
  const w1Re = hIm * local.overIm - hRe * local.overRe;
  const w1Im = -(hRe * local.overIm + hIm * local.overRe);
  const w2Re = w1Re * hRe - w1Im * hIm;
  const w2Im = w1Re * hIm + w1Im * hRe;
  const w3Re = w2Re * hRe - w2Im * hIm;
  const w3Im = w2Re * hIm + w2Im * hRe;
  const w4Re = w3Re * hRe - w3Im * hIm;
  const w4Im = w3Re * hIm + w3Im * hRe;
  const slopeRe = w1Re * local.pSlopeRe - w1Im * local.pSlopeIm;
  const slopeIm = w1Re * local.pSlopeIm + w1Im * local.pSlopeRe;
  const qRe = w1Re * local.qRe - w1Im * local.qIm;
  const qIm = w1Re * local.qIm + w1Im * local.qRe;
  const rRe = w2Re * local.rRe - w2Im * local.rIm;
  const rIm = w2Re * local.rIm + w2Im * local.rRe;
  const thirdRe = w3Re * local.rSlopeRe - w3Im * local.rSlopeIm;
  const thirdIm = w3Re * local.rSlopeIm + w3Im * local.rSlopeRe;
  const fourthRe = w4Re * r[2].re - w4Im * r[2].im;
  const fourthIm = w4Re * r[2].im + w4Im * r[2].re;

  // a_{k+1}, a_k, a_{k−1} and a_{k−2}.
  // The unary plus keeps V8 from boxing them in the loop, as it would once any { re, im } has held something else.
  let re1 = +increment.re;
  let im1 = +increment.im;
  let re2 = +value.re;
  let im2 = +value.im;
  let re3 = 0;
  let im3 = 0;
  let re4 = 0;
  let im4 = 0;
  let sumRe = re1;
  let sumIm = im1;
  let weightedRe = re1;
  let weightedIm = im1;
  terms?.push(re2, im2, re1, im1);

  // The factors of a_{k+1} and a_k, without their denominators, grow by differences.
  let aRe = qRe;
  let aIm = qIm;
  let over = 1;
  let degreePart = 0;
  let degreeStep = +q[1];
  const degreeCurve = 2 * p[2];
  const limit = tolerance * tolerance;

  for (let k = 0; k < MAX_TERMS; k++) {
    const bRe = degreePart * w2Re + rRe;
    const bIm = degreePart * w2Im + rIm;
    const farRe = thirdRe * re3 - thirdIm * im3 + (fourthRe * re4 - fourthIm * im4) + (bRe * re2 - bIm * im2);
    const farIm = thirdRe * im3 + thirdIm * re3 + (fourthRe * im4 + fourthIm * re4) + (bRe * im2 + bIm * re2);
    // (k + 2)·a_{k+2}, which is also the term of h·y′.
    const slopeTermRe = farRe * over + (aRe * re1 - aIm * im1);
    const slopeTermIm = farIm * over + (aRe * im1 + aIm * re1);
    over = 1 / (k + 2);
    const re = slopeTermRe * over;
    const im = slopeTermIm * over;
    terms?.push(re, im);
    sumRe += re;
    sumIm += im;
    weightedRe += slopeTermRe;
    weightedIm += slopeTermIm;
    if (k > 2 && (k & 1) === 1) {
      // A series with a symmetry has runs of up to three zero terms, so the two before the last two must be small as well.
      const negligible = limit * (weightedRe * weightedRe + weightedIm * weightedIm);
      const last = re * re + im * im + re1 * re1 + im1 * im1;
      if (last <= negligible && re2 * re2 + im2 * im2 + re3 * re3 + im3 * im3 <= 1e6 * negligible) break;
    }
    aRe += slopeRe;
    aIm += slopeIm;
    degreePart += degreeStep;
    degreeStep += degreeCurve;
    re4 = re3;
    im4 = im3;
    re3 = re2;
    im3 = im2;
    re2 = re1;
    im2 = im1;
    re1 = re;
    im1 = im;
  }
  return { value: complex(value.re + sumRe, value.im + sumIm), increment: complex(weightedRe, weightedIm) };
}

/**
 * The terms, as re, im, re, im, …, of the analytic solution with y = 1 at a simple zero of p. There the recurrence
 * loses its first term and gives a_{k+1} (Frobenius's method with exponent 0).
 */
export function regularSeries(local: LocalEquation, h: number): number[] {
  const { p, q, r } = local.equation;
  const terms = [1, 0];
  let [current, previous, earlier] = [complex(1), complex(0), complex(0)];
  let weighted = 0;
  for (let k = 0; k < MAX_TERMS; k++) {
    const near = multiply(complex(k * ((k - 1) * p[2] + q[1]) + local.rRe, local.rIm), current);
    const far = add(multiply(complex(local.rSlopeRe, local.rSlopeIm), previous), scale(multiply(r[2], earlier), h));
    const next = scale(add(near, scale(far, h)), -h / ((k + 1) * (k * local.pSlopeRe + local.qRe)));
    terms.push(next.re, next.im);
    weighted += (k + 1) * modulus(next);
    if (modulus(next) + modulus(current) + modulus(previous) <= FULL_PRECISION * weighted) break;
    [current, previous, earlier] = [next, current, previous];
  }
  return terms;
}

/** y and h·y′ at a fraction of the step for which the terms were made, by Horner's rule. */
export function sumSeries(terms: readonly number[], fraction: number): StepEnd {
  let re = 0;
  let im = 0;
  let slopeRe = 0;
  let slopeIm = 0;
  for (let at = terms.length - 2; at >= 0; at -= 2) {
    slopeRe = slopeRe * fraction + re;
    slopeIm = slopeIm * fraction + im;
    re = re * fraction + terms[at];
    im = im * fraction + terms[at + 1];
  }
  return { value: complex(re, im), increment: complex(slopeRe, slopeIm) };
}
