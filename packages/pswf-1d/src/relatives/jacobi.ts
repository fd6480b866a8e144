// Prolate and oblate functions with the weight w = (1 − x)^α·(1 + x)^β (Wang 2017, 6.5, 6.7 and 6.10). In Jacobi
// polynomials the matrix is k(k + α + β + 1) + V(J), where J is the matrix of x, and has five diagonals.

import {
  addDoubleDouble,
  checkOptions,
  type DoubleDouble,
  doubleDouble,
  InputError,
  multiplyDoubleDouble,
  requireAccuracy,
} from '@prolate/core';
import { type BandedEigenpair, bandedEigenpair, type SymmetricBanded } from '@prolate/linalg';
import { gamma, jacobiRecurrence } from '@prolate/special-functions';
import { checkBandlimit, checkCount, evaluator, PSWF_LIMITS, UNIT_INTERVAL } from '../arguments';
import { lastDegree } from '../expansion/estimates';
import { JacobiPolynomials } from '../expansion/jacobi-polynomials';
import { familyOf } from '../expansion/matrix';
import { marchingError } from '../functions/pswf';
import { Chain, type Sample } from '../marching/chain';
import type { Equation } from '../marching/equation';
import { type Profile, wellProfile } from '../marching/profile';
import { checkExponent, checkKind, evaluatorsOf, gegenbauerPswf, type WeightedPswf } from './gegenbauer';

export interface JacobiPswfOptions {
  readonly c: number;
  readonly n: number;
  /** Both above −1 and at most 80; or, for a prolate function, both negative integers. */
  readonly alpha: number;
  readonly beta: number;
  /** `prolate`, the default, has V = c²x². `oblate` has V = −c²x² − c(β − α)x. */
  readonly kind?: 'prolate' | 'oblate';
}

/** The eigenpair, from a matrix in double-double: the two wells of an oblate function may resonate. */
function eigenpairOf(c: number, n: number, alpha: number, beta: number, sign: number, size: number): BandedEigenpair {
  const product = (...factors: DoubleDouble[]): DoubleDouble => factors.reduce(multiplyDoubleDouble);
  const sum = (...terms: DoubleDouble[]): DoubleDouble => terms.reduce(addDoubleDouble);
  const sigma = familyOf(c, 0, sign).sigma;
  const linear = product(doubleDouble(sign > 0 ? 0 : c), doubleDouble(alpha, -beta));
  const recurrence = Array.from({ length: size + 1 }, (_, k) => jacobiRecurrence(alpha, beta, k));
  const [a, b] = [recurrence.map((row) => row.a), recurrence.map((row) => row.b)];
  const entries = [
    (k: number): DoubleDouble =>
      sum(
        product(doubleDouble(k), sum(doubleDouble(alpha, beta), doubleDouble(k + 1))),
        product(linear, b[k]),
        product(sigma, sum(product(a[k], a[k]), product(b[k], b[k]), product(a[k + 1], a[k + 1]))),
      ),
    (k: number): DoubleDouble => product(a[k + 1], sum(linear, product(sigma, sum(b[k], b[k + 1])))),
    (k: number): DoubleDouble => product(sigma, a[k + 1], a[k + 2]),
  ].map((entry, offset) => Array.from({ length: size - offset }, (_, k) => entry(k)));
  const part = (key: keyof DoubleDouble): SymmetricBanded => ({
    diagonals: entries.map((diagonal) => Float64Array.from(diagonal, (entry) => entry[key])),
  });
  return bandedEigenpair(part('high'), { index: n, remainder: part('low') });
}

/** The sign of the regular solution at x = 1, found from the inside, where a series has digits. */
function signAtOne(equation: Equation, series: Float64Array): number {
  return Math.sign(wellProfile(equation, series, 1)(1).value);
}

/**
 * An oblate function lives in two wells, and no march across the barrier between them is stable, so its series is
 * summed. It has n zeros, and so its sign can be read at the end of whichever well holds more of it.
 */
function oblateSign(equation: Equation, series: Float64Array, polynomials: JacobiPolynomials, n: number): number {
  const { mean, meanSquare } = polynomials.moments(series);
  const end = mean < 0 ? -1 : 1;
  const inside = end * Math.sqrt(meanSquare);
  const chain = new Chain(equation, end, inside).matchedTo(inside, polynomials.sum(series, inside, 1));
  return Math.sign(chain.at(end).value) * end ** n;
}

function unsymmetric(c: number, n: number, alpha: number, beta: number, sign: number): WeightedPswf {
  const operator = { alpha, beta, sigma: sign * c * c, linear: sign > 0 ? 0 : c * (alpha - beta) };
  const depth = c * c + 2 * Math.abs(operator.linear);
  const size = c === 0 ? n + 3 : lastDegree(n * (n + alpha + beta + 1) + depth, alpha + beta + 1, 2 * depth, 2) + 8;
  const polynomials = new JacobiPolynomials(alpha, beta, size);
  const { value: chi, vector, error } = eigenpairOf(c, n, alpha, beta, sign, size);
  const equation = { ...operator, chi, atEnd: chi - operator.linear - operator.sigma };
  const mass = (2 ** (alpha + beta + 1) * gamma(alpha + 1) * gamma(beta + 1)) / gamma(alpha + beta + 2);
  const isWell = sign > 0 || c === 0;
  const factor =
    (isWell ? signAtOne(equation, vector) : oblateSign(equation, vector, polynomials, n)) / Math.sqrt(mass);
  const profile: Profile = isWell
    ? wellProfile(equation, vector, factor)
    : (x): Sample => polynomials.sum(vector, x, factor);
  const rounding = (2 * marchingError(c, n + Math.abs(alpha) + Math.abs(beta))) / Math.min(1, 1 + alpha, 1 + beta);
  return requireAccuracy(
    { chi, error: error + rounding, ...evaluatorsOf(profile) },
    undefined,
    () => `function ${n}, whose eigenvalue nearly equals its neighbour's,`,
  );
}

/** ψ_n^(−k,−l) = (1 − x)^k·(1 + x)^l·ψ_{n−k−l}^(k,l), which meets homogeneous boundary conditions. */
function ofNegativeOrder(c: number, n: number, k: number, l: number): WeightedPswf {
  if (n < k + l) throw new InputError(`n must be at least −alpha − beta = ${k + l}; received ${n}`);
  const { chi, error, at, derivativeAt } = jacobiPswf({ c, n: n - k - l, alpha: k, beta: l });
  const lowered = (x: number): number => (1 - x) ** (k - 1) * (1 + x) ** (l - 1);
  return {
    chi: chi + k + l,
    error,
    at: evaluator(UNIT_INTERVAL, (x) => lowered(x) * (1 - x) * (1 + x) * at(x)),
    derivativeAt: evaluator(
      UNIT_INTERVAL,
      (x) => lowered(x) * ((1 - x) * (1 + x) * derivativeAt(x) + (l * (1 - x) - k * (1 + x)) * at(x)),
    ),
  };
}

/**
 * A prolate or oblate function with a Jacobi weight, positive next to x = 1. For an oblate one with α ≠ β, `error` is
 * that of √w·ψ against its largest value.
 */
export function jacobiPswf(options: JacobiPswfOptions): WeightedPswf {
  const { alpha, beta, kind } = checkOptions('options', options, ['c', 'n', 'alpha', 'beta', 'kind']);
  const c = checkBandlimit(options.c, PSWF_LIMITS.maxRelativeC);
  const n = checkCount('n', options.n, 0, PSWF_LIMITS.maxRelativeN);
  const sign = checkKind(kind);
  if (sign > 0 && [alpha, beta].every((exponent) => Number.isInteger(exponent) && exponent < 0)) {
    return ofNegativeOrder(c, n, -alpha, -beta);
  }
  if (checkExponent('alpha', alpha) !== checkExponent('beta', beta)) return unsymmetric(c, n, alpha, beta, sign);
  const { chi, error, at, derivativeAt } = gegenbauerPswf({ c, n, alpha, kind });
  return { chi, error, at, derivativeAt };
}
