import { complex } from '@prolate/core';
import type { PolynomialEquation } from '@prolate/ode';
import type { Expansion } from '../expansion/expansion';

/** (1 − x²)y″ + (β − α − (α + β + 2)x)y′ + (χ − linear·x − σx²)y = 0, of which every function here is a solution. */
export interface Equation {
  readonly alpha: number;
  readonly beta: number;
  readonly chi: number;
  readonly linear: number;
  readonly sigma: number;
  /** χ − linear − σ, the last coefficient at x = 1. It is given apart, since it may be a small difference. */
  readonly atEnd: number;
}

export function equationOf({ chi, source }: Expansion): Equation {
  const { alpha, sigma } = source.family;
  const atEnd = chi.high - sigma.high + (chi.low - sigma.low);
  return { alpha, beta: alpha, chi: chi.high, linear: 0, sigma: sigma.high, atEnd };
}

/** The equation in the variable x − origin, for an origin of −1, 0 or 1. */
export function about({ alpha, beta, chi, linear, sigma, atEnd }: Equation, origin: number): PolynomialEquation {
  const drift = alpha + beta + 2;
  const constant = origin === 0 ? chi : atEnd + linear * (1 - origin);
  return {
    p: [1 - origin * origin, -2 * origin, -1],
    q: [origin === 0 ? beta - alpha : -2 * origin * (1 + (origin > 0 ? alpha : beta)), -drift],
    r: [complex(constant), complex(-linear - 2 * sigma * origin), complex(-sigma)],
  };
}

/** About the square of the local wavenumber, or of the rate of decay, and never zero. */
export function rateSquared({ chi, linear, sigma }: Equation, x: number): number {
  return (Math.abs(chi - linear * x - sigma * x * x) + 1) / (1 - x * x);
}
