// The mean over all orientations of a cluster. With 𝒯 the solved matrix of all centres, and J their regular translation,
//
//   ⟨C_ext⟩ = −2π·Re tr 𝒯J,   ⟨C_sca⟩ = 2π·⟨J𝒯, 𝒯J⟩,   g·⟨C_sca⟩ = 2π·Σ_q ⟨J_q𝒯, 𝒯J_q⟩,
//
// where J_q = A_q·J has the component q of r̂ in it (observables/asymmetry.ts). That needs no common origin, however far
// apart the particles are. A compact cluster has fewer waves about its centre, and is taken that way.

import { checkLimit, type Point } from '@prolate/core';
import { type ComplexMatrix, complexMatrix, matrixProduct, transpose } from '@prolate/linalg';
import { TMATRIX_LIMITS } from '../limits';
import type { TMatrix } from '../matrix/t-matrix';
import { couplings } from '../observables/asymmetry';
import { waveCount } from '../waves/numbering';
import { degreeAbout, matrixAbout } from './common-origin';
import { type Equations, innerProduct, solverOf } from './fields';
import type { FoldyLax } from './foldy-lax';
import { Translations } from './translations';

/** Times k². `forward` is the scattering times the asymmetry parameter. */
export interface AverageSums {
  readonly extinction: number;
  readonly scattering: number;
  readonly forward: number;
}

const waveTotal = ({ members }: FoldyLax): number => members.reduce((sum, { degree }) => sum + waveCount(degree), 0);

/** The matrices of some linear maps of vectors, on the waves that the particles have. */
function matricesOf(
  system: FoldyLax,
  stride: number,
  count: number,
  maps: (units: Float64Array[]) => Float64Array[][],
): ComplexMatrix[] {
  const places = system.members.flatMap(({ degree }, i) =>
    Array.from({ length: waveCount(degree) }, (_, wave) => i * stride + 2 * wave),
  );
  const results = Array.from({ length: count }, () => complexMatrix(places.length, places.length));
  for (const batch of system.batches(places.length)) {
    const units = batch.map((j) => new Float64Array(system.members.length * stride).fill(1, places[j], places[j] + 1));
    maps(units).forEach((images, map) => {
      const { data } = results[map];
      images.forEach((image, j) => {
        for (let i = 0, at = 2 * batch[j] * places.length; i < places.length; i++, at += 2) {
          data[at] = image[places[i]];
          data[at + 1] = image[places[i] + 1];
        }
      });
    });
  }
  return results.map((columns) => transpose(columns));
}

function timesCoupling(
  vector: Float64Array,
  stride: number,
  { targets, factors }: ReturnType<typeof couplings>,
): Float64Array {
  const result = new Float64Array(vector.length);
  for (let at = 0; at < vector.length; at += 2) {
    const wave = (at % stride) / 2;
    for (let step = -1, entry = 3 * wave; step <= 1; step++, entry++) {
      if (targets[entry] < 0) continue;
      const to = at + 2 * (targets[entry] - wave);
      result[to] += factors[entry] * (step === 0 ? vector[at] : -step * vector[at + 1]);
      result[to + 1] += factors[entry] * (step === 0 ? vector[at + 1] : step * vector[at]);
    }
  }
  return result;
}

export function averageOverCentres(group: Equations): AverageSums {
  const { system } = solverOf(group);
  checkLimit(
    'the number of waves in the orientation average of so wide a cluster',
    waveTotal(system),
    TMATRIX_LIMITS.maxAveragedWaves,
  );
  const [solved] = matricesOf(system, system.translations.stride, 1, (units) => [system.scatter(units, true)]);
  // A_q joins neighbouring degrees, so J goes one further.
  const wider = new Translations(system.members.map(({ position, degree }) => ({ position, degree: degree + 1 })));
  const directions = [-1, 0, 1].map((q) => couplings(wider.stride / 2, q));
  const [plain, ...directed] = matricesOf(system, wider.stride, 4, (units) => {
    const images = wider.apply('regular', units).map((others, i) => others.map((part, at) => part + units[i][at]));
    return [
      images,
      ...directions.map((coupling) => images.map((image) => timesCoupling(image, wider.stride, coupling))),
    ];
  });
  const overlap = (j: ComplexMatrix): number =>
    2 * Math.PI * innerProduct(matrixProduct(j, solved).data, matrixProduct(solved, j).data);
  // J is Hermitian.
  return {
    extinction: -2 * Math.PI * innerProduct(plain.data, solved.data),
    scattering: overlap(plain),
    forward: directed.reduce((sum, j) => sum + overlap(j), 0),
  };
}

/** The T-matrix about the centre of the cluster, if that is the smaller problem. */
export function compactMatrix(group: Equations): TMatrix | undefined {
  const middle = (axis: number): number => {
    const places = group.particles.map(({ position }) => position[axis]);
    return (Math.min(...places) + Math.max(...places)) / 2;
  };
  const centre: Point = [middle(0), middle(1), middle(2)];
  const degree = degreeAbout(group, centre, Math.sqrt(group.residual) / 10);
  const total = waveTotal(solverOf(group).system);
  const isSmaller = waveCount(degree) < total || total > TMATRIX_LIMITS.maxAveragedWaves;
  return isSmaller && degree <= TMATRIX_LIMITS.maxDenseDegree ? matrixAbout(group, centre, degree) : undefined;
}
