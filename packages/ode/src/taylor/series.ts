// Power series of the solutions of a PolynomialEquation. With p, q, r and their derivatives taken at the centre,
// the terms a_k = y⁽ᵏ⁾hᵏ/k! for a step h obey
//
//   p(k+1)(k+2)·a_{k+2} + h(k+1)(kp′ + q)·a_{k+1} + h²(k(k−1)p₂ + kq₁ + r)·a_k + h³r′·a_{k−1} + h⁴r₂·a_{k−2} = 0,
//
// so a term costs the same at any order, and a step can be as long as rounding allows (Corliss and Chang 1982).

import { add, type Complex, complex, divide, modulus, multiply, scale } from '@prolate/core';
import type { LocalEquation } from './local-equation';

/** Steps are chosen so that about 50 terms are enough. */
const MAX_TERMS = 400;

/** The size of a last term, against the sum, that leaves no truncation error in double precision. */
export const FULL_PRECISION = 2e-17;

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
  const w1 = divide(complex(-h.re, -h.im), local.p);
  const w2 = multiply(w1, h);
  const w3 = multiply(w2, h);
  const { re: slopeRe, im: slopeIm } = multiply(w1, local.pSlope);
  const { re: qRe, im: qIm } = multiply(w1, local.q);
  const { re: rRe, im: rIm } = multiply(w2, local.r);
  const { re: thirdRe, im: thirdIm } = multiply(w3, local.rSlope);
  const { re: fourthRe, im: fourthIm } = multiply(multiply(w3, h), r[2]);
  const { re: w2Re, im: w2Im } = w2;
  const p2 = p[2];
  const q1 = q[1];

  // a_{k+1}, a_k, a_{k−1} and a_{k−2}.
  let { re: re1, im: im1 } = increment;
  let { re: re2, im: im2 } = value;
  let re3 = 0;
  let im3 = 0;
  let re4 = 0;
  let im4 = 0;
  let sumRe = re1;
  let sumIm = im1;
  let weightedRe = re1;
  let weightedIm = im1;
  terms?.push(re2, im2, re1, im1);

  for (let k = 0; k < MAX_TERMS; k++) {
    const aRe = (k + 1) * (k * slopeRe + qRe);
    const aIm = (k + 1) * (k * slopeIm + qIm);
    const degreePart = k * ((k - 1) * p2 + q1);
    const bRe = degreePart * w2Re + rRe;
    const bIm = degreePart * w2Im + rIm;
    const farRe = thirdRe * re3 - thirdIm * im3 + (fourthRe * re4 - fourthIm * im4);
    const farIm = thirdRe * im3 + thirdIm * re3 + (fourthRe * im4 + fourthIm * re4);
    const over = 1 / ((k + 1) * (k + 2));
    const re = (farRe + (bRe * re2 - bIm * im2) + (aRe * re1 - aIm * im1)) * over;
    const im = (farIm + (bRe * im2 + bIm * re2) + (aRe * im1 + aIm * re1)) * over;
    terms?.push(re, im);
    sumRe += re;
    sumIm += im;
    weightedRe += (k + 2) * re;
    weightedIm += (k + 2) * im;
    // A series with a symmetry has runs of up to three zero terms, so all four in the window must be small.
    const negligible = tolerance * (Math.abs(weightedRe) + Math.abs(weightedIm));
    if (Math.abs(re) + Math.abs(im) <= negligible) {
      const earlier = Math.abs(re2) + Math.abs(im2) + Math.abs(re3) + Math.abs(im3);
      if (Math.abs(re1) + Math.abs(im1) + earlier * over <= negligible) break;
    }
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
    const near = multiply(add(complex(k * ((k - 1) * p[2] + q[1])), local.r), current);
    const far = add(multiply(local.rSlope, previous), scale(multiply(r[2], earlier), h));
    const next = scale(add(near, scale(far, h)), -h / ((k + 1) * (k * local.pSlope.re + local.q.re)));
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
