// The T-matrix of a body in space, in spherical waves. Spheres and spheroids have it from their exact series.

import {
  add,
  checkChoice,
  checkLimit,
  complex,
  InputError,
  modulus,
  requireAccuracy,
  timesPowerOfI,
  unscale,
} from '@prolate/core';
import { complexMatrix } from '@prolate/linalg';
import { ACOUSTIC_LIMITS } from '../limits';
import { type Homogeneous, isLossy } from '../material';
import { entryAt, rowSquares, setEntry } from '../matrices';
import { type AcousticScattererOptions, checkProblem, OPTION_KEYS } from '../options';
import { lastDegree } from '../solution';
import { surfaceOf } from '../sphere/layers';
import { partialWaves } from '../sphere/partial-waves';
import { solveSphere } from '../sphere/solve';
import { spheroidTMatrix } from '../spheroid/solve';
import type { SphericalOrder } from '../spheroid/spherical-t-matrix';
import type { AcousticTMatrix, WaveBlock } from '../t-matrix/blocks';
import { degreeOf } from '../t-matrix/refine';
import { wavesUpTo } from './harmonics';
import { solveByNullField, withSines } from './null-field';

export interface AcousticTMatrixOptions extends AcousticScattererOptions {
  /** The default is `modal` for a sphere or a spheroid, and `null-field` otherwise. */
  readonly method?: 'modal' | 'null-field';
}

/** The far-field matrix F of a spheroid is i^(n′−n)·T. */
function blocksOfOrder({ basis: { m }, blocks }: SphericalOrder): WaveBlock[] {
  return blocks.flatMap(({ parity, matrix: far }) => {
    const matrix = complexMatrix(far.rows, far.rows);
    for (let i = 0; i < far.rows; i++)
      for (let j = 0; j < far.rows; j++) setEntry(matrix, i, j, timesPowerOfI(entryAt(far, i, j), 2 * (i - j)));
    const block = {
      waves: Array.from({ length: far.rows }, (_, i) => ({ n: m + parity + 2 * i, m, isSine: false })),
      matrix,
    };
    return m === 0 ? block : withSines(block);
  });
}

/** @throws ConvergenceError, which holds the matrix, if `error` exceeds the tolerance, or 1e-2 when there is none. */
export function acousticTMatrix(options: AcousticTMatrixOptions): AcousticTMatrix {
  const problem = checkProblem(options, [...OPTION_KEYS, 'method']);
  const { material, wavenumber, tolerance, exact } = problem;
  const method = checkChoice('method', options.method ?? (exact ? 'modal' : 'null-field'), [
    'modal',
    'null-field',
  ] as const);

  function solve(): Pick<AcousticTMatrix, 'blocks' | 'error'> {
    if (problem.isInvisible) return { blocks: [], error: 0 };
    if (method === 'null-field' && material.type !== 'shell')
      return solveByNullField(problem.shape, material, wavenumber, problem);
    if (method === 'null-field' || exact === undefined)
      throw new InputError(`method "${method}" does not take this ${exact ? 'material' : 'shape'}`);
    if (exact.type === 'spheroid') {
      const { orders, error } = spheroidTMatrix(exact, material as Homogeneous, wavenumber, problem);
      return inFrobeniusNorm(orders.flatMap(blocksOfOrder), error);
    }
    const { radius } = exact;
    const degree = lastDegree(checkLimit('ka', wavenumber * radius, ACOUSTIC_LIMITS.maxSpheroidKa), 18);
    const { error } = solveSphere(radius, material, wavenumber);
    const matrices = partialWaves(surfaceOf(radius, material, wavenumber), degree)[0].map(({ scattered }) => {
      const { re, im } = unscale(scattered);
      return complexMatrix(1, 1, Float64Array.of(re, im));
    });
    return inFrobeniusNorm(
      wavesUpTo(degree).map((wave) => ({ waves: [wave], matrix: matrices[wave.n] })),
      error,
    );
  }

  const { blocks, error } = solve();
  problem.onProgress?.(1);
  const t = { wavenumber, method, degree: degreeOf(blocks), error, isLossless: !isLossy(material), blocks };
  return requireAccuracy(t, tolerance, () => `the T-matrix at wavenumber ${wavenumber}`);
}

/** @param error against the largest amplitude, which the trace of T makes up to ka times larger than its norm. */
function inFrobeniusNorm(blocks: readonly WaveBlock[], error: number): Pick<AcousticTMatrix, 'blocks' | 'error'> {
  let [trace, square] = [complex(0), 0];
  for (const { matrix } of blocks) {
    for (let row = 0; row < matrix.rows; row++) {
      trace = add(trace, entryAt(matrix, row, row));
      square += rowSquares(matrix, row);
    }
  }
  return { blocks, error: error * Math.max(1, modulus(trace) / Math.sqrt(square) || 1) };
}
