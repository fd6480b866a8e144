// What a scattered wave, given by its coefficients, looks like from far away.

import { add, type Complex, complex, modulus, scale, timesPowerOfI } from '@prolate/core';
import type { Wave } from './blocks';

export type Scattered = readonly { readonly wave: Wave; readonly coefficient: Complex }[];

/** Σ (−i)ⁿ·coefficient·angular. */
export function patternOf(scattered: Scattered, angular: (wave: Wave) => number): Complex {
  return scattered.reduce(
    (sum, { wave, coefficient }) => add(sum, timesPowerOfI(scale(coefficient, angular(wave)), -wave.n)),
    complex(0),
  );
}

export const powerOf = (scattered: Scattered): number =>
  scattered.reduce((sum, { coefficient }) => sum + modulus(coefficient) ** 2, 0);
