// The Slepian sequences of one length and band, and three ways to their eigenvalues λ, each the cheapest for its use.

import { type DoubleDouble, lazy } from '@prolate/core';
import { dot } from '../signal';
import { halfBandwidth, sincKernel, wave } from '../waves';
import { logLeakageRatio } from './band-energy';
import { framesOf } from './frame';
import { halfLength } from './halves';
import { Shooter } from './shooting';

/** What is left of a sequence when its samples are dropped. */
export interface Order {
  readonly k: number;
  /** The eigenvalue in the frame of the order. */
  readonly mu: DoubleDouble;
}

export interface Sequence extends Order {
  /** Of unit norm, with its first sample positive (Slepian's sign). */
  readonly half: Float64Array;
}

/** ln((1 − λ)/λ), to about 1e-11 whatever its size. The cost is at most O(N), with a large constant. */
export function logOdds(length: number, nw: number, { k, mu }: Order): number {
  const [direct, mirrored] = framesOf(length, nw);
  return 2 * k < length ? logLeakageRatio(direct, k, mu) : -logLeakageRatio(mirrored, length - 1 - k, mu);
}

/** The share 1/(1 + e^x) of the energy, and its natural logarithm. */
export function shareOf(x: number): { value: number; log: number } {
  const log = -Math.max(x, 0) - Math.log1p(Math.exp(-Math.abs(x)));
  return { value: Math.exp(log), log };
}

export class SlepianFamily {
  readonly length: number;
  readonly nw: number;
  /** The first row of the prolate matrix B. */
  readonly kernel = lazy(() => sincKernel(halfBandwidth(this.length, this.nw), 0, this.length));
  private readonly shooters: (() => Shooter)[];
  private readonly edgeWave = lazy(() =>
    wave(halfBandwidth(this.length, this.nw), (1 - this.length) / 2, halfLength(this.length)),
  );

  constructor(length: number, nw: number) {
    this.length = length;
    this.nw = nw;
    this.shooters = framesOf(length, nw).map((frame) => lazy(() => new Shooter(frame)));
  }

  /** @param half room for the result, if the caller has some to reuse. */
  sequence(k: number, half: Float64Array = new Float64Array(halfLength(this.length))): Sequence {
    if (2 * k < this.length) return { k, half, mu: this.shooters[0]().solve(k, half) };
    const mu = this.shooters[1]().solve(this.length - 1 - k, half);
    for (let n = 1; n < half.length; n += 2) half[n] = -half[n];
    return { k, half, mu };
  }

  /** λ to about 1e-14 in absolute terms, from the row of B·s = λ·s at the largest sample. */
  roughConcentration({ k, half }: Sequence): number {
    const [kernel, last] = [this.kernel(), this.length - 1];
    let peak = 0;
    for (let n = 1, largest = Math.abs(half[0]); n < half.length; n++) {
      if (Math.abs(half[n]) > largest) {
        largest = Math.abs(half[n]);
        peak = n;
      }
    }
    const mirror = k & 1 ? -1 : 1;
    let sum = 0;
    for (let n = 0; n < half.length; n++) {
      sum += half[n] * (kernel[n < peak ? peak - n : n - peak] + (2 * n < last ? mirror * kernel[last - n - peak] : 0));
    }
    return sum / half[peak];
  }

  /**
   * λ_k − λ_{k+1}, from two neighbours, in O(N). Since (m − n)·B[m, n] has rank 2, it is |U_k·U_{k+1}/⟨s_k, t·s_{k+1}⟩|/π,
   * where U is the spectrum at the edge of the band. Its error is about 1e-15 times its own square root.
   */
  concentrationStep(a: Sequence, b: Sequence): number {
    const [even, odd] = a.k & 1 ? [b.half, a.half] : [a.half, b.half];
    const { cos, sin } = this.edgeWave();
    const centre = (this.length - 1) / 2;
    let moment = 0;
    for (let n = 0; n < even.length; n++) moment += 2 * (centre - n) * even[n] * odd[n];
    const evenAtEdge = 2 * dot(even, cos) - (this.length & 1 ? even[centre] : 0);
    return Math.abs((evenAtEdge * 2 * dot(odd, sin)) / (Math.PI * moment));
  }
}
