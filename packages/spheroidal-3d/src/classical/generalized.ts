// The angular equation of the two-centre Coulomb problem (Yan, Peng and Gong 2009, equation 1), as a Legendre series.

import { checkChoice, checkInteger, checkLimit, checkNumber, checkOptions, requireAccuracy } from '@prolate/core';
import { legendreBasis } from '@prolate/special-functions';
import { SPHEROIDAL_LIMITS } from '../arguments';
import { type AngularMode, type AngularOptions, checkAngularOptions, regularFromPole } from './angular-mode';
import { byGrid } from './dvr';
import { byFiveTerms } from './five-term';

export interface GeneralizedOptions extends AngularOptions {
  /** The coefficient of η. Default 0. */
  readonly r1?: number;
  /** Default `five-term`. */
  readonly method?: 'five-term' | 'dvr';
  /** The number of Legendre functions or of nodes. What that leaves out shows in `error`, and never throws. */
  readonly size?: number;
}

/** The series has fallen to rounding by this many terms. */
function sizeFor({ m, n, cSquared }: AngularOptions, r1: number): number {
  const c = Math.sqrt(Math.abs(cSquared) + Math.abs(r1));
  return Math.ceil(n - m + 24 + Math.min(1.3 * c, Math.sqrt(c) * (9 + 2 * Math.sqrt(n + 1))));
}

export function generalizedAngularMode(options: GeneralizedOptions): AngularMode {
  const {
    m,
    n,
    cSquared,
    r1 = 0,
    method = 'five-term',
  } = checkOptions('options', options, ['m', 'n', 'cSquared', 'r1', 'method', 'size']);
  const { generalized: limits } = SPHEROIDAL_LIMITS;
  checkAngularOptions(options, limits);
  checkLimit('|r1|', Math.abs(checkNumber('r1', r1)), limits.cSquared);
  const isGrid = checkChoice('method', method, ['five-term', 'dvr']) === 'dvr';
  const most = isGrid ? limits.nodes : limits.terms;
  const size = checkLimit(
    'size',
    checkInteger('size', options.size ?? Math.min(most, sizeFor(options, r1)), n - m + 5),
    most,
  );
  const { eigenvalue, coefficients, mixing } = (isGrid ? byGrid : byFiveTerms)({ m, n, cSquared, r1 }, size);

  const basis = legendreBasis({ m, nMax: m + size - 1 });
  const sumAt = (eta: number): number[] =>
    Object.values(basis.at(eta)).map((column: Float64Array) =>
      coefficients.reduce((sum, entry, l) => sum + entry * column[l], 0),
    );
  // S may be far below rounding next to the pole, so its sign is carried from there to the first place where it is large.
  const large =
    Array.from({ length: 2 * size }, (_, i) => Math.cos((Math.PI * (i + 0.5)) / (2 * size))).find(
      (eta) => Math.abs(sumAt(eta)[0]) > 0.3,
    ) ?? 0;
  const sign = regularFromPole(options, eigenvalue, large, r1).at(large - 1).value.re * sumAt(large)[0] < 0 ? -1 : 1;

  const mode: AngularMode = {
    eigenvalue,
    error: Math.min(1, mixing + Number.EPSILON * size + Math.sqrt(size) * Math.hypot(...coefficients.slice(-4))),
    angular(eta) {
      const [value, derivative] = sumAt(checkNumber('eta', eta, -1, 1));
      // At a pole, m = 1 sums infinities of either sign.
      if (m === 1 && Math.abs(eta) === 1) return { value: 0, derivative: (eta > 0 || (n - m) & 1 ? -1 : 1) * Infinity };
      return { value: sign * value, derivative: sign * derivative };
    },
  };
  return options.size === undefined ? requireAccuracy(mode, undefined, () => `the mode m = ${m}, n = ${n}`) : mode;
}
