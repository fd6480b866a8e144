import { checkLimit } from '@prolate/core';
import type { Symmetry } from '@prolate/geometry';
import { TMATRIX_LIMITS } from '../limits';
import type { Light } from '../particle/light';
import type { ParticleLayer } from '../particle/particle';
import type { Method } from '../solver/method-names';

import type { Diagonal } from '../sphere/series';
import { degreeOf, isMagnetic, waveCount } from '../waves/numbering';
import type { Block } from './blocks';
import { Columns, type Operator } from './columns';

/** The elements that the particle's symmetry leaves. Those that no block lists are zero, or are too small to matter. */
export type Elements =
  ({ readonly type: 'diagonal' } & Diagonal) | { readonly type: 'blocks'; readonly blocks: readonly Block[] };

/** The matrix that takes the coefficients of an incident field to those of the scattered one. It is plain data. */
export interface TMatrix extends Light {
  readonly type: 't-matrix';
  /** The vector spherical waves of docs/electromagnetic-scattering.md, about the origin, at the medium's wavenumber. */
  readonly basis: 'spherical';
  /** The largest n. */
  readonly degree: number;
  /** `imported` is for the work of another program. */
  readonly method: Method | 'cluster' | 'imported';
  /** The estimated relative error of the whole matrix in the Frobenius norm, or of the mean extinction if that is larger. */
  readonly error: number;
  /** That of the circumscribed sphere about the origin; Infinity if an imported matrix does not say. */
  readonly radius: number;
  /** Whether no part of the particle absorbs. It is false for a graded index. */
  readonly isLossless: boolean;
  /** What was solved, the core first; absent for a graded index, and after a rotation. */
  readonly particle?: readonly ParticleLayer[];
  readonly symmetry: Symmetry;
  readonly elements: Elements;
}

/** Keeps what has been worked out of a T-matrix for as long as the matrix itself lives. */
export function remembered<Result>(compute: (t: TMatrix) => Result): (t: TMatrix) => Result {
  const results = new WeakMap<Elements, Result>();
  return (t) => {
    const result = results.get(t.elements) ?? compute(t);
    results.set(t.elements, result);
    return result;
  };
}

function diagonalOperator({ electric, magnetic }: Diagonal, degree: number): Operator {
  return {
    count: waveCount(checkLimit('the degree', degree, TMATRIX_LIMITS.maxExpansionDegree)),
    supportOf: (wave) => [[wave]],
    addProduct(vector, target) {
      for (let at = 0; at < Math.min(vector.length, 2 * this.count); at += 2)
        this.addColumn(at / 2, vector[at], vector[at + 1], target);
    },
    addColumn(wave, re, im, target) {
      const { data } = isMagnetic(wave) ? magnetic : electric;
      const at = 2 * degreeOf(wave) - 2;
      target[2 * wave] += re * data[at] - im * data[at + 1];
      target[2 * wave + 1] += re * data[at + 1] + im * data[at];
    },
  };
}

export const operatorOf = /* @__PURE__ */ remembered(
  ({ elements, degree }): Operator =>
    elements.type === 'blocks' ? new Columns(elements.blocks, degree) : diagonalOperator(elements, degree),
);
