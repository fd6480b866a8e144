import { type Complex, complex, multiply, scale, subtract } from '@prolate/core';
import type { PolynomialEquation } from '@prolate/ode';

export type SpheroidalKind = 'prolate' | 'oblate';

/** What the modes of one run share. Throughout the package σ is +1 for prolate and −1 for oblate functions. */
export interface Family {
  readonly sigma: 1 | -1;
  readonly m: number;
  readonly c: Complex;
  /** σc². */
  readonly signedSquare: Complex;
}

export function familyOf(sigma: 1 | -1, m: number, c: Complex): Family {
  return { sigma, m, c, signedSquare: scale(multiply(c, c), sigma) };
}

// With the factor |x² − s|^(m/2) taken out, the angular and both radial equations read
//
//   (x² − s)·y″ + 2(m + 1)x·y′ + (m(m + 1) − λ + γx²)·y = 0.
//
// The angular one has s = 1 and γ = σc²; the radial ones have s = σ and γ = c².

/** The equation in x. */
export function equationAboutZero(m: number, eigenvalue: Complex, gamma: Complex, s: 1 | -1): PolynomialEquation {
  const constant = subtract(complex(m * (m + 1)), eigenvalue);
  return { p: [-s, 0, 1], q: [0, 2 * (m + 1)], r: [constant, complex(0), gamma] };
}

/** The equation with s = 1, in the variable x − 1. */
export function equationAboutPole(m: number, eigenvalue: Complex, gamma: Complex): PolynomialEquation {
  const constant = complex(gamma.re - eigenvalue.re + m * (m + 1), gamma.im - eigenvalue.im);
  return { p: [0, 2, 1], q: [2 * (m + 1), 2 * (m + 1)], r: [constant, scale(gamma, 2), gamma] };
}
