// How well microphones are predicted when they are left out of the fit, without fitting again. For the hat matrix
// H = U·diag(f)·Uᴴ, the residuals of a group G that is left out are (I − H)_GG⁻¹ times its own.
//
// One at a time is not enough. Where source and array share a symmetry, each microphone has twins that hear the same,
// and a fit that is poor between the microphones still predicts it from them, a hundred times too well. Twins have
// equal amplitudes, so microphones whose amplitudes agree within the noise are also left out together.

import { InputError } from '@prolate/core';
import { complexMatrix, factorLu } from '@prolate/linalg';
import { sumOfSquares } from './system';

/** I − H = identity·I + Σ share·u·uᴴ. All vectors are interleaved, with an entry for each microphone. */
export interface Complement {
  readonly identity: 0 | 1;
  readonly terms: readonly { readonly share: number; readonly u: Float64Array }[];
}

/** The symmetries of a square. */
const MOST_TWINS = 8;
/** Twins differ by less than this many times the error of single microphones, and less than this share of their size. */
const [TWIN_NOISE, TWIN_SHARE] = [3, 0.01];

export function diagonalOf({ identity, terms }: Complement, microphones: number): Float64Array {
  const diagonal = new Float64Array(microphones).fill(identity);
  for (const { share, u } of terms) for (let at = 0; at < u.length; at++) diagonal[at >> 1] += share * u[at] * u[at];
  return diagonal;
}

/** Σ|residual|² of a group that is left out. */
function squareOf(group: readonly number[], residual: Float64Array, { identity, terms }: Complement): number {
  const block = complexMatrix(group.length, group.length);
  let at = 0;
  for (const i of group) {
    for (const j of group) {
      let [re, im] = [i === j ? identity : 0, 0];
      for (const { share, u } of terms) {
        re += share * (u[2 * i] * u[2 * j] + u[2 * i + 1] * u[2 * j + 1]);
        im += share * (u[2 * i + 1] * u[2 * j] - u[2 * i] * u[2 * j + 1]);
      }
      if (i === j && !(re > 1e-12 * identity)) return Infinity;
      block.data[at++] = re;
      block.data[at++] = im;
    }
  }
  const own = Float64Array.from(group.flatMap((i) => [residual[2 * i], residual[2 * i + 1]]));
  try {
    return sumOfSquares(factorLu(block).solve(complexMatrix(group.length, 1, own)).data);
  } catch (error) {
    // The block is singular: the others say nothing of this group.
    if (error instanceof InputError) return Infinity;
    throw error;
  }
}

function twinsOf(amplitudes: readonly number[], noise: number): number[][] {
  const most = Math.min(MOST_TWINS, amplitudes.length / 4);
  const groups: number[][] = [];
  for (const i of [...amplitudes.keys()].sort((a, b) => amplitudes[a] - amplitudes[b])) {
    const last = groups[groups.length - 1];
    const within = Math.min(TWIN_NOISE * noise, TWIN_SHARE * amplitudes[i]);
    if (last && last.length + 1 <= most && amplitudes[i] - amplitudes[last[last.length - 1]] <= within) last.push(i);
    else groups.push([i]);
  }
  return groups;
}

/** Against the norm of the pressures. */
export function leftOutError(pressure: Float64Array, residual: Float64Array, complement: Complement): number {
  const amplitudes = Array.from({ length: pressure.length / 2 }, (_, i) =>
    Math.hypot(pressure[2 * i], pressure[2 * i + 1]),
  );
  const sumOver = (groups: readonly number[][]): number =>
    groups.reduce((sum, group) => sum + squareOf(group, residual, complement), 0);
  const singly = sumOver(amplitudes.map((_, i) => [i]));
  const together = sumOver(twinsOf(amplitudes, Math.sqrt(singly / amplitudes.length)));
  // A fit with fewer microphones is always somewhat worse. Only a clear rise shows that twins have helped.
  return Math.sqrt((together > 4 * singly ? together : singly) / sumOfSquares(pressure));
}
