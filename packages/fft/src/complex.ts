import type { ComplexArray } from '@prolate/core';
import { checkFinite, complexData } from './arrays';
import { checkLength, kernelFor } from './kernels/engine';

/** X_k = Σx_j·exp(−2πijk/n), and its inverse, which divides by n. `out` is filled if given, and may be the input. */
export interface FftPlan {
  readonly length: number;
  forward(x: ComplexArray, out?: ComplexArray): ComplexArray;
  inverse(spectrum: ComplexArray, out?: ComplexArray): ComplexArray;
}

/** Sets up the complex transforms of one length, which may be any. */
export function fftPlan(length: number): FftPlan {
  const kernel = kernelFor(checkLength('length', length));
  const transform = (name: string, x: ComplexArray): Float64Array => {
    kernel.input().set(complexData(name, x, length));
    const result = kernel.run();
    checkFinite(`${name}.data`, x.data, result);
    return result;
  };
  return {
    length,
    forward(x, out) {
      if (out === undefined) return { type: 'complex', data: transform('x', x).slice() };
      complexData('out', out, length).set(transform('x', x));
      return out;
    },
    inverse(spectrum, out = { type: 'complex', data: new Float64Array(2 * length) }) {
      const [data, result] = [complexData('out', out, length), transform('spectrum', spectrum)];
      // The inverse is the forward transform read backwards.
      for (let at = 0, from = 0; at < data.length; at += 2, from = data.length - at) {
        data[at] = result[from] / length;
        data[at + 1] = result[from + 1] / length;
      }
      return out;
    },
  };
}

export function fft(x: ComplexArray): ComplexArray {
  return fftPlan(checkLength('the length of x', complexData('x', x).length / 2)).forward(x);
}

export function inverseFft(spectrum: ComplexArray): ComplexArray {
  return fftPlan(checkLength('the length of spectrum', complexData('spectrum', spectrum).length / 2)).inverse(spectrum);
}
