// The order or the bandlimit at which an eigenvalue crosses a tolerance: Kong and Rokhlin's rule for pairing c and N
// (Wang 2017, 3.13 and 3.14), and its converse.

import {
  checkChoice,
  checkLimit,
  checkOptions,
  checkTolerance,
  findRoot,
  InputError,
  LimitError,
  type Sloped,
} from '@prolate/core';
import { checkBandlimit, checkCount, PSWF_LIMITS } from '../arguments';
import { absLambdaOf, lambdaLogSlope, log10Of, solveOne } from '../expansion/expansion';
import { familyOf } from '../expansion/matrix';
import { concentrationRate } from './leakage';
import { ProlateFunction } from './pswf';

export function logLambda(c: number, n: number): number {
  return log10Of(absLambdaOf(solveOne(familyOf(c), n))) * Math.LN10;
}

/** The least n with ln|λ_n| ≤ target. The search starts at the plunge, n = 2c/π. */
export function leastOrder(c: number, target: number): number {
  const isSmall = (n: number): boolean => logLambda(c, n) <= target;
  let [large, small] = [-1, Math.floor((2 * c) / Math.PI)];
  for (let stride = 16; !isSmall(small); stride *= 2) [large, small] = [small, small + stride];
  while (small - large > 1) {
    const middle = (large + small) >> 1;
    if (isSmall(middle)) small = middle;
    else large = middle;
  }
  return small;
}

/** The root of equation 3.14, which replaces λ by a bound on it. */
function orderFromBound(c: number, tolerance: number): number {
  const rate = Math.log((Math.E * c) / 4);
  const constant = Math.log((Math.PI * Math.E) / 2) / 2 - Math.log(tolerance);
  const excess = (x: number): Sloped => ({
    value: x * rate - (x + 0.5) * Math.log(x + 0.5) + 1 / (6 * x) + constant,
    derivative: rate - Math.log(x + 0.5) - 1 - 1 / (6 * x * x),
  });
  if (!(excess(1).value > 0)) return 1;
  return Math.floor(findRoot(excess, { positive: 1, negative: 2 * c + constant + 10 }, 1e-9));
}

export interface ProlateOrderOptions {
  readonly c: number;
  readonly tolerance: number;
  /** `exact` by default. `bound` needs no eigenvalue, and overshoots by 6% at c = 5000. */
  readonly rule?: 'exact' | 'bound';
}

/** The least n with |λ_n(c)| ≤ tolerance: the dimension of the functions of bandlimit c on [−1, 1]. */
export function prolateOrder(options: ProlateOrderOptions): number {
  const { rule = 'exact' } = checkOptions('options', options, ['c', 'tolerance', 'rule']);
  const [c, tolerance] = [checkBandlimit(options.c), checkTolerance(options.tolerance)];
  const isExact = checkChoice('rule', rule, ['exact', 'bound']) === 'exact';
  return isExact ? leastOrder(c, Math.log(tolerance)) : orderFromBound(c, tolerance);
}

export interface ProlateBandlimitOptions {
  readonly n: number;
  readonly tolerance: number;
  /**
   * `absLambda`, the default, gives the largest bandlimit that n functions resolve. `leakage` gives the least at which
   * ψ_n is so well concentrated, as for a window.
   */
  readonly of?: 'absLambda' | 'leakage';
}

/** |λ_n| rises with c up to the plunge, and then falls like √(2π/c). This is the crossing on the rise. */
function bandlimitForLambda(n: number, tolerance: number): number {
  const top = Math.min(PSWF_LIMITS.maxC, ((n + 0.5) * Math.PI) / 2);
  const largest = Math.exp(logLambda(top, n));
  if (n === 0) throw new InputError('n must be at least 1, since |λ_0| only falls with c');
  if (tolerance > largest) {
    if (top === PSWF_LIMITS.maxC) throw new LimitError(`the bandlimit is above the limit of ${top.toExponential()}`);
    throw new InputError(`tolerance must be below ${largest.toPrecision(3)}, which is |λ_${n}| in the plunge`);
  }
  const miss = (logC: number): Sloped => {
    const expansion = solveOne(familyOf(Math.exp(logC)), n);
    const value = log10Of(absLambdaOf(expansion)) * Math.LN10 - Math.log(tolerance);
    return { value, derivative: lambdaLogSlope(expansion) };
  };
  checkLimit('tolerance', tolerance, 1, Math.exp(logLambda(PSWF_LIMITS.minC, n)));
  const bracket = { negative: Math.log(PSWF_LIMITS.minC), positive: Math.log(top) };
  return Math.exp(findRoot(miss, bracket, 1e-13, bracket.positive));
}

function bandlimitForLeakage(n: number, tolerance: number): number {
  if (tolerance > 0.5) throw new InputError(`tolerance must be at most 0.5 for the leakage; received ${tolerance}`);
  const miss = (c: number): Sloped => {
    const { log10Leakage, concentration } = new ProlateFunction(solveOne(familyOf(c), n), c, 'unit');
    const rate = concentration * 10 ** (log10Of(concentrationRate(c, n)) - log10Leakage);
    return { value: Math.log(tolerance) - log10Leakage * Math.LN10, derivative: rate };
  };
  // The leakage falls by a factor of e at least once in every five units of c beyond the plunge.
  const plunge = (n * Math.PI) / 2;
  const bracket = { negative: plunge, positive: plunge + 5 * (2 - Math.log(tolerance)) };
  checkLimit('πn/2', plunge, PSWF_LIMITS.maxC);
  return checkLimit('the bandlimit', findRoot(miss, bracket, 1e-6, plunge + 1 - Math.log(tolerance)), PSWF_LIMITS.maxC);
}

/** The bandlimit at which |λ_n|, or the leakage of ψ_n, equals the tolerance. */
export function prolateBandlimit(options: ProlateBandlimitOptions): number {
  const { of = 'absLambda' } = checkOptions('options', options, ['n', 'tolerance', 'of']);
  const [n, tolerance] = [checkCount('n', options.n, 0, PSWF_LIMITS.maxN), checkTolerance(options.tolerance)];
  const isLeakage = checkChoice('of', of, ['absLambda', 'leakage']) === 'leakage';
  return isLeakage ? bandlimitForLeakage(n, tolerance) : bandlimitForLambda(n, tolerance);
}
