// Between spheroidal waves W and spherical ones V. If S_mn = Σ v_ln·p_l in orthonormal Legendre functions, then
//
//   W_n = Σ_l i^(l−n)·v_ln·√(l(l+1)/n(n+1))·V_l
//
// for M and N alike, and for outgoing waves beyond the focal distance. The matrix v is orthogonal, which gives the
// inverse. For m = 0 that holds a W_0, which is removed by the sum for V_0 = 0.

import { type ComplexMatrix, complexMatrix, matrixProduct } from '@prolate/linalg';
import type { SpheroidalModes } from '@prolate/spheroidal-3d';
import type { Block, WaveClass } from '../matrix/blocks';
import { degreeOf, isMagnetic, orderOf } from '../waves/numbering';
import type { SpheroidalWaves } from './waves';

export class BasisChange {
  /** For each m and n − m, the v_ln of every second l. */
  private readonly tables: Float64Array[][];

  constructor({ runs }: SpheroidalWaves, sphericalDegree: number) {
    this.tables = runs.map(({ modes }) =>
      Array.from({ length: modes.nMax + 1 - modes.m }, (_, i) =>
        (modes as SpheroidalModes).mode(modes.m + i).legendreCoefficients((sphericalDegree >> 1) + 1),
      ),
    );
  }

  /** Takes the coefficients of spheroidal waves to those of spherical ones. */
  toSpherical(spherical: readonly number[], spheroidal: readonly number[]): ComplexMatrix {
    return tabulate(spherical, spheroidal, (m, l, n) => this.overlap(m, l, n));
  }

  toSpheroidal(spheroidal: readonly number[], spherical: readonly number[]): ComplexMatrix {
    return tabulate(spheroidal, spherical, (m, n, l) => {
      const ofDegreeZero =
        m === 0 && n % 2 === 0 ? (this.overlap(0, l, 0) * this.overlap(0, 0, n)) / this.overlap(0, 0, 0) : 0;
      return this.overlap(m, l, n) - ofDegreeZero;
    });
  }

  /** i^(l−n)·v_ln. */
  private overlap(m: number, l: number, n: number): number {
    return ((l - n) & 2 ? -1 : 1) * (this.tables[m]?.[n - m][(l - m) >> 1] ?? 0);
  }
}

/** Only waves of one order, kind and parity are related. */
function tabulate(
  rows: readonly number[],
  columns: readonly number[],
  entry: (m: number, to: number, from: number) => number,
): ComplexMatrix {
  const matrix = complexMatrix(rows.length, columns.length);
  const keyOf = (wave: number): number => 4 * orderOf(wave) + 2 * (degreeOf(wave) & 1) + Number(isMagnetic(wave));
  const keys = columns.map(keyOf);
  rows.forEach((row, i) => {
    const [key, to] = [keyOf(row), degreeOf(row)];
    for (let j = keys.indexOf(key); j >= 0; j = keys.indexOf(key, j + 1)) {
      const from = degreeOf(columns[j]);
      matrix.data[2 * (i * columns.length + j)] =
        entry(Math.abs(orderOf(row)), to, from) * Math.sqrt((to * (to + 1)) / (from * (from + 1)));
    }
  });
  return matrix;
}

/** The blocks of a matrix in the other basis, on those of the given classes that it has. */
export function convertBlocks(
  blocks: readonly Block[],
  classes: readonly WaveClass[],
  change: BasisChange,
  target: 'spherical' | 'spheroidal',
): Block[] {
  return blocks.flatMap((block) => {
    const own = classes.find(({ waves, pairing }) => waves[0] === block.waves[0] && pairing === block.pairing);
    if (own === undefined) return [];
    const [forth, back] =
      target === 'spherical'
        ? [change.toSpherical(own.waves, block.waves), change.toSpheroidal(block.waves, own.waves)]
        : [change.toSpheroidal(own.waves, block.waves), change.toSpherical(block.waves, own.waves)];
    return { ...own, matrix: matrixProduct(matrixProduct(forth, block.matrix), back) };
  });
}
