// S where it is exponentially small. The Legendre sum is right only to rounding of the peak, so there the equation
// for y = S/(1 − η²)^(m/2) is marched from an end of [0, 1], where the solution is known up to a factor, towards
// the peak. That is the direction in which it grows. The sum then supplies the factor.

import { type Complex, complex, divideScaled, multiply, type Scaled, scaledComplex } from '@prolate/core';
import { type MarchOptions, type ScaledSolution, type SolutionPath, taylorMarch } from '@prolate/ode';
import type { Expansion } from '../expansion/expansion';
import { equationAboutPole, equationAboutZero, type Family } from '../family';

/** Above this η the equation is written in η − 1 and below it in η; each form cancels at the other end. */
const CHANGE_OF_VARIABLE = 0.5;

/** A march in the variable η − origin. */
interface Leg {
  readonly path: SolutionPath;
  readonly origin: number;
  readonly exponent: number;
}

export class Tail {
  private readonly end: 0 | 1;
  private readonly first: Leg;
  private readonly second: Leg | undefined;
  private readonly factor: Scaled<Complex>;

  /**
   * @param end where the march starts.
   * @param match where it stops, and `matchValue` is y there.
   */
  constructor(
    { m, signedSquare }: Family,
    { eigenvalue, parity }: Expansion,
    end: 0 | 1,
    match: number,
    matchValue: Scaled<Complex>,
  ) {
    const leg = (origin: number, from: number, to: number, start: MarchOptions['start'], exponent: number): Leg => {
      const equation = origin
        ? equationAboutPole(m, eigenvalue, signedSquare)
        : equationAboutZero(m, eigenvalue, signedSquare, 1);
      return { path: taylorMarch({ equation, from: from - origin, to: to - origin, start }), origin, exponent };
    };
    const crosses = end ? match < CHANGE_OF_VARIABLE : match > CHANGE_OF_VARIABLE;
    const start = end ? 'regular' : { value: 1 - parity, derivative: parity };
    this.end = end;
    this.first = leg(end, end, crosses ? CHANGE_OF_VARIABLE : match, start, 0);
    if (crosses) {
      const { value, derivative, exponent } = this.first.path.at(CHANGE_OF_VARIABLE - end);
      this.second = leg(1 - end, CHANGE_OF_VARIABLE, match, { value, derivative }, exponent);
    }
    this.factor = { mantissa: complex(1), exponent: 0 };
    const { value, exponent } = this.at(match);
    this.factor = divideScaled(matchValue, scaledComplex(value, exponent));
  }

  /** y and y′, between the end and the matching point. */
  at(eta: number): ScaledSolution {
    const isBeyond = this.end ? eta < CHANGE_OF_VARIABLE : eta > CHANGE_OF_VARIABLE;
    const leg = isBeyond && this.second ? this.second : this.first;
    const { value, derivative, exponent } = leg.path.at(eta - leg.origin);
    return {
      value: multiply(value, this.factor.mantissa),
      derivative: multiply(derivative, this.factor.mantissa),
      exponent: exponent + leg.exponent + this.factor.exponent,
    };
  }
}
