// R1 as a series of spherical Bessel functions with a free parameter η (Van Buren and Boisvert 2002).
//
// The wave R1(ξ)·S(η) is a sum of spherical waves. With ρ² = u + ση², μ = ξη/ρ and t_l = p_l/(1 − η²)^(m/2),
//
//   y = R1/u^(m/2) = ρ^−m · Σ i^(l−n)·v_l·j_l(cρ)·t_l(μ) / Σ v_l·t_l(η)
//
// for any η. Flammer's series is η = 1, and loses about 0.43c digits for low prolate modes; a good η loses none.
// At η = 0 the odd t_l vanish, and their slopes take their place. Everything but v is the same for all degrees.

import {
  binaryExponent,
  type Complex,
  complex,
  divide,
  modulus,
  multiply,
  pooledDoubles,
  pooledIntegers,
  type Scaled,
  scale,
  scaledHalfPower,
  timesPowerOfTwo,
  unscaleComplex,
} from '@prolate/core';
import type { ScaledSolution } from '@prolate/ode';
import { type LegendreBasis, sphericalBesselJRunScaled } from '@prolate/special-functions';
import type { Expansion, ScaledVector } from '../expansion/expansion';
import type { Family } from '../family';
import type { RadialCoordinate } from './coordinate';

/** y and y′, with the sums of the moduli of their terms on the same scale. */
export interface SeriesValue extends ScaledSolution {
  readonly valueTerms: number;
  readonly derivativeTerms: number;
  /** Σ|term|/|Σ term| in the denominator. */
  readonly denominatorLoss: number;
}

/** The series at one ξ and one η, for any mode of a run. */
export class BesselSeries {
  private readonly m: number;
  /** ρ^m. */
  private readonly power: Scaled;
  /** What multiplies v_l in the sums for y and y′ and in their denominator, at index l − m. */
  private readonly value: ScaledVector;
  private readonly derivative: ScaledVector;
  private readonly denominator: ScaledVector;
  private readonly aligned: Aligned;

  /** @param eta is given with sine = √(1 − η²). */
  constructor({ sigma, m, c }: Family, basis: LegendreBasis, { xi, u }: RadialCoordinate, eta: number, sine: number) {
    const rhoSquared = sigma > 0 ? u + eta * eta : xi * xi + sine * sine;
    const rho = Math.sqrt(rhoSquared);
    const rhoSlope = xi / rho;
    const muSlope = (-sigma * eta * sine * sine) / (rho * rhoSquared);
    const atEta = basis.polynomialsAt({ cos: eta, sin: sine });
    const atMu =
      eta === 0 || sine === 0 ? atEta : basis.polynomialsAt({ cos: eta * rhoSlope, sin: (sine * Math.sqrt(u)) / rho });
    const bessel = sphericalBesselJRunScaled(basis.nMax + 1, scale(c, rho));

    const count = atEta.values.length;
    const exponents = pooledIntegers(count);
    const part = (): Float64Array | undefined => (c.im === 0 ? undefined : pooledDoubles(count));
    this.m = m;
    this.aligned = { real: pooledDoubles(count), imaginary: part() };
    this.power = scaledHalfPower(rhoSquared, m);
    this.value = { re: pooledDoubles(count), im: part(), exponents };
    this.derivative = { re: pooledDoubles(count), im: part(), exponents };
    this.denominator = { re: atEta.values, im: undefined, exponents: atEta.exponents };

    for (let r = 0; r < count; r++) {
      const { mantissa: j, exponent } = bessel[m + r];
      const next = multiply(c, unscaleComplex(bessel[m + r + 1].mantissa, bessel[m + r + 1].exponent - exponent));
      const sign = r & 2 ? -1 : 1;
      const slope = sign * atMu.derivatives[r];
      const bySlope = eta === 0 && r & 1;
      // The term is t·j_l, and its derivative is a·j_l − b·c·j_{l+1}.
      const t = bySlope ? slope * rhoSlope : sign * atMu.values[r];
      const a = bySlope
        ? (slope * ((r - 1) * rhoSlope * rhoSlope + 1)) / rho
        : (r * t * rhoSlope) / rho + slope * muSlope;
      const b = t * rhoSlope;
      if (bySlope) atEta.values[r] = atEta.derivatives[r];

      const shift = binaryExponent(Math.abs(t) + Math.abs(a));
      const down = timesPowerOfTwo(1, -shift);
      exponents[r] = exponent + atMu.exponents[r] + shift;
      this.value.re[r] = t * j.re * down;
      this.derivative.re[r] = (a * j.re - b * next.re) * down;
      if (this.value.im && this.derivative.im) {
        this.value.im[r] = t * j.im * down;
        this.derivative.im[r] = (a * j.im - b * next.im) * down;
      }
    }
  }

  sum(mode: Expansion): SeriesValue {
    const { aligned } = this;
    const top = align(mode, this.value.exponents, aligned);
    const value = weightedSum(mode, aligned, this.value);
    const derivative = weightedSum(mode, aligned, this.derivative);
    // The exponents of the coefficients and of the polynomials grow in size towards the ends, and are mostly all zero.
    const last = mode.re.length - 1;
    const isPlain =
      (mode.exponents[0] | mode.exponents[last] | this.denominator.exponents[mode.parity + 2 * last]) === 0;
    const bottom = isPlain ? 0 : align(mode, this.denominator.exponents, aligned);
    const denominator = weightedSum(mode, isPlain ? { real: mode.re, imaginary: mode.im } : aligned, this.denominator);
    // The two sums share their exponents. Both they and the denominator are brought near 1 before dividing.
    const above = binaryExponent(value.terms + derivative.terms);
    const below = binaryExponent(denominator.terms);
    const sign = (mode.n - this.m) & 2 ? -1 : 1;
    const divisor = scale(unscaleComplex(denominator.sum, -below), sign * this.power.mantissa);
    const factor = divide(complex(timesPowerOfTwo(1, -above)), divisor);
    const size = modulus(factor);
    return {
      value: multiply(value.sum, factor),
      derivative: multiply(derivative.sum, factor),
      exponent: top + above - bottom - below - this.power.exponent,
      valueTerms: value.terms * size,
      derivativeTerms: derivative.terms * size,
      denominatorLoss: denominator.terms / modulus(denominator.sum),
    };
  }
}

/** Σ v_l·w_l and Σ|v_l·w_l|. */
interface WeightedSum {
  readonly sum: Complex;
  readonly terms: number;
}

/** The coefficients of the mode in hand, under the exponent of the largest term of a sum. */
interface Aligned {
  readonly real: Float64Array;
  readonly imaginary: Float64Array | undefined;
}

/**
 * Writes v_l·2^(e_l − top), where e_l is the exponent of the whole term and top the largest of them, and returns top.
 * Mantissas lie within about 2^500 of each other, so a term 2^600 down is negligible. It is dropped, since subnormal
 * products are slow.
 */
function align({ re, im, exponents, parity }: Expansion, weightExponents: Int32Array, into: Aligned): number {
  const count = re.length;
  const { real, imaginary } = into;
  let top = (exponents[0] + weightExponents[parity]) | 0;
  for (let i = 1, r = parity + 2; i < count; i++, r += 2) {
    const exponent = (exponents[i] + weightExponents[r]) | 0;
    if (exponent > top) top = exponent;
  }
  for (let i = 0, r = parity; i < count; i++, r += 2) {
    const depth = (top - exponents[i] - weightExponents[r]) | 0;
    const down = depth < DEEPEST ? HALVINGS[depth] : 0;
    real[i] = re[i] * down;
    if (im && imaginary) imaginary[i] = im[i] * down;
  }
  return top;
}

const DEEPEST = 600;
const HALVINGS = /* @__PURE__ */ Float64Array.from({ length: DEEPEST }, (_, depth) => timesPowerOfTwo(1, -depth));

function weightedSum({ re: { length }, parity }: Expansion, v: Aligned, w: ScaledVector): WeightedSum {
  const { real: vRe, imaginary: vIm } = v;
  const { re: wRe, im: wIm } = w;
  let re = 0;
  let im = 0;
  let terms = 0;
  if (vIm === undefined) {
    for (let i = 0, r = parity; i < length; i++, r += 2) {
      const term = vRe[i] * wRe[r];
      re += term;
      terms += Math.abs(term);
    }
  } else {
    for (let i = 0, r = parity; i < length; i++, r += 2) {
      const weightIm = wIm ? wIm[r] : 0;
      const termRe = vRe[i] * wRe[r] - vIm[i] * weightIm;
      const termIm = vRe[i] * weightIm + vIm[i] * wRe[r];
      re += termRe;
      im += termIm;
      terms += Math.abs(termRe) + Math.abs(termIm);
    }
  }
  return { sum: complex(re, im), terms };
}
