// Extrapolation in h² of a symmetric rule, taken with more and more substeps (Bulirsch and Stoer 1966). The number of
// rows is the one that costs least for each unit of time (Deuflhard 1983).

import { combine } from '../vectors';
import { type JacobianAt, linearize } from './linearization';
import { growthFor, type Slope, type Stepper } from './pass';
import type { Piece } from './trajectory';

/** For one step, the change of y by any number of substeps. Changes round less than states do. */
type Rule = (t: number, y: Float64Array, span: number) => (substeps: number) => Float64Array;

/** The next row of Neville's table. */
export function nextRow(
  above: readonly Float64Array[],
  value: Float64Array,
  counts: readonly number[],
): Float64Array[] {
  const [row, k] = [[value], above.length];
  for (const [j, coarse] of above.entries()) {
    const divisor = (counts[k] / counts[k - j - 1]) ** 2 - 1;
    row.push(row[j].map((own, i) => own + (own - coarse[i]) / divisor));
  }
  return row;
}

function extrapolation(rule: Rule, counts: readonly number[]): Stepper {
  const costOf = (k: number): number => counts.slice(0, k + 1).reduce((sum, count) => sum + count, 2);
  const pieceFrom =
    (t: number, y: Float64Array, k: number): Piece =>
    (time) => {
      const changeBy = rule(t, y, time - t);
      const row = counts
        .slice(0, k + 1)
        .reduce<Float64Array[]>((above, count) => nextRow(above, changeBy(count), counts), []);
      return combine(y, 1, [1], [row[k]]);
    };
  let target = 3;

  return (t, y, end, excessOf) => {
    const changeBy = rule(t, y, end - t);
    let row = [changeBy(counts[0])];
    let best = { k: 1, growth: 0 };
    for (let k = 1; ; k++) {
      const above = row;
      row = nextRow(above, changeBy(counts[k]), counts);
      const state = combine(y, 1, [1], [row[k]]);
      // The last two entries of a row can agree long before they are right, so the row above is the judge.
      const excess = excessOf(combine(row[k], -1, [1], [above[k - 1]]), state);
      const growth = growthFor(excess, 2 * k + 1, 4);
      if (growth === 0.2 || growth / costOf(k) > best.growth / costOf(best.k)) best = { k, growth };
      const isTaken = excess <= 1 && k >= target - 1;
      if (!isTaken && excess < Infinity && k <= target && k < counts.length - 1) continue;
      const isRising = isTaken && best.k === k && k < counts.length - 2;
      target = Math.max(2, best.k + Number(isRising));
      const next = isRising ? (growth * costOf(k + 1)) / costOf(k) : best.growth;
      return { state, excess, growth: isTaken ? next : Math.min(0.7, next), accept: () => pieceFrom(t, y, k) };
    }
  };
}

/** Stoermer's rule for x″ = f(t, x), in Henrici's summed form. The state is x and then x′. */
export function stoermer(accelerationAt: Slope): Stepper {
  const rule: Rule = (t, y, span) => {
    const size = y.length / 2;
    const [x, velocity] = [y.slice(0, size), y.slice(size)];
    const first = accelerationAt(t, x);
    return (substeps) => {
      const h = span / substeps;
      const change = new Float64Array(2 * size);
      for (let k = 1, acceleration = first; k <= substeps; k++) {
        for (let i = 0; i < size; i++) {
          change[size + i] += (h / 2) * acceleration[i];
          change[i] += h * (velocity[i] + change[size + i]);
        }
        acceleration = accelerationAt(t + k * h, combine(x, 1, [1], [change]));
        for (let i = 0; i < size; i++) change[size + i] += (h / 2) * acceleration[i];
      }
      return change;
    };
  };
  return extrapolation(rule, [1, 2, 3, 4, 6, 8, 12, 16]);
}

/** The linearly implicit midpoint rule, with its smoothing last step (Bader and Deuflhard 1983). */
export function semiImplicit(slopeAt: Slope, jacobianAt: JacobianAt): Stepper {
  const rule: Rule = (t, y, span) => {
    const { slope, drift, implicit } = linearize(slopeAt, jacobianAt, t, y, span);
    return (substeps) => {
      const h = span / substeps;
      const solve = implicit(h);
      let step = solve(slope.map((own, i) => h * (own + h * drift[i])));
      let change = step;
      for (let k = 1; k <= substeps; k++) {
        const bend = solve(slopeAt(t + k * h, combine(y, 1, [1], [change])).map((own, i) => h * own - step[i]));
        step = k === substeps ? bend : combine(step, 2, [1], [bend]);
        change = combine(change, 1, [1], [step]);
      }
      return change;
    };
  };
  return extrapolation(rule, [2, 6, 10, 14, 22, 34, 50]);
}
