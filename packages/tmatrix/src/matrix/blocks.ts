// A symmetry of the body splits the waves into classes that do not couple, and T into one block for each.

import type { Symmetry } from '@prolate/geometry';
import type { ComplexMatrix } from '@prolate/linalg';
import { degreeOf, mirrorSign, opposite, orderOf, waveCount, waveIndex } from '../waves/numbering';
import { leadingPart } from './dense';

/**
 * What the listed waves W stand for, W′ being the image of W in the mirror y → −y:
 * - `'none'`: themselves;
 * - `'twin'`: themselves, and with the same matrix also their images;
 * - `'even'`, `'odd'`: (W + W′)/√2 and (W − W′)/√2, or W itself where m = 0.
 */
export type Pairing = 'none' | 'twin' | 'even' | 'odd';

export interface WaveClass {
  /** Indices of waves, in rising order. */
  readonly waves: readonly number[];
  readonly pairing: Pairing;
}

/** Rows are scattered waves, and columns incident ones. */
export interface Block extends WaveClass {
  readonly matrix: ComplexMatrix;
}

/** A basis vector of a class, as multiples of one or two waves. */
export type Combination = readonly (readonly [wave: number, weight: number])[];

/** The bases on which the matrix of a class acts: two for twins, and otherwise one. */
export function basesOf({ waves, pairing }: WaveClass): Combination[][] {
  const themselves = (): Combination[] => waves.map((wave) => [[wave, 1]]);
  if (pairing === 'none') return [themselves()];
  if (pairing === 'twin') return [themselves(), waves.map((wave) => [[opposite(wave), mirrorSign(wave)]])];
  const imageWeight = pairing === 'even' ? Math.SQRT1_2 : -Math.SQRT1_2;
  const combined = (wave: number): Combination =>
    orderOf(wave) === 0
      ? [[wave, 1]]
      : [
          [wave, Math.SQRT1_2],
          [opposite(wave), imageWeight * mirrorSign(wave)],
        ];
  return [waves.map(combined)];
}

/** The classes of the waves whose m equals `residue` modulo the body's rotation. */
export function classesOfResidue(symmetry: Symmetry, degree: number, residue: number): WaveClass[] {
  const rotation = symmetry.verticalMirror ? symmetry.rotation : 1;
  const isOwnImage = (2 * residue) % rotation === 0;
  const pairings: Pairing[] = !symmetry.verticalMirror ? ['none'] : isOwnImage ? ['even', 'odd'] : ['twin'];
  const parities = symmetry.equatorialMirror ? 2 : 1;
  const classes = pairings.flatMap((pairing) =>
    Array.from({ length: parities }, () => ({ waves: [] as number[], pairing })),
  );

  // For a body of revolution, any step that leads out of the range of m will do.
  const step = Math.min(rotation, 2 * degree + residue + 1);
  for (let n = 1; n <= degree; n++) {
    const lowest = pairings.length === 2 ? residue : residue - step * Math.floor((residue + n) / step);
    for (let m = lowest; m <= n; m += step) {
      for (let magnetic = 0; magnetic < 2; magnetic++) {
        const wave = waveIndex(n, m, magnetic === 1);
        for (let pairing = 0; pairing < pairings.length; pairing++) {
          if (m === 0 && pairings.length === 2 && pairing !== magnetic) continue;
          classes[pairing * parities + ((n + m + magnetic) & (parities - 1))].waves.push(wave);
        }
      }
    }
  }
  return classes.filter(({ waves }) => waves.length > 0);
}

/** All the classes up to a degree. */
export function classesOf(symmetry: Symmetry, degree: number, lastResidue = degree): WaveClass[] {
  const last = symmetry.verticalMirror ? Math.min(lastResidue, degree, Math.floor(symmetry.rotation / 2)) : 0;
  return Array.from({ length: last + 1 }, (_, residue) => classesOfResidue(symmetry, degree, residue)).flat();
}

/** How many waves of a class have at most this degree. They are its first. */
export function countUpTo({ waves }: WaveClass, degree: number): number {
  let count = waves.length;
  while (count > 0 && degreeOf(waves[count - 1]) > degree) count--;
  return count;
}

/** The blocks cut to a lower degree. */
export function leadingBlocks(blocks: readonly Block[], degree: number): Block[] {
  return blocks.flatMap((block) => {
    const size = countUpTo(block, degree);
    return size === 0
      ? []
      : { waves: block.waves.slice(0, size), pairing: block.pairing, matrix: leadingPart(block.matrix, size) };
  });
}

/** The waves of the largest class, and the sum of the squares of all classes' sizes, roughly. */
export function classSizes(symmetry: Symmetry, degree: number): { largest: number; squares: number } {
  const rotation = Math.min(symmetry.rotation, degree + 2);
  const copies = rotation * (symmetry.equatorialMirror ? 2 : 1);
  const largest = Math.ceil(waveCount(degree) / (symmetry.verticalMirror && rotation <= 2 ? 2 * copies : copies));
  return { largest, squares: waveCount(degree) ** 2 / (symmetry.verticalMirror ? 2 * copies : copies) };
}
