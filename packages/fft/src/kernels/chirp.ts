// A transform of any length as a convolution of a convenient one (Bluestein 1970). Since jk = (j² + k² − (k − j)²)/2,
// X_k = b_k·Σ(x_j·b_j)·conj(b_{k−j}) with the chirp b_j = exp(−πij²/n). j² is reduced exactly, so a long chirp keeps its phase.

import { unitRoots } from '../roots';
import type { Engine, Kernel } from './kernel';

/** target = a·b, with a conjugated first if `signOfA` is −1, and the product if `signOfProduct` is. */
function multiply(
  target: Float64Array,
  a: Float64Array,
  signOfA: number,
  b: Float64Array,
  signOfProduct: number,
): void {
  for (let at = 0; at < b.length; at += 2) {
    const re = a[at];
    const im = signOfA * a[at + 1];
    target[at] = re * b[at] - im * b[at + 1];
    target[at + 1] = signOfProduct * (re * b[at + 1] + im * b[at]);
  }
}

export function chirpKernel(engine: Engine, length: number): Kernel {
  const size = engine.fastLength(2 * length - 1);
  const inner = engine.kernel(size);
  const chirp = unitRoots(2 * length, length, (j) => (j * j) % (2 * length));
  const filter = inner.input().fill(0);
  for (let j = 0; j < length; j++) {
    const mirror = (size - j) % size;
    filter[2 * j] = filter[2 * mirror] = chirp[2 * j] / size;
    filter[2 * j + 1] = filter[2 * mirror + 1] = -chirp[2 * j + 1] / size;
  }
  const response = inner.run().slice();

  return {
    input: () => inner.input().subarray(0, 2 * length),
    run() {
      const data = inner.input().fill(0, 2 * length);
      multiply(data, data, 1, chirp, 1);
      // The inverse transform is the conjugate of the forward one of the conjugate.
      multiply(data, inner.run(), 1, response, -1);
      multiply(data, inner.run(), -1, chirp, 1);
      return data.subarray(0, 2 * length);
    },
  };
}
