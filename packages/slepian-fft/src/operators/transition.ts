import { checkOptions } from '@prolate/core';
import { BAND_KEYS, type BandOptions, checkBand, checkLength, checkTolerance, SLEPIAN_LIMITS } from '../arguments';
import { countAbove } from './functions';
import { ProlateMatrix } from './prolate-matrix';

export interface ProlateMatrixOptions extends BandOptions {
  readonly length: number;
  /** ε, from 1e-16 to ½. Default 1e-10. */
  readonly tolerance?: number;
}

export function checkMatrixOptions(
  options: ProlateMatrixOptions,
  others: readonly string[] = [],
): { matrix: ProlateMatrix; tolerance: number } {
  checkOptions('options', options, ['length', 'tolerance', ...BAND_KEYS, ...others]);
  const length = checkLength(options.length, SLEPIAN_LIMITS.maxOperatorLength);
  const tolerance = checkTolerance(options.tolerance ?? 1e-10);
  return { matrix: new ProlateMatrix(length, checkBand(length, options)), tolerance };
}

/** The orders with ε < λ < 1 − ε. Their number is the rank of the correction in every fast operator. */
export interface TransitionBand {
  readonly first: number;
  readonly last: number;
  readonly count: number;
  /** (2/π²)·ln N·ln(1/ε − 1), which the count approaches for a fixed W. */
  readonly asymptotic: number;
  /** Corollary 1 of Karnik and others (2017), which is over ten times too large. */
  readonly bound: number;
  /** That of Karnik, Romberg and Davenport (2021), within a factor of three. */
  readonly sharperBound: number;
  /** Theorem 1's bound on the rank of `prolateFactorization`. */
  readonly rankBound: number;
}

export function transitionBand(options: ProlateMatrixOptions): TransitionBand {
  const { matrix, tolerance } = checkMatrixOptions(options);
  const { length, nw } = matrix.family;
  const band = matrix.band(1e-4 * tolerance, 1e-4 * tolerance);
  let first = band.first;
  while (band.leakage(first) <= tolerance) first++;
  const end = countAbove(band, tolerance);
  const rankBound = ((4 / Math.PI ** 2) * Math.log(8 * length) + 6) * Math.log(15 / tolerance);
  const narrower = Math.min(nw, length / 2 - nw);
  return {
    first,
    last: end - 1,
    count: end - first,
    asymptotic: (2 / Math.PI ** 2) * Math.log(length) * Math.log(1 / tolerance - 1),
    bound: 2 * rankBound,
    sharperBound: (2 / Math.PI ** 2) * Math.log(100 * narrower + 25) * Math.log(5 / (tolerance * (1 - tolerance))) + 7,
    rankBound,
  };
}
