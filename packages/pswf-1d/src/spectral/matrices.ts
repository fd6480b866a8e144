// The matrices of prolate spectral methods on [−1, 1], for those who build their own solvers (Wang 2017, section 3).

import { ConvergenceError, checkChoice, checkOptions } from '@prolate/core';
import { factorLu, matrixProduct, type RealMatrix, realMatrix, transpose } from '@prolate/linalg';
import {
  checkBandlimit,
  checkCount,
  checkDerivativeOrder,
  checkPoints,
  PSWF_LIMITS,
  UNIT_INTERVAL,
} from '../arguments';
import { solveOne } from '../expansion/expansion';
import { familyOf } from '../expansion/matrix';
import { quadratureOfSize } from '../quadrature/quadrature';
import {
  galerkinFunctions,
  prolates,
  SPECTRAL_BASES,
  type SpectralBasisKind,
  spectralNodes,
  trialFunctions,
} from './bases';

export interface SpectralGridOptions {
  /** N, from 2: there are N + 1 functions. */
  readonly degree: number;
  /** Below π(N + ½)/2. Default N/2. `prolateOrder` gives the N for a bandlimit. */
  readonly c?: number;
}

function checkGrid(options: SpectralGridOptions, others: readonly string[]): Required<SpectralGridOptions> {
  checkOptions('options', options, ['degree', 'c', ...others]);
  const degree = checkCount('degree', options.degree, 2, PSWF_LIMITS.maxDegree);
  return { degree, c: checkBandlimit(options.c ?? degree / 2, 2 * PSWF_LIMITS.maxDegree) };
}

export interface SpectralBasis {
  /** The N + 1 zeros of (1 − x²)ψ′_N. */
  readonly nodes: Float64Array;
  /** c/√χ_N. Up to 0.89, smooth functions of any bandwidth are proved to converge at the optimal rate. */
  readonly bandwidthRatio: number;
  /** The functions or their derivatives, with a row for each point. */
  tabulate(points: ArrayLike<number>, order?: number): RealMatrix;
}

/** One of the six trial spaces, with its nodes. */
export function spectralBasis(options: SpectralGridOptions & { readonly kind: SpectralBasisKind }): SpectralBasis {
  const { c, degree } = checkGrid(options, ['kind']);
  const kind = checkChoice('kind', options.kind, SPECTRAL_BASES);
  const nodes = spectralNodes(c, degree);
  const functions = trialFunctions(kind, c, nodes);
  return {
    nodes,
    bandwidthRatio: c / Math.sqrt(solveOne(familyOf(c), degree).chi.high),
    tabulate: (points, order = 0) =>
      functions.at(checkPoints('points', points, UNIT_INTERVAL), checkDerivativeOrder(order)),
  };
}

export interface DifferentiationOptions extends SpectralGridOptions {
  /** Of the derivative. Default 1. */
  readonly order?: number;
  /**
   * `modal`, the default, is exact on ψ_0 … ψ_N (3.31). `cardinal` differentiates the basis of that name (3.33).
   * `kong-rokhlin` projects on ψ_0 … ψ_N from more than N + 1 Gaussian nodes (3.58).
   */
  readonly kind?: 'modal' | 'cardinal' | 'kong-rokhlin';
}

/** A matrix that acts on the values at `nodes`. */
export interface NodalMatrix {
  readonly nodes: Float64Array;
  readonly matrix: RealMatrix;
}

const MAX_EXTRA_NODES = 512;

/** The quadrature grows until it finds the functions orthonormal (3.50). */
function kongRokhlinMatrix(c: number, degree: number, order: number): NodalMatrix {
  const modes = prolates(c, degree + 1);
  for (let extra = 0; extra <= MAX_EXTRA_NODES; extra = Math.ceil(1.5 * extra) + 4) {
    const { nodes, weights } = quadratureOfSize(
      'gauss',
      2 * c,
      Math.max(degree + 1, Math.ceil((2 * c) / Math.PI)) + extra,
    );
    const values = modes.at(nodes);
    const analysis = realMatrix(degree + 1, nodes.length, (n, j) => weights[j] * values.data[j * values.columns + n]);
    const isOrthonormal = matrixProduct(analysis, values).data.every(
      (entry, at) => Math.abs(entry - (at % (degree + 2) ? 0 : 1)) < 1e-14 * (10 + degree),
    );
    if (isOrthonormal) return { nodes, matrix: matrixProduct(modes.at(nodes, order), analysis) };
  }
  throw new ConvergenceError(`no quadrature integrates the products of ${degree + 1} functions of bandlimit ${c}`);
}

/** The matrix that takes the values of a function at the nodes to those of a derivative. */
export function differentiationMatrix(options: DifferentiationOptions): NodalMatrix {
  const { c, degree } = checkGrid(options, ['order', 'kind']);
  const order = checkDerivativeOrder(options.order ?? 1, 1);
  const kind = checkChoice('kind', options.kind ?? 'modal', ['modal', 'cardinal', 'kong-rokhlin']);
  if (kind === 'kong-rokhlin') return kongRokhlinMatrix(c, degree, order);
  const nodes = spectralNodes(c, degree);
  const functions = trialFunctions(kind, c, nodes);
  const derivatives = functions.at(nodes, order);
  if (kind === 'cardinal') return { nodes, matrix: derivatives };
  return { nodes, matrix: transpose(factorLu(transpose(functions.at(nodes))).solve(transpose(derivatives))) };
}

/** On the N − 1 inner nodes, an approximate inverse of the second derivative with u(±1) = 0 (3.44). */
export function birkhoffPreconditioner(options: SpectralGridOptions): NodalMatrix {
  const { c, degree } = checkGrid(options, []);
  const all = spectralNodes(c, degree);
  const nodes = all.slice(1, -1);
  const { data, columns } = trialFunctions('birkhoff', c, all).at(nodes);
  return { nodes, matrix: realMatrix(degree - 1, degree - 1, (i, j) => data[i * columns + j + 1]) };
}

export interface GalerkinMatrices {
  /** ∫q_m·q_n, for m and n from 2 to N. */
  readonly mass: RealMatrix;
  /** ∫q′_m·q′_n, which is c²·mass + diag(sigma) (3.82). */
  readonly stiffness: RealMatrix;
  readonly sigma: Float64Array;
}

/** The matrices of the `galerkin` basis. */
export function galerkinMatrices(options: SpectralGridOptions): GalerkinMatrices {
  const { c, degree } = checkGrid(options, []);
  const { functions, sigma } = galerkinFunctions(c, degree);
  const mass = functions.innerProducts(functions);
  const entry = (m: number, n: number): number => c * c * mass.data[m * mass.rows + n] + (m === n ? sigma[m] : 0);
  return { mass, stiffness: realMatrix(mass.rows, mass.rows, entry), sigma };
}
