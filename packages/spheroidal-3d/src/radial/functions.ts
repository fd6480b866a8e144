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
  readonly r1: Pair;
  /** The error of the series and of its argument. That of the mode itself comes on top. */
  readonly error: number;
}

export interface RadialSolution extends FirstKindSolution {
  readonly r2: Pair;
  readonly r3: Pair;
  readonly r4: Pair;
}

/** A steeper oblate ray comes too close to the singular point i, where R3 stops decaying for large m. */
const PROLATE_RAY = /* @__PURE__ */ phasor(Math.PI / 3);
const OBLATE_RAY = /* @__PURE__ */ phasor(Math.PI / 6);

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
    return { r1: pairOf(r1), error: this.errorOf(y, mode) };
  }

  /** @param index is the place of the mode in its run. */
  allKinds(mode: Expansion, index: number): RadialSolution {
    const { family, at } = this;
    const y = this.series.evaluate(mode);
    const error = this.errorOf(y, mode);
    if (at.u === 0) return allOnFocalLine(y, family, error);

    const regular = withPower(y, family.m, at);
    const r1 = pairOf(regular);
    if (isNextToDisc(family, mode, at, this.angular, index)) {
      return fromFirstAndSecond(r1, secondKindAtDisc(family, mode, at, y, this.angular(), index), error);
    }

    // For Im c < 0 the solution that decays is R4, in the lower half plane.
    const side = family.c.im < 0 ? -1 : 1;
    const decaying = this.decayingWave(mode, regular, side);
    if (family.c.im === 0) return fromFirstAndSecond(r1, pairOf(imaginaryPart(decaying)), error);
    const wave = pairOf(decaying);
    const r2 = combination(side, r1, -side, wave);
    const growing = combination(0, r1, -side, r2);
    return side > 0 ? { r1, r2, r3: wave, r4: growing, error } : { r1, r2, r3: growing, r4: wave, error };
  }

  /** R1 + side·i·R2. */
  private decayingWave(mode: Expansion, r1: ScaledSolution, side: number): ScaledSolution {
    const { sigma, m, c } = this.family;
    const { x, xi, u } = this.at;
    const { re, im } = sigma > 0 ? PROLATE_RAY : OBLATE_RAY;
    const reduced = recessiveLogDerivative(radialEquation(this.family, mode.eigenvalue), x, complex(re, side * im));
    const g = complex(reduced.re + (m * xi) / u, reduced.im);
    const wronskian = scaledComplex(multiply(scale(c, u), subtract(multiply(r1.value, g), r1.derivative)), r1.exponent);
    const value = divide(complex(0, side), wronskian.mantissa);
    return { value, derivative: multiply(g, value), exponent: -wronskian.exponent };
  }

  private errorOf({ loss }: FirstKind, { n }: Expansion): number {
    // The phase cξ, and the powers of ξ up to n, magnify the rounding of their arguments.
    return Number.EPSILON * (4 + 2 * loss + modulus(this.family.c) * this.at.xi + n / 2);
  }
}

function imaginaryPart({ value, derivative, exponent }: ScaledSolution): ScaledSolution {
  return { value: complex(value.im), derivative: complex(derivative.im), exponent };
}

function fromFirstAndSecond(r1: Pair, r2: Pair, error: number): RadialSolution {
  return { r1, r2, r3: combination(0, r1, 1, r2), r4: combination(0, r1, -1, r2), error };
}

/** The limits of R1 = (ξ² − 1)^(m/2)·y and its derivative at ξ = 1. */
function onFocalLine(y: ScaledSolution, m: number): ScaledSolution {
  if (m === 0) return y;
  const derivative = m === 1 ? infinityTowards(y.value) : scale(y.value, m === 2 ? 2 : 0);
  return { value: complex(0), derivative, exponent: y.exponent };
}

/** On the focal line R2 → −∞/(c·y) and R2′ → ∞/(c·y), by the Wronskian. */
function allOnFocalLine(y: ScaledSolution, { m, c }: Family, error: number): RadialSolution {
  const direction = divide(complex(1), multiply(c, y.value));
  const limit = (power: number): Scaled<Complex> => scaledComplex(infinityTowards(timesPowerOfI(direction, power)));
  const r1 = pairOf(onFocalLine(y, m));
  // Where an infinite part of ±iR2 meets a part of R1, which is at worst less singular, the former stands.
  const plusFirst = (infinite: Scaled<Complex>, first: Scaled<Complex>): Scaled<Complex> => ({
    mantissa: complex(infinite.mantissa.re || first.mantissa.re, infinite.mantissa.im || first.mantissa.im),
    exponent: first.exponent,
  });
  const wave = (side: number): Pair => ({
    value: plusFirst(limit(2 + side), r1.value),
    derivative: plusFirst(limit(side), r1.derivative),
  });
  return { r1, r2: { value: limit(2), derivative: limit(0) }, r3: wave(1), r4: wave(-1), error };
}
