// The null-field integral between any two families of waves (Doicu and Wriedt 1999, appendix A):
//
//   Q = −i∫[s·(n × F~)·G + (n × F)·G~] dS,
//
// where F is a trial wave in the index s, G a test wave, and ~ exchanges M and N. It is the identity for outgoing
// against regular spherical waves at s = 1. On a perfect conductor n × E is zero, and only the first term is left.
// The sum over the nodes is a matrix product.

import { type Complex, complex, type Point, timesPowerOfI } from '@prolate/core';
import { cross, type SurfaceElement } from '@prolate/geometry';
import { type ComplexMatrix, complexMatrix } from '@prolate/linalg';
import type { Material } from '../solver/request';

/**
 * One row for each wave, and four columns for each node: the wave along the node's two tangents, and then the
 * exchanged wave along them.
 */
export type Traces = ComplexMatrix;

export function newTraces(waveCount: number, nodeCount: number): Traces {
  return complexMatrix(waveCount, 4 * nodeCount);
}

/** Two tangents whose cross product is the element's normal, so that they carry the weight of the node. */
export function tangentsOf({ normal }: SurfaceElement): [Point, Point] {
  const area = Math.hypot(...normal);
  const withLength = (vector: Point, length: number): Point => {
    const factor = length / Math.hypot(...vector) || 0;
    return [factor * vector[0], factor * vector[1], factor * vector[2]];
  };
  const first = withLength(cross(Math.abs(normal[1]) < 0.7 * area ? [0, 1, 0] : [1, 0, 0], normal), Math.sqrt(area));
  return [first, withLength(cross(normal, first), Math.sqrt(area))];
}

/**
 * The index of the trial waves. A conductor's current is expanded in waves of a slightly lossy medium, since those of
 * the medium itself miss a part of it at each resonance of the cavity.
 */
export function trialIndex(material: Material, size: number): Complex {
  return material === 'perfect-conductor' ? complex(1, Math.min(0.3, 1 / size)) : material;
}

/** The matrix that turns the traces of test waves, by a product from the right, into rows of Q. */
export function trialSide(trial: Traces, index: Complex, isConductor = false): ComplexMatrix {
  const { rows: waves, columns, data } = trial;
  const side = complexMatrix(columns, waves);
  const factors = [timesPowerOfI(index, -1), complex(0, isConductor ? 0 : -1)];
  for (let column = 0; column < columns; column++) {
    // (n × A)·B = A₁B₂ − A₂B₁, so each of the four columns of a node meets the opposite one.
    const sign = column & 1 ? 1 : -1;
    const re = sign * factors[(column >> 1) & 1].re;
    const im = sign * factors[(column >> 1) & 1].im;
    for (
      let wave = 0, from = 2 * (column ^ 3), to = 2 * column * waves;
      wave < waves;
      wave++, from += 2 * columns, to += 2
    ) {
      side.data[to] = re * data[from] - im * data[from + 1];
      side.data[to + 1] = re * data[from + 1] + im * data[from];
    }
  }
  return side;
}
