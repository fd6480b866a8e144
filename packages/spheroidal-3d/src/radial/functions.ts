// The radial functions of a run at one ξ.
//
// R1 comes from its Bessel series. Everything else comes from one number, the log-derivative G of the outgoing wave,
// which is the solution that decays into the upper half of the complex ξ plane. The Wronskian
// R1·R3′ − R1′·R3 = i/(cu) then gives R3 = i/(cu·(R1·G − R1′)). That denominator is the Wronskian of a well
// separated pair and does not cancel, so one method serves every ξ, from the focal line outward.

import {
  type Complex,
  complex,
  divide,
  modulus,
  multiply,
  phasor,
  type Scaled,
  scale,
  scaledComplex,
  subtract,
  timesPowerOfI,
  timesPowerOfTwo,
} from '@prolate/core';
import { recessiveLogDerivative, type ScaledSolution } from '@prolate/ode';
import type { LegendreBasis } from '@prolate/special-functions';
import type { AngularFunctions } from '../angular/functions';
import type { Expansion } from '../expansion/expansion';
import type { Family } from '../family';
import { infinityTowards } from '../infinity';
import { type RadialCoordinate, radialCoordinate, radialEquation } from './coordinate';
import { isNextToDisc, secondKindAtDisc } from './disc';
import { type FirstKind, FirstKindSeries } from './first-kind';
import { combination, type Pair, pairOf, withPower } from './pair';

export interface FirstKindSolution {
  readonly r1: ScaledSolution;
  /** The error of the series and of its argument. That of the mode itself comes on top. */
  readonly error: number;
}

/** For real c and an ordinary point. R2 has one exponent, and R3 and R4 are R1 ± iR2. */
export interface RealSolution extends FirstKindSolution {
  readonly r2: ScaledSolution;
  readonly r3LogDerivative: Complex;
}

/** Any other case. */
export interface GeneralSolution extends FirstKindSolution {
  readonly r2: Pair;
  readonly r3: Pair;
  readonly r4: Pair;
}

const SHALLOW_RAY = /* @__PURE__ */ phasor(Math.PI / 6);
const MIDDLE_RAY = /* @__PURE__ */ phasor(Math.PI / 3);
const STEEP_RAY = /* @__PURE__ */ phasor(Math.PI / 2);

/** A direction in the upper half plane along which R3 decays, and as quickly as is safe. */
function rayFor({ sigma, c }: Family, { eigenvalue }: Expansion, { xi }: RadialCoordinate): Complex {
  // A steeper oblate ray comes too close to the singular point i, where R3 stops decaying for large m.
  if (sigma < 0) return SHALLOW_RAY;
  if (c.im !== 0) return MIDDLE_RAY;
  // An oscillating wave decays fastest across the axis, and an evanescent one along it.
  const evanescence = eigenvalue.re / (c.re * xi) ** 2;
  return evanescence < 1 ? STEEP_RAY : evanescence < 2 ? MIDDLE_RAY : SHALLOW_RAY;
}

export class RadialFunctions {
  private readonly family: Family;
  private readonly at: RadialCoordinate;
  private readonly series: FirstKindSeries;
  private readonly angular: () => AngularFunctions;

  /** @param x is ξ − 1 for prolate and ξ for oblate functions. */
  constructor(family: Family, basis: LegendreBasis, x: number, angular: () => AngularFunctions) {
    this.family = family;
    this.at = radialCoordinate(family.sigma, x);
    this.series = new FirstKindSeries(family, basis, x);
    this.angular = angular;
  }

  firstKind(mode: Expansion): FirstKindSolution {
    const y = this.series.evaluate(mode);
    const r1 = this.at.u === 0 ? onFocalLine(y, this.family.m) : withPower(y, this.family.m, this.at);
    return { r1, error: this.errorOf(y, mode) };
  }

  /** @param index is the place of the mode in its run. */
  allKinds(mode: Expansion, index: number): RealSolution | GeneralSolution {
    const { family, at } = this;
    const y = this.series.evaluate(mode);
    const error = this.errorOf(y, mode);
    if (at.u === 0) return allOnFocalLine(y, family, error);

    const r1 = withPower(y, family.m, at);
    if (isNextToDisc(family, mode, at, this.angular, index)) {
      const r2 = secondKindAtDisc(family, mode, at, y, this.angular(), index);
      return { r1, r2, r3: combination(0, pairOf(r1), 1, r2), r4: combination(0, pairOf(r1), -1, r2), error };
    }

    // For Im c < 0 the solution that decays is R4, in the lower half plane.
    const side = family.c.im < 0 ? -1 : 1;
    const g = this.decayingLogDerivative(mode, side);
    const wronskian = scaledComplex(
      multiply(scale(family.c, at.u), subtract(multiply(r1.value, g), r1.derivative)),
      r1.exponent,
    );
    const value = divide(complex(0, side), wronskian.mantissa);
    const derivative = multiply(g, value);
    const exponent = -wronskian.exponent;

    if (family.c.im === 0) {
      // Im G = 1/(cu·|R3|²), by the Wronskian, is the radiated power. Where it is tiny the march has only its rounding.
      const radiated = timesPowerOfTwo(1 / (family.c.re * at.u * modulus(value) ** 2), -2 * exponent);
      const r2 = { value: complex(value.im), derivative: complex(derivative.im), exponent };
      return { r1, r2, r3LogDerivative: complex(g.re, radiated), error };
    }
    const decaying = pairOf({ value, derivative, exponent });
    const r2 = combination(side, pairOf(r1), -side, decaying);
    const growing = combination(0, pairOf(r1), -side, r2);
    return side > 0 ? { r1, r2, r3: decaying, r4: growing, error } : { r1, r2, r3: growing, r4: decaying, error };
  }

  /** The log-derivative of R1 + side·i·R2. */
  private decayingLogDerivative(mode: Expansion, side: number): Complex {
    const { m } = this.family;
    const { x, xi, u } = this.at;
    const { re, im } = rayFor(this.family, mode, this.at);
    const reduced = recessiveLogDerivative(radialEquation(this.family, mode.eigenvalue), x, complex(re, side * im));
    return complex(reduced.re + (m * xi) / u, reduced.im);
  }

  private errorOf({ loss }: FirstKind, { n }: Expansion): number {
    // The phase cξ, and the powers of ξ up to n, magnify the rounding of their arguments. Next to the focal line the
    // march takes a few steps for each factor of e.
    const { xi, u } = this.at;
    const steps = u > 0 && u < 1e-4 ? -2 * Math.log(u) : 0;
    return Number.EPSILON * (16 + 2 * loss + modulus(this.family.c) * xi + n / 2 + steps);
  }
}

/** The limits of R1 = (ξ² − 1)^(m/2)·y and its derivative at ξ = 1. */
function onFocalLine(y: ScaledSolution, m: number): ScaledSolution {
  if (m === 0) return y;
  const derivative = m === 1 ? infinityTowards(y.value) : scale(y.value, m === 2 ? 2 : 0);
  return { value: complex(0), derivative, exponent: y.exponent };
}

/** On the focal line R2 → −∞/(c·y) and R2′ → ∞/(c·y), by the Wronskian. */
function allOnFocalLine(y: ScaledSolution, { m, c }: Family, error: number): GeneralSolution {
  const direction = divide(complex(1), multiply(c, y.value));
  const limit = (power: number): Scaled<Complex> => scaledComplex(infinityTowards(timesPowerOfI(direction, power)));
  const r1 = onFocalLine(y, m);
  const { value, derivative } = pairOf(r1);
  // Where an infinite part of ±iR2 meets a part of R1, which is at worst less singular, the former stands.
  const plusFirst = (infinite: Scaled<Complex>, first: Scaled<Complex>): Scaled<Complex> => ({
    mantissa: complex(infinite.mantissa.re || first.mantissa.re, infinite.mantissa.im || first.mantissa.im),
    exponent: first.exponent,
  });
  const wave = (side: number): Pair => ({
    value: plusFirst(limit(2 + side), value),
    derivative: plusFirst(limit(side), derivative),
  });
  return { r1, r2: { value: limit(2), derivative: limit(0) }, r3: wave(1), r4: wave(-1), error };
}
