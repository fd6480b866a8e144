import { checkNumber, lazy } from '@prolate/core';
import { type DerivativeEvaluator, derivativeEvaluator, type Evaluator, evaluator, UNIT_INTERVAL } from '../arguments';
import { definiteIntegral, differentiate, seriesFunction } from '../legendre/calculus';

/** Σ coefficients[n]·ψ_n on [−1, 1]. For values beyond it, see `extrapolate`. */
export interface ProlateSeries {
  readonly coefficients: Float64Array;
  readonly at: Evaluator;
  readonly derivativeAt: DerivativeEvaluator;
  /** The integral between two points of [−1, 1], by default its ends. */
  integral(from?: number, to?: number): number;
}

/** @param legendre the same function as a Legendre series. */
export function prolateSeries(coefficients: Float64Array, legendre: Float64Array): ProlateSeries {
  const derivatives: ((x: number) => number)[] = [];
  const value = lazy(() => seriesFunction(legendre));
  return {
    coefficients,
    at: evaluator(UNIT_INTERVAL, (x) => value()(x)),
    derivativeAt: derivativeEvaluator(UNIT_INTERVAL, (order) => {
      derivatives[order] ??= seriesFunction(differentiate(legendre, order));
      return derivatives[order];
    }),
    integral: (from = -1, to = 1) =>
      definiteIntegral(legendre, checkNumber('from', from, -1, 1), checkNumber('to', to, -1, 1)),
  };
}
