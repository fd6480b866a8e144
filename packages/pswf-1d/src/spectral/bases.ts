// The trial spaces of prolate spectral methods (Wang 2017, sections 3.4 to 3.7). Each has N + 1 functions, kept as
// Legendre series, and goes with the N + 1 zeros of (1 − x²)ψ′_N. In all but `modal`, the first and the last function
// carry the values at −1 and 1, and the others vanish at both ends.

import { factorLu, type RealMatrix, realMatrix } from '@prolate/linalg';
import { seriesOf, solveAll, solveOne } from '../expansion/expansion';
import { familyOf } from '../expansion/matrix';
import { unfold } from '../functions/zeros';
import {
  differentiate,
  divideByRoot,
  dot,
  integrate,
  legendreValues,
  line,
  pinEnds,
  plus,
  timesX,
} from '../legendre/calculus';
import { FunctionSet } from '../legendre/function-set';
import { lobattoNodes } from '../quadrature/nodes';

export const SPECTRAL_BASES = ['modal', 'nodal', 'cardinal', 'birkhoff', 'kong-rokhlin', 'galerkin'] as const;

/**
 * - `modal`: ψ_0 … ψ_N.
 * - `nodal`: the same space, in functions that are 1 at one node and 0 at the others (3.29).
 * - `cardinal`: such functions as s(x)/(s′(x_k)(x − x_k)), with s = (1 − x²)ψ′_N (3.33).
 * - `birkhoff`: functions whose second derivatives are 1 at one inner node and 0 at the others (3.38).
 * - `kong-rokhlin`: ψ_j less the line through its ends, made orthonormal (3.59).
 * - `galerkin`: (1 − x²) times the prolates of order 1, in which u″ + c²u is diagonal (3.66).
 */
export type SpectralBasisKind = (typeof SPECTRAL_BASES)[number];

export function spectralNodes(c: number, degree: number): Float64Array {
  return unfold(lobattoNodes(c, degree + 1), degree + 1, -1);
}

export function prolates(c: number, count: number): FunctionSet {
  return new FunctionSet(solveAll(familyOf(c), count).map(seriesOf));
}

export function inverse(matrix: RealMatrix): RealMatrix {
  return factorLu(matrix).solve(realMatrix(matrix.rows, matrix.rows, (i, j) => (i === j ? 1 : 0)));
}

function withEnds(inner: readonly Float64Array[]): FunctionSet {
  return new FunctionSet([line(1, 0), ...inner, line(0, 1)]);
}

function cardinals(c: number, nodes: Float64Array): FunctionSet {
  const slope = differentiate(seriesOf(solveOne(familyOf(c), nodes.length - 1)));
  const vanishing = plus(slope, -1, timesX(timesX(slope)));
  const valuesAt = legendreValues(vanishing.length);
  return new FunctionSet(
    Array.from(nodes, (node) => {
      const quotient = divideByRoot(vanishing, node);
      const there = dot(quotient, valuesAt(node));
      return quotient.map((entry) => entry / there);
    }),
  );
}

function birkhoff(c: number, nodes: Float64Array): FunctionSet {
  const curvatures = prolates(c, nodes.length - 2);
  const primitives = new FunctionSet(curvatures.series.map((series) => pinEnds(integrate(integrate(series)))));
  return withEnds(primitives.mix(inverse(curvatures.at(nodes.subarray(1, -1)))).series);
}

/** The N + 1 pinned functions have a numerical rank of N − 1, so Gram-Schmidt takes the longest first. */
function kongRokhlin(c: number, degree: number): FunctionSet {
  const { series, length } = prolates(c, degree + 1);
  const rest = series.map((one) => plus(new Float64Array(length), 1, pinEnds(one)));
  const chosen: Float64Array[] = [];
  while (chosen.length < degree - 1) {
    const squares = rest.map((one) => dot(one, one));
    const longest = squares.indexOf(Math.max(...squares));
    const unit = rest.splice(longest, 1)[0].map((entry) => entry / Math.sqrt(squares[longest]));
    for (const one of rest) {
      const overlap = dot(one, unit);
      if (overlap !== 0) for (let k = 0; k < length; k++) one[k] -= overlap * unit[k];
    }
    chosen.push(unit);
  }
  return withEnds(chosen);
}

/** q_2 … q_N, and the σ_n of −q″ − c²q = σq/(1 − x²) (3.68). */
export function galerkinFunctions(c: number, degree: number): { functions: FunctionSet; sigma: Float64Array } {
  const expansions = solveAll(familyOf(c, 1), degree - 1);
  const series = expansions.map((expansion) => {
    const ofOrderOne = seriesOf(expansion);
    const legendre = new Float64Array(ofOrderOne.length + 2);
    // (1 − x²)·p_k of order 1 is a multiple of P_k − P_{k+2}.
    ofOrderOne.forEach((beta, k) => {
      const size = beta * Math.sqrt(((k + 1) * (k + 2)) / (2 * k + 3));
      legendre[k] += size / Math.sqrt(2 * k + 1);
      legendre[k + 2] -= size / Math.sqrt(2 * k + 5);
    });
    return legendre;
  });
  const sigma = Float64Array.from(expansions, ({ chi, source }) => {
    const { high, low } = source.family.sigma;
    return chi.high - high + 2 + (chi.low - low);
  });
  return { functions: new FunctionSet(series), sigma };
}

export function trialFunctions(kind: SpectralBasisKind, c: number, nodes: Float64Array): FunctionSet {
  const degree = nodes.length - 1;
  switch (kind) {
    case 'modal':
      return prolates(c, degree + 1);
    case 'nodal': {
      const modes = prolates(c, degree + 1);
      return modes.mix(inverse(modes.at(nodes)));
    }
    case 'cardinal':
      return cardinals(c, nodes);
    case 'birkhoff':
      return birkhoff(c, nodes);
    case 'kong-rokhlin':
      return kongRokhlin(c, degree);
    case 'galerkin':
      return withEnds(galerkinFunctions(c, degree).functions.series);
  }
}
