// One solution of the equation, marched by Taylor steps from −1, 0 or 1 to a point inside. It is kept as a piecewise
// polynomial, so that a value costs the same at any c and n. Beyond |x| = ½ the variable is the distance from the end,
// which keeps its digits there.

import { type Scaled, type Sloped, scaled, timesPowerOfTwo } from '@prolate/core';
import { type MarchOptions, type SolutionPath, taylorMarch } from '@prolate/ode';
import { about, type Equation, rateSquared } from './equation';

/** A function and its derivative, both to be multiplied by 2^exponent. */
export interface Sample extends Sloped {
  readonly exponent: number;
}

export function plainValue({ value, exponent }: Sample): number {
  return timesPowerOfTwo(value, exponent);
}

export function plainDerivative({ derivative, exponent }: Sample): number {
  return timesPowerOfTwo(derivative, exponent);
}

/** The sample of a marched real solution, times a factor. */
export function sampleOf(path: SolutionPath, x: number, factor: Scaled): Sample {
  const { value, derivative, exponent } = path.at(x);
  return {
    value: value.re * factor.mantissa,
    derivative: derivative.re * factor.mantissa,
    exponent: exponent + factor.exponent,
  };
}

interface Leg {
  readonly origin: number;
  /** The range of x − origin. */
  readonly low: number;
  readonly high: number;
  readonly path: SolutionPath;
  factor: Scaled;
}

export class Chain {
  private readonly equation: Equation;
  private readonly legs: Leg[] = [];

  /** From ±1 the solution is the regular one, with the value 1 there; from 0 it is given by `start`. */
  constructor(equation: Equation, from: number, to: number, start: MarchOptions['start'] = 'regular') {
    this.equation = equation;
    const stops = [0.5, -0.5].filter((x) => (x - from) * (x - to) < 0);
    let [x, state, factor] = [from, start, scaled(1)];
    for (const stop of [...(to < from ? stops : stops.reverse()), to]) {
      const origin = Math.round((x + stop) / 2);
      const [first, last] = [x - origin, stop - origin];
      const path = taylorMarch({ equation: about(equation, origin), from: first, to: last, start: state });
      this.legs.push({ origin, low: Math.min(first, last), high: Math.max(first, last), path, factor });
      const { value, derivative, exponent } = sampleOf(path, last, factor);
      [x, state, factor] = [stop, { value, derivative }, scaled(1, exponent)];
    }
  }

  /** @param gap 1 − |x|, where the caller knows it better than x does. */
  at(x: number, gap: number = 1 - Math.abs(x)): Sample {
    const { legs } = this;
    let leg = legs[0];
    for (let i = 1; i < legs.length && !(x - leg.origin >= leg.low && x - leg.origin <= leg.high); i++) leg = legs[i];
    const offset = leg.origin === 0 ? x : -leg.origin * gap;
    return sampleOf(leg.path, Math.min(leg.high, Math.max(leg.low, offset)), leg.factor);
  }

  /** Scales the solution to fit a value and a derivative at x, by least squares, since either may be zero. */
  matchedTo(x: number, target: Sample): this {
    const { value, derivative, exponent } = this.at(x);
    const weight = 1 / rateSquared(this.equation, x);
    const ratio =
      (value * target.value + weight * derivative * target.derivative) / (value ** 2 + weight * derivative ** 2);
    for (const leg of this.legs) {
      leg.factor = scaled(leg.factor.mantissa * ratio, leg.factor.exponent + target.exponent - exponent);
    }
    return this;
  }
}
