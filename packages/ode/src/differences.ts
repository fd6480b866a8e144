// Derivatives by one-sided differences of second order. They step away from zero, so a quantity that is positive stays so.

import { type RealMatrix, realMatrix } from '@prolate/linalg';
import { largestOf } from './vectors';

/** About the cube root of the rounding error. */
const SHARE = 2 ** -17;

/** The slope of f at x, from its value there and those one and two steps on. */
export function slopeOf(f: (x: number) => Float64Array, x: number, value: Float64Array, wanted: number): Float64Array {
  const step = x + wanted - x;
  const [near, far] = [f(x + step), f(x + 2 * step)];
  return value.map((own, i) => (4 * (near[i] - own) - (far[i] - own)) / (2 * step));
}

/** @param share of each coordinate, by which it is moved. @param typical the size of x, where x may be far smaller. */
export function jacobianOf(
  f: (x: Float64Array) => Float64Array,
  x: Float64Array,
  value: Float64Array,
  share = SHARE,
  typical = 0,
): RealMatrix {
  const least = 1e-3 * (Math.max(typical, largestOf(x)) || 1);
  const columns = Array.from(x, (own, j) =>
    slopeOf(
      (moved) => f(x.map((other, k) => (k === j ? moved : other))),
      own,
      value,
      (own < 0 ? -share : share) * Math.max(Math.abs(own), least),
    ),
  );
  return realMatrix(value.length, x.length, (i, j) => columns[j][i]);
}
