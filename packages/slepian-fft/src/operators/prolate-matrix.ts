// Functions of the prolate matrix B (Karnik, Zhu, Wakin, Romberg and Davenport 2017). Its eigenvalues are 1 or 0 but
// for O(log N·log 1/ε) of them. So f(B) is f(1)·B, which the FFT applies, plus a correction on that transition band.
// The band is found by walking outward from the order 2NW, at O(N) for each order.

import { lazy } from '@prolate/core';
import { toeplitz } from '@prolate/fft';
import { checkStored } from '../arguments';
import { logOdds, type Sequence, SlepianFamily, shareOf } from '../sequences/family';
import { halfLength } from '../sequences/halves';
import type { RealOperator } from '../signal';
import { lowRank, type Term } from './low-rank';

/** Eigenvalues around the transition. Below `first` they count as 1, and above `last` as 0. */
export interface Band {
  readonly first: number;
  readonly last: number;
  concentration(k: number): number;
  leakage(k: number): number;
}

export interface Operator {
  readonly apply: RealOperator;
  /** `direct` is a plain sum over sequences, with no FFT. */
  readonly method: 'fast' | 'direct';
}

/** A product with B costs about as much as this many sequences. */
export const COST_OF_PRODUCT = 24;
/** A smaller step between eigenvalues is rounding. */
const SMALLEST_STEP = 1e-26;

export class ProlateMatrix {
  readonly family: SlepianFamily;
  readonly length: number;
  readonly product = lazy((): RealOperator => toeplitz({ column: this.family.kernel() }).apply);
  private readonly sequences = new Map<number, Sequence>();
  private readonly steps = new Map<number, number>();

  constructor(length: number, nw: number) {
    this.family = new SlepianFamily(length, nw);
    this.length = length;
  }

  sequence(k: number): Sequence {
    const sequence = this.sequences.get(k) ?? this.family.sequence(k);
    this.sequences.set(k, sequence);
    return sequence;
  }

  /** The orders out to where λ, and 1 − λ, have fallen below these. The errors are a small part of them. */
  band(smallConcentration: number, smallLeakage: number): Band {
    const middle = Math.min(this.length - 1, Math.floor(2 * this.family.nw));
    const above = this.walk(middle, 1, smallConcentration);
    const below = this.walk(middle, -1, smallLeakage);
    const [first, last] = [middle - below.length + 1, middle + above.length - 1];
    const concentration = (k: number): number => (k < middle ? 1 - leakage(k) : (above[k - middle] ?? 0));
    const leakage = (k: number): number => (k > middle ? 1 - concentration(k) : (below[middle - k] ?? 0));
    return { first, last, concentration, leakage };
  }

  /**
   * The operator with the eigenvalues f(k) below order `end`, and 0 from there on. `atOne` is their limit for λ = 1,
   * and a term is left out where f(k) differs from atOne·λ by no more than the tolerance.
   */
  functionOf(band: Band, end: number, atOne: number, tolerance: number, f: (k: number) => number): Operator {
    const [from, to] = [Math.min(band.first, end), Math.max(band.last + 1, end)];
    if (end <= to - from + COST_OF_PRODUCT) return this.direct(0, end, f);
    const add = this.sumOver(from, to, (k) => {
      const excess = (k < end ? f(k) : 0) - atOne * band.concentration(k);
      return Math.abs(excess) > tolerance ? excess : 0;
    });
    const product = this.product();
    const apply = (x: Float64Array): Float64Array => {
      const y = product(x);
      if (atOne !== 1) for (let n = 0; n < y.length; n++) y[n] *= atOne;
      return add(x, y);
    };
    return { apply, method: 'fast' };
  }

  /** Σ f(k)·s_k·s_kᵀ over the orders from `from` up to `to`, plus the identity if asked. */
  direct(from: number, to: number, f: (k: number) => number, withIdentity = false): Operator {
    const add = this.sumOver(from, to, f);
    return { apply: (x) => add(x, withIdentity ? x.slice() : new Float64Array(x.length)), method: 'direct' };
  }

  private sumOver(from: number, to: number, weightOf: (k: number) => number): ReturnType<typeof lowRank> {
    checkStored(`samples of the ${to - from} sequences that this count needs`, (to - from) * halfLength(this.length));
    const terms: Term[] = [];
    for (let k = from; k < to; k++) {
      const weight = weightOf(k);
      if (weight !== 0) terms.push({ parity: k & 1, half: this.sequence(k).half, weight });
    }
    // The operator has its own copy, so the memory of these is let go.
    this.sequences.clear();
    return lowRank(this.length, terms);
  }

  /** λ from the middle upward, or 1 − λ downward, as sums of steps from the far end. */
  private walk(middle: number, direction: number, small: number): number[] {
    const end = direction > 0 ? this.length - 1 : 0;
    const steps: number[] = [];
    let [k, beyond] = [middle, Number.NaN];
    while (Number.isNaN(beyond) && k !== end) {
      const lower = Math.min(k, k + direction);
      const step =
        this.steps.get(lower) ?? this.family.concentrationStep(this.sequence(k), this.sequence(k + direction));
      this.steps.set(lower, step);
      const ratio = step / steps[steps.length - 1];
      steps.push(step);
      k += direction;
      // The steps fall a little faster than geometrically.
      if (step < Math.max(small / 2, SMALLEST_STEP) && steps.length > 1)
        beyond = ratio < 0.7 ? (step * ratio) / (1 - ratio) : step;
    }
    const shares = [
      k === end ? shareOf(direction * logOdds(this.length, this.family.nw, this.sequence(k))).value : beyond,
    ];
    for (const step of steps.reverse()) shares.push(shares[shares.length - 1] + step);
    return shares.reverse();
  }
}
