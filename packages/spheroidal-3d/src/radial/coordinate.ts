import { type Complex, modulus, multiply } from '@prolate/core';
import type { PolynomialEquation } from '@prolate/ode';
import type { Expansion } from '../expansion/expansion';
import { equationAboutPole, equationAboutZero, type Family } from '../family';

/** A value of ξ, in the forms that the formulas need. */
export interface RadialCoordinate {
  /** The distance from the start of the range: ξ − 1 for prolate and ξ for oblate functions. */
  readonly x: number;
  readonly xi: number;
  /** ξ² − σ. */
  readonly u: number;
}

export function radialCoordinate(sigma: number, x: number): RadialCoordinate {
  return sigma > 0 ? { x, xi: x + 1, u: x * (x + 2) } : { x, xi: x, u: x * x + 1 };
}

/** The equation for y = R/u^(m/2), in the variable x. */
export function radialEquation({ sigma, m, c }: Family, eigenvalue: Complex): PolynomialEquation {
  const square = multiply(c, c);
  return sigma > 0 ? equationAboutPole(m, eigenvalue, square) : equationAboutZero(m, eigenvalue, square, -1);
}

/** About |y″/y|^½, the local wavenumber or rate of growth. It does not vanish at a turning point. */
export function localRate({ m, c }: Family, { eigenvalue }: Expansion, { xi, u }: RadialCoordinate): number {
  const square = modulus(c) ** 2;
  const constant = m * (m + 1) - eigenvalue.re + (c.re * c.re - c.im * c.im) * xi * xi;
  const ordinary = Math.sqrt((Math.abs(constant) + Math.abs(2 * c.re * c.im * xi * xi - eigenvalue.im)) / u);
  const turning = (2 * square * xi) / u;
  return turning > ordinary * ordinary * ordinary ? Math.cbrt(turning) : ordinary;
}
