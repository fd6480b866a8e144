// A Slepian sequence is even or odd about its centre, so only its first ⌈N/2⌉ samples are kept.

import { dot } from '../signal';

export function halfLength(length: number): number {
  return Math.ceil(length / 2);
}

/** Σa·b over the whole length, for halves of the same parity. */
export function halfDot(a: Float64Array, b: Float64Array, length: number): number {
  return 2 * dot(a, b) - (length & 1 ? a[a.length - 1] * b[a.length - 1] : 0);
}

/** Writes x[n] ± x[N − 1 − n], so that the plain product of a half with one of these is that of the whole sequences. */
export function fold(x: Float64Array, even: Float64Array, odd: Float64Array): void {
  for (let low = 0, high = x.length - 1; low <= high; low++, high--) {
    even[low] = low === high ? x[low] : x[low] + x[high];
    odd[low] = x[low] - x[high];
  }
}

/** Adds to x the sequences whose halves these are. */
export function addUnfolded(x: Float64Array, even: Float64Array, odd: Float64Array): Float64Array {
  for (let low = 0, high = x.length - 1; low <= high; low++, high--) {
    x[low] += even[low] + odd[low];
    if (low < high) x[high] += even[low] - odd[low];
  }
  return x;
}

/** The whole sequence of order k, times a factor. */
export function unfold(half: Float64Array, k: number, length: number, factor = 1): Float64Array {
  const whole = new Float64Array(length);
  const mirrored = k & 1 ? -factor : factor;
  for (let low = 0, high = length - 1; low <= high; low++, high--) {
    whole[high] = mirrored * half[low];
    whole[low] = factor * half[low];
  }
  return whole;
}
