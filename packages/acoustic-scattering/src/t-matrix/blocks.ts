// A T-matrix in Waterman's (1969) real bases, as the blocks that the symmetry of the body leaves.

import {
  type Complex,
  checkBoolean,
  checkInteger,
  checkOptions,
  complex,
  InputError,
  timesPowerOfI,
} from '@prolate/core';
import type { ComplexMatrix } from '@prolate/linalg';
import { entryAt } from '../matrices';

/**
 * In space, z_n(kr) times the real harmonic of unit norm with cos mφ or sin mφ, without the Condon-Shortley phase.
 * In the plane, √ε_n·Z_n(kr) times cos nθ or sin nθ, and m is 0.
 */
export interface Wave {
  readonly n: number;
  readonly m: number;
  readonly isSine: boolean;
}

/** Scattered coefficients = matrix · incident ones. The waves rise in degree. */
export interface WaveBlock {
  readonly waves: readonly Wave[];
  readonly matrix: ComplexMatrix;
}

export type WaveName = Pick<Wave, 'n'> & Partial<Wave>;

export type AcousticMethod = 'modal' | 'null-field' | 'integral-equation';

export interface AcousticTMatrix {
  readonly wavenumber: number;
  readonly method: AcousticMethod;
  readonly degree: number;
  /** Relative, in the Frobenius norm. */
  readonly error: number;
  readonly isLossless: boolean;
  /** Waves that are in none scatter nothing that counts. */
  readonly blocks: readonly WaveBlock[];
}

const isSame = (a: Wave, b: Wave): boolean => a.n === b.n && a.m === b.m && a.isSine === b.isSine;

export function checkTMatrix(t: AcousticTMatrix): AcousticTMatrix {
  if (Array.isArray(t?.blocks) && t.blocks.every((block) => block?.waves && block.matrix?.data instanceof Float64Array))
    return t;
  throw new InputError('t must be an acoustic T-matrix');
}

/** One element. m is 0 and the wave a cosine, unless they are given. */
export function tMatrixElement(t: AcousticTMatrix, scattered: WaveName, incident: WaveName): Complex {
  const [row, column] = Object.entries({ scattered, incident }).map(([name, wave]) => {
    const { n, m = 0, isSine = false } = checkOptions(name, wave, ['n', 'm', 'isSine']);
    return {
      n: checkInteger(`${name}.n`, n, 0),
      m: checkInteger(`${name}.m`, m, 0, n),
      isSine: checkBoolean(`${name}.isSine`, isSine),
    };
  });
  for (const { waves, matrix } of checkTMatrix(t).blocks) {
    const [i, j] = [row, column].map((wanted) => waves.findIndex((wave) => isSame(wave, wanted)));
    if (i >= 0 && j >= 0) return entryAt(matrix, i, j);
  }
  return complex(0);
}

/** The waves with equal keys, in their order. */
export function classesOf(waves: readonly Wave[], keyOf: (wave: Wave) => number): Wave[][] {
  const classes = new Map<number, Wave[]>();
  for (const wave of waves) classes.get(keyOf(wave))?.push(wave) ?? classes.set(keyOf(wave), [wave]);
  return [...classes.values()];
}

/** The norm of entry(block, i, j) over all blocks, against that of the blocks. */
function relativeNorm(
  blocks: readonly WaveBlock[],
  entriesOf: (block: WaveBlock) => (at: number, i: number, j: number) => number,
): number {
  let [above, below] = [0, 0];
  for (const block of blocks) {
    const [{ rows, data }, entry] = [block.matrix, entriesOf(block)];
    for (let at = 0; at < data.length; at++) {
      above += entry(at, Math.floor(at / 2 / rows), (at >> 1) % rows) ** 2;
      below += data[at] ** 2;
    }
  }
  return above === 0 ? 0 : Math.sqrt(above / below);
}

/** ‖T − Tᵀ‖/‖T‖, which reciprocity makes 0. */
export function asymmetry(blocks: readonly WaveBlock[]): number {
  return relativeNorm(
    blocks,
    ({ matrix: { rows, data } }) =>
      (at, i, j) =>
        data[at] - data[2 * (j * rows + i) + (at & 1)],
  );
}

/** The relative change from a matrix in the same classes, of no higher degree. */
export function changeFrom(coarser: readonly WaveBlock[], blocks: readonly WaveBlock[]): number {
  return relativeNorm(blocks, ({ waves, matrix: { data } }) => {
    const other = coarser.find((block) => isSame(block.waves[0], waves[0]))?.matrix;
    return (at, i, j) =>
      data[at] - (other && Math.max(i, j) < other.rows ? other.data[2 * (i * other.rows + j) + (at & 1)] : 0);
  });
}

/** The scattered coefficients of a plane wave, whose own are iⁿ times the angular functions of its direction. */
export function scatter(
  blocks: readonly WaveBlock[],
  angular: (wave: Wave) => number,
): { wave: Wave; coefficient: Complex }[] {
  return blocks.flatMap(({ waves, matrix: { rows, data } }) => {
    const incident = waves.map((wave) => timesPowerOfI(complex(angular(wave)), wave.n));
    return waves.map((wave, i) => {
      let [re, im] = [0, 0];
      for (let j = 0, at = 2 * i * rows; j < rows; j++, at += 2) {
        re += data[at] * incident[j].re - data[at + 1] * incident[j].im;
        im += data[at] * incident[j].im + data[at + 1] * incident[j].re;
      }
      return { wave, coefficient: complex(re, im) };
    });
  });
}
