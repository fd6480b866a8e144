// Checks what users pass in, and holds the limits.

import {
  type Complex,
  checkChoice,
  checkComplex,
  checkInteger,
  checkLimit,
  checkNumber,
  checkOptions,
  describeValue,
  InputError,
  isList,
  modulus,
} from '@prolate/core';
import { NORMALIZATIONS, type Normalization } from './angular/normalization';
import { type Family, familyOf, type SpheroidalKind } from './family';
import type { ModeOptions, ModesOptions, RadialArgument } from './types';

/** Beyond these a call throws a LimitError. */
export const SPHEROIDAL_LIMITS = /* @__PURE__ */ Object.freeze({
  /** |c|, unless it is 0. */
  minC: 1e-50,
  maxC: 1e4,
  maxImaginaryC: 100,
  maxM: 1000,
  maxNMinusM: 3000,
  /** For R2, R3 and R4 of a prolate mode, unless it is 0. */
  minXiMinusOne: 1e-100,
  maxXi: 1e50,
  /** |c|·ξ. Its rounding alone moves the phase by 1e-4 here. */
  maxPhase: 1e12,
  /** |Im c|·ξ. The functions grow like e to this power. */
  maxGrowth: 1e7,
  /** Degrees times points, in one call. */
  maxValues: 1e7,
  /** For `generalizedAngularMode`. The limit on |c²| is also that on |r1|. */
  generalized: { m: 200, nMinusM: 500, cSquared: 1e8, terms: 1e4, nodes: 1000 },
  /** For `spheroidalHarmonic`. */
  twoPoint: { m: 50, nMinusM: 50, cSquared: 1e4 },
});

export function checkKind(kind: SpheroidalKind): 1 | -1 {
  return checkChoice('kind', kind, ['prolate', 'oblate']) === 'prolate' ? 1 : -1;
}

export function checkModeOptions(
  options: ModeOptions<number | Complex> | ModesOptions<number | Complex>,
  degreeName: 'n' | 'nMax',
): { family: Family; normalization: Normalization; degree: number } {
  checkOptions('options', options, ['kind', 'm', degreeName, 'c', 'normalization']);
  const sigma = checkKind(options.kind);
  const m = checkInteger('m', options.m, 0);
  const degree = checkInteger(degreeName, (options as Partial<Record<typeof degreeName, number>>)[degreeName]);
  if (degree < m) throw new InputError(`${degreeName} must be at least m = ${m}; received ${degree}`);
  const c = checkComplex('c', options.c);
  if (c.re < 0) throw new InputError(`c must not have a negative real part; received ${describeValue(options.c)}`);
  const { normalization = 'unit' } = options;
  checkChoice('normalization', normalization, NORMALIZATIONS);

  if (modulus(c) > 0) checkLimit('|c|', modulus(c), SPHEROIDAL_LIMITS.maxC, SPHEROIDAL_LIMITS.minC);
  checkLimit('|Im c|', Math.abs(c.im), SPHEROIDAL_LIMITS.maxImaginaryC);
  checkLimit('m', m, SPHEROIDAL_LIMITS.maxM);
  checkLimit(`${degreeName} − m`, degree - m, SPHEROIDAL_LIMITS.maxNMinusM);
  return { family: familyOf(sigma, m, c), normalization, degree };
}

/** Checks one point or each of an array, before any is evaluated. */
function checkPoints(
  name: string,
  at: unknown,
  degrees: number,
  check: (name: string, at: unknown) => number,
): number | number[] {
  if (!isList(at)) return check(name, at);
  if (at.length === 0) throw new InputError(`${name} must be a number or an array of them; received an empty array`);
  checkLimit('the number of degrees times the number of points', degrees * at.length, SPHEROIDAL_LIMITS.maxValues);
  return Array.from(at, (point, i) => check(`${name}[${i}]`, point));
}

export function checkEta(eta: unknown, degrees: number): number | number[] {
  return checkPoints('eta', eta, degrees, (name, at) => checkNumber(name, at, -1, 1));
}

/** ξ − 1 for prolate and ξ for oblate functions. */
export function checkXi(
  { sigma, c }: Family,
  argument: RadialArgument | RadialArgument<ArrayLike<number>>,
  degrees: number,
  kinds: 'first' | 'all',
): number | number[] {
  if (modulus(c) === 0)
    throw new InputError('c must not be 0 for the radial functions; only the angular ones have a limit there');
  const isOffset = typeof argument === 'object' && argument !== null && !isList(argument);
  const given = isOffset ? checkOptions('xi', argument, ['xiMinusOne']).xiMinusOne : argument;
  const start = sigma > 0 ? 1 : 0;
  const least = isOffset ? start - 1 : start;
  return checkPoints(isOffset ? 'xiMinusOne' : 'xi', given, degrees, (name, at) => {
    const x = checkNumber(name, at, least) - least;
    checkLimit(name, x, SPHEROIDAL_LIMITS.maxXi);
    checkLimit('|c|·xi', modulus(c) * x, SPHEROIDAL_LIMITS.maxPhase);
    checkLimit('|Im c|·xi', Math.abs(c.im) * x, SPHEROIDAL_LIMITS.maxGrowth);
    if (kinds === 'all' && sigma > 0 && x > 0) checkLimit(name, x, Infinity, SPHEROIDAL_LIMITS.minXiMinusOne);
    return x;
  });
}
