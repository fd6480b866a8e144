import {
  add,
  addScaled,
  type Complex,
  type Scaled,
  scale,
  scaledComplex,
  scaledHalfPower,
  timesPowerOfI,
} from '@prolate/core';
import type { ScaledSolution } from '@prolate/ode';
import type { RadialCoordinate } from './coordinate';

/** A radial function and its derivative, each with its own exponent. */
export interface Pair {
  readonly value: Scaled<Complex>;
  readonly derivative: Scaled<Complex>;
}

export function pairOf({ value, derivative, exponent }: ScaledSolution): Pair {
  return { value: scaledComplex(value, exponent), derivative: scaledComplex(derivative, exponent) };
}

/** R = u^(m/2)·y and its derivative. */
export function withPower(y: ScaledSolution, m: number, { xi, u }: RadialCoordinate): ScaledSolution {
  if (m === 0) return y;
  const { mantissa, exponent } = scaledHalfPower(u, m);
  const slope = add(y.derivative, scale(y.value, (m * xi) / u));
  return { value: scale(y.value, mantissa), derivative: scale(slope, mantissa), exponent: y.exponent + exponent };
}

function rotated({ mantissa, exponent }: Scaled<Complex>, power: number): Scaled<Complex> {
  return { mantissa: timesPowerOfI(mantissa, power), exponent };
}

/** i^first·a + i^second·b. */
export function combination(first: number, a: Pair, second: number, b: Pair): Pair {
  return {
    value: addScaled(rotated(a.value, first), rotated(b.value, second)),
    derivative: addScaled(rotated(a.derivative, first), rotated(b.derivative, second)),
  };
}
