import { type ComplexArray, checkLimit, checkPositive, lazy } from '@prolate/core';
import { checkCount } from '../arguments';
import { scipySign } from '../sequences/dpss';
import { halfLength } from '../sequences/halves';
import { type RealOperator, type Signal, type SignalMap, signalMap } from '../signal';
import { fourierSplit } from './fourier-split';
import { projection, pseudoinverse, tikhonov } from './functions';
import { analyze, synthesize, type Term } from './low-rank';
import { COST_OF_PRODUCT, type ProlateMatrix } from './prolate-matrix';
import { checkMatrixOptions, type ProlateMatrixOptions } from './transition';

export interface FastSlepianOptions extends ProlateMatrixOptions {
  /** K, the number of sequences in the subspace. Default 2NW, rounded. */
  readonly count?: number;
}

/**
 * Operators on the span of the first K Slepian sequences, for real or complex signals. Errors are against ‖x‖. Each
 * operator is set up when it is first used.
 */
export interface FastSlepian {
  readonly length: number;
  readonly nw: number;
  readonly count: number;
  /** Of the projection: the tolerance, and rounding. */
  readonly error: number;
  /** How the projection is applied. `direct` is the plain sum, which is chosen where it is the faster. */
  readonly method: 'fast' | 'direct';
  /** B·x, to rounding. */
  readonly prolate: SignalMap;
  readonly project: SignalMap;
  /** Σ s_k·(s_k·x)/λ_k over k < K, to three times the tolerance. Rounding is magnified by up to 1/λ². */
  readonly pseudoinverse: SignalMap;
  /** (B² + αI)⁻¹B·x, for α from 1e-16. Rounding is magnified by up to 1/α. */
  tikhonov(x: ArrayLike<number>, alpha: number): Float64Array;
  tikhonov(x: ComplexArray, alpha: number): ComplexArray;
  /** The K products s_k·x, with the signs of `dpss`. They are exact, and cost O(NK). */
  readonly coefficients: SignalMap;
  readonly synthesize: SignalMap;
  /** A few more than K numbers, from which `decompress` gives the projection to twice the tolerance, in O(N log N). */
  readonly compress: SignalMap;
  readonly decompress: SignalMap;
  readonly compressedLength: number;
}

/** N·K of the exact coefficients, which is about a minute. */
const MAX_EXACT_WORK = 1e10;
/** Up to this N·K their sequences are kept, and beyond it they are solved for anew in each call. */
const MAX_KEPT = 2 ** 25;
/** Each order between K and 2NW adds to the rank of the compression. */
const MAX_COMPRESSION_EXCESS = 400;

function exactTransform(matrix: ProlateMatrix, count: number): [RealOperator, RealOperator] {
  const { length, family } = matrix;
  checkLimit('length times count, for exact coefficients,', length * count, MAX_EXACT_WORK);
  const room = new Float64Array(halfLength(length));
  const termAt = (k: number): Omit<Term, 'weight'> => {
    const { half } = length * count <= MAX_KEPT ? matrix.sequence(k) : family.sequence(k, room);
    return { parity: k & 1, half: scipySign(half, k, length) > 0 ? half : half.map((value) => -value) };
  };
  return [(x) => analyze(x, count, termAt), (c) => synthesize(c, termAt, new Float64Array(length))];
}

/** The fast Slepian transform (Karnik, Zhu, Wakin, Romberg and Davenport 2017). */
export function fastSlepian(options: FastSlepianOptions): FastSlepian {
  const { matrix, tolerance } = checkMatrixOptions(options, ['count']);
  const { length, nw } = matrix.family;
  const count = checkCount(options.count ?? Math.max(1, Math.round(2 * nw)), length);
  const projector = lazy(() => projection(matrix, count, tolerance));
  const inverse = lazy(() => pseudoinverse(matrix, count, tolerance).apply);
  const exact = lazy(() => exactTransform(matrix, count));
  const compression = lazy((): { size: number; compress: RealOperator; expand: RealOperator } => {
    const excess = Math.abs(count - 2 * nw);
    if (count <= 2 * COST_OF_PRODUCT + excess) return { size: count, compress: exact()[0], expand: exact()[1] };
    checkLimit('the distance of count from 2NW, for compression,', excess, MAX_COMPRESSION_EXCESS);
    const { fourierCount, terms, compress, expand } = fourierSplit(projector().apply, length, nw, tolerance);
    return { size: fourierCount + terms.length, compress, expand };
  });
  const ofSignals = (operator: () => RealOperator): SignalMap => signalMap('x', () => length, operator);
  let regularized: { alpha: number; apply: RealOperator } | undefined;
  const solve = (x: Signal, alpha: number): Signal => {
    checkLimit('alpha', checkPositive('alpha', alpha), Infinity, 1e-16);
    return ofSignals(() => {
      if (regularized?.alpha !== alpha) regularized = { alpha, apply: tikhonov(matrix, alpha, tolerance).apply };
      return regularized.apply;
    })(x as ComplexArray);
  };

  return {
    length,
    nw,
    count,
    error: tolerance + Number.EPSILON * (8 + Math.sqrt(length)),
    get method() {
      return projector().method;
    },
    prolate: ofSignals(matrix.product),
    project: ofSignals(() => projector().apply),
    pseudoinverse: ofSignals(inverse),
    tikhonov: solve as FastSlepian['tikhonov'],
    coefficients: ofSignals(() => exact()[0]),
    synthesize: signalMap(
      'coefficients',
      () => count,
      () => exact()[1],
    ),
    compress: ofSignals(() => compression().compress),
    decompress: signalMap(
      'compressed',
      () => compression().size,
      () => compression().expand,
    ),
    get compressedLength() {
      return compression().size;
    },
  };
}
