// The rule of Osipov and Rokhlin (Wang 2017, 3.22): the zeros of ψ_n, with w_j = ∫ψ(x)/(ψ′(x_j)(x − x_j)) dx.
//
// Φ(x) = ½∫ψ(t)/(x − t) dt solves ψ's equation with the right side −½c²(m₀x + m₁), where m_k = ∫tᵏψ. Integrating its
// Wronskian with ψ from x = 1 gives all the weights in O(n), with no linear solve:
//
//   w_j·(1 − x_j²)·ψ′(x_j)² = 2ψ(1)² + c²·∫ψ(t)(m₀t + m₁) dt  from x_j to 1.

import { gaussLegendre } from '@prolate/special-functions';
import { seriesOf, solveOne } from '../expansion/expansion';
import { familyOf } from '../expansion/matrix';
import { halfZeros } from '../functions/zeros';
import { plainDerivative, plainValue } from '../marching/chain';
import { equationOf } from '../marching/equation';
import { symmetricProfile } from '../marching/profile';
import type { HalfRule } from './nodes';
import { roundingFloor } from './probes';

/** Enough for the half wave between two zeros. */
const PANEL_NODES = 12;

export function cardinalRule(c: number, count: number): HalfRule {
  const expansion = solveOne(familyOf(c), count);
  const profile = symmetricProfile(expansion);
  const nodes = halfZeros(equationOf(expansion), profile, count);
  const [first, second = 0] = seriesOf(expansion);
  const [m0, m1] = [Math.SQRT2 * first, Math.sqrt(2 / 3) * second];
  const panel = gaussLegendre(PANEL_NODES);
  const integral = (from: number, to: number): number =>
    panel.nodes.reduce((sum, u, i) => {
      const t = from + ((to - from) * (u + 1)) / 2;
      return sum + ((to - from) / 2) * panel.weights[i] * plainValue(profile(t)) * (m0 * t + m1);
    }, 0);

  const weights = new Float64Array(nodes.length);
  // Beyond the last zero ψ may decay instead, so that stretch is cut into panels of the width of ψ_0.
  const last = nodes[nodes.length - 1];
  const pieces = equationOf(expansion).atEnd > 0 ? 1 : Math.ceil((1 - last) * Math.sqrt(c * (count + 1)) + 1);
  let correction = 0;
  for (let piece = pieces; piece > 0; piece--) {
    correction += integral(last + ((1 - last) * (piece - 1)) / pieces, last + ((1 - last) * piece) / pieces);
  }
  const atOne = plainValue(profile(1));
  for (let j = nodes.length - 1; j >= 0; j--) {
    const x = nodes[j];
    const weight = (2 * atOne ** 2 + c * c * correction) / ((1 - x) * (1 + x) * plainDerivative(profile(x)) ** 2);
    weights[j] = x === 0 ? weight : 2 * weight;
    if (j > 0) correction += integral(nodes[j - 1], x);
  }
  // The amplitude of a march drifts by about ε a step. Where that is all that the sum lacks, it is taken out.
  const total = weights.reduce((sum, weight) => sum + weight);
  return { nodes, weights: Math.abs(total - 2) < 2 * roundingFloor(c) ? weights.map((w) => (2 * w) / total) : weights };
}
