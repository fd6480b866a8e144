// An operator close to B as F·Fᵀ + V·D·Vᵀ, where F holds the 2⌊NW⌋ + 1 lowest cosines and sines of the DFT, and V has
// few columns (Karnik and others 2017, Theorem 1 and section 1.3).
//
// The paper's explicit factors are five times wider than the true rank. Here the range of the difference is sampled with
// random vectors (Halko, Martinsson and Tropp 2011), and a small eigenproblem then leaves exactly that rank. The
// difference commutes with reversal, so each product serves the even and the odd part at once.

import { realFftPlan } from '@prolate/fft';
import { realMatrix, symmetricEigen } from '@prolate/linalg';
import { addUnfolded, fold, halfDot, halfLength } from '../sequences/halves';
import { addMultiple, dot, fixedNoise, type RealOperator } from '../signal';
import { analyze, synthesize, type Term } from './low-rank';

export interface FourierSplit {
  readonly fourierCount: number;
  /** The columns of V with their entries of D, the largest first. */
  readonly terms: readonly Term[];
  /** x ↦ (Fᵀx, Vᵀx). */
  readonly compress: RealOperator;
  /** (a, b) ↦ F·a + V·D·b. */
  readonly expand: RealOperator;
}

/** The search for the range ends when this many samples in a row add nothing. */
const QUIET_SAMPLES = 3;

/** Fᵀ and F. */
function lowestWaves(length: number, count: number): [RealOperator, RealOperator] {
  const plan = realFftPlan(length);
  const place = (j: number): number => (j === 0 ? 0 : j + 1);
  const norm = (j: number): number => Math.sqrt((j === 0 ? 1 : 2) / length);
  return [
    (x) => {
      const { data } = plan.forward(x);
      return new Float64Array(count).map((_, j) => data[place(j)] * norm(j));
    },
    (coefficients) => {
      const data = new Float64Array(2 * (length >> 1) + 2);
      for (let j = 0; j < count; j++) data[place(j)] = coefficients[j] / norm(j);
      return plan.inverse({ type: 'complex', data });
    },
  ];
}

/** The even and the odd part of x, folded. */
function foldedParts(x: Float64Array): Float64Array[] {
  const parts = [0, 1].map(() => new Float64Array(halfLength(x.length)));
  fold(x, parts[0], parts[1]);
  return parts;
}

/** Orthonormal halves of each parity that span the range of an operator, to within a threshold. */
function rangeOf(operator: RealOperator, length: number, threshold: number): Float64Array[][] {
  const random = fixedNoise();
  const bases: Float64Array[][] = [[], []];
  for (let quiet = 0; quiet < QUIET_SAMPLES; quiet++) {
    foldedParts(operator(new Float64Array(length).map(random))).forEach((folded, parity) => {
      const half = folded.map((value, n) => (2 * n + 1 === length ? value : value / 2));
      const basis = bases[parity];
      for (const unit of [...basis, ...basis]) addMultiple(half, -halfDot(half, unit, length), unit);
      const norm = Math.sqrt(halfDot(half, half, length));
      if (norm <= threshold) return;
      basis.push(half.map((value) => value / norm));
      quiet = -1;
    });
  }
  return bases;
}

export function fourierSplit(operator: RealOperator, length: number, nw: number, tolerance: number): FourierSplit {
  const fourierCount = 2 * Math.floor(nw) + 1;
  const [toWaves, fromWaves] = lowestWaves(length, fourierCount);
  const difference = (x: Float64Array): Float64Array => addMultiple(operator(x), -1, fromWaves(toWaves(x)));
  const bases = rangeOf(difference, length, Math.max(tolerance / 20, 4 * Number.EPSILON * Math.sqrt(length + 16)));

  const zero = new Float64Array(halfLength(length));
  const overlaps = Array.from({ length: Math.max(bases[0].length, bases[1].length) }, (_, j) => {
    const image = foldedParts(
      difference(addUnfolded(new Float64Array(length), bases[0][j] ?? zero, bases[1][j] ?? zero)),
    );
    return bases.map((basis, parity) => basis.map((unit) => dot(unit, image[parity])));
  });
  const terms = bases.flatMap((basis, parity) => {
    const size = basis.length;
    if (size === 0) return [];
    const { values, vectors } = symmetricEigen(
      realMatrix(size, size, (i, j) => (overlaps[j][parity][i] + overlaps[i][parity][j]) / 2),
    );
    const halfOf = (j: number): Float64Array =>
      basis.reduce((sum, unit, i) => addMultiple(sum, vectors.data[i * size + j], unit), zero.slice());
    return [...values].flatMap((weight, j) =>
      Math.abs(weight) > tolerance ? [{ parity, half: halfOf(j), weight }] : [],
    );
  });
  return splitOf(
    toWaves,
    fromWaves,
    fourierCount,
    terms.sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight)),
  );
}

/** It is a function of its own so that the result does not keep the sampled range alive. */
function splitOf(
  toWaves: RealOperator,
  fromWaves: RealOperator,
  fourierCount: number,
  terms: readonly Term[],
): FourierSplit {
  return {
    fourierCount,
    terms,
    compress(x) {
      const compressed = new Float64Array(fourierCount + terms.length);
      compressed.set(toWaves(x));
      compressed.set(
        analyze(x, terms.length, (i) => terms[i]),
        fourierCount,
      );
      return compressed;
    },
    expand(compressed) {
      const weighted = compressed.subarray(fourierCount).map((value, i) => value * terms[i].weight);
      return synthesize(weighted, (i) => terms[i], fromWaves(compressed));
    },
  };
}
