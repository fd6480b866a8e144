// The interior wave equation of one order and parity, for the vector y of the Legendre coefficients of p/u^(m/2):
//
//   u·y″ + 2(m + 1)ξ·y′ + (m(m + 1) + c²ξ² − A)·y = 0,    u = ξ² − σ,
//
// where A = l(l + 1) + σc²η² is the tridiagonal matrix of the angular equation. This is the radial equation with A in
// place of λ, and its Taylor terms obey the same five-term recurrence. Each row of a matrix here is one solution.

import { type Complex, modulus, multiply } from '@prolate/core';
import type { ComplexMatrix } from '@prolate/linalg';
import { legendreCoupling } from '@prolate/special-functions';
import { workMatrix } from '../../matrices';
import type { Problem } from '../problem';

/** Solutions and their derivatives in ξ. */
export interface Solutions {
  readonly values: ComplexMatrix;
  readonly derivatives: ComplexMatrix;
}

/** A step spans this many radians or factors of e of the fastest solution, and so loses up to e^REACH to rounding. */
const REACH = 6;
/** A step covers at most this fraction of the distance to a singular point. */
const RADIUS_FRACTION = 0.4;
const NEGLIGIBLE = 1e-17;

/** The real factors of the last four terms: term 1, (ρ − A)·term 2, c²·term 3 and c²·term 4. */
type Factors = readonly [number, number, number, number];

export class CoupledEquations {
  private readonly isProlate: boolean;
  private readonly m: number;
  private readonly parity: number;
  private readonly square: Complex;
  /** The diagonal and off-diagonal of ση²; the latter has a zero at each end. */
  private readonly etaDiagonal: number[] = [];
  private readonly etaOffDiagonal: number[] = [0];

  constructor({ kind, interiorC }: Problem, m: number, parity: number, width: number) {
    this.isProlate = kind === 'prolate';
    this.m = m;
    this.parity = parity;
    this.square = multiply(interiorC, interiorC);
    const sigma = this.isProlate ? 1 : -1;
    for (let i = 0, l = m + parity; i < width; i++, l += 2) {
      this.etaDiagonal.push(sigma * (legendreCoupling(l, m) ** 2 + legendreCoupling(l + 1, m) ** 2));
      this.etaOffDiagonal.push(i + 1 < width ? sigma * legendreCoupling(l + 1, m) * legendreCoupling(l + 2, m) : 0);
    }
  }

  /** The points at which a march starts its steps, and its end. They are ξ − 1 (prolate) or ξ (oblate). */
  nodes(from: number, to: number): number[] {
    const nodes = [from];
    for (let x = from; x < to; nodes.push(x)) {
      const { xi, u } = this.coordinates(x);
      const largest = (this.m + 2 * this.etaDiagonal.length) ** 2 + modulus(this.square) * (xi * xi + 1);
      const rate = Math.max(Math.sqrt(largest / u), ((this.m + 1) * xi) / u);
      const radius = this.isProlate ? x : Math.sqrt(u);
      x = Math.min(
        to,
        x + (u === 0 ? (REACH * (this.m + 1)) / largest : Math.min(REACH / rate, RADIUS_FRACTION * radius)),
      );
    }
    return nodes;
  }

  /** Carries solutions from x to x + h. On the focal line they are the regular ones, and only their values are read. */
  step(x: number, h: number, start: Solutions): Solutions {
    const { m } = this;
    const { xi, u } = this.coordinates(x);
    const { rows, columns } = start.values;
    const values = workMatrix(rows, columns);
    const derivatives = workMatrix(rows, columns);
    // The last four terms, newest first, and room for the next. At a singular point the recurrence is one term shorter.
    const terms = Array.from({ length: 5 }, () => workMatrix(rows, columns).data);
    terms[1].set(start.values.data);
    if (u > 0) for (let at = 0; at < terms[0].length; at++) terms[0][at] = h * start.derivatives.data[at];
    const size =
      accumulate(terms[1], 0, values, derivatives) + (u > 0 ? accumulate(terms[0], 1 / h, values, derivatives) : 0);

    for (let k = 0, quiet = 0; quiet < 2 || k < 4; k++) {
      const w = u > 0 ? (-h * h) / (u * (k + 1) * (k + 2)) : -h / (2 * (k + 1) * (k + m + 1));
      const factors: Factors = [u > 0 ? (w * 2 * xi * (k + 1) * (k + m + 1)) / h : 0, w, w * 2 * xi * h, w * h * h];
      const next = this.nextTerm(terms, factors, (k + m) * (k + m + 1), xi);
      quiet = accumulate(next, (u > 0 ? k + 2 : k + 1) / h, values, derivatives) <= NEGLIGIBLE * size ? quiet + 1 : 0;
      terms.pop();
      terms.splice(u > 0 ? 0 : 1, 0, next);
    }
    return { values, derivatives };
  }

  coordinates(x: number): { xi: number; u: number } {
    return this.isProlate ? { xi: x + 1, u: x * (x + 2) } : { xi: x, u: x * x + 1 };
  }

  /** Writes the next term to the last of `terms`. Here ρ = constant + c²ξ². */
  private nextTerm(
    terms: readonly Float64Array[],
    [f1, f2, f3, f4]: Factors,
    constant: number,
    xi: number,
  ): Float64Array {
    const [first, second, third, fourth, next] = terms;
    const { etaDiagonal, etaOffDiagonal } = this;
    const { re: squareRe, im: squareIm } = this.square;
    const width = etaDiagonal.length;
    for (let at = 0; at < next.length; ) {
      for (let i = 0, l = this.m + this.parity; i < width; i++, l += 2, at += 2) {
        const plain = f2 * (constant - l * (l + 1));
        const here = f2 * (xi * xi - etaDiagonal[i]);
        const below = f2 * etaOffDiagonal[i];
        const above = f2 * etaOffDiagonal[i + 1];
        const before = i > 0 ? at - 2 : at;
        const after = i + 1 < width ? at + 2 : at;
        // What c² multiplies.
        const re =
          here * second[at] - below * second[before] - above * second[after] + f3 * third[at] + f4 * fourth[at];
        const im =
          here * second[at + 1] -
          below * second[before + 1] -
          above * second[after + 1] +
          f3 * third[at + 1] +
          f4 * fourth[at + 1];
        next[at] = f1 * first[at] + plain * second[at] + squareRe * re - squareIm * im;
        next[at + 1] = f1 * first[at + 1] + plain * second[at + 1] + squareRe * im + squareIm * re;
      }
    }
    return next;
  }
}

/** Adds a term to the values and a multiple of it to the derivatives, and returns its 1-norm. */
function accumulate(
  term: Float64Array,
  slopeFactor: number,
  { data: values }: ComplexMatrix,
  { data: derivatives }: ComplexMatrix,
): number {
  let norm = 0;
  for (let at = 0; at < term.length; at++) {
    values[at] += term[at];
    derivatives[at] += slopeFactor * term[at];
    norm += Math.abs(term[at]);
  }
  return norm;
}
