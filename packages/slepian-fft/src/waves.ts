import { type DoubleDouble, divideDoubleDouble, doubleDouble, productError } from '@prolate/core';

export interface Wave {
  readonly cos: Float64Array;
  readonly sin: Float64Array;
}

/** W = NW/N. Its rounding alone would move the edge of the band by εN orders. */
export function halfBandwidth(length: number, nw: number): DoubleDouble {
  return divideDoubleDouble(doubleDouble(nw), doubleDouble(length));
}

/** 2π·frequency·t, less its whole turns. */
function angleAt({ high, low }: DoubleDouble, t: number): number {
  const turns = high * t;
  return 2 * Math.PI * (turns - Math.round(turns) + (productError(high, t, turns) + low * t));
}

/** cos and sin of 2π·frequency·(first + n). Each is one rotation away from an exact value, so √count sines will do. */
export function wave(frequency: DoubleDouble, first: number, count: number): Wave {
  const block = Math.ceil(Math.sqrt(count));
  const both = new Float64Array(2 * (count + block));
  const [cos, sin, near] = [both.subarray(0, count), both.subarray(count, 2 * count), both.subarray(2 * count)];
  for (let j = 0; j < block; j++) {
    const angle = angleAt(frequency, j);
    near[2 * j] = Math.cos(angle);
    near[2 * j + 1] = Math.sin(angle);
  }
  for (let start = 0; start < count; start += block) {
    const angle = angleAt(frequency, first + start);
    const farCos = Math.cos(angle);
    const farSin = Math.sin(angle);
    for (let n = start, at = 0; n < count && at < 2 * block; n++, at += 2) {
      cos[n] = farCos * near[at] - farSin * near[at + 1];
      sin[n] = farSin * near[at] + farCos * near[at + 1];
    }
  }
  return { cos, sin };
}

/** sin(2πWt)/(πt) at t = first + n: a row of the prolate matrix B, or its continuation to any time. */
export function sincKernel(w: DoubleDouble, first: number, count: number): Float64Array {
  const { sin } = wave(w, first, count);
  for (let n = 0; n < count; n++) sin[n] /= Math.PI * (first + n);
  // Within a radian of t = 0 the rotations would leave the sine right in absolute terms only.
  const reach = first === 0 ? 0 : 1 / (2 * Math.PI * w.high);
  for (let n = Math.max(0, Math.ceil(-first - reach)); n < count && first + n <= reach; n++) {
    const t = first + n;
    sin[n] = Math.abs(t) < 1e-100 ? 2 * w.high : Math.sin(angleAt(w, t)) / (Math.PI * t);
  }
  return sin;
}
