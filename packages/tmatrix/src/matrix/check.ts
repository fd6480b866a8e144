// Results are plain data, so they may come back changed, or from a store that has lost their typed arrays.

import {
  checkBoolean,
  checkChoice,
  checkInteger,
  checkNumber,
  checkPositive,
  describeValue,
  InputError,
} from '@prolate/core';
import { checkShape, type Symmetry } from '@prolate/geometry';
import type { Cluster } from '../cluster/fields';
import { TMATRIX_LIMITS } from '../limits';
import { checkLight, type Light } from '../particle/light';
import { TMATRIX_ORIGINS } from '../solver/method-names';
import type { SpheroidalTMatrix } from '../spheroidal/t-matrix';
import type { TMatrix } from './t-matrix';

function checkEstimate(name: string, { error, ...light }: Light & { readonly error: number }): void {
  checkLight({ ...light, wavenumber: undefined });
  checkLight({ ...light, wavelength: undefined });
  checkPositive(`${name}.mediumIndex`, light.mediumIndex);
  if (error !== Infinity) checkNumber(`${name}.error`, error, 0);
}

export function checkSymmetry(name: string, symmetry: Symmetry): Symmetry {
  const { rotation, equatorialMirror, verticalMirror } = symmetry ?? {};
  return {
    rotation: rotation === Infinity ? rotation : checkInteger(`${name}.rotation`, rotation, 1),
    equatorialMirror: checkBoolean(`${name}.equatorialMirror`, equatorialMirror),
    verticalMirror: checkBoolean(`${name}.verticalMirror`, verticalMirror),
  };
}

function hasElements({ elements, degree }: TMatrix | SpheroidalTMatrix): boolean {
  const holds = (data: unknown, length: number): boolean => data instanceof Float64Array && data.length === 2 * length;
  if (elements?.type === 'diagonal')
    return holds(elements.electric?.data, degree) && holds(elements.magnetic?.data, degree);
  return (
    degree <= TMATRIX_LIMITS.maxExpansionDegree &&
    Array.isArray(elements?.blocks) &&
    elements.blocks.every((block) => holds(block?.matrix?.data, block?.waves?.length ** 2))
  );
}

/** Observables are called in loops, so an object is looked at once. */
const checked = new WeakSet<object>();

/** In either kind of wave. */
export function checkAnyTMatrix<Given extends TMatrix | SpheroidalTMatrix>(name: string, t: Given): Given {
  if ((t?.type as string) === 'cluster')
    throw new InputError(`${name} is a cluster; clusterTMatrix makes one T-matrix of it`);
  if (t?.type !== 't-matrix')
    throw new InputError(`${name} must be a T-matrix, as tMatrix returns it; received ${describeValue(t)}`);
  if (checked.has(t)) return t;
  checkEstimate(name, t);
  checkInteger(`${name}.degree`, t.degree, 1);
  checkChoice(`${name}.basis`, t.basis, ['spherical', 'spheroidal']);
  checkChoice(`${name}.method`, t.method, TMATRIX_ORIGINS);
  checkBoolean(`${name}.isLossless`, t.isLossless);
  checkSymmetry(`${name}.symmetry`, t.symmetry);
  if (t.radius !== Infinity || t.basis === 'spheroidal') checkPositive(`${name}.radius`, t.radius);
  if (t.basis === 'spheroidal') checkShape(`${name}.surface`, t.surface, ['spheroid']);
  if (
    t.particle !== undefined &&
    !(Array.isArray(t.particle) && t.particle.every((layer) => layer?.shape && layer.refractiveIndex))
  ) {
    throw new InputError(`${name}.particle must be a list of layers; received ${describeValue(t.particle)}`);
  }
  if (!hasElements(t))
    throw new InputError(`${name}.elements must be the Float64Arrays of degree ${t.degree}, which JSON does not keep`);
  checked.add(t);
  return t;
}

export function checkTMatrix(name: string, t: TMatrix): TMatrix {
  if (checkAnyTMatrix(name, t).basis === 'spherical') return t;
  throw new InputError(`${name} is in spheroidal waves; convert it with toSphericalBasis`);
}

export function checkCluster(name: string, group: Cluster): Cluster {
  if (group?.type !== 'cluster' || !Array.isArray(group.particles) || group.particles.length === 0) {
    throw new InputError(`${name} must be a result of cluster; received ${describeValue(group)}`);
  }
  if (checked.has(group)) return group;
  // Its error may be a getter that costs two solves.
  const { wavelength, wavenumber, mediumIndex, lengthUnit } = group;
  checkEstimate(name, { wavelength, wavenumber, mediumIndex, lengthUnit, error: 0 });
  checkPositive(`${name}.residual`, group.residual);
  group.particles.forEach((particle, i) => {
    const { wavenumber: own } = checkAnyTMatrix(`${name}.particles[${i}].tMatrix`, particle?.tMatrix);
    if (Math.abs((own * particle.tMatrix.mediumIndex) / (wavenumber * mediumIndex) - 1) < 1e-6) return;
    throw new InputError(`${name} and its particle ${i} are for different wavenumbers`);
  });
  checked.add(group);
  return group;
}
