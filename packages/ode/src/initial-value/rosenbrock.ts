// The Rosenbrock method 4(3) of Kaps and Rentrop (1979), with Shampine's (1982) parameters. One factorisation serves
// the four stages (1/(γh) − J)·g_i = f(y + Σ a_ij·g_j) + Σ c_ij·g_j/h + h·γ_i·∂f/∂t, with γ = ½.

import { combine, zerosLike } from '../vectors';
import { type JacobianAt, linearize } from './linearization';
import { growthFor, type Slope, type Stepper } from './pass';

/** The first stage has f at the start, and the last has that of the third. */
const STAGES = [
  { c: [], gamma: 1 / 2 },
  { at: { time: 1, a: [2] }, c: [-8], gamma: -3 / 2 },
  { at: { time: 3 / 5, a: [48 / 25, 6 / 25] }, c: [372 / 25, 12 / 5], gamma: 121 / 50 },
  { c: [-112 / 125, -54 / 125, -2 / 5], gamma: 29 / 250 },
];
const WEIGHTS = [19 / 9, 1 / 2, 25 / 108, 125 / 108];
const ERROR = [17 / 54, 7 / 36, 0, 125 / 108];

export function rosenbrock(slopeAt: Slope, jacobianAt: JacobianAt): Stepper {
  function stagesOf(t: number, y: Float64Array, h: number): Float64Array[] {
    const local = linearize(slopeAt, jacobianAt, t, y, h);
    const solve = local.implicit(h / 2);
    const stages: Float64Array[] = [];
    let { slope } = local;
    for (const { at, c, gamma } of STAGES) {
      if (at) slope = slopeAt(t + at.time * h, combine(y, 1, at.a, stages));
      stages.push(solve(combine(zerosLike(y), 1 / 2, [h, h * h * gamma, ...c], [slope, local.drift, ...stages])));
    }
    return stages;
  }
  // An interpolant would need slopes, in which a stiff problem magnifies every error. So a shorter step is taken.
  const pieceFrom = (t: number, y: Float64Array) => (time: number) => combine(y, 1, WEIGHTS, stagesOf(t, y, time - t));

  return (t, y, end, excessOf) => {
    const stages = stagesOf(t, y, end - t);
    const state = combine(y, 1, WEIGHTS, stages);
    const excess = excessOf(combine(zerosLike(y), 1, ERROR, stages), state);
    return { state, excess, growth: growthFor(excess, 4, 3), accept: () => pieceFrom(t, y) };
  };
}
