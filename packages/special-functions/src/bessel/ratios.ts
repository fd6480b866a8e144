// What the recurrences on ratios of neighbouring orders have in common.

import { type Complex, complex } from '@prolate/core';

const NEARLY_ZERO = /* @__PURE__ */ complex(1e-150);

/** Replaces an exact zero that is about to be divided by. The two ratios around it make up for each other. */
export function nonzero(z: Complex): Complex {
  return z.re === 0 && z.im === 0 ? NEARLY_ZERO : z;
}

/** Below the turning point, an error in the regular solution grows upward by about exp(order²·growth/size²). */
export function isForwardStable(order: number, size: number, growth: number): boolean {
  return order < 0.9 * size && order * order * (growth / size) < size;
}
