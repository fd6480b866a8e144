// Prolate and oblate functions of order α (Wang 2017, 3.63 to 3.65 and 6.9), by the solver of the ordinary ones.

import { checkChoice, checkLimit, checkNumber, checkOptions, InputError, scaled, unscale } from '@prolate/core';
import { checkBandlimit, checkCount, type Evaluator, evaluator, PSWF_LIMITS, UNIT_INTERVAL } from '../arguments';
import { absLambdaOf, log10Of, solveOne } from '../expansion/expansion';
import { familyOf } from '../expansion/matrix';
import { marchingError } from '../functions/pswf';
import { plainDerivative, plainValue } from '../marching/chain';
import { type Profile, symmetricProfile } from '../marching/profile';

export interface GegenbauerPswfOptions {
  readonly c: number;
  readonly n: number;
  /** Of the weight w = (1 − x²)^α: above −1, and at most 80. Default 0. */
  readonly alpha?: number;
  /** Default `prolate`. An oblate function has −c² in place of c². */
  readonly kind?: 'prolate' | 'oblate';
}

/** An eigenfunction of −((1 − x²)w·ψ′)′/w + Vψ = χψ on [−1, 1], with ∫wψ² = 1. */
export interface WeightedPswf {
  readonly chi: number;
  /** Of a value, against the local amplitude. */
  readonly error: number;
  readonly at: Evaluator;
  readonly derivativeAt: Evaluator;
}

/** V = ±c²x², and ψ(1) is positive. */
export interface GegenbauerPswf extends WeightedPswf {
  /** ∫exp(icxt)·ψ(t)·w(t) dt = iⁿ|λ|·ψ(x); for an oblate function, ∫exp(cxt)·ψ(t)·w(t) dt = |λ|·ψ(x). */
  readonly absLambda: number;
  readonly log10AbsLambda: number;
}

/** Γ(2α + 2) must stay in range. */
const MAX_EXPONENT = 80;

export function checkExponent(name: string, value: unknown, max = MAX_EXPONENT): number {
  if (checkNumber(name, value) > -1) return checkLimit(name, value as number, max);
  throw new InputError(`${name} must be above −1, or the weight has no integral; received ${value}`);
}

export function checkKind(kind: unknown = 'prolate'): number {
  return checkChoice('kind', kind, ['prolate', 'oblate']) === 'prolate' ? 1 : -1;
}

export function evaluatorsOf(profile: Profile): Pick<WeightedPswf, 'at' | 'derivativeAt'> {
  return {
    at: evaluator(UNIT_INTERVAL, (x) => plainValue(profile(x))),
    derivativeAt: evaluator(UNIT_INTERVAL, (x) => plainDerivative(profile(x))),
  };
}

/** A prolate or oblate function with the weight (1 − x²)^α. Its tails are right in relative terms. */
export function gegenbauerPswf(options: GegenbauerPswfOptions): GegenbauerPswf {
  const { alpha = 0, kind } = checkOptions('options', options, ['c', 'n', 'alpha', 'kind']);
  const c = checkBandlimit(options.c, PSWF_LIMITS.maxRelativeC);
  const n = checkCount('n', options.n, 0, PSWF_LIMITS.maxRelativeN);
  const expansion = solveOne(familyOf(c, checkExponent('alpha', alpha), checkKind(kind)), n);
  const profile = symmetricProfile(expansion);
  const { value, derivative, exponent } = profile(0);
  const lambda = absLambdaOf(expansion, scaled(n & 1 ? derivative : value, exponent));
  return {
    chi: expansion.chi.high,
    absLambda: unscale(lambda),
    log10AbsLambda: log10Of(lambda),
    error: (2 * marchingError(c, n + Math.abs(alpha))) / Math.min(1, 1 + alpha),
    ...evaluatorsOf(profile),
  };
}
