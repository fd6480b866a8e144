// Transforms of real data. An even length n is read as n/2 complex numbers z, whose transform Z holds those of the even
// and the odd samples: X_k = ½(Z_k + Z*_{n/2−k}) − ½i·w^k·(Z_k − Z*_{n/2−k}). An odd length takes the complex transform.

import type { ComplexArray } from '@prolate/core';
import { checkFinite, complexData, realData } from './arrays';
import { checkLength, kernelFor } from './kernels/engine';
import { unitRoots } from './roots';

/** The first ⌊n/2⌋ + 1 entries of the transform; the others are their conjugates. `out` is filled if given. */
export interface RealFftPlan {
  readonly length: number;
  forward(x: ArrayLike<number>, out?: ComplexArray): ComplexArray;
  /** The imaginary parts of the first entry, and of the last for an even length, are taken to be 0. */
  inverse(spectrum: ComplexArray, out?: Float64Array): Float64Array;
}

/** On checked data. */
interface RealTransform {
  forward(x: Float64Array, out: Float64Array): void;
  inverse(spectrum: Float64Array, out: Float64Array): void;
}

/** The butterflies between Z and X for 0 < k < n/2. The inverse has the same ones, on conjugated data. */
function untangle(from: Float64Array, to: Float64Array, roots: Float64Array, length: number, sign: number): void {
  for (let low = 2, high = length - 2; low <= high; low += 2, high -= 2) {
    const sumRe = 0.5 * (from[low] + from[high]);
    const sumIm = 0.5 * sign * (from[low + 1] - from[high + 1]);
    const gapRe = 0.5 * (from[low] - from[high]);
    const gapIm = 0.5 * sign * (from[low + 1] + from[high + 1]);
    const turnedRe = roots[low] * gapIm + roots[low + 1] * gapRe;
    const turnedIm = roots[low + 1] * gapIm - roots[low] * gapRe;
    to[low] = sumRe + turnedRe;
    to[low + 1] = sumIm + turnedIm;
    to[high] = sumRe - turnedRe;
    to[high + 1] = turnedIm - sumIm;
  }
}

function evenTransform(length: number): RealTransform {
  const kernel = kernelFor(length / 2);
  const roots = unitRoots(length, (length >> 2) + 1, (k) => k);
  return {
    forward(x, out) {
      kernel.input().set(x);
      const z = kernel.run();
      untangle(z, out, roots, length, 1);
      out[0] = z[0] + z[1];
      out[length] = z[0] - z[1];
      out[1] = out[length + 1] = 0;
    },
    inverse(spectrum, out) {
      const conjugates = kernel.input();
      untangle(spectrum, conjugates, roots, length, -1);
      conjugates[0] = (spectrum[0] + spectrum[length]) / 2;
      conjugates[1] = (spectrum[length] - spectrum[0]) / 2;
      const z = kernel.run();
      const factor = 2 / length;
      for (let at = 0; at < length; at += 2) {
        out[at] = factor * z[at];
        out[at + 1] = -factor * z[at + 1];
      }
    },
  };
}

function oddTransform(length: number): RealTransform {
  const kernel = kernelFor(length);
  return {
    forward(x, out) {
      const z = kernel.input().fill(0);
      for (let j = 0; j < x.length; j++) z[2 * j] = x[j];
      out.set(kernel.run().subarray(0, length + 1));
      out[1] = 0;
    },
    inverse(spectrum, out) {
      const conjugates = kernel.input().fill(0);
      conjugates[0] = spectrum[0];
      for (let at = 2; at <= length; at++) conjugates[at] = (at & 1 ? -2 : 2) * spectrum[at];
      const z = kernel.run();
      for (let j = 0; j < out.length; j++) out[j] = z[2 * j] / length;
    },
  };
}

/** Sets up the real transforms of one length, which may be any. */
export function realFftPlan(length: number): RealFftPlan {
  const transform = checkLength('length', length) & 1 ? oddTransform(length) : evenTransform(length);
  const bins = (length >> 1) + 1;
  return {
    length,
    forward(x, out = { type: 'complex', data: new Float64Array(2 * bins) }) {
      const data = realData('x', x, length);
      transform.forward(data, complexData('out', out, bins));
      checkFinite('x', data, out.data);
      return out;
    },
    inverse(spectrum, out = new Float64Array(length)) {
      const result = realData('out', out, length);
      transform.inverse(complexData('spectrum', spectrum, bins), result);
      checkFinite('spectrum.data', spectrum.data, result);
      return result;
    },
  };
}

export function realFft(x: ArrayLike<number>): ComplexArray {
  const data = realData('x', x);
  return realFftPlan(checkLength('the length of x', data.length)).forward(data);
}

/** @param length of the result, since 2m and 2m + 1 samples have as many entries in their spectrum. */
export function inverseRealFft(length: number, spectrum: ComplexArray): Float64Array {
  return realFftPlan(length).inverse(spectrum);
}
