// The Gauss-Legendre rule, by Newton's method on p_n(cos θ). Working in θ keeps the weights next to the ends right
// in relative terms (Swarztrauber 2002). The cost is O(n²).

import { checkInteger, checkLimit } from '@prolate/core';
import { legendreBasis } from '../legendre/basis';

/** Σ weights[i]·f(nodes[i]) approximates an integral. Nodes increase. */
export interface QuadratureRule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

const MAX_NODES = 1e4;
/** The first guess is within 2% of the spacing, and each step squares the error. */
const NEWTON_STEPS = 4;

/** The n-point rule on [−1, 1], exact for polynomials of degree below 2n. */
export function gaussLegendre(n: number): QuadratureRule {
  checkLimit('n', checkInteger('n', n, 1), MAX_NODES);
  const basis = legendreBasis({ m: 0, nMax: n });
  const values = new Float64Array(n + 1);
  const derivatives = new Float64Array(n + 1);
  const nodes = new Float64Array(n);
  const weights = new Float64Array(n);
  for (let i = 0; 2 * i < n; i++) {
    let theta = (Math.PI * (i + 0.75)) / (n + 0.5);
    let slope = 0;
    for (let step = 0; step < NEWTON_STEPS; step++) {
      basis.fill({ cos: Math.cos(theta), sin: Math.sin(theta) }, values, derivatives);
      slope = -Math.sin(theta) * derivatives[n];
      theta -= values[n] / slope;
    }
    nodes[i] = -Math.cos(theta);
    nodes[n - 1 - i] = 2 * i + 1 === n ? 0 : Math.cos(theta);
    weights[i] = weights[n - 1 - i] = (2 * n + 1) / (slope * slope);
  }
  return { nodes, weights };
}
