// The angular equation in the orthonormal Legendre basis (Bouwkamp 1947; Hodge 1970). It couples degrees l two
// apart, so each parity of l − m gives a symmetric tridiagonal matrix l(l + 1) + σc²·X, where X is that of η²:
//
//   X_ll = a_l² + a_{l+1}²,   X_{l,l+2} = a_{l+1}·a_{l+2},   a_l² = (l² − m²)/(4l² − 1).
//
// λ is its eigenvalue number ⌊(n − m)/2⌋. Oblate modes of opposite parity agree to about e^−2c, and stay apart this way.

import { type Complex, type ComplexArray, complex, multiply, pooledDoubles, scale } from '@prolate/core';
import type { SymmetricTridiagonal } from '@prolate/linalg';
import { legendreCoupling } from '@prolate/special-functions';
import type { Family } from '../family';
import { type ScaledVector, significantBand } from './expansion';

/** The size of the last term of a series against the largest. */
export const SERIES_END = 1e-17;

export class LegendreMatrix {
  readonly m: number;
  readonly parity: number;
  private readonly squareDiagonal: number[] = [];
  private readonly squareOffDiagonal: number[] = [];
  /** t_{l+2}(1)/t_l(1), for the polynomials t_l = p_l/(1 − η²)^(m/2). */
  private readonly growthAtPole: number[] = [];

  constructor(m: number, parity: number) {
    this.m = m;
    this.parity = parity;
  }

  degree(row: number): number {
    return this.m + this.parity + 2 * row;
  }

  /** The matrix for a real σc². */
  real(signedSquare: number, rows: number): SymmetricTridiagonal {
    this.extend(rows);
    const diagonal = pooledDoubles(rows);
    const offDiagonal = pooledDoubles(rows - 1);
    for (let i = 0; i < rows; i++) diagonal[i] = this.diagonalEntry(signedSquare, i);
    for (let i = 0; i < rows - 1; i++) offDiagonal[i] = signedSquare * this.squareOffDiagonal[i];
    return { diagonal, offDiagonal };
  }

  complex({ re, im }: Complex, rows: number): SymmetricTridiagonal<ComplexArray> {
    this.extend(rows);
    const diagonal = pooledDoubles(2 * rows);
    const offDiagonal = pooledDoubles(2 * rows - 2);
    for (let i = 0; i < rows; i++) {
      diagonal[2 * i] = this.diagonalEntry(re, i);
      diagonal[2 * i + 1] = im * this.squareDiagonal[i];
    }
    for (let i = 0; i < rows - 1; i++) {
      offDiagonal[2 * i] = re * this.squareOffDiagonal[i];
      offDiagonal[2 * i + 1] = im * this.squareOffDiagonal[i];
    }
    return { diagonal: { type: 'complex', data: diagonal }, offDiagonal: { type: 'complex', data: offDiagonal } };
  }

  diagonalEntry(signedSquare: number, row: number): number {
    this.extend(row + 1);
    const l = this.degree(row);
    return l * (l + 1) + signedSquare * this.squareDiagonal[row];
  }

  /**
   * How many rows eigenvector `index` needs, for real c. Past its turning point a vector falls from row to row by
   * the smaller root of its recurrence. The terms v_l·t_l(1) of the radial series, which fall more slowly, must
   * end SERIES_END below their peak.
   */
  rowsNeeded(sigma: number, c: number, index: number): number {
    const signedSquare = sigma * c * c;
    const n = this.degree(index);
    // Upper bounds on λ, from its limits for small and large c.
    const shift = sigma > 0 ? Math.min(c * c, (2 * (n - this.m) + 1) * c) : Math.min(0, c * (2 * (n + 1) - c));
    const bound = n * (n + 1) + shift;
    // An oblate vector also falls towards low degrees, from around l² = cm.
    const peak = sigma < 0 ? Math.ceil((Math.sqrt(c * this.m) - this.m) / 2) : 0;
    let row = Math.max(index, peak) + 1;
    for (let size = 1; size > SERIES_END; row++) {
      const gap = this.diagonalEntry(signedSquare, row) - bound;
      const above = c * c * this.squareOffDiagonal[row - 1];
      const below = c * c * this.squareOffDiagonal[row];
      if (gap <= above + below) continue;
      const fall = (2 * above) / (gap + Math.sqrt(gap * gap - 4 * above * below));
      size = Math.min(1, size * fall * this.growthAtPole[row - 1]);
    }
    return row;
  }

  private extend(rows: number): void {
    const { m } = this;
    for (let row = this.squareDiagonal.length; row < rows; row++) {
      const l = this.degree(row);
      const here = ((l - m) * (l + m)) / (4 * l * l - 1);
      const next = ((l + 1 - m) * (l + 1 + m)) / ((2 * l + 1) * (2 * l + 3));
      const offDiagonal = Math.sqrt((next * (l + 2 - m) * (l + 2 + m)) / ((2 * l + 3) * (2 * l + 5)));
      this.squareDiagonal.push(here + next);
      this.squareOffDiagonal.push(offDiagonal);
      this.growthAtPole.push(((l + 1 + m) * (l + 2 + m)) / ((2 * l + 1) * (2 * l + 3) * offDiagonal));
    }
  }
}

/** dλ/dc = 2σc·∫(ηS)² dη (Hellmann and Feynman). Squaring the coefficients of ηS cancels less than vᵀXv does. */
export function eigenvalueDerivative({ sigma, m, c }: Family, parity: number, vector: ScaledVector): Complex {
  const { re, im } = vector;
  const { start, end } = significantBand(vector);
  let sumRe = 0;
  let sumIm = 0;
  // The coefficient of p_{l−1} in ηS, where l is the degree of row i.
  for (let i = start, l = m + parity + 2 * start; i <= end; i++, l += 2) {
    const fromBelow = i > start ? legendreCoupling(l - 1, m) : 0;
    const fromAbove = i < end ? legendreCoupling(l, m) : 0;
    const below = Math.max(i - 1, start);
    const above = Math.min(i, end - 1);
    const partRe = fromBelow * re[below] + fromAbove * re[above];
    const partIm = im ? fromBelow * im[below] + fromAbove * im[above] : 0;
    sumRe += partRe * partRe - partIm * partIm;
    sumIm += 2 * partRe * partIm;
  }
  return scale(multiply(c, complex(sumRe, sumIm)), 2 * sigma);
}
