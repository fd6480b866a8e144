// One Slepian sequence of any order in O(N), with no other orders and no orthogonalisation. For a trial μ, a sweep
//
//   F ← F + (q_n − μ)·v_n,   v_{n+1} = v_n + F/e_{n+1}
//
// runs from the edge to the centre, the direction in which the solution grows. Its Prüfer phase there is (k + 1)π/2 at
// eigenvalue k, and is nearly linear in μ, so Newton's method needs three or four sweeps and the order is certain.
// The last two sweeps are then interpolated to the exact phase, which places μ between two doubles.

import { type DoubleDouble, doubleDouble, productError } from '@prolate/core';
import type { Frame } from './frame';
import { halfDot, halfLength } from './halves';

interface Sweep {
  readonly mu: number;
  /** The phase less that of the wanted order, and its derivative in μ. */
  readonly miss: number;
  readonly slope: number;
  readonly values: Float64Array;
  readonly norm: number;
}

const HUGE = 2 ** 330;
/** The error of the interpolation is about the product of the two misses. */
const MISS_PRODUCT = 1e-16;

export class Shooter {
  readonly frame: Frame;
  private readonly potential: Float64Array;
  /** 1/e_{n+1} at index n. */
  private readonly compliance: Float64Array;
  private readonly buffers: Float64Array[];
  private readonly solved = new Map<number, Sweep>();

  constructor(frame: Frame) {
    const { length, strength } = frame;
    const size = halfLength(length);
    const room = new Float64Array(4 * size);
    const [potential, compliance, ...buffers] = [0, 1, 2, 3].map((i) => room.subarray(i * size, (i + 1) * size));
    const { high, low } = strength;
    for (let n = 0; n < size; n++) {
      const square = ((length - 1) / 2 - n) * ((length - 1) / 2 - n);
      const product = high * square;
      potential[n] = product + (productError(high, square, product) + low * square);
      compliance[n] = 2 / ((n + 1) * (length - n - 1));
    }
    this.frame = frame;
    this.potential = potential;
    this.compliance = compliance;
    this.buffers = buffers;
  }

  /** Writes half of the sequence of unit norm whose first sample is positive, and returns μ. */
  solve(k: number, half: Float64Array): DoubleDouble {
    const { length } = this.frame;
    let [low, high] = [-1, (length * length) / 2];
    let mu = Math.max(0, Math.min(high, this.guess(k)));
    const noise = 2 * Number.EPSILON * Math.sqrt(length);
    for (let count = 0, before: Sweep | undefined; ; count++) {
      const now = this.sweep(k, mu, this.buffers[count & 1]);
      const isAlone = Math.abs(now.miss) <= noise || now.mu === before?.mu;
      if (isAlone || (before && Math.abs(before.miss * now.miss) <= MISS_PRODUCT && before.miss !== now.miss)) {
        this.solved.set(k, now);
        return this.interpolate(k, now, isAlone ? undefined : before, half);
      }
      if (now.miss < 0) low = mu;
      else high = mu;
      const step = Math.sign(now.miss) * Math.max(Math.abs(now.miss / now.slope), Number.EPSILON * Math.abs(mu));
      const isShrinking = !before || Math.abs(now.miss) < 0.7 * Math.abs(before.miss);
      mu = isShrinking && mu - step > low && mu - step < high ? mu - step : (low + high) / 2;
      before = now;
    }
  }

  /** From the neighbours that are known, or else from the limits of small and large NW. */
  private guess(k: number): number {
    for (const side of [-1, 1]) {
      const [a, b, c] = [1, 2, 3].map((distance) => this.solved.get(k + side * distance));
      if (a && b && c) return 3 * (a.mu - b.mu) + c.mu;
      if (a) return b ? 2 * a.mu - b.mu + 1 : a.mu - (side * Math.PI) / (2 * a.slope);
    }
    const c = this.frame.length * Math.sqrt(this.frame.strength.high / 2);
    const order = k + 0.5;
    return order < (2 * c) / Math.PI ? order * c - order ** 2 / 4 - 0.3 : (k * (k + 1)) / 2 + (c * c) / 4;
  }

  private sweep(k: number, mu: number, values: Float64Array): Sweep {
    const { potential, compliance } = this;
    const { length } = this.frame;
    const last = values.length - 1;
    const rescaledAt = [0];
    let value = 1;
    let flux = 0;
    let squares = 0;
    let crossings = 0;
    for (let n = 0; n < last; n++) {
      values[n] = value;
      squares += value * value;
      flux += (potential[n] - mu) * value;
      const next = value + flux * compliance[n];
      crossings += Number(next < 0) ^ Number(value < 0);
      value = next;
      if (Math.abs(value) > HUGE) {
        value /= HUGE;
        flux /= HUGE;
        squares /= HUGE * HUGE;
        rescaledAt.push(n + 1);
      }
    }
    values[last] = value;
    for (let i = rescaledAt.length - 1, factor = 1 / HUGE; i > 0; i--, factor /= HUGE) {
      for (let n = rescaledAt[i - 1]; n < rescaledAt[i]; n++) values[n] *= factor;
    }

    // The centre is the last sample, which then counts half, or lies half a step beyond it.
    const share = length & 1 ? 0.5 : 1;
    squares += share * value * value;
    flux += share * (potential[last] - mu) * value;
    const centre = length & 1 ? value : value + (flux * compliance[last]) / 2;
    crossings += Number(centre < 0) ^ Number(value < 0);
    // The ratio of flux to value in a travelling wave at the centre, with which the phase advances evenly.
    const sine = Math.sqrt(Math.min(0.9, (2 * Math.max(mu, 0) + 1) / (length * length)));
    const impedance = ((length * length) / 4) * sine * (1 - sine * sine) ** (length & 1 ? 0.5 : -0.5);
    const height = impedance * Math.abs(centre);
    return {
      mu,
      miss: (2 * crossings - k) * (Math.PI / 2) + Math.atan2(centre < 0 ? flux : -flux, height),
      slope: (impedance * squares) / (height * height + flux * flux),
      values,
      norm: Math.sqrt(2 * squares),
    };
  }

  private interpolate(k: number, now: Sweep, before: Sweep | undefined, half: Float64Array): DoubleDouble {
    const { length } = this.frame;
    const other = before ?? now;
    const share = before ? now.miss / (now.miss - before.miss) : 0;
    const [nowWeight, otherWeight] = [(1 - share) / now.norm, share / other.norm];
    const [nowValues, otherValues] = [now.values, other.values];
    for (let n = 0; n < half.length; n++) half[n] = nowWeight * nowValues[n] + otherWeight * otherValues[n];
    if (k & length & 1) half[half.length - 1] = 0;
    const factor = 1 / Math.sqrt(halfDot(half, half, length));
    for (let n = 0; n < half.length; n++) half[n] *= factor;
    return doubleDouble(now.mu, share * (other.mu - now.mu));
  }
}
