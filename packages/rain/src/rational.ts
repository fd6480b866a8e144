// Rational interpolation of several complex functions with one denominator, in barycentric form. Two samples in three
// are its support, and its weights fit the others by least squares, as in AAA (Nakatsukasa, Sète and Trefethen 2018).

import { complexMatrix, factorSvd } from '@prolate/linalg';

export interface Sample {
  readonly x: number;
  /** With re and im interleaved. */
  readonly values: Float64Array;
}

/** @param samples in rising order of x. @param sizes one for each double of a sample, against which it is fitted. */
export function rationalInterpolant(samples: readonly Sample[], sizes: Float64Array): (x: number) => Float64Array {
  const isFitted = (i: number): boolean => i % 3 === 1 && i < samples.length - 1;
  const [support, fitted] = [false, true].map((wanted) => samples.filter((_, i) => isFitted(i) === wanted));
  const { length } = sizes;
  const loewner = complexMatrix(Math.max(support.length, (fitted.length * length) / 2), support.length);
  let at = 0;
  for (const { x, values } of fitted) {
    for (let place = 0; place < length; place += 2) {
      for (const other of support) {
        const scale = 1 / ((x - other.x) * sizes[place]);
        loewner.data[at++] = scale * (values[place] - other.values[place]);
        loewner.data[at++] = scale * (values[place + 1] - other.values[place + 1]);
      }
    }
  }
  const last = new Float64Array(2 * support.length).fill(1, -2, -1);
  const weights = factorSvd(loewner).applyV({ type: 'complex', data: last }).data;

  return (x) => {
    const result = new Float64Array(length);
    let re = 0;
    let im = 0;
    for (let j = 0; j < support.length; j++) {
      const { x: own, values } = support[j];
      if (x === own) return values.slice();
      const termRe = weights[2 * j] / (x - own);
      const termIm = weights[2 * j + 1] / (x - own);
      re += termRe;
      im += termIm;
      for (let place = 0; place < length; place += 2) {
        result[place] += termRe * values[place] - termIm * values[place + 1];
        result[place + 1] += termRe * values[place + 1] + termIm * values[place];
      }
    }
    const over = 1 / (re * re + im * im);
    for (let place = 0; place < length; place += 2) {
      const real = result[place];
      result[place] = over * (real * re + result[place + 1] * im);
      result[place + 1] = over * (result[place + 1] * re - real * im);
    }
    return result;
  };
}
