// Bases of M exponentials exp(ic·t_l·x), on the nodes of a quadrature for the bandlimit 2c and the tolerance ε²
// (Beylkin and Monzón 2002, section 8). The eigenvectors of √w_l·exp(ic·t_l·t_m)·√w_m give approximate prolates (8.19,
// 8.20), and those an interpolating basis R_k (8.27, 8.28). The matrix splits into real cosine and sine parts.

import { checkNumber, checkOptions, checkPositive, requireAccuracy } from '@prolate/core';
import { matrixProduct, type RealMatrix, realMatrix, symmetricEigen } from '@prolate/linalg';
import { checkBandlimit, checkPoints, UNIT_INTERVAL } from '../arguments';
import { acceptedError, probePoints } from '../quadrature/probes';
import { type ProlateQuadrature, prolateQuadrature, quadratureOfSize } from '../quadrature/quadrature';

export interface ExponentialBasisOptions {
  /** Above 0, and up to 1000. */
  readonly c: number;
  /** The error allowed in the interpolation of exp(iax), |a| ≤ c: from 1e-7, the default, to 1. */
  readonly tolerance?: number;
}

export interface ExponentialBasis {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
  /** Approximations to |λ_n|, in decreasing order. */
  readonly absLambda: Float64Array;
  /** The largest error of the interpolation that was measured. */
  readonly error: number;
  /**
   * The approximate prolates, a row for each point. Below n = 2c/π their eigenvalues agree to rounding, so they span
   * the same space as the ψ_n without being them.
   */
  tabulateProlates(points: ArrayLike<number>): RealMatrix;
  /** R_k, which is 1 at node k and 0 at the others; a row for each point. */
  tabulateCardinals(points: ArrayLike<number>): RealMatrix;
}

const MAX_C = 1000;
/** The quadrature needs the square of this. */
const LEAST_TOLERANCE = 1e-7;
const MAX_TRIES = 16;

/** Ψ(x) = Σ_l weights[l]·wave(c·t_l·x), over the nodes that are not negative. */
interface Approximant {
  readonly parity: number;
  readonly absLambda: number;
  readonly weights: Float64Array;
  /** √w·Ψ at all the nodes. */
  readonly vector: Float64Array;
}

function approximants(c: number, { nodes, weights }: ProlateQuadrature, parity: number): Approximant[] {
  const count = nodes.length;
  const size = (count + 1 - parity) >> 1;
  if (size === 0) return [];
  const first = count - size;
  const wave = parity ? Math.sin : Math.cos;
  const roots = weights.slice(first).map((weight, l) => Math.sqrt(nodes[first + l] === 0 ? weight : 2 * weight));
  const { values, vectors } = symmetricEigen(
    realMatrix(size, size, (l, m) => roots[l] * roots[m] * wave(c * (nodes[first + l] * nodes[first + m]))),
  );
  return Array.from(values, (value, j) => {
    const half = roots.map((_, l) => vectors.data[l * size + j]);
    const sign = Math.sign(half[size - 1]) || 1;
    const entry = (l: number): number => (l < 0 ? 0 : (sign * half[l] * Math.sqrt(weights[first + l])) / roots[l]);
    return {
      parity,
      absLambda: Math.abs(value),
      weights: nodes.map((_, l) => (l < first ? 0 : (sign * roots[l - first] * half[l - first]) / value)),
      vector: nodes.map((_, l) => (l >= first ? entry(l - first) : (parity ? -1 : 1) * entry(count - 1 - l - first))),
    };
  });
}

function basisOn(c: number, rule: ProlateQuadrature): ExponentialBasis {
  const { nodes, weights } = rule;
  const count = nodes.length;
  const all = [0, 1].flatMap((parity) => approximants(c, rule, parity)).sort((a, b) => b.absLambda - a.absLambda);
  const mixing = realMatrix(2 * count, count, (row, j) => ((row & 1) === all[j].parity ? all[j].weights[row >> 1] : 0));
  const toCardinals = realMatrix(count, count, (j, k) => Math.sqrt(weights[k]) * all[j].vector[k]);
  const waves = (points: Float64Array, frequencies: Float64Array): RealMatrix =>
    realMatrix(points.length, 2 * frequencies.length, (i, column) =>
      (column & 1 ? Math.sin : Math.cos)(c * points[i] * frequencies[column >> 1]),
    );
  const tabulateProlates = (points: ArrayLike<number>): RealMatrix =>
    matrixProduct(waves(checkPoints('points', points, UNIT_INTERVAL), nodes), mixing);
  const tabulateCardinals = (points: ArrayLike<number>): RealMatrix =>
    matrixProduct(tabulateProlates(points), toCardinals);

  const probes = probePoints(count / 3, 1, 48);
  const exact = waves(probes, probes).data;
  const gaps = matrixProduct(tabulateCardinals(probes), waves(nodes, probes)).data.map((value, i) => value - exact[i]);
  const error = gaps.reduce((largest, gap, i) => Math.max(largest, Math.hypot(gap, gaps[i ^ 1])), Number.EPSILON);
  const absLambda = Float64Array.from(all, (one) => one.absLambda);
  return { nodes, weights, absLambda, error, tabulateProlates, tabulateCardinals };
}

/** Approximate prolates and an interpolating basis, each a sum of the same few exponentials. */
export function exponentialBasis(options: ExponentialBasisOptions): ExponentialBasis {
  const { tolerance = LEAST_TOLERANCE } = checkOptions('options', options, ['c', 'tolerance']);
  const c = checkPositive('c', checkBandlimit(options.c, MAX_C));
  checkNumber('tolerance', tolerance, LEAST_TOLERANCE, 1);
  let basis = basisOn(c, prolateQuadrature({ c: 2 * c, tolerance: tolerance ** 2 }));
  for (let tries = 1; tries < MAX_TRIES && basis.error > acceptedError(tolerance, 0); tries++) {
    basis = basisOn(c, quadratureOfSize('gauss', 2 * c, basis.nodes.length + 1));
  }
  return requireAccuracy(basis, tolerance, () => `the basis of exponentials for c = ${c}`);
}
