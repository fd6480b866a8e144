// exp(−w)·I_ν(w) by itself, for Re w ≥ 0 and a low order. It needs no K, and is the fast path to J and I.

import { type Complex, complex, divide, modulus, multiply, phasor, scale, squareRoot } from '@prolate/core';
import { phasorPi } from '../half-turns';
import { reciprocalGammaParts } from './lowest-k';

/** From here on the least term of Hankel's expansion is below rounding, and none is large if |w| ≥ ν²/2. */
export const HANKEL_FROM = 20;

/** DLMF 10.40.5. */
export function byHankel(nu: number, w: Complex): Complex {
  const step = divide(complex(0.125), w);
  let [termRe, termIm, plainRe, plainIm, signedRe, signedIm] = [1, 0, 1, 0, 1, 0];
  for (let k = 1, sign = -1; k < 2 * HANKEL_FROM && Math.abs(termRe) + Math.abs(termIm) > 5e-17; k++, sign = -sign) {
    const factor = (4 * nu * nu - (2 * k - 1) * (2 * k - 1)) / k;
    const re = factor * (termRe * step.re - termIm * step.im);
    termIm = factor * (termRe * step.im + termIm * step.re);
    termRe = re;
    plainRe += termRe;
    plainIm += termIm;
    signedRe += sign * termRe;
    signedIm += sign * termIm;
  }
  if (w.re < HANKEL_FROM) {
    const [side, back] = [w.im < 0 ? -1 : 1, phasor(-w.im)];
    const turn = multiply(phasorPi(side * nu), multiply(back, back));
    const small = scale(multiply(turn, complex(plainRe, plainIm)), side * Math.exp(-2 * w.re));
    signedRe -= small.im;
    signedIm += small.re;
  }
  return divide(complex(signedRe, signedIm), scale(squareRoot(w), Math.sqrt(2 * Math.PI)));
}

/** Miller's backward recurrence, scaled by (w/2)^μ·exp(w) = Γ(μ + 1)·Σ c_k·I_{μ+k}(w), for |μ| ≤ ½ (Gautschi 1967). */
function byMiller(nu: number, w: Complex, size: number): Complex {
  const n = Math.round(nu);
  const mu = nu - n;
  const overRe = (2 * w.re) / (size * size);
  const overIm = (-2 * w.im) / (size * size);
  let [re, im, aboveRe, aboveIm, sumRe, sumIm, wantedRe, wantedIm] = [1, 0, 0, 0, 0, 0, 0, 0];
  for (let k = Math.ceil(Math.max(nu, size) + 4 + 11.5 * Math.cbrt(size)); k >= 1; k--) {
    const order = mu + k;
    // c_k = 2(μ + k)·Γ(2μ + k)/(k!·Γ(2μ + 1)), by Horner's rule.
    const carry = (order + mu) / (k + 1);
    sumRe = 2 * order * re + carry * sumRe;
    sumIm = 2 * order * im + carry * sumIm;
    const belowRe = order * overRe * re + (aboveRe - order * overIm * im);
    const belowIm = order * overRe * im + (aboveIm + order * overIm * re);
    aboveRe = re;
    aboveIm = im;
    re = belowRe;
    im = belowIm;
    if (k === n + 1) {
      wantedRe = re;
      wantedIm = im;
    }
  }
  const ratio = divide(complex(wantedRe, wantedIm), complex(re + sumRe, im + sumIm));
  if (mu === 0) return ratio;
  const { even, odd } = reciprocalGammaParts(mu);
  return multiply(
    ratio,
    scale(phasor(mu * Math.atan2(w.im, w.re)), Math.exp(mu * Math.log(size / 2)) * (even + mu * odd)),
  );
}

/** It is undefined outside the range in which plain doubles do and the cost is small. */
export function lowOrderI(nu: number, w: Complex): Complex | undefined {
  const size = modulus(w);
  if (nu < 0 || nu > 30 || size < 1e-3 || w.re > 700) return undefined;
  if (size >= HANKEL_FROM && 2 * size >= nu * nu) return byHankel(nu, w);
  return size < 100 ? byMiller(nu, w, size) : undefined;
}
