// The sums of one order m, and their solution.
//
// The transposed system Qᵀ·X = B is solved, with row pivoting: that is blind to the scaling of the outgoing waves,
// while pivoting on the rows of Q itself loses up to three digits. The sums lack the factor 1/√(νκ), and the factors
// ±i of the crossed elements. Both are similarities of T, and are put in at the end.

import { pooledDoubles } from '@prolate/core';
import type { Symmetry } from '@prolate/geometry';
import { type ComplexMatrix, complexMatrix } from '@prolate/linalg';
import { type Block, classesOfResidue, type WaveClass } from '../matrix/blocks';
import { orBreakdown, solve } from '../matrix/dense';
import { eliminate } from '../precision/elimination';
import type { Vector, Workspace } from '../precision/workspace';
import { degreeOf, isMagnetic } from '../waves/numbering';

export class OrderSystem {
  readonly m: number;
  private readonly space: Workspace;
  private readonly symmetry: Symmetry;
  private readonly isLossy: boolean;
  private readonly lowest: number;
  private readonly side: number;
  /** The doubles from one pair n, k to the next, and from the elements MM and NN to MN and NM. */
  private readonly pairStep: number;
  private readonly crossedStep: number;
  private readonly sums: Vector;

  constructor(space: Workspace, symmetry: Symmetry, isLossy: boolean, m: number, degree: number) {
    this.m = m;
    this.space = space;
    this.symmetry = symmetry;
    this.isLossy = isLossy;
    this.lowest = Math.max(1, m);
    this.side = degree - this.lowest + 1;
    const step = space.words * (isLossy ? 8 : 4);
    this.crossedStep = symmetry.equatorialMirror ? 0 : step;
    this.pairStep = step + this.crossedStep;
    this.sums = space.zeros((this.side * this.side * this.pairStep) / space.words);
  }

  /** The place in the heap of two complex sums of Q or P: that for a row of an M wave, and that for an N wave. */
  placeOf(n: number, k: number, isCrossed: boolean, isOutgoing: boolean): number {
    const pair = this.sums.realAt + ((k - this.lowest) * this.side + n - this.lowest) * this.pairStep;
    return pair + (isCrossed ? this.crossedStep : 0) + (isOutgoing ? 0 : 4 * this.space.words);
  }

  /** The blocks of T, from the waves up to a degree. */
  transition(degree: number): Block[] {
    return classesOfResidue(this.symmetry, degree, this.m).map((waves) => this.solveClass(waves, false));
  }

  /** The blocks of the matrix that gives the interior coefficients from the incident ones. */
  transmission(degree: number): Block[] {
    return classesOfResidue(this.symmetry, degree, this.m).map((waves) => this.solveClass(waves, true));
  }

  /** The place of each element of Qᵀ, row by row. That of P lies four numbers on, or is the real part of Q's. */
  private elementPlaces(waves: readonly number[]): number[] {
    const degrees = waves.map(degreeOf);
    const places: number[] = new Array(waves.length ** 2);
    for (let column = 0, at = 0; column < waves.length; column++) {
      for (let row = 0; row < waves.length; row++) {
        const isCrossed = isMagnetic(waves[row]) !== isMagnetic(waves[column]);
        const electricOffset = isMagnetic(waves[row]) ? 0 : 2 * this.space.words;
        places[at++] = this.placeOf(degrees[row], degrees[column], isCrossed, true) + electricOffset;
      }
    }
    return places;
  }

  private solveInDoubles(places: readonly number[], size: number, isInverse: boolean): ComplexMatrix {
    const { heap } = this.space;
    const [a, b] = [0, 1].map(() => complexMatrix(size, size, pooledDoubles(2 * size * size)));
    for (let i = 0; i < places.length; i++) {
      const at = places[i];
      a.data[2 * i] = heap[at];
      a.data[2 * i + 1] = heap[at + 1];
      if (isInverse) b.data[2 * i] = i % (size + 1) === 0 ? 1 : 0;
      else b.data[2 * i] = heap[this.isLossy ? at + 4 : at];
      if (this.isLossy && !isInverse) b.data[2 * i + 1] = heap[at + 5];
    }
    return orBreakdown(size, () => solve(a, b));
  }

  private solveInWords(places: readonly number[], size: number, isInverse: boolean): ComplexMatrix {
    const { space } = this;
    const { words } = space;
    return space.scope(() => {
      const rows = Array.from({ length: size }, () => space.zeros(2 * size, true));
      const { heap } = space;
      rows.forEach(({ realAt, imaginaryAt }, i) => {
        for (let j = 0; j < size * words; j++) {
          const at = places[i * size + Math.floor(j / words)] + (j % words);
          heap[realAt + j] = heap[at];
          heap[imaginaryAt + j] = heap[at + words];
          if (isInverse) heap[realAt + size * words + j] = j === i * words ? 1 : 0;
          else heap[realAt + size * words + j] = heap[this.isLossy ? at + 4 * words : at];
          if (this.isLossy && !isInverse) heap[imaginaryAt + size * words + j] = heap[at + 5 * words];
        }
      });
      return eliminate(space, rows);
    });
  }

  /** −P·Q⁻¹, or i·Q⁻¹: at s = 1 this Q is i times the identity. */
  private solveClass({ waves, pairing }: WaveClass, isInverse: boolean): Block {
    const size = waves.length;
    const places = this.elementPlaces(waves);
    const { data } =
      this.space.words === 1
        ? this.solveInDoubles(places, size, isInverse)
        : this.solveInWords(places, size, isInverse);
    const roots = waves.map((wave) => Math.sqrt(degreeOf(wave) * (degreeOf(wave) + 1)));
    const matrix = complexMatrix(size, size);
    for (let i = 0, to = 0; i < size; i++) {
      const rowFactor = isInverse ? roots[i] : 1 / roots[i];
      for (let j = 0; j < size; j++, to += 2) {
        const turns = (isInverse ? 1 : 2) + (waves[i] & 1) - (waves[j] & 1);
        const factor = (turns & 2 ? -rowFactor : rowFactor) * roots[j];
        const from = 2 * (j * size + i);
        matrix.data[to] = turns & 1 ? -factor * data[from + 1] : factor * data[from];
        matrix.data[to + 1] = turns & 1 ? factor * data[from] : factor * data[from + 1];
      }
    }
    return { waves, pairing, matrix };
  }
}
