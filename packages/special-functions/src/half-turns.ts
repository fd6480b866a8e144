// Sines and cosines of multiples of π, with their zeros exactly in place.

import { type Complex, phasor, timesPowerOfI } from '@prolate/core';

/** sin π(x + quarters/4). The sum is not rounded next to a zero. */
export function sinPi(x: number, quarters = 0): number {
  const nearest = Math.round(x + quarters / 4);
  return (nearest % 2 === 0 ? 1 : -1) * Math.sin(Math.PI * (x + (quarters / 4 - nearest)));
}

/** exp(iπx), for |x| below 1e9. */
export function phasorPi(x: number): Complex {
  const halves = Math.round(2 * x);
  return timesPowerOfI(phasor(Math.PI * (x - halves / 2)), halves);
}
