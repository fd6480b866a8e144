// R2 next to the oblate disc, for the modes that are small at the equator. There R2(0) of an even mode, and R2′(0) of
// an odd one, is smaller than R1 by about e^−2c, and is lost in the imaginary part of R3.
//
// R3/R1 is the integral of i/(c·u·R1²) from infinity. Along the imaginary axis R1(iη) is proportional to S(η), and
// the part of the integral that gives R2(0) is half the residue of 1/((1 − η²)S²) at η = 1. Two rays into the upper
// and lower half planes enclose that pole. They start where S oscillates, so nothing cancels, and the integral along
// each is known from the log-derivative G± of the solution that decays on it:
//
//   c·R1(0)·R2(0) = −T,    T = S(0)²·(G₊ − G₋) / (2i·(1 − η²)(S′ − S·G₊)(S′ − S·G₋)).
//
// For odd modes c·R1′(0)·R2′(0) = T, with S′(0) in place of S(0).

import {
  addScaled,
  type Complex,
  complex,
  divideScaled,
  modulus,
  multiply,
  multiplyScaled,
  phasor,
  type Scaled,
  scale,
  scaledComplex,
  subtract,
  unscale,
} from '@prolate/core';
import { recessiveLogDerivative, type ScaledSolution, taylorMarch } from '@prolate/ode';
import type { AngularFunctions } from '../angular/functions';
import type { Expansion } from '../expansion/expansion';
import { equationAboutPole, type Family } from '../family';
import { localRate, type RadialCoordinate, radialEquation } from './coordinate';
import { type Pair, pairOf, withPower } from './pair';

/** Whether R2 or R2′ may be too small beside R1 to be taken from R3. T is about the square of S at the equator. */
export function isNextToDisc(
  family: Family,
  mode: Expansion,
  at: RadialCoordinate,
  angular: () => AngularFunctions,
  index: number,
): boolean {
  // Past |arg c| = π/4 one of the two rays no longer carries a decaying solution.
  if (family.sigma > 0 || Math.abs(family.c.im) > family.c.re) return false;
  const rate = localRate(family, mode, at);
  if (at.x * rate >= 0.25) return false;
  return modulus(unscale(angular().atEquator(index))) < 0.25 * (mode.parity ? Math.max(1, rate) : 1);
}

/** T. */
function smallProduct(
  { m, c, signedSquare }: Family,
  mode: Expansion,
  angular: AngularFunctions,
  index: number,
): Scaled<Complex> {
  const { inner, outer } = angular.zone(index);
  const eta = (inner + outer) / 2;
  const { value, derivative } = angular.at(index, eta);
  const sineSquared = (1 - eta) * (1 + eta);
  const equation = equationAboutPole(m, mode.eigenvalue, signedSquare);
  // Far out the solutions are like e^(±cη), so the rays turn with c.
  const turn = (2 / 3) * Math.atan2(c.im, c.re);
  const [above, below] = [1, -1].map((side) => {
    const reduced = recessiveLogDerivative(equation, eta - 1, phasor((side * Math.PI) / 3 - turn));
    return subtract(reduced, complex((m * eta) / sineSquared));
  });
  const wronskians = multiply(
    subtract(derivative, multiply(value, above)),
    subtract(derivative, multiply(value, below)),
  );
  const residue = divideScaled(
    scaledComplex(subtract(above, below)),
    scaledComplex(multiply(complex(0, 2 * sineSquared), wronskians)),
  );
  const atEquator = angular.atEquator(index);
  return multiplyScaled(multiplyScaled(atEquator, atEquator), residue);
}

/**
 * R2 and R2′.
 * @param first y = R1/u^(m/2) and y′ at the same point.
 */
export function secondKindAtDisc(
  family: Family,
  mode: Expansion,
  at: RadialCoordinate,
  first: ScaledSolution,
  angular: AngularFunctions,
  index: number,
): Pair {
  const product = smallProduct(family, mode, angular, index);
  const equation = radialEquation(family, mode.eigenvalue);
  const fromDisc = (odd: number): ScaledSolution =>
    taylorMarch({ equation, from: 0, to: at.x, start: { value: 1 - odd, derivative: odd } }).at(at.x);
  const own = fromDisc(mode.parity);
  const other = pairOf(withPower(fromDisc(1 - mode.parity), family.m, at));
  const regular = pairOf(withPower(own, family.m, at));

  // R1 = A·own, and the Wronskian gives R2 = ±(other − T·own)/(cA).
  const key = mode.parity ? 'derivative' : 'value';
  const amplitude = divideScaled(scaledComplex(first[key], first.exponent), scaledComplex(own[key], own.exponent));
  const divisor = multiplyScaled(amplitude, scaledComplex(scale(family.c, mode.parity ? -1 : 1)));
  const minusProduct = { mantissa: scale(product.mantissa, -1), exponent: product.exponent };
  const combine = (part: keyof Pair): Scaled<Complex> =>
    divideScaled(addScaled(other[part], multiplyScaled(minusProduct, regular[part])), divisor);
  return { value: combine('value'), derivative: combine('derivative') };
}
