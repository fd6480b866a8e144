// What the stiff methods need of f(t, y) at the start of a step.

import { type RealMatrix, realMatrix } from '@prolate/linalg';
import { slopeOf } from '../differences';
import { solverOf } from '../linear-solver';
import type { Slope } from './pass';

export type JacobianAt = (t: number, y: Float64Array, slope: Float64Array) => RealMatrix;

export interface Linearization {
  readonly slope: Float64Array;
  /** ∂f/∂t. */
  readonly drift: Float64Array;
  /** b ↦ (I − h·∂f/∂y)⁻¹b. */
  implicit(h: number): (b: Float64Array) => Float64Array;
}

/** The differences in t stay within the step h. */
export function linearize(
  slopeAt: Slope,
  jacobianAt: JacobianAt,
  t: number,
  y: Float64Array,
  h: number,
): Linearization {
  const slope = slopeAt(t, y);
  const [{ data }, size] = [jacobianAt(t, y, slope), y.length];
  const shift = Math.sign(h) * Math.max(Math.abs(h) / 256, 2 * Number.EPSILON * Math.abs(t));
  return {
    slope,
    drift: slopeOf((time) => slopeAt(time, y), t, slope, shift),
    implicit: (step) => solverOf(realMatrix(size, size, (i, j) => Number(i === j) - step * data[i * size + j])),
  };
}
