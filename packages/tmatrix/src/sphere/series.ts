// Mie's series: its coefficients, and the sums over them.

import { type Complex, type ComplexArray, checkLimit, modulus, unscale } from '@prolate/core';
import { wignerBasis } from '@prolate/special-functions';
import { TMATRIX_LIMITS } from '../limits';
import { isLossless, partialWaves, type SphereLayer } from './layers';

/** The diagonal of a sphere's T-matrix, with degree n at index n − 1. */
export interface Diagonal {
  /** −a_n. */
  readonly electric: ComplexArray;
  /** −b_n. */
  readonly magnetic: ComplexArray;
}

export interface SphereSolution extends Diagonal {
  readonly degree: number;
  /** The absorption cross section. */
  readonly absorption: number;
  /** That of rounding, and that of the cut at `degree`. */
  readonly error: number;
  readonly cutError: number;
}

/** Wiscombe's shorter x + 4x^⅓ + 2 leaves 1e-10 in the extinction and 2e-6 in the backscatter. */
function seriesLength(x: number): number {
  return Math.ceil(x + 8 * Math.cbrt(x) + 4);
}

function checkSphereLimits(layers: readonly SphereLayer[]): void {
  const x = layers[layers.length - 1].size;
  checkLimit('the size parameter', x, TMATRIX_LIMITS.maxSphereSizeParameter);
  checkLimit('the size parameter', layers[0].size, Infinity, TMATRIX_LIMITS.minSizeParameter);
  checkLimit(
    'the number of layers times the size parameter',
    layers.length * Math.max(1, x),
    TMATRIX_LIMITS.maxLayersTimesSize,
  );
  for (const { size, index } of layers) {
    if (index === 'perfect-conductor') continue;
    checkLimit(
      'the relative index times the size parameter',
      modulus(index) * size,
      TMATRIX_LIMITS.maxSphereInteriorSizeParameter,
    );
  }
}

function isMedium({ index }: SphereLayer): boolean {
  return index !== 'perfect-conductor' && index.re === 1 && index.im === 0;
}

/** @param degree where to cut the series, if not where it has converged. */
export function solveSphere(given: readonly SphereLayer[], degree?: number): SphereSolution {
  checkSphereLimits(given);
  const layers = [...given];
  while (layers.length > 0 && isMedium(layers[layers.length - 1])) layers.pop();
  const x = given[given.length - 1].size;
  const kept = degree ?? seriesLength(x);
  const [electric, magnetic] = [0, 1].map((): ComplexArray => ({ type: 'complex', data: new Float64Array(2 * kept) }));
  if (layers.length === 0) return { electric, magnetic, degree: kept, absorption: 0, error: 0, cutError: 0 };

  let [absorption, square, termSquare, cutSquare, sumOfSizes] = [0, 0, 0, 0, 0];
  partialWaves(layers, Math.max(kept, seriesLength(x))).forEach((waves, kind) => {
    const { data } = kind === 0 ? electric : magnetic;
    waves.forEach(({ transition, absorbed, terms }, i) => {
      const { re, im } = unscale(transition);
      const weight = 2 * i + 3;
      square += weight * (re * re + im * im);
      sumOfSizes += weight * (Math.abs(re) + Math.abs(im));
      termSquare += weight * terms * terms;
      if (i >= kept) {
        cutSquare += weight * (re * re + im * im);
        return;
      }
      data[2 * i] = re;
      data[2 * i + 1] = im;
      absorption += 2 * Math.PI * weight * absorbed;
    });
  });
  // The phases inside carry the rounding of s·x, and a weak contrast is the difference of larger terms.
  const phase = Math.max(x, ...layers.map(({ size, index }) => (index === 'perfect-conductor' ? 0 : index.re * size)));
  const rounding = Number.EPSILON * (4 * layers.length + phase) * Math.max(1, Math.sqrt(termSquare / square));
  // Layers mix the real and imaginary parts of a wave, so a faint absorption has the rounding of all of T.
  const isMixed = layers.length > 1 && !layers.every(({ index }) => isLossless(index));
  const error =
    rounding * (isMixed ? Math.max(1, sumOfSizes / (square + Math.abs(absorption) / (2 * Math.PI)) / 4) : 1);
  return { electric, magnetic, degree: kept, absorption, error, cutError: Math.sqrt(cutSquare / square) };
}

/** The scattering and extinction cross sections, and the first times the mean cosine. */
export function sphereSums({ electric: { data: a }, magnetic: { data: b } }: Diagonal): {
  scattering: number;
  extinction: number;
  forward: number;
} {
  let [scattering, extinction, forward] = [0, 0, 0];
  for (let at = 0, n = 1; at < a.length; at += 2, n++) {
    scattering += (2 * n + 1) * (a[at] ** 2 + a[at + 1] ** 2 + b[at] ** 2 + b[at + 1] ** 2);
    extinction -= (2 * n + 1) * (a[at] + b[at]);
    forward += ((2 * n + 1) / (n * (n + 1))) * (a[at] * b[at] + a[at + 1] * b[at + 1]);
    if (at + 2 === a.length) continue;
    const withNext = a[at] * a[at + 2] + a[at + 1] * a[at + 3] + b[at] * b[at + 2] + b[at + 1] * b[at + 3];
    forward += ((n * (n + 2)) / (n + 1)) * withNext;
  }
  return { scattering: 2 * Math.PI * scattering, extinction: 2 * Math.PI * extinction, forward: 4 * Math.PI * forward };
}

/** S₁ and S₂ of Bohren and Huffman, as functions of the scattering angle: S₁ ± S₂ = Σ(2n+1)(a_n ± b_n)·d^n_{1,±1}. */
export function sphereAmplitudes({
  electric: { data: a },
  magnetic: { data: b },
}: Diagonal): (theta: number) => { s1: Complex; s2: Complex } {
  const [same, flipped] = [1, -1].map((m2) => wignerBasis({ m1: 1, m2, jMax: a.length / 2 }));
  return (theta) => {
    const [plus, minus] = [same.at(theta), flipped.at(theta)];
    const sum = (sign: number, part: number): number =>
      plus.reduce(
        (total, d, i) =>
          total - (i + 1.5) * (a[2 * i + part] * (d + sign * minus[i]) + b[2 * i + part] * (d - sign * minus[i])),
        0,
      );
    return { s1: { re: sum(1, 0), im: sum(1, 1) }, s2: { re: sum(-1, 0), im: sum(-1, 1) } };
  };
}
