// Elementary functions of the vectors of a workspace. Most start from the answer in doubles and double its digits
// by Newton's method, once for each further word.

import { gaussLegendre } from '@prolate/special-functions';
import { ABSENT, joined, type Vector, type Workspace } from './workspace';

function refined(space: Workspace, guess: Vector, step: (y: Vector) => Vector): Vector {
  let y = guess;
  for (let word = 1; word < space.words; word++) y = step(y);
  return y;
}

/** 1/z. */
export function inverse(space: Workspace, z: Vector): Vector {
  // Dividing by the size first keeps the square in range.
  const part = (value: (i: number) => number): Vector =>
    space.tabulate(z.length, (i) => {
      const size = space.size(z, i);
      return value(i) / size / ((space.real(z, i) / size) ** 2 + (space.imaginary(z, i) / size) ** 2) / size;
    });
  const guess =
    z.imaginaryAt === ABSENT
      ? space.tabulate(z.length, (i) => 1 / space.real(z, i))
      : joined(
          part((i) => space.real(z, i)),
          part((i) => -space.imaginary(z, i)),
        );
  return refined(space, guess, (y) => space.plus(y, space.times(y, space.minus(space.one, space.times(z, y)))));
}

/** √x, for x > 0. */
export function squareRoot(space: Workspace, x: Vector): Vector {
  const guess = space.tabulate(x.length, (i) => Math.sqrt(space.real(x, i)));
  return refined(space, guess, (y) => space.scaled(space.plus(y, space.times(x, inverse(space, y))), 1, 2));
}

/** exp z. The longer precisions sum the series at z/2^j, and then square j times. */
export function exponential(space: Workspace, z: Vector): Vector {
  if (space.words === 1) {
    const part = (wave: (angle: number) => number): Vector =>
      space.tabulate(z.length, (i) => Math.exp(space.real(z, i)) * wave(space.imaginary(z, i)));
    return z.imaginaryAt === ABSENT ? part(Math.cos) : joined(part(Math.cos), part(Math.sin));
  }
  const halvings = Math.max(0, Math.ceil(Math.log2(4 * space.largestSize(z))));
  const w = space.scaled(z, 1, 2 ** halvings);
  let value = space.one;
  for (let term = 10 * space.words + 2; term > 0; term--) {
    value = space.plus(space.one, space.scaled(space.times(value, w), 1, term));
  }
  for (let j = 0; j < halvings; j++) value = space.times(value, value);
  return value;
}

/** x^power, for x > 0 and a real scalar power. */
export function power(space: Workspace, x: Vector, exponent: Vector): Vector {
  const guess = space.tabulate(x.length, (i) => Math.log(space.real(x, i)));
  const logarithm = refined(space, guess, (y) =>
    space.plus(y, space.minus(space.times(x, exponential(space, space.scaled(y, -1))), space.one)),
  );
  return exponential(space, space.times(logarithm, exponent));
}

/** x^n for a whole n ≥ 0, by repeated squaring. */
export function integerPower(space: Workspace, x: Vector, n: number): Vector {
  if (n === 0) return space.tabulate(x.length, () => 1);
  if (n === 1) return x;
  const even = integerPower(space, space.times(x, x), n >> 1);
  return n & 1 ? space.times(even, x) : even;
}

/** The last `kept` nodes of the n-point Gauss-Legendre rule on [−1, 1], and their weights. */
export function gaussRule(space: Workspace, n: number, kept = n): { nodes: Vector; weights: Vector } {
  const rule = gaussLegendre(n);
  const guess = space.tabulate(kept, (i) => rule.nodes[n - kept + i]);
  if (space.words === 1) return { nodes: guess, weights: space.tabulate(kept, (i) => rule.weights[n - kept + i]) };

  /** P_n, 1 − x², and 1/((1 − x²)·P_n′). */
  const legendreAt = (x: Vector): [Vector, Vector, Vector] => {
    let [value, before] = [x, space.tabulate(kept, () => 1)];
    for (let j = 2; j <= n; j++) {
      [value, before] = [space.addScaled(space.scaled(space.times(x, value), 2 * j - 1, j), before, 1 - j, j), value];
    }
    const slope = space.scaled(space.minus(before, space.times(x, value)), n);
    return [value, space.times(space.minus(space.one, x), space.plus(space.one, x)), inverse(space, slope)];
  };
  const newtonStep = (x: Vector): Vector => {
    const [value, gap, overSlope] = legendreAt(x);
    return space.minus(x, space.times(value, space.times(gap, overSlope)));
  };
  // Next to ±1 one step falls short of 32 digits by a factor n². Two give more than 48.
  const nodes = newtonStep(newtonStep(guess));
  const [, gap, overSlope] = legendreAt(nodes);
  return { nodes, weights: space.scaled(space.times(gap, space.times(overSlope, overSlope)), 2) };
}
