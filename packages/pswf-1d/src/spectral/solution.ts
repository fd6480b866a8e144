import { type DerivativeEvaluator, derivativeEvaluator, type Evaluator, evaluator } from '../arguments';
import { differentiate, seriesFunction } from '../legendre/calculus';
import { FunctionSet } from '../legendre/function-set';
import { comparisonPoints, type Mapping, relativeGap } from './resolution';

/** A function on the interval of a problem. */
export interface SpectralFunction {
  readonly at: Evaluator;
  readonly derivativeAt: DerivativeEvaluator;
}

/** @param series the function as a Legendre series on [−1, 1]. */
export function spectralFunction(series: Float64Array, mapping: Mapping): SpectralFunction {
  const derivatives: ((y: number) => number)[] = [];
  const ofOrder = (order: number) => (x: number) => {
    derivatives[order] ??= seriesFunction(differentiate(series, order));
    return derivatives[order](mapping.toUnit(x)) / mapping.scale ** order;
  };
  return { at: evaluator(mapping.interval, ofOrder(0)), derivativeAt: derivativeEvaluator(mapping.interval, ofOrder) };
}

/** The largest gap between pairs of Legendre series, against the largest value of the fine ones. */
export function seriesGap(coarse: readonly Float64Array[], fine: readonly Float64Array[]): number {
  const points = comparisonPoints(fine.reduce((longest, { length }) => Math.max(longest, length), 1));
  const [coarseValues, fineValues] = [coarse, fine].map((series) => new FunctionSet(series).at(points).data);
  return relativeGap(coarseValues, fineValues);
}
