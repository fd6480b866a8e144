// A function of order α as a series ψ = Σβ_k·p_k, and what follows from its coefficients alone.
//
// λ comes from the integral equation at x = 0 (Wang 2017, 3.9 and 3.10): it is the first coefficient over ψ(0) or
// ψ′(0). The eigensolver has that coefficient in relative terms and with an exponent, so λ can be 1e-2000.

import { type DoubleDouble, type Scaled, type ScaledArray, scaled, timesPowerOfTwo } from '@prolate/core';
import { tridiagonalEigenpairDerivative, tridiagonalEigenpairs } from '@prolate/linalg';
import { gamma } from '@prolate/special-functions';
import { roughChi, rowsNeeded } from './estimates';
import { couplingSquared, type Family, ParityMatrix } from './matrix';

export interface Expansion {
  readonly n: number;
  readonly chi: DoubleDouble;
  /** β for the degrees of the parity of n, with the sign that makes ψ(1) positive. */
  readonly vector: ScaledArray;
  readonly source: ParityMatrix;
}

/** The functions first, first + 2, …, `count` in all. */
export function solveRun(family: Family, first: number, count: number): Expansion[] {
  if (count === 0) return [];
  const parity = first & 1;
  const { alpha, sigma } = family;
  const sizes = new Array<number>(count);
  for (let i = 0; i < count; i++) sizes[i] = rowsNeeded(family, first + 2 * i);
  const source = new ParityMatrix(
    family,
    parity,
    sizes.reduce((a, b) => Math.max(a, b)),
  );
  const c = Math.sqrt(sigma.high);
  const pairs = tridiagonalEigenpairs(source.matrix, {
    first: first >> 1,
    count,
    size: (index) => sizes[index - (first >> 1)],
    guess: alpha === 0 && c > 0 ? (index) => roughChi(c, parity + 2 * index) : undefined,
    remainder: source.remainder,
  });
  return pairs.map(({ index, value, valueRemainder, vector }) => {
    // The solver makes the first coefficient positive. By the integral equation that is right for a prolate
    // function, while an oblate one has there the sign of ψ(0) or ψ′(0), which its zeros fix.
    if (sigma.high < 0 && index & 1) vector.mantissas.set(vector.mantissas.map((beta) => -beta));
    return { n: parity + 2 * index, chi: { high: value, low: valueRemainder }, vector, source };
  });
}

export function solveOne(family: Family, n: number): Expansion {
  return solveRun(family, n, 1)[0];
}

/** The functions 0 … count − 1. */
export function solveAll(family: Family, count: number): Expansion[] {
  const runs = [solveRun(family, 0, (count + 1) >> 1), solveRun(family, 1, count >> 1)];
  return Array.from({ length: count }, (_, n) => runs[n & 1][n >> 1]);
}

/** ∫w dx, so that p_0 = 1/√mass. */
export function massOf(alpha: number): number {
  return alpha === 0 ? 2 : (Math.sqrt(Math.PI) * gamma(alpha + 1)) / gamma(alpha + 1.5);
}

/** Σ vector_i·weights_i. A coordinate with an exponent is below 1e-119, and is left out. */
export function weightedSum({ mantissas, exponents }: ScaledArray, weights: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < mantissas.length; i++) if (exponents[i] === 0) sum += mantissas[i] * weights[i];
  return sum;
}

/** ψ(0) for even n and ψ′(0) for odd n, right against the size of the function. */
export function centreOf({ vector, source }: Expansion): number {
  return weightedSum(vector, source.atCentre) / Math.sqrt(massOf(source.family.alpha));
}

/** |λ|, from ψ(0) or ψ′(0). */
export function absLambdaOf(expansion: Expansion, centre: Scaled = scaled(centreOf(expansion))): Scaled {
  const { alpha, sigma } = expansion.source.family;
  const { mantissas, exponents } = expansion.vector;
  const moment = massOf(alpha) * (expansion.n & 1 ? Math.abs(sigma.high) * couplingSquared(1, alpha) : 1);
  const first = scaled(mantissas[0], exponents[0]);
  return scaled(Math.abs((Math.sqrt(moment) * first.mantissa) / centre.mantissa), first.exponent - centre.exponent);
}

export function log10Of({ mantissa, exponent }: Scaled): number {
  return Math.log10(mantissa) + exponent * Math.LOG10E * Math.LN2;
}

/** The coefficients of a vector of one parity, at the places of their degrees. */
export function byDegree({ mantissas, exponents }: ScaledArray, parity: number): Float64Array {
  const series = new Float64Array(parity + 2 * mantissas.length - 1);
  for (let i = 0; i < mantissas.length; i++) series[parity + 2 * i] = timesPowerOfTwo(mantissas[i], exponents[i]);
  return series;
}

export function seriesOf({ vector, n }: Expansion): Float64Array {
  return byDegree(vector, n & 1);
}

/** The derivatives of χ and of the coefficients in σ ≠ 0. */
export function slopeInSigma({ chi, vector, source }: Expansion): { value: number; vector: ScaledArray } {
  const slope = source.squareOfX(source.matrix.diagonal.length);
  return tridiagonalEigenpairDerivative(source.matrix, { value: chi.high, vector }, slope);
}

/** d ln|λ|/d ln c for a prolate function. It equals ψ(1)² − ½ (Xiao 2001, 7.105), which cancels for small c. */
export function lambdaLogSlope(expansion: Expansion, slope = slopeInSigma(expansion).vector): number {
  const { vector, source, n } = expansion;
  const ofFirst = slope.mantissas[0] / vector.mantissas[0];
  const ofCentre = weightedSum(slope, source.atCentre) / weightedSum(vector, source.atCentre);
  return 2 * source.family.sigma.high * (ofFirst - ofCentre) + (n & 1);
}
