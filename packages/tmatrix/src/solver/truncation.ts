// Where the series in degree and order may be cut, and how far a cut is from the truth.

import { type Complex, complex, modulus, multiply, squareRoot, subtract } from '@prolate/core';
import type { Body } from '@prolate/geometry';
import { TMATRIX_LIMITS } from '../limits';
import type { Block } from '../matrix/blocks';
import { changeFrom, norm, relative, skewness } from '../matrix/norms';
import type { Task } from './request';

/** The least n at which j_n(x) has fallen to `share` of its largest value, by Debye's approximation. */
export function besselCutoff(x: number, share: number): number {
  let n = Math.max(1, Math.floor(x));
  for (let fall = 0; fall < -Math.log(share); ) fall += Math.acosh(Math.max(1, (++n + 0.5) / x));
  return n;
}

/** How much a resonance can magnify a wave that runs around the axis inside the body. Absorption damps it. */
export function resonanceGain({ extent }: Body, index: Complex): number {
  return Math.min(1e4, 1 + 1 / (2 * index.im * extent.fromAxis));
}

/**
 * The last order m that matters. Its block falls like J_m² at the largest distance ρ from the axis, but up to
 * m = s·ρ it may resonate.
 */
export function lastOrder(body: Body, index: Complex, aim: number): number {
  const { fromAxis } = body.extent;
  const resonant = Math.min(
    Math.ceil(index.re * fromAxis),
    besselCutoff(fromAxis, Math.sqrt(aim / resonanceGain(body, index))),
  );
  return Math.max(resonant, besselCutoff(fromAxis, Math.sqrt(aim)));
}

/** The documented limit, or the degree beyond which the waves leave the range of a double on the body's surface. */
export function highestDegree({ extent }: Body, index: Complex): number {
  return Math.min(TMATRIX_LIMITS.maxDegree, besselCutoff(extent.inscribed * Math.min(1, modulus(index)), 1e-250));
}

export function digitsOf(aim: number): number {
  return Math.min(15, Math.max(1, -Math.log10(aim)));
}

/**
 * A first guess at the degree of the null-field method, fitted so that 97% of random spheroids need no more. It is set by Q and not by T: the
 * interior waves must be resolved where the body is far from a sphere.
 */
export function degreeGuess(body: Body, index: Complex, aim: number): number {
  const { inscribed, circumscribed: x } = body.extent;
  const digits = body.isEllipsoid ? digitsOf(aim) : Math.min(6, digitsOf(aim));
  const eccentricity2 = 1 - (inscribed / x) ** 2;
  const decay = Math.abs(squareRoot(subtract(multiply(index, index), complex(1))).im);
  const reach = x * (1 + Math.max(1.1 * eccentricity2 * (modulus(index) - 1), 1.3 * eccentricity2 ** 2 * decay));
  const perDigit = (0.88 + 0.31 * eccentricity2) * Math.min((reach / 5) ** 0.23, 1 + 0.3 * Math.log1p(reach / 5));
  // The short waves inside a rounded, strongly absorbing dielectric, such as a raindrop, are damped before they count.
  const spared = body.isEllipsoid && eccentricity2 < 0.6 && index.re > index.im ? Math.min(3, (index.im * x) / 3) : 0;
  const smooth = Math.ceil(
    Math.max(3, reach + digits * perDigit + 2.2 - spared, x + 1.2 * digits ** 0.69 * Math.cbrt(x)),
  );
  return body.isEllipsoid ? smooth : smooth + 6 + rippleOf(body, aim);
}

/** The highest harmonic of a smooth profile that matters. It couples degrees this far apart. */
function rippleOf({ generatrix }: Body, aim: number): number {
  if (generatrix?.type !== 'series') return 0;
  const { coefficients } = generatrix;
  return coefficients.reduce((last, c, j) => (j * (c / coefficients[0]) ** 2 > aim / 10 ? j : last), 0);
}

/**
 * The degrees against which a null-field solution is judged. With edges or ripples the convergence is slow and
 * uneven, and the last step would understate the error.
 */
export function lowerDegrees(body: Body, degree: number, aim: number): number[] {
  if (body.isEllipsoid) return [degree - 2];
  const span = Math.max(4, rippleOf(body, aim), Math.round((degree - body.extent.circumscribed) / 3));
  return [degree - span, degree - Math.ceil(span / 2)];
}

export interface Assessment {
  /** The change from the coarser solutions. */
  readonly change: number;
  /** The breach of reciprocity. */
  readonly skew: number;
  readonly error: number;
}

/** Rounding and quadrature errors break reciprocity by about their own size. This is the margin on that. */
export const SKEW_MARGIN = 2;

/** Next to an edge the error falls only like N^−1.3, so that what remains exceeds the last changes. */
const EDGE_MARGIN = 2;

/**
 * What the error of a quadrature rule on a static integral may do to T. A small particle has only its dipole
 * elements, whose errors reciprocity does not show, and a plasmon magnifies them.
 */
export function staticDoubt(residual: number, index: Complex): number {
  return 30 * (1 + Math.min(1e4, modulus(index) ** 2)) * residual;
}

export function assess(
  { body, isLossy }: Task,
  blocks: readonly Block[],
  coarser: readonly (readonly Block[])[],
): Assessment {
  const change =
    (body.hasEdges ? EDGE_MARGIN : 1) * Math.max(...coarser.map((lower) => changeFrom(lower, blocks, isLossy)));
  const skew = SKEW_MARGIN * relative(skewness(blocks), norm(blocks));
  return { change, skew, error: Math.max(change, skew) };
}
