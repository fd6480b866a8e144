import { type Complex, complex } from '@prolate/core';

/** The limit of t·z as t → ∞, part by part. A zero part stays zero, where multiplying would give NaN. */
export function infinityTowards({ re, im }: Complex): Complex {
  return complex(re === 0 ? 0 : re * Infinity, im === 0 ? 0 : im * Infinity);
}
