// The limits of the package, and the checks that many of its calls share.

import { checkInteger, checkLimit, checkNumber, checkNumbers, InputError, isList } from '@prolate/core';

/** The largest arguments that each call takes. Past them it throws a LimitError. */
export const PSWF_LIMITS = /* @__PURE__ */ Object.freeze({
  /** One function, and the cardinal quadrature. */
  maxC: 1e6,
  maxN: 2e6,
  /** Below this, and above 0, c² times a small number leaves the range of a double. */
  minC: 1e-100,
  maxX: 1e100,
  maxDerivativeOrder: 8,
  /** A basis and its series. */
  maxBasisC: 1e4,
  maxBasisCount: 8000,
  /** The other quadratures, and interpolation. */
  maxRuleC: 5000,
  maxRuleCount: 3500,
  /** Quadratures for a weight. */
  maxWeightedC: 4000,
  /** Spectral methods. */
  maxDegree: 1400,
  /** Order-α, Jacobi and Hankel prolates. */
  maxRelativeC: 5000,
  maxRelativeN: 5000,
  maxMathieuQ: 1e8,
  maxMathieuN: 1e5,
});

export function checkBandlimit(c: unknown, max: number = PSWF_LIMITS.maxC): number {
  const checked = checkNumber('c', c, 0);
  return checked === 0 ? 0 : checkLimit('c', checked, max, PSWF_LIMITS.minC);
}

export function checkCount(name: string, value: unknown, min: number, max: number): number {
  return checkLimit(name, checkInteger(name, value, min), max);
}

export function checkDerivativeOrder(order: unknown, min = 0): number {
  return checkCount('order', order, min, PSWF_LIMITS.maxDerivativeOrder);
}

/** A function of one real variable, at a point or over an array. */
export interface Evaluator {
  (x: number): number;
  (x: ArrayLike<number>): Float64Array;
}

/** The same for a derivative, which is the first unless `order` says otherwise. */
export interface DerivativeEvaluator {
  (x: number, order?: number): number;
  (x: ArrayLike<number>, order?: number): Float64Array;
}

export type Interval = readonly [from: number, to: number];

export const UNIT_INTERVAL: Interval = [-1, 1];
export const WHOLE_LINE: Interval = [-Infinity, Infinity];

export function checkPoints(name: string, points: unknown, [from, to]: Interval): Float64Array {
  const checked = checkNumbers(name, points);
  for (let i = 0; i < checked.length; i++) {
    if (checked[i] < from || checked[i] > to) checkNumber(`${name}[${i}]`, checked[i], from, to);
  }
  return checked;
}

/** Checks the argument, and applies f to it or to each of its entries. */
export function evaluator(domain: Interval, f: (x: number) => number, name = 'x'): Evaluator {
  const evaluate = (x: number | ArrayLike<number>): number | Float64Array => {
    if (!isList(x)) return f(checkNumber(name, x, domain[0], domain[1]));
    const points = checkPoints(name, x, domain);
    const values = new Float64Array(points.length);
    for (let i = 0; i < points.length; i++) values[i] = f(points[i]);
    return values;
  };
  return evaluate as Evaluator;
}

/** @param ofOrder returns the derivative of a checked order as a function of x. */
export function derivativeEvaluator(
  domain: Interval,
  ofOrder: (order: number) => (x: number) => number,
): DerivativeEvaluator {
  const evaluate = (x: number, order = 1): number => evaluator(domain, ofOrder(checkDerivativeOrder(order)))(x);
  return evaluate as DerivativeEvaluator;
}

/** A user's function, refused at the first point where it is not a finite number. */
export function checkedFunction(name: string, f: number | ((x: number) => number)): (x: number) => number {
  if (typeof f === 'function') {
    return (x) => {
      const value = f(x);
      return Number.isFinite(value) ? value : checkNumber(`${name}(${x})`, value);
    };
  }
  if (typeof f === 'number' && Number.isFinite(f)) return () => f;
  throw new InputError(`${name} must be a finite number or a function that returns one`);
}
