// The power series r·χ_n(r)·ψ_k(s·r) = Σ A_q·(r/X)^(k−n+2+2q).
//
// A_q = A_0·X^2q·Σ_i b_i·v^(q−i)/Π_{j≤q} 2j(2k+2j+1), with b_0 = 1 and b_{i+1} = b_i·u_i/((i+1)(2n−2i−1)), where
//
//   either v = 1 − s² and u_i = 2(q−i)(q+i+1+k−n),   or v = −s² and u_i = (q−i)(2k+2q−2i+1).
//
// The second form is the plain product of the two series, and can lose 40 digits. So each A_q takes the form whose
// terms are smaller. The sums run by Horner's rule, since v^q underflows near s = 1, and for all q at once.

import { type Complex, complex, modulus, multiply, subtract } from '@prolate/core';
import type { Vector, Workspace } from '../precision/workspace';

export interface ProductSeries {
  readonly n: number;
  readonly k: number;
  readonly index: Complex;
  /** X, the largest r at which the series will be summed. */
  readonly reach: number;
  /** Terms are dropped once they are this much smaller than the largest with a positive power. */
  readonly epsilon: number;
}

function numerator({ n, k }: ProductSeries, isAboutOne: boolean, q: number, i: number): number {
  return isAboutOne ? 2 * (q - i) * (q + i + 1 + k - n) : (q - i) * (2 * (k + q - i) + 1);
}

function denominator({ n }: ProductSeries, i: number): number {
  return (i + 1) * (2 * (n - i) - 1);
}

/** For each term that is needed, whether it takes the form in 1 − s². */
function chooseForms(series: ProductSeries): boolean[] {
  const { n, k, index, reach, epsilon } = series;
  const square = multiply(index, index);
  const [aboutOne, aboutZero] = [modulus(subtract(complex(1), square)), modulus(square)];
  const forms = [true];
  for (let q = 1, lead = 1, peak = 0, before = 1; ; q++) {
    lead *= (reach * reach) / (2 * q * (2 * k + 2 * q + 1));
    let first = lead;
    let second = lead;
    for (let i = 0, firstTerm = lead, secondTerm = lead; i < q; i++) {
      const step = 1 / denominator(series, i);
      firstTerm *= Math.abs(numerator(series, true, q, i) * step);
      secondTerm *= Math.abs(numerator(series, false, q, i) * step);
      first = first * aboutOne + firstTerm;
      second = second * aboutZero + secondTerm;
    }
    forms.push(first < second);
    const bound = Math.min(first, second);
    if (2 * q >= n - k) peak = Math.max(peak, before);
    // Near s = 1 the terms dip and rise again, up to q = n − k.
    const hasConverged = q > n - k + 1 && !(bound + before >= epsilon * peak);
    if (hasConverged || q > n - k - 2 * Math.log(epsilon)) return forms;
    before = bound;
  }
}

/** A_q/A_0 for q = 0, 1, … */
export function productCoefficients(space: Workspace, series: ProductSeries): Vector {
  const { k, index, reach } = series;
  const forms = chooseForms(series);
  const count = forms.length;
  const s = space.constant(index);
  const v = space.minus(
    space.tabulate(count, (q) => (forms[q] ? 1 : 0)),
    space.times(s, s),
  );

  const terms = space.tabulate(count, (q) => (q === 0 ? 1 : 0));
  for (let q = 1; q < count; q++) {
    const before = space.scaled(space.slice(terms, q - 1, q), reach);
    space.addScaled(space.slice(terms, q, q + 1), before, reach, 2 * q * (2 * k + 2 * q + 1));
  }
  const sums = space.add(space.zerosLike(v), terms);
  for (let i = 0; i + 1 < count; i++) {
    const [term, sum, base] = [terms, sums, v].map((vector) => space.slice(vector, i + 1, count));
    space.scope(() => {
      const raised = space.times(
        term,
        space.tabulate(term.length, (j) => numerator(series, forms[i + 1 + j], i + 1 + j, i)),
      );
      space.clear(term);
      space.addScaled(term, raised, 1, denominator(series, i));
      space.assign(sum, space.add(space.times(sum, base), term));
    });
  }
  return sums;
}
