// The T-matrix of a whole cluster about one origin: T = Σ J_0i·𝒯_ij·J_j0, where J is the regular translation.

import { checkInteger, checkLimit, checkNumber, checkOptions, type Point } from '@prolate/core';
import { complexMatrix, transpose } from '@prolate/linalg';
import { TMATRIX_LIMITS } from '../limits';
import { checkCluster } from '../matrix/check';
import { tMatrixFromDense } from '../matrix/from-dense';
import type { TMatrix } from '../matrix/t-matrix';
import { mediumWavenumber } from '../particle/light';
import { besselCutoff } from '../solver/truncation';
import { waveCount } from '../waves/numbering';
import { type Cluster, type Equations, isLossless, solverOf } from './fields';
import { Translations } from './translations';

/** In the unit of the shapes. */
function radiusAbout({ particles }: Equations, [x, y, z]: Point): number {
  return particles.reduce(
    (most, { position, tMatrix }) =>
      Math.max(most, Math.hypot(position[0] - x, position[1] - y, position[2] - z) + tMatrix.radius),
    0,
  );
}

/** The cross sections converge as the square of the waves at the rim, and the amplitudes as the waves themselves. */
export function degreeAbout(group: Equations, origin: Point, share: number): number {
  return besselCutoff(Math.min(1e4, mediumWavenumber(group) * radiusAbout(group, origin)), share);
}

/** The same coefficients in vectors of another stride. */
function restrided(vector: Float64Array, from: number, to: number): Float64Array {
  const result = new Float64Array((vector.length / from) * to);
  for (let i = 0; i * from < vector.length; i++)
    result.set(vector.subarray(i * from, i * from + Math.min(from, to)), i * to);
  return result;
}

/** Its `error` is the share of its last degree. */
export function matrixAbout(group: Equations, origin: Point, degree: number): TMatrix {
  const { system } = solverOf(group);
  const k = mediumWavenumber(group);
  const star = new Translations([
    { position: [k * origin[0], k * origin[1], k * origin[2]], degree },
    ...system.members,
  ]);
  const [wide, narrow, size] = [star.stride, system.translations.stride, waveCount(degree)];
  const length = wide * (system.members.length + 1);
  const throughOrigin = (vectors: Float64Array[]): Float64Array[] => star.apply('regular', vectors, (i) => i === 0);
  const columns = complexMatrix(size, size);
  for (const batch of system.batches(size, length)) {
    const incidents = throughOrigin(batch.map((wave) => new Float64Array(length).fill(1, 2 * wave, 2 * wave + 1)));
    const scattered = system
      .scatter(
        incidents.map((vector) => restrided(vector.subarray(wide), wide, narrow)),
        true,
      )
      .map((vector) => {
        const padded = new Float64Array(length);
        padded.set(restrided(vector, narrow, wide), wide);
        return padded;
      });
    for (const [i, vector] of throughOrigin(scattered).entries())
      columns.data.set(vector.subarray(0, 2 * size), 2 * batch[i] * size);
  }
  const { wavelength, mediumIndex, lengthUnit } = group;
  return tMatrixFromDense({
    matrix: transpose(columns),
    wavelength,
    mediumIndex,
    lengthUnit,
    method: 'cluster',
    radius: radiusAbout(group, origin),
    isLossless: isLossless(group),
  });
}

/** One T-matrix about the origin, for storing, for the scattering matrix in random orientation, or as a particle. */
export function clusterTMatrix(group: Cluster, options: { readonly degree?: number } = {}): TMatrix {
  if (checkCluster('group', group).error !== Infinity) checkNumber('group.error', group.error, 0);
  const { degree = degreeAbout(group, [0, 0, 0], group.error) } = checkOptions('options', options, ['degree']);
  checkLimit('the degree about the origin', checkInteger('degree', degree, 1), TMATRIX_LIMITS.maxDenseDegree);
  const t = matrixAbout(group, [0, 0, 0], degree);
  return { ...t, error: Math.max(t.error, group.error) };
}
