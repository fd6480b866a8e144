// Adams's predictor-corrector method, with variable step and order: predict, evaluate, correct, evaluate.
//
// In s = (time − t)/h the past slopes have the Newton form Σ D_j·w_j(s), where w_j = (s − s_0)…(s − s_{j−1}). No s_i is
// positive, so the coefficients of w_j are, and its integral has no cancellation. The corrector adds the term that the
// new slope brings. The errors of neighbouring orders come from the same differences (Shampine and Gordon 1975).

import { combine, zerosLike } from '../vectors';
import { growthFor, type Slope, type Stepper } from './pass';
import type { Piece } from './trajectory';

const MAX_ORDER = 12;

/** ∫ w_j from 0 to s, for j up to the number of nodes. */
function integralsOf(nodes: readonly number[], s: number): number[] {
  let w = [1];
  const integrals = [s];
  for (const node of nodes) {
    w = [...w, 0].map((own, power) => (w[power - 1] ?? 0) - node * own);
    integrals.push(w.reduceRight((sum, own, power) => (sum + own / (power + 1)) * s, 0));
  }
  return integrals;
}

/** The divided differences with one more node, at s = 1. */
function extended(differences: readonly Float64Array[], nodes: readonly number[], slope: Float64Array): Float64Array[] {
  const result = [slope];
  for (const [j, old] of differences.entries()) result.push(result[j].map((own, i) => (own - old[i]) / (1 - nodes[j])));
  return result;
}

function polynomial(
  t: number,
  h: number,
  y: Float64Array,
  nodes: readonly number[],
  terms: readonly Float64Array[],
): Piece {
  return (time) => combine(y, h, integralsOf(nodes, (time - t) / h), terms);
}

export function adams(slopeAt: Slope): Stepper {
  let past: { times: number[]; differences: Float64Array[]; h: number } | undefined;
  let order = 1;
  return (t, y, end, excessOf) => {
    const [h, k] = [end - t, order];
    past ??= { times: [t], differences: [slopeAt(t, y)], h };
    const { times, h: lastStep } = past;
    const nodes = times.map((time) => (time - t) / h);
    const differences = past.differences.map((old, j) => old.map((part) => part * (h / lastStep) ** j));
    const g = integralsOf(nodes, 1);
    const predicted = combine(y, h, g.slice(0, k), differences);
    const fresh = extended(differences, nodes, slopeAt(end, predicted));
    const state = combine(predicted, h, [g[k]], [fresh[k]]);

    const excessAt = (j: number): number =>
      excessOf(combine(zerosLike(y), h, [g[j] - (1 - nodes[j - 1]) * g[j - 1]], [fresh[j]]), state);
    const excess = excessAt(k);
    const orders = [k + 1, k, k - 1].filter((j) => j >= 1 && j <= Math.min(MAX_ORDER, excess <= 1 ? times.length : k));
    const growths = orders.map((j) => growthFor(2 * excessAt(j), j + 1, 2));
    const growth = Math.max(...growths);
    order = orders[growths.indexOf(growth)];
    const accept = (): Piece => {
      const kept = order + 1;
      past = {
        times: [end, ...times].slice(0, kept),
        differences: extended(differences, nodes, slopeAt(end, state)).slice(0, kept),
        h,
      };
      return polynomial(t, h, y, nodes.slice(0, k), [...differences.slice(0, k), fresh[k]]);
    };
    return { state, excess, growth: excess <= 1 ? growth : Math.min(0.7, growth), accept };
  };
}
