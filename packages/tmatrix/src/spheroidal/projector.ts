// The coefficients of a field from its tangential parts on a spheroid (Huang and others 2020, equations 13 to 50): a
// Fourier sum in φ, and then least squares for each order.

import { type ComplexMatrix, complexMatrix, leastSquares, matrixProduct } from '@prolate/linalg';
import { addIdentity } from '../matrix/dense';
import { orderOf } from '../waves/numbering';
import type { WaveKind } from '../waves/radial';
import { aroundAxis, boundaryMatrix, meridianNodes, type Node, tangentialTables } from './meridian';
import type { Axes, SpheroidalWaves } from './waves';

export interface Projector {
  readonly nodes: readonly Node[];
  /**
   * @param samples a column for each field, and a row for each node and tangent in turn. For regular waves as many rows
   *   of curl E follow, since E alone does not fix them at a resonance of the cavity.
   * @returns a row for each of the listed waves.
   */
  project(samples: ComplexMatrix): ComplexMatrix;
}

/** Nodes beyond those that the degree and the order need, which keep higher waves from passing for these. */
const SPARE_NODES = 4;

export function projectorOn(axes: Axes, family: SpheroidalWaves, kind: WaveKind, waves: readonly number[]): Projector {
  const meridian = meridianNodes(axes, family.degree + SPARE_NODES);
  const around = 2 * family.lastOrder + SPARE_NODES;
  const tables = tangentialTables(family, kind, meridian);
  const orders = [...new Set(waves.map(orderOf))].map((m) => {
    const places = [...waves.keys()].filter((i) => orderOf(waves[i]) === m);
    const matrix = boundaryMatrix(
      tables,
      places.map((i) => waves[i]),
      kind === 'regular' ? undefined : null,
    );
    return { m, places, inverse: leastSquares(matrix, addIdentity(complexMatrix(matrix.rows, matrix.rows))) };
  });
  return {
    nodes: aroundAxis(meridian, around),
    project({ columns, data }) {
      const result = complexMatrix(waves.length, columns);
      const width = 2 * columns;
      for (const { m, places, inverse } of orders) {
        const harmonic = complexMatrix(inverse.columns, columns);
        for (let j = 0; j < around; j++) {
          const [cos, sin] = [Math.cos, Math.sin].map((wave) => wave((-2 * Math.PI * m * j) / around) / around);
          for (let row = 0; row < harmonic.rows; row++) {
            const from = (2 * ((row >> 1) * around + j) + (row & 1)) * width;
            for (let at = 0, to = row * width; at < width; at += 2, to += 2) {
              harmonic.data[to] += cos * data[from + at] - sin * data[from + at + 1];
              harmonic.data[to + 1] += cos * data[from + at + 1] + sin * data[from + at];
            }
          }
        }
        const coefficients = matrixProduct(inverse, harmonic).data;
        for (const [i, place] of places.entries())
          result.data.set(coefficients.subarray(i * width, (i + 1) * width), place * width);
      }
      return result;
    },
  };
}
