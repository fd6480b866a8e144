// What the classical solvers of the angular equation share:
//
//   ((1 − η²)·S′)′ + (λ + r1·η − c²η² − m²/(1 − η²))·S = 0,   S = (1 − η²)^(m/2)·y.

import { checkInteger, checkLimit, checkNumber, complex } from '@prolate/core';
import { type SolutionPath, taylorMarch } from '@prolate/ode';
import { equationAboutPole } from '../family';
import type { AngularValues } from '../types';

export interface AngularOptions {
  readonly m: number;
  /** λ is the eigenvalue number n − m, from 0. */
  readonly n: number;
  /** Negative for the oblate equation. */
  readonly cSquared: number;
}

/** S has unit norm, and is positive as η approaches 1. */
export interface AngularMode {
  readonly eigenvalue: number;
  /** Of S against its peak, and of λ against 1 + |λ| + |c²|. */
  readonly error: number;
  angular(eta: number): AngularValues<number>;
}

export function checkAngularOptions(
  { m, n, cSquared }: AngularOptions,
  limits: { m: number; nMinusM: number; cSquared: number },
): void {
  checkLimit('m', checkInteger('m', m, 0), limits.m);
  checkLimit('n − m', checkInteger('n', n, m) - m, limits.nMinusM);
  checkLimit('|cSquared|', Math.abs(checkNumber('cSquared', cSquared)), limits.cSquared);
}

/** y as a function of η − 1, from y = 1 at the pole down to `eta`. */
export function regularFromPole(
  { m, cSquared }: AngularOptions,
  eigenvalue: number,
  eta: number,
  r1 = 0,
): SolutionPath {
  const { p, q, r } = equationAboutPole(m, complex(eigenvalue + r1), complex(cSquared));
  return taylorMarch({
    equation: { p, q, r: [r[0], complex(r[1].re - r1), r[2]] },
    from: 0,
    to: eta - 1,
    start: 'regular',
  });
}
