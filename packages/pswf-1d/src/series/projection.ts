// The projection of a function on prolates (Wang 2017, 4.1 to 4.3), by Gauss-Legendre rules of growing size.

import { gaussLegendre } from '@prolate/special-functions';
import { dot, seriesFunction } from '../legendre/calculus';
import type { FunctionSet } from '../legendre/function-set';

export interface Projection {
  readonly coefficients: Float64Array;
  readonly legendre: Float64Array;
  /** The largest gap between the function and its projection at the nodes, against its largest value. */
  readonly error: number;
  /** The error of the coefficients against their norm. */
  readonly coefficientError: number;
}

const MAX_NODES = 1e4;
/** A smooth function settles at once. One with a kink gains little from more than a few doublings. */
const MAX_DOUBLINGS = 4;
const SETTLED = 1e-13;

export function project(functions: FunctionSet, f: (x: number) => number): Projection {
  const byRule = (count: number): { nodes: Float64Array; values: Float64Array; coefficients: Float64Array } => {
    const { nodes, weights } = gaussLegendre(count);
    const values = nodes.map((x) => f(x));
    const weighted = weights.map((weight, i) => weight * values[i]);
    return { nodes, values, coefficients: functions.sums(nodes, weighted) };
  };

  let count = Math.min(functions.length + 16, 0.9 * MAX_NODES);
  let result = byRule(count);
  let coefficientError = Infinity;
  for (let doubling = 0; doubling < MAX_DOUBLINGS && coefficientError > SETTLED && count < MAX_NODES; doubling++) {
    count = Math.min(2 * count + 1, MAX_NODES);
    const coarse = result.coefficients;
    result = byRule(count);
    const change = result.coefficients.map((entry, n) => entry - coarse[n]);
    const size = result.values.reduce((largest, value) => Math.max(largest, Math.abs(value)), Number.MIN_VALUE);
    const relative = change.map((entry) => entry / size);
    coefficientError = Math.sqrt(dot(relative, relative));
  }

  const { nodes, values, coefficients } = result;
  const legendre = functions.combine(coefficients);
  const projection = seriesFunction(legendre);
  const size = values.reduce((largest, value) => Math.max(largest, Math.abs(value)), Number.MIN_VALUE);
  const gap = nodes.reduce((largest, x, i) => Math.max(largest, Math.abs(projection(x) - values[i])), 0);
  return { coefficients, legendre, error: gap / size, coefficientError };
}
