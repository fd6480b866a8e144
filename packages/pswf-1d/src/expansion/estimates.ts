// Rough values of χ, and from them the length of an expansion. They save time; the order of an eigenvalue never
// depends on them.

import { findRoot, type Sloped } from '@prolate/core';
import { ellipticE, ellipticK } from '@prolate/special-functions';
import type { Family } from './matrix';

/** The last coefficient against the largest. Derivatives weight the last ones more, so it is well below rounding. */
const SERIES_END = 1e-19;

/** ∫√((χ − c²x²)/(1 − x²)) dx from 0 to the turning point or to 1, and its derivative in χ. */
function phase(c: number, chi: number): Sloped {
  if (chi > c * c) {
    const m = (c * c) / chi;
    return { value: Math.sqrt(chi) * ellipticE(m), derivative: ellipticK(m) / (2 * Math.sqrt(chi)) };
  }
  const m = chi / (c * c);
  const k = ellipticK(m);
  return { value: m === 1 ? c : c * (ellipticE(m) - (1 - m) * k), derivative: k / (2 * c) };
}

/** χ_n for α = 0, from the WKB condition that the phase is (n + ½)π/2. It is right to a fraction of the spacing. */
export function roughChi(c: number, n: number): number {
  const order = n + 0.5;
  const wanted = (order * Math.PI) / 2;
  if (order > 2 * c) return n * (n + 1) + (c * c) / 2 + (c * c * (c / order) ** 2) / 32;
  if (order < c / 8) return 2 * order * c - (order * order) / 2 - 5 / 8;
  const miss = (chi: number): Sloped => {
    const { value, derivative } = phase(c, chi);
    return { value: value - wanted, derivative };
  };
  const bracket = wanted < c ? { negative: 0, positive: c * c } : { negative: c * c, positive: order ** 2 + c * c };
  const start = wanted < c ? Math.min(2 * order * c - order ** 2 / 2, wanted * c) : order ** 2 + 0.6 * c * c;
  return findRoot(miss, bracket, c / 20, start) - 0.25;
}

/** An upper bound on χ_n above the least value of the potential σx². It rests on the limits of small and large c. */
function energyBound({ alpha, sigma }: Family, n: number): number {
  const c = Math.sqrt(Math.abs(sigma.high));
  if (alpha === 0 && sigma.high > 0) return roughChi(c, n) + 2 * (c + n + 1);
  return n * (n + 2 * alpha + 1) + Math.min(c * c, c * (sigma.high > 0 ? 2 * n + 3 : 2 * (n + alpha + 2)));
}

/**
 * The degree at which a series in orthogonal polynomials may end. Beyond k(k + linear) = energy, the coefficients of
 * degrees `step` apart fall by exp(−acosh(1 + 2·excess/depth)), where depth is the range of the potential.
 */
export function lastDegree(energy: number, linear: number, depth: number, step: number): number {
  let k = Math.max(0, Math.ceil(Math.sqrt((linear * linear) / 4 + Math.max(0, energy)) - linear / 2));
  for (let size = 1; size > SERIES_END; ) {
    k += step;
    const excess = (2 * Math.max(0, k * (k + linear) - energy)) / depth;
    size /= 1 + excess + Math.sqrt(excess * (2 + excess));
  }
  return k + step;
}

/** The rows of its parity's matrix that function n needs. */
export function rowsNeeded(family: Family, n: number): number {
  const { alpha, sigma } = family;
  if (sigma.high === 0) return (n >> 1) + 1;
  return (lastDegree(energyBound(family, n), 2 * alpha + 1, Math.abs(sigma.high), 2) >> 1) + 1;
}
