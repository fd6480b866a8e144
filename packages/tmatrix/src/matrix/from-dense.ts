// A T-matrix from its elements: one that was stored, or that another program has computed.

import {
  checkBoolean,
  checkChoice,
  checkLimit,
  checkNumber,
  checkOptions,
  checkPositive,
  InputError,
} from '@prolate/core';
import type { Symmetry } from '@prolate/geometry';
import { type ComplexMatrix, complexMatrix } from '@prolate/linalg';
import { TMATRIX_LIMITS } from '../limits';
import { checkLight, LIGHT_KEYS, type LightOptions } from '../particle/light';
import { checkParticle, NO_SYMMETRY, type ParticleLayer } from '../particle/particle';
import { TMATRIX_ORIGINS } from '../solver/method-names';
import { degreeOf, waveCount, waveIndex } from '../waves/numbering';
import { type Block, basesOf, classesOf, leadingBlocks } from './blocks';
import { checkSymmetry } from './check';
import { denseTMatrix } from './elements';
import { changeFrom } from './norms';
import type { Elements, TMatrix } from './t-matrix';

export interface DenseOptions extends LightOptions {
  /** Laid out as `denseTMatrix` gives it. */
  readonly matrix: ComplexMatrix;
  /** Of the circumscribed sphere about the origin, which near fields and clusters need. Default: unknown, as Infinity. */
  readonly radius?: number;
  /** Default: the share that the last degree has in the matrix. It knows nothing of other errors of the source. */
  readonly error?: number;
  /** What else is known of it. A symmetry is used only if the elements have it. */
  readonly method?: TMatrix['method'];
  readonly isLossless?: boolean;
  readonly symmetry?: Symmetry;
  readonly particle?: readonly ParticleLayer[];
}

/** Against the largest element. */
const ROUNDING = 1e-14;

const revolution = (equatorialMirror: boolean): Symmetry => ({
  rotation: Infinity,
  equatorialMirror,
  verticalMirror: true,
});

function diagonalOf({ rows, data }: ComplexMatrix, degree: number): Elements {
  const [electric, magnetic] = [false, true].map((isMagnetic) => ({
    type: 'complex' as const,
    data: new Float64Array(2 * degree).map(
      (_, at) => data[2 * waveIndex((at >> 1) + 1, 0, isMagnetic) * (rows + 1) + (at & 1)],
    ),
  }));
  return { type: 'diagonal', electric, magnetic };
}

/** The part of a matrix that has a symmetry. */
export function blocksOf({ rows, data }: ComplexMatrix, symmetry: Symmetry): Block[] {
  return classesOf(symmetry, degreeOf(rows - 1)).map((waveClass) => {
    const [basis] = basesOf(waveClass);
    const matrix = complexMatrix(basis.length, basis.length);
    let at = 0;
    for (const scattered of basis) {
      for (const incident of basis) {
        for (const [row, left] of scattered) {
          for (const [column, right] of incident) {
            matrix.data[at] += left * right * data[2 * (row * rows + column)];
            matrix.data[at + 1] += left * right * data[2 * (row * rows + column) + 1];
          }
        }
        at += 2;
      }
    }
    return { ...waveClass, matrix };
  });
}

function checkDegree(matrix: ComplexMatrix): number {
  const degree = matrix?.type === 'complex' && Number.isInteger(matrix.rows) ? degreeOf(matrix.rows - 1) : 0;
  if (
    !(
      degree > 0 &&
      matrix.rows === waveCount(degree) &&
      matrix.columns === matrix.rows &&
      matrix.data?.length === 2 * matrix.rows ** 2
    )
  ) {
    throw new InputError('matrix must be a square ComplexMatrix with 2N(N + 2) rows, for a degree N');
  }
  checkLimit('the degree', degree, TMATRIX_LIMITS.maxDenseDegree);
  if (!matrix.data.every((part) => Math.abs(part) < 1e100))
    throw new InputError('matrix must be finite, with elements below 1e100');
  return degree;
}

/** The inverse of `denseTMatrix`. A sphere or a body of revolution is recognised, and stored as compactly as our own. */
export function tMatrixFromDense(options: DenseOptions): TMatrix {
  const {
    matrix,
    radius = Infinity,
    error,
    method = 'imported',
    particle,
  } = checkOptions('options', options, [
    ...LIGHT_KEYS,
    'matrix',
    'radius',
    'error',
    'method',
    'isLossless',
    'symmetry',
    'particle',
  ]);
  const light = checkLight(options);
  const degree = checkDegree(matrix);
  const known = {
    type: 't-matrix',
    basis: 'spherical',
    ...light,
    degree,
    method: checkChoice('method', method, TMATRIX_ORIGINS),
    radius: radius === Infinity ? radius : checkPositive('radius', radius),
    isLossless: checkBoolean('isLossless', options.isLossless ?? false),
    ...(particle !== undefined && { particle: checkParticle({ layers: particle }, light).record }),
  } as const;

  const slack = ROUNDING * matrix.data.reduce((largest, part) => Math.max(largest, Math.abs(part)), 0);
  const holds = (symmetry: Symmetry, elements: Elements): boolean =>
    denseTMatrix({ ...known, error: 0, symmetry, elements }).data.every(
      (part, at) => Math.abs(part - matrix.data[at]) <= slack,
    );
  const candidates =
    options.symmetry === undefined
      ? [revolution(true), revolution(false)]
      : [checkSymmetry('symmetry', options.symmetry)];
  const symmetry =
    candidates.find((one) => holds(one, { type: 'blocks', blocks: blocksOf(matrix, one) })) ?? NO_SYMMETRY;
  const blocks = blocksOf(matrix, symmetry);
  const diagonal = diagonalOf(matrix, degree);
  return {
    ...known,
    error:
      error === undefined
        ? Math.min(1, changeFrom(leadingBlocks(blocks, degree - 1), blocks, true))
        : checkNumber('error', error, 0),
    symmetry,
    elements: symmetry.rotation === Infinity && holds(symmetry, diagonal) ? diagonal : { type: 'blocks', blocks },
  };
}
