// F⁺, the part of F_nk = r·χ_n(r)·ψ_k(s·r) with no negative powers of r.
//
// On a spheroid the negative powers are huge and integrate to exactly zero (Doicu and Mishchenko 2020, eqs. 148-153),
// so leaving them out removes the cancellation, as in the method of Somerville, Auguié and Le Ru. F⁺ differs from F
// for n − k ≥ 4. The last row comes from the power series, and the others from
//
//   F⁺_nk = (2k + 3)/(s(2n + 1))·(F⁺_{n+1,k+1} + F⁺_{n−1,k+1}) − F⁺_{n,k+2}.

import type { Complex } from '@prolate/core';
import { inverse } from '../precision/functions';
import { joined, type Vector, Workspace } from '../precision/workspace';
import { productCoefficients } from './product-series';

/** The factors of i·w·F_nk = outer[n]·inner[k], for some weight w. */
export interface ProductFactors {
  readonly index: Complex;
  readonly radius: Vector;
  readonly weight: Vector;
  /** i·χ_n. */
  readonly outer: readonly Vector[];
  /** w·r·ψ_k(s·r). */
  readonly inner: readonly Vector[];
}

export interface PositiveParts {
  /** i·w·F⁺_nk, for even n − k ≥ 0. */
  readonly values: Vector[][];
  /** Whether Σ|w·F⁺| over the nodes is less than Σ|w·F|. If not, F is the better one to integrate. */
  readonly isSmaller: boolean[][];
}

/** Σ coefficients[q]·y^|q − to| for q between `from` and `to`, and the same sum of the sizes of its terms. */
function horner(space: Workspace, coefficients: Vector, from: number, to: number, y: Vector): [Vector, Float64Array] {
  const ones = space.tabulate(y.length, () => 1);
  const sizes = new Float64Array(y.length);
  const step = Math.sign(to - from) || 1;
  let sum = space.zerosLike({ ...coefficients, length: y.length });
  for (let q = from; q !== to + step; q += step) {
    sum = space.addProduct(space.times(sum, y), ones, space.slice(coefficients, q, q + 1));
    const size = space.size(coefficients, q);
    for (let g = 0; g < y.length; g++) sizes[g] = sizes[g] * space.real(y, g) + size;
  }
  return [sum, sizes];
}

/** At each node, sums the kept terms or takes the dropped ones from F, whichever has the smaller terms. */
function keepPositivePowers(
  space: Workspace,
  product: Vector,
  coefficients: Vector,
  firstKept: number,
  y: Vector,
  weight: Vector,
): void {
  const last = coefficients.length - 1;
  const overY = inverse(space, y);
  const [tail, tailSizes] = horner(space, coefficients, last, firstKept, y);
  const [head, headSizes] = horner(space, coefficients, 0, firstKept - 1, overY);
  const byTail = space.times(tail, weight);
  const byHead = space.minus(product, space.times(head, space.times(weight, overY)));
  const cutOff = (space.size(coefficients, last) + space.size(coefficients, last - 1)) / space.epsilon;
  for (let g = 0; g < y.length; g++) {
    const tailCost = tailSizes[g] + cutOff * space.real(y, g) ** (last - 1 - firstKept);
    const headCost = headSizes[g] * space.real(overY, g) + space.size(product, g) / space.size(weight, g);
    space.assign(space.slice(product, g, g + 1), space.slice(headCost < tailCost ? byHead : byTail, g, g + 1));
  }
}

function fillLastRow(
  space: Workspace,
  { index, radius, weight }: ProductFactors,
  row: readonly Vector[],
  n: number,
): void {
  const reach = space.largestSize(radius);
  const scaledRadius = space.scaled(radius, 1, reach);
  const y = space.times(scaledRadius, scaledRadius);
  const weightTimesI = space.times(weight, joined(undefined, space.one));

  // The coefficients cancel within themselves, so they get a word more. A_0 = −(2n−1)!!·s^(k+1)·X^(k−n+2)/(2k+1)!!.
  const longer = new Workspace(space.words === 1 ? 2 : 3, 64 * n);
  const s = longer.constant(index);
  let first = longer.constant(-reach);
  for (let j = 1; j <= n; j++) first = longer.scaled(first, 2 * j - 1, reach);
  for (let k = 0; k <= n - 4; k++) {
    first = longer.scaled(longer.times(first, s), reach, 2 * k + 1);
    if ((n + k) & 1) continue;
    longer.scope(() => {
      const exact = longer.times(productCoefficients(longer, { n, k, index, reach, epsilon: space.epsilon }), first);
      space.scope(() => {
        const coefficients = space.assign(space.zerosLike(exact), exact, longer);
        keepPositivePowers(space, row[k], coefficients, (n - k) / 2 - 1, y, weightTimesI);
      });
    });
  }
}

function totalSize(space: Workspace, vector: Vector): number {
  let sum = 0;
  for (let g = 0; g < vector.length; g++) sum += space.size(vector, g);
  return sum;
}

export function positiveParts(space: Workspace, factors: ProductFactors): PositiveParts {
  const { outer, inner } = factors;
  const top = outer.length - 1;
  const values = outer.map((): Vector[] => []);
  const plainSizes = outer.map((): number[] => []);
  for (let n = 0; n <= top; n++) {
    for (let k = n & 1; k <= n; k += 2) {
      values[n][k] = space.times(outer[n], inner[k]);
      plainSizes[n][k] = totalSize(space, values[n][k]);
    }
  }

  space.scope(() => {
    fillLastRow(space, factors, values[top], top);
    const overIndex = inverse(space, space.constant(factors.index));
    for (let gap = 4; gap < top; gap += 2) {
      for (let n = top - 1, k = n - gap; k >= 0; n--, k--) {
        const factor = space.scaled(overIndex, 2 * k + 3, 2 * n + 1);
        space.clear(values[n][k]);
        space.addProduct(values[n][k], values[n + 1][k + 1], factor);
        space.addProduct(values[n][k], values[n - 1][k + 1], factor);
        space.add(values[n][k], values[n][k + 2], -1);
      }
    }
  });
  const isSmaller = values.map((row, n) =>
    row.map((value, k) => n - k >= 4 && totalSize(space, value) < plainSizes[n][k]),
  );
  return { values, isSmaller };
}
