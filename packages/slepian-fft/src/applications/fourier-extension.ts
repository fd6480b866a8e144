// A function on [−1, 1] as a Fourier series of the longer period 2T, which has no Gibbs oscillation at the ends
// (Karnik and others 2017, section 4.2). The normal equations of the least-squares fit are B·ĝ = ŷ, with N = 2M + 1 and
// W = 1/2T. Small eigenvalues magnify errors in the moments ŷ, so those come from an adaptive Gauss rule, and not from an FFT.

import {
  type ComplexArray,
  checkFunction,
  checkInteger,
  checkLimit,
  checkNumber,
  checkOptions,
  doubleDouble,
  InputError,
} from '@prolate/core';
import { adaptiveGaussLegendre } from '@prolate/special-functions';
import { checkBand } from '../arguments';
import { pseudoinverseAbove, SMALLEST_INVERTED, tikhonov } from '../operators/functions';
import { ProlateMatrix } from '../operators/prolate-matrix';
import { addMultiple, dot, joinParts } from '../signal';
import { type Wave, wave } from '../waves';

export interface FourierExtensionOptions {
  readonly f: (t: number) => number;
  /** M, the highest harmonic: up to 5000. */
  readonly harmonics: number;
  /** T, above 1. Default 1.5. */
  readonly halfPeriod?: number;
  /** The eigenvalues of B above this are inverted: from 1e-14. Default 1e-12. */
  readonly cutoff?: number;
  /** In place of `cutoff`: Tikhonov's α, from 1e-16. */
  readonly alpha?: number;
}

export interface FourierExtension {
  /** ĝ_m of g(t) = Σĝ_m·exp(iπmt/T)/√(2T), at index m + M. */
  readonly coefficients: ComplexArray;
  /** The r.m.s. error on [−1, 1], against that of f. */
  readonly error: number;
  /** g, at any t. */
  at(t: number): number;
}

const MAX_HARMONICS = 5000;
const TOLERANCE = 1e-14;

export function fourierExtension(options: FourierExtensionOptions): FourierExtension {
  const { cutoff, alpha } = checkOptions('options', options, ['f', 'harmonics', 'halfPeriod', 'cutoff', 'alpha']);
  const f = checkFunction('f', options.f);
  const top = checkLimit('harmonics', checkInteger('harmonics', options.harmonics, 0), MAX_HARMONICS);
  const halfPeriod = checkNumber('halfPeriod', options.halfPeriod ?? 1.5, 1.001, 1000);
  if (cutoff !== undefined && alpha !== undefined) throw new InputError('give cutoff or alpha, not both');
  const length = 2 * top + 1;
  const matrix = new ProlateMatrix(length, checkBand(length, { nw: length / (2 * halfPeriod) }));
  const { apply } =
    alpha === undefined
      ? pseudoinverseAbove(matrix, checkNumber('cutoff', cutoff ?? 1e-12, SMALLEST_INVERTED, 0.5), TOLERANCE)
      : tikhonov(matrix, checkNumber('alpha', alpha, 1e-16), TOLERANCE);

  const wavesAt = (t: number): Wave => wave(doubleDouble(t / (2 * halfPeriod)), 0, top + 1);
  const norm = 1 / Math.sqrt(2 * halfPeriod);
  const { nodes, weights } = adaptiveGaussLegendre({ f, from: -1, to: 1, wavenumber: (Math.PI * top) / halfPeriod });
  const samples = nodes.map((t) => checkLimit('a value of f', f(t), 1e100, -1e100));
  const moments = [0, 1].map(() => new Float64Array(top + 1));
  nodes.forEach((t, i) => {
    const { cos, sin } = wavesAt(t);
    addMultiple(moments[0], norm * weights[i] * samples[i], cos);
    addMultiple(moments[1], -norm * weights[i] * samples[i], sin);
  });
  // f is real, so the moments of −m are the conjugates of those of m.
  const parts = moments.map((half, part) =>
    apply(new Float64Array(length).map((_, at) => (part && at < top ? -1 : 1) * half[Math.abs(at - top)])),
  );

  const [re, im] = parts.map((part, odd) => part.slice(top).map((value, m) => value + (odd ? -1 : 1) * part[top - m]));
  const at = (t: number): number => {
    const { cos, sin } = wavesAt(checkNumber('t', t) % (2 * halfPeriod));
    return norm * (dot(re, cos) - dot(im, sin) - parts[0][top]);
  };
  const meanSquare = (values: Float64Array): number =>
    values.reduce((sum, value, i) => sum + weights[i] * value * value, 0);
  const misfit = meanSquare(nodes.map((t, i) => at(t) - samples[i]));
  const error = misfit === 0 ? 0 : Math.sqrt(misfit / meanSquare(samples));
  return { coefficients: joinParts(parts) as ComplexArray, error, at };
}
