// The twisted factorisation of A − xI, for a real symmetric tridiagonal A (Parlett and Dhillon 1997).
//
// Rows are eliminated from both ends towards a twist row t. That leaves the ratios of neighbouring coordinates of
// the vector z with z_t = 1 and (A − xI)z = γ·e_t. Each ratio is formed in the direction in which its recurrence is
// stable, so the products that make the tiny coordinates are right in relative terms (Osipov 2012, section 5.6.1).

import { pooledDoubles, type ScaledArray, scaled, timesPowerOfTwo } from '@prolate/core';
import { PIVOT_FLOOR, SMALLEST_PLAIN, type SymmetricTridiagonal, storedExponent } from './matrix';

export class TwistedFactorization {
  /** How many leading rows of the matrix are in use. */
  size: number;
  twist = 0;
  /** γ. */
  residual = 0;
  /** Σ z², which is −dγ/dx, and its derivative in x. */
  normSquared = 1;
  normSlope = 0;
  /** The negative pivots, γ apart. It is the index of the eigenvalue to which x + γ/Σz² is an approximation. */
  negatives = 0;

  private readonly diagonal: Float64Array;
  private readonly offDiagonal: Float64Array;
  /** z_i/z_{i+1} at index i. */
  private readonly fromTop: Float64Array;
  /** z_{i+1}/z_i at index i. */
  private readonly fromBottom: Float64Array;

  constructor({ diagonal, offDiagonal }: SymmetricTridiagonal) {
    this.size = diagonal.length;
    this.diagonal = diagonal;
    this.offDiagonal = offDiagonal;
    this.fromTop = pooledDoubles(offDiagonal.length);
    this.fromBottom = pooledDoubles(offDiagonal.length);
  }

  /** Puts the twist where |γ| is least, which is where the eigenvector nearest to the shift is largest. */
  chooseTwist(shift: number): void {
    const { size } = this;
    this.eliminate(shift, 0, size - 1, this.fromTop);
    this.eliminate(shift, size - 1, 0, this.fromBottom);
    let least = Infinity;
    for (let row = 0; row < size; row++) {
      const residual = Math.abs(this.residualAt(shift, row));
      if (residual < least) {
        least = residual;
        this.twist = row;
      }
    }
  }

  /** Factors at the present twist. */
  factor(shift: number): void {
    this.negatives = 0;
    this.normSquared = 1;
    this.normSlope = 0;
    this.eliminate(shift, 0, this.twist, this.fromTop);
    this.eliminate(shift, this.size - 1, this.twist, this.fromBottom);
    this.residual = this.residualAt(shift, this.twist);
  }

  /** How many eigenvalues lie below the shift, by Sylvester's law of inertia. */
  countBelow(): number {
    return this.negatives + (this.residual < 0 ? 1 : 0);
  }

  /** The size of the entries around the twist, which sets the rounding error of the eigenvalue. */
  rowNorm(): number {
    const { twist, offDiagonal } = this;
    const above = twist > 0 ? Math.abs(offDiagonal[twist - 1]) : 0;
    const below = twist < this.size - 1 ? Math.abs(offDiagonal[twist]) : 0;
    return above + Math.abs(this.diagonal[twist]) + below;
  }

  /** Writes z with unit norm, its first nonzero coordinate positive. */
  writeVector(vector: ScaledArray): void {
    const { twist, fromTop } = this;
    let atTwist = 1 / Math.sqrt(this.normSquared);
    for (let i = twist - 1; i >= 0 && fromTop[i] !== 0; i--) if (fromTop[i] < 0) atTwist = -atTwist;
    vector.mantissas[twist] = atTwist;
    multiplyOut(vector, fromTop, twist, 0);
    multiplyOut(vector, this.fromBottom, twist, this.size - 1);
  }

  private residualAt(shift: number, row: number): number {
    const { offDiagonal } = this;
    const above = row > 0 ? offDiagonal[row - 1] * this.fromTop[row - 1] : 0;
    const below = row < this.size - 1 ? offDiagonal[row] * this.fromBottom[row] : 0;
    return this.diagonal[row] - shift + above + below;
  }

  /** Eliminates the rows from `first` up to but not including `stop`, in either direction. */
  private eliminate(shift: number, first: number, stop: number, ratios: Float64Array): void {
    const { diagonal, offDiagonal } = this;
    const step = stop > first ? 1 : -1;
    let carried = 0;
    let negatives = 0;
    let squares = 0;
    let slope = 0;
    for (let row = first, link = step > 0 ? first : first - 1; row !== stop; row += step, link += step) {
      const coupling = offDiagonal[link];
      const floor = PIVOT_FLOOR * Math.abs(coupling) + Number.MIN_VALUE;
      let pivot = diagonal[row] - shift + carried;
      if (Math.abs(pivot) < floor) pivot = floor;
      if (pivot < 0) negatives++;
      const ratio = -coupling / pivot;
      ratios[link] = ratio;
      carried = coupling * ratio;
      squares += 1;
      slope = ratio * ratio * (slope + (2 * squares * squares) / pivot);
      squares *= ratio * ratio;
    }
    this.negatives += negatives;
    this.normSquared += squares;
    this.normSlope += slope;
  }
}

/** Fills in the coordinates from the twist to one end, by multiplying ratios. */
function multiplyOut({ mantissas, exponents }: ScaledArray, ratios: Float64Array, twist: number, end: number): void {
  const step = end > twist ? 1 : -1;
  let mantissa = mantissas[twist];
  let exponent = 0;
  for (let row = twist, link = step > 0 ? twist : twist - 1; row !== end; link += step) {
    const ratio = ratios[link];
    let next = mantissa * ratio;
    const size = Math.abs(next);
    if (size < SMALLEST_PLAIN || (exponent !== 0 && size > 1)) {
      const previous = scaled(mantissa, exponent);
      const factor = scaled(ratio);
      const productExponent = previous.exponent + factor.exponent;
      exponent = storedExponent(productExponent);
      next = timesPowerOfTwo(previous.mantissa * factor.mantissa, productExponent - exponent);
    }
    row += step;
    mantissa = next;
    mantissas[row] = mantissa;
    exponents[row] = exponent;
  }
}
