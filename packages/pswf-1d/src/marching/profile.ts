// A function on [−1, 1] with tails that are right in relative terms, which no series in polynomials gives.
//
// Two marches meet at a point where the function oscillates. Each then runs only in a direction in which its
// solution grows or oscillates, and so is stable. Each is made when a value first needs it.

import { lazy } from '@prolate/core';
import { centreOf, type Expansion, massOf, seriesOf } from '../expansion/expansion';
import { JacobiPolynomials } from '../expansion/jacobi-polynomials';
import { Chain, type Sample } from './chain';
import { type Equation, equationOf } from './equation';

/** @param gap 1 − |x|, where the caller knows it better than x does. */
export type Profile = (x: number, gap?: number) => Sample;

/** A function of the parity of n, from its values for x ≥ 0. */
export function mirrored({ value, derivative, exponent }: Sample, n: number): Sample {
  return n & 1 ? { value: -value, derivative, exponent } : { value, derivative: -derivative, exponent };
}

/** Where a prolate function of order 0 stops oscillating, or 1. */
export function turningPoint({ chi, sigma }: Equation): number {
  return chi >= sigma ? 1 : Math.sqrt(chi / sigma);
}

/** The marches of an even or odd function start from 0 and from 1. */
export function symmetricProfile(expansion: Expansion): Profile {
  const equation = equationOf(expansion);
  const { alpha, sigma } = equation;
  const { n } = expansion;
  const fromCentre = (to: number, size: number): Chain =>
    new Chain(equation, 0, to, n & 1 ? { value: 0, derivative: size } : { value: size, derivative: 0 });

  let join = Math.min(0.5, turningPoint(equation));
  let inner = lazy(() => fromCentre(join, centreOf(expansion)));
  if (alpha !== 0 || sigma < 0) {
    // The root mean square of x lies between the turning points, wherever those are. The series is good there.
    const series = seriesOf(expansion);
    const polynomials = new JacobiPolynomials(alpha, alpha, series.length);
    join = Math.sqrt(polynomials.moments(series).meanSquare);
    if (sigma < 0) {
      inner = lazy(() => fromCentre(join, 1).matchedTo(join, polynomials.sum(series, join, massOf(alpha) ** -0.5)));
    }
  }
  const outer = lazy(() => new Chain(equation, 1, join).matchedTo(join, inner().at(join)));

  return (x, gap) => {
    const size = Math.abs(x);
    const sample = (size <= join ? inner() : outer()).at(size, gap);
    return x < 0 ? mirrored(sample, n) : sample;
  };
}

/** The marches of a function in a single well start from both ends, and meet at the mean of x. */
export function wellProfile(equation: Equation, series: Float64Array, factor: number): Profile {
  const polynomials = new JacobiPolynomials(equation.alpha, equation.beta, series.length);
  const join = polynomials.moments(series).mean;
  const target = polynomials.sum(series, join, factor);
  const [left, right] = [-1, 1].map((end) => lazy(() => new Chain(equation, end, join).matchedTo(join, target)));
  return (x, gap) => (x < join ? left() : right()).at(x, gap);
}
