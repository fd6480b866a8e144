import { InputError } from '@prolate/core';
import { factorLu, type RealMatrix } from '@prolate/linalg';

/** b ↦ A⁻¹b. Where A is singular or something is not finite it gives NaN, on which a step is shortened or given up. */
export function solverOf(matrix: RealMatrix): (b: Float64Array) => Float64Array {
  const attempt = <Result>(run: () => Result): Result | undefined => {
    try {
      return run();
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  };
  const factors = attempt(() => factorLu(matrix));
  return (b) => attempt(() => factors?.solve(b)) ?? b.map(() => Number.NaN);
}
