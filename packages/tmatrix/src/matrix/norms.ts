// Frobenius norms of a T-matrix that is given by its blocks. Every `error` of a solver is made from these.

import type { ComplexMatrix } from '@prolate/linalg';
import { isMagnetic, opposite, orderOf } from '../waves/numbering';
import type { Block } from './blocks';

/** How often the matrix of a block occurs in T. */
export function multiplicity({ pairing }: Block): number {
  return pairing === 'twin' ? 2 : 1;
}

function rootOfSum(blocks: readonly Block[], square: (block: Block) => number): number {
  return Math.sqrt(blocks.reduce((sum, block) => sum + multiplicity(block) * square(block), 0));
}

/** ‖A − B‖², where B is missing or stands for the leading part of A. */
function squaredDistance({ rows, data }: ComplexMatrix, other?: ComplexMatrix): number {
  const width = 2 * (other?.rows ?? 0);
  let sum = 0;
  for (let i = 0, at = 0; i < rows; i++) {
    let j = 0;
    if (other !== undefined && i < other.rows) {
      for (; j < width; j++, at++) sum += (data[at] - other.data[i * width + j]) ** 2;
    }
    for (; j < 2 * rows; j++, at++) sum += data[at] * data[at];
  }
  return sum;
}

export function norm(blocks: readonly Block[]): number {
  return rootOfSum(blocks, ({ matrix }) => squaredDistance(matrix));
}

/** The counterpart of a block in a solution of another degree. */
export function counterpart(block: Block, others: readonly Block[]): Block | undefined {
  return others.find(({ waves, pairing }) => waves[0] === block.waves[0] && pairing === block.pairing);
}

/** ‖T − T′‖, for a T′ of the same symmetry and at most the same degree. */
function distance(blocks: readonly Block[], lower: readonly Block[]): number {
  return rootOfSum(blocks, (block) => {
    const other = counterpart(block, lower);
    return other === block ? 0 : squaredDistance(block.matrix, other?.matrix);
  });
}

/**
 * Reciprocity makes T_ab equal to ±T_b′a′ (Doicu and Wriedt 1999, eqs. 11 and 13). This gives, for each wave of a
 * block, the place of its partner and its sign.
 */
export function reciprocalPlaces({ waves, pairing }: Block): { places: number[]; signs: number[] } {
  if (pairing !== 'none')
    return { places: waves.map((_, i) => i), signs: waves.map((wave) => (isMagnetic(wave) ? -1 : 1)) };
  const placeOf = new Map(waves.map((wave, i) => [wave, i]));
  return {
    places: waves.map((wave) => placeOf.get(opposite(wave)) as number),
    signs: waves.map((wave) => (orderOf(wave) & 1 ? -1 : 1)),
  };
}

/** The distance of T from its reciprocal image. No solver enforces it, so it shows rounding and quadrature error. */
export function skewness(blocks: readonly Block[]): number {
  return rootOfSum(blocks, (block) => {
    const { rows, data } = block.matrix;
    const { places, signs } = reciprocalPlaces(block);
    let sum = 0;
    for (let i = 0, at = 0; i < rows; i++) {
      for (let j = 0; j < rows; j++, at += 2) {
        const partner = 2 * (places[j] * rows + places[i]);
        const sign = signs[i] * signs[j];
        sum += (data[at] - sign * data[partner]) ** 2 + (data[at + 1] - sign * data[partner + 1]) ** 2;
      }
    }
    return sum;
  });
}

/** part/whole as an error: a solve that has broken down, and left NaN, is infinitely wrong. */
export function relative(part: number, whole: number): number {
  const ratio = part / whole;
  return ratio >= 0 && whole < Infinity ? ratio : Infinity;
}

/** −Re tr T, the mean extinction cross section over 2π. */
export function extinctionTrace(blocks: readonly Block[]): number {
  let trace = 0;
  for (const block of blocks) {
    const { rows, data } = block.matrix;
    for (let i = 0; i < rows; i++) trace -= multiplicity(block) * data[2 * i * (rows + 1)];
  }
  return trace;
}

/**
 * A difference of two solutions as an error. The extinction of a small absorbing particle is a tiny part of T, and
 * converges later, so it is judged by itself as well.
 */
function errorOf(size: number, trace: number, whole: readonly Block[], isLossy: boolean): number {
  const wholeSize = norm(whole);
  const inTrace = isLossy ? relative(Math.abs(trace), Math.max(extinctionTrace(whole), wholeSize ** 2)) : 0;
  return Math.max(relative(size, wholeSize), inTrace);
}

/** The relative change from a coarser solution. */
export function changeFrom(coarser: readonly Block[], blocks: readonly Block[], isLossy: boolean): number {
  return errorOf(distance(blocks, coarser), extinctionTrace(blocks) - extinctionTrace(coarser), blocks, isLossy);
}

/** The relative change that leaving out some of the blocks would make. */
export function shareOf(part: readonly Block[], blocks: readonly Block[], isLossy: boolean): number {
  return errorOf(norm(part), extinctionTrace(part), blocks, isLossy);
}
