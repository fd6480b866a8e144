// Newton's method, damped until the next correction, by the same Jacobian, is the shorter one (Deuflhard 1974). That
// test does not depend on how the equations are scaled.

import { ConvergenceError } from '@prolate/core';
import { combine, largestOf } from '../vectors';

export interface Equations {
  residual(x: Float64Array): Float64Array;
  /** r ↦ J⁻¹r, for the Jacobian at x. */
  linearized(x: Float64Array, residual: Float64Array): (r: Float64Array) => Float64Array;
}

const MAX_STEPS = 60;
const LEAST_DAMPING = 1e-6;
/** A correction that is this small and does not shrink is noise in the equations. */
const NOISE = 1e-4;

/** The root, and the size of the last correction against it. A root near zero is judged against `typical`. */
export function newton(
  equations: Equations,
  guess: Float64Array,
  aim: number,
  typical = largestOf(guess),
): { root: Float64Array; error: number } {
  let [x, residual] = [guess, equations.residual(guess)];
  const fail = (why: string): never => {
    throw new ConvergenceError(`Newton's method ${why}; the guess may be too far off, or there may be no solution`);
  };
  for (let count = 0; count < MAX_STEPS; count++) {
    if (largestOf(residual) === 0) return { root: x, error: 0 };
    const solve = equations.linearized(x, residual);
    const step = solve(residual);
    const length = largestOf(step);
    if (!(length < Infinity)) fail(`met a singular or undefined Jacobian after ${count} steps`);
    const error = length / Math.max(largestOf(x), typical, length);
    if (error <= aim) return { root: combine(x, -1, [1], [step]), error };
    for (let damping = 1; ; damping /= 2) {
      const next = combine(x, -damping, [1], [step]);
      const there = equations.residual(next);
      if (largestOf(solve(there)) <= (1 - damping / 4) * length) {
        [x, residual] = [next, there];
        break;
      }
      if (error < NOISE && damping < 0.1) return { root: x, error };
      if (damping < LEAST_DAMPING)
        fail(`stalled after ${count} steps, with a residual of ${largestOf(residual).toExponential(1)}`);
    }
  }
  return fail(`did not settle in ${MAX_STEPS} steps`);
}
