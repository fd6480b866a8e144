// Sums Σ g·s·sᵀ over a few even or odd sequences. The signal is folded once, which halves the work and the memory, and
// the sequences are taken four at a time, so that the loops are bound by arithmetic and not by loads.

import { addUnfolded, fold, halfLength } from '../sequences/halves';
import { addMultiple, dot } from '../signal';

export interface Term {
  readonly parity: number;
  readonly half: Float64Array;
  readonly weight: number;
}

/** Up to four sequences, interleaved in one array, and their weights. */
interface Group {
  readonly samples: Float64Array;
  readonly weights: Float64Array;
}

function groupOf(terms: readonly Term[]): Group {
  const samples = new Float64Array(4 * terms[0].half.length);
  const weights = new Float64Array(4);
  terms.forEach(({ half, weight }, i) => {
    weights[i] = weight;
    for (let n = 0; n < half.length; n++) samples[4 * n + i] = half[n];
  });
  return { samples, weights };
}

/** sum += Σ g·s·(s·x). */
function addGroup({ samples, weights }: Group, x: Float64Array, sum: Float64Array): void {
  const count = x.length;
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  for (let n = 0, at = 0; n < count; n++, at += 4) {
    const value = x[n];
    a += samples[at] * value;
    b += samples[at + 1] * value;
    c += samples[at + 2] * value;
    d += samples[at + 3] * value;
  }
  a *= weights[0];
  b *= weights[1];
  c *= weights[2];
  d *= weights[3];
  for (let n = 0, at = 0; n < count; n++, at += 4) {
    sum[n] += a * samples[at] + b * samples[at + 1] + (c * samples[at + 2] + d * samples[at + 3]);
  }
}

/** Returns a function that adds Σ g·s·(s·x) to y. */
export function lowRank(length: number, terms: readonly Term[]): (x: Float64Array, y: Float64Array) => Float64Array {
  const groups = [0, 1].map((parity) => {
    const own = terms.filter((term) => term.parity === parity);
    return Array.from({ length: Math.ceil(own.length / 4) }, (_, i) => groupOf(own.slice(4 * i, 4 * i + 4)));
  });
  return adderOf(length, groups);
}

/** It is a function of its own so that the result does not keep the terms alive. */
function adderOf(length: number, groups: readonly Group[][]): ReturnType<typeof lowRank> {
  const [folded, sums] = [0, 1].map(() => [0, 1].map(() => new Float64Array(halfLength(length))));
  return (x, y) => {
    fold(x, folded[0], folded[1]);
    groups.forEach((own, parity) => {
      const sum = sums[parity].fill(0);
      for (const group of own) addGroup(group, folded[parity], sum);
    });
    return addUnfolded(y, sums[0], sums[1]);
  };
}

/** The products of x with sequences that may be made one at a time. */
export function analyze(x: Float64Array, count: number, termAt: (i: number) => Omit<Term, 'weight'>): Float64Array {
  const folded = [0, 1].map(() => new Float64Array(halfLength(x.length)));
  fold(x, folded[0], folded[1]);
  return new Float64Array(count).map((_, i) => {
    const { parity, half } = termAt(i);
    return dot(half, folded[parity]);
  });
}

/** Adds their sum with these coefficients to y. */
export function synthesize(
  coefficients: Float64Array,
  termAt: (i: number) => Omit<Term, 'weight'>,
  y: Float64Array,
): Float64Array {
  const sums = [0, 1].map(() => new Float64Array(halfLength(y.length)));
  coefficients.forEach((coefficient, i) => {
    const { parity, half } = termAt(i);
    addMultiple(sums[parity], coefficient, half);
  });
  return addUnfolded(y, sums[0], sums[1]);
}
