// Generalised Gaussian rules: Newton's method on nodes and weights together, until the rule is exact for as many
// prolates as it has unknowns (Xiao 2001, section 4.1; Wang 2017, 3.20). It starts from the interpolatory rule of half
// the bandlimit. Near the solution the Jacobian is kept, and a step then costs O(n²).

import { ConvergenceError } from '@prolate/core';
import { factorLu, type RealLuFactorization, realMatrix } from '@prolate/linalg';
import type { FunctionSet } from '../legendre/function-set';
import { type HalfRule, integralsOf, paritySet } from './nodes';

const MAX_STEPS = 40;
/** Changes of the weights against their size: below the first the Jacobian is kept, and the second may be rounding. */
const KEEP_JACOBIAN = 3e-2;
const NEAR_ROUNDING = 1e-9;

/** The columns are the derivatives in the weights, and then in the free nodes. */
function jacobian(even: FunctionSet, { nodes, weights }: HalfRule, free: readonly number[]): RealLuFactorization {
  const size = even.series.length;
  const [values, slopes] = [even.at(nodes).data, even.at(nodes, 1).data];
  return factorLu(
    realMatrix(size, size, (j, column) => {
      if (column < nodes.length) return values[column * size + j];
      const i = free[column - nodes.length];
      return weights[i] * slopes[i * size + j];
    }),
  );
}

/** The step, halved until the nodes stay in order and the weights positive. */
function advance({ nodes, weights }: HalfRule, step: Float64Array, free: readonly number[]): HalfRule {
  for (let length = 1; length > 1e-6; length /= 2) {
    const next = { nodes: nodes.slice(), weights: weights.map((weight, i) => weight + length * step[i]) };
    for (const [column, i] of free.entries()) next.nodes[i] += length * step[nodes.length + column];
    const isOrdered = free.every((i) => next.nodes[i] > (next.nodes[i - 1] ?? 0) && next.nodes[i] < 1);
    if (isOrdered && next.weights.every((weight) => weight > 0)) return next;
  }
  return { nodes, weights };
}

/** Nodes at 0 and at 1 stay where they are. */
export function gaussianRule(c: number, start: HalfRule): HalfRule {
  const free = [...start.nodes.keys()].filter((i) => start.nodes[i] > 0 && start.nodes[i] < 1);
  const even = paritySet(c, 0, start.nodes.length + free.length);
  const integrals = integralsOf(even);
  let rule = start;
  let factors = jacobian(even, rule, free);
  for (let count = 0, previous = Infinity; count < MAX_STEPS; count++) {
    const step = factors.solve(even.sums(rule.nodes, rule.weights).map((sum, j) => integrals[j] - sum));
    const change = rule.weights.reduce((most, weight, i) => Math.max(most, Math.abs(step[i] / weight)), 0);
    rule = advance(rule, step, free);
    if (change < NEAR_ROUNDING && change >= previous / 2) return rule;
    if (change > KEEP_JACOBIAN || change > previous / 2) factors = jacobian(even, rule, free);
    previous = change;
  }
  throw new ConvergenceError(`no Gaussian rule was found for c = ${c} with so few nodes; about c/π are needed`);
}
