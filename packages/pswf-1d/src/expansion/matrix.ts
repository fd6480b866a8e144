// The equation of order α,  −((1 − x²)w·ψ′)′/w + σx²ψ = χψ  with w = (1 − x²)^α, in the polynomials p_k that are
// orthonormal for w (Xiao 2001, 3.25 to 3.30; Wang 2017, 3.63). σ is c² for prolate functions and −c² for oblate ones,
// and α = 0 is Slepian's case. Each parity of k gives a symmetric tridiagonal matrix k(k + 2α + 1) + σX, where
//
//   X_kk = a_k² + a_{k+1}²,   X_{k,k+2} = a_{k+1}·a_{k+2},   a_k² = k(k + 2α)/((2k + 2α)² − 1).
//
// Entries of size c² cancel to leave χ ≈ (2n + 1)c, and λ is a product of n/2 ratios. So the rounding error of each
// entry is kept too, and the eigensolver refines against it.

import { type DoubleDouble, pooledDoubles, productError, sumError } from '@prolate/core';
import type { SymmetricTridiagonal } from '@prolate/linalg';

export interface Family {
  readonly alpha: number;
  readonly sigma: DoubleDouble;
}

export function familyOf(c: number, alpha = 0, sign = 1): Family {
  return { alpha, sigma: { high: sign * c * c, low: sign * productError(c, c, c * c) } };
}

function numerator(k: number, alpha: number): number {
  return k < 2 ? k : k * (k + 2 * alpha);
}

function denominator(k: number, alpha: number): number {
  return k < 2 ? 2 * alpha + 3 : (2 * k + 2 * alpha - 1) * (2 * k + 2 * alpha + 1);
}

/** a_k². */
export function couplingSquared(k: number, alpha: number): number {
  return numerator(k, alpha) / denominator(k, alpha);
}

/** What rounding took from `rounded` = a_k². It is exact where 2α is an integer. */
function couplingRemainder(k: number, alpha: number, rounded: number): number {
  const below = denominator(k, alpha);
  const product = rounded * below;
  return (numerator(k, alpha) - product - productError(rounded, below, product)) / below;
}

/** The matrix of one parity. Row i belongs to the degree k = parity + 2i. */
export class ParityMatrix {
  readonly family: Family;
  readonly parity: number;
  readonly matrix: SymmetricTridiagonal;
  readonly remainder: SymmetricTridiagonal;
  /** p_k(0)/p_0 for even degrees, and p_k′(0)/p_0 for odd ones. */
  readonly atCentre: Float64Array;

  constructor(family: Family, parity: number, rows: number) {
    this.family = family;
    this.parity = parity;
    this.matrix = { diagonal: pooledDoubles(rows), offDiagonal: pooledDoubles(rows - 1) };
    this.remainder = { diagonal: pooledDoubles(rows), offDiagonal: pooledDoubles(rows - 1) };
    this.atCentre = pooledDoubles(rows);
    this.fill(rows);
  }

  /** X, the matrix of x², on the first rows. */
  squareOfX(rows: number): SymmetricTridiagonal {
    const a2 = (row: number, offset: number): number =>
      couplingSquared(this.parity + 2 * row + offset, this.family.alpha);
    return {
      diagonal: new Float64Array(rows).map((_, i) => a2(i, 0) + a2(i, 1)),
      offDiagonal: new Float64Array(rows - 1).map((_, i) => Math.sqrt(a2(i, 1) * a2(i, 2))),
    };
  }

  private fill(rows: number): void {
    const { matrix, remainder, atCentre, parity } = this;
    const { alpha } = this.family;
    const { high: sigma, low: sigmaLow } = this.family.sigma;
    let here = couplingSquared(parity, alpha);
    let hereLow = couplingRemainder(parity, alpha, here);
    // (p_j(0)/p_0)² for the even j = k − parity, as a compensated sum: its factors a²_{j+1}/a²_{j+2} tend to 1.
    let centre = 1;
    let centreLow = 0;

    for (let i = 0, k = parity; i < rows; i++, k += 2) {
      const next = couplingSquared(k + 1, alpha);
      const nextLow = couplingRemainder(k + 1, alpha, next);
      const after = couplingSquared(k + 2, alpha);
      const afterLow = couplingRemainder(k + 2, alpha, after);

      const sum = here + next;
      const sumLow = sumError(here, next, sum) + hereLow + nextLow;
      const potential = sigma * sum;
      const kinetic = k * (k + 2 * alpha + 1);
      matrix.diagonal[i] = kinetic + potential;
      remainder.diagonal[i] =
        sumError(kinetic, potential, kinetic + potential) +
        (productError(sigma, sum, potential) + sigma * sumLow + sigmaLow * sum);

      // p_k′(0) = (2k + 2α + 1)·a_k·p_{k−1}(0).
      const size = parity
        ? (2 * k + 2 * alpha + 1) * Math.sqrt(here * (centre + centreLow))
        : Math.sqrt(centre + centreLow);
      atCentre[i] = i & 1 ? -size : size;
      const growth = parity
        ? (here - next + (hereLow - nextLow)) / next
        : (next - after + (nextLow - afterLow)) / after;
      const grown = centre + centre * growth;
      centreLow += centreLow * growth + sumError(centre, centre * growth, grown);
      centre = grown;

      if (i === rows - 1) break;
      const product = next * after;
      const productLow = productError(next, after, product) + next * afterLow + nextLow * after;
      const root = Math.sqrt(product);
      const rootLow = (product - root * root - productError(root, root, root * root) + productLow) / (2 * root);
      matrix.offDiagonal[i] = sigma * root;
      remainder.offDiagonal[i] = productError(sigma, root, sigma * root) + sigma * rootLow + sigmaLow * root;
      here = after;
      hereLow = afterLow;
    }
  }
}
