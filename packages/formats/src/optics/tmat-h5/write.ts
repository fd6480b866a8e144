// The .tmat.h5 format, version v1 (Asadova and others 2025). Its waves are i times ours, so T is the same.

import { checkLimit, checkOptions, describeValue, InputError, multiply, toComplex } from '@prolate/core';
import type { Shape } from '@prolate/geometry';
import { denseTMatrix, denseWaves, type ParticleLayer, TMATRIX_LIMITS, type TMatrix } from '@prolate/tmatrix';
import type { Group } from 'h5wasm';
import { FORMAT_LIMITS } from '../../limits';
import { writeHdf5 } from './hdf5';
import { encodeRecords, RECORD_PATH } from './record';

export interface TmatH5Options {
  readonly name?: string;
  readonly description?: string;
}

const COMPLEX = [
  ['r', '<d'],
  ['i', '<d'],
] as [string, string][];

/** The format's names for the sizes of a shape, where it has them. */
function sizesOf(shape: Shape): Readonly<Record<string, number>> | undefined {
  switch (shape.type) {
    case 'sphere':
      return { radius: shape.radius };
    case 'spheroid':
      return { radiusxy: shape.equatorial, radiusz: shape.polar };
    case 'cylinder':
      return { radius: shape.radius, height: shape.length };
    case 'cube':
      return { length: shape.edge };
    case 'ellipsoid':
    case 'superellipsoid': {
      const [radiusx, radiusy, radiusz] = shape.semiAxes;
      return {
        radiusx,
        radiusy,
        radiusz,
        ...(shape.type === 'superellipsoid' && { e_parm: shape.e, n_parm: shape.n }),
      };
    }
    default:
      return undefined;
  }
}

function addAttributes(
  owner: Pick<Group, 'create_attribute'>,
  attributes: Readonly<Record<string, string | undefined>>,
): void {
  for (const [name, text] of Object.entries(attributes)) if (text !== undefined) owner.create_attribute(name, text);
}

function addMaterial(group: Group, permittivity: Float64Array | Map<string, Float64Array>, count: number): void {
  group.create_dataset({
    name: 'relative_permittivity',
    data: permittivity,
    shape: [count],
    dtype: permittivity instanceof Map ? COMPLEX : '<d',
  });
  group.create_dataset({ name: 'relative_permeability', data: 1, dtype: '<d' });
}

/** For a homogeneous dielectric that has one shape at all wavelengths. Any other particle is in our own record alone. */
function addScatterer(root: Group, matrices: readonly TMatrix[], unit: string): void {
  const scatterer = root.create_group('scatterer');
  const layers = matrices.flatMap(({ particle }): readonly ParticleLayer[] => (particle?.length === 1 ? particle : []));
  const indices = layers.flatMap(({ refractiveIndex }) =>
    typeof refractiveIndex === 'string' ? [] : toComplex(refractiveIndex),
  );
  if (indices.length < matrices.length || new Set(layers.map(({ shape }) => JSON.stringify(shape))).size > 1) return;
  const squares = indices.map((index) => multiply(index, index));
  const parts = new Map([
    ['r', Float64Array.from(squares, ({ re }) => re)],
    ['i', Float64Array.from(squares, ({ im }) => im)],
  ]);
  addMaterial(scatterer.create_group('material'), parts, matrices.length);
  const sizes = sizesOf(layers[0].shape);
  if (sizes === undefined) return;
  const geometry = scatterer.create_group('geometry');
  addAttributes(geometry, { shape: layers[0].shape.type, unit });
  for (const [name, data] of Object.entries(sizes)) geometry.create_dataset({ name, data, dtype: '<d' });
}

function addMatrices(root: Group, matrices: readonly TMatrix[], degree: number): void {
  const waves = denseWaves(degree);
  const size = waves.length;
  const [re, im] = [0, 1].map(() => new Float64Array(matrices.length * size * size));
  matrices.forEach((t, index) => {
    const { rows, data } = denseTMatrix(t);
    for (let at = 0; at < rows * rows; at++) {
      const to = (index * size + Math.floor(at / rows)) * size + (at % rows);
      re[to] = data[2 * at];
      im[to] = data[2 * at + 1];
    }
  });
  root.create_dataset({
    name: 'tmatrix',
    data: new Map([
      ['r', re],
      ['i', im],
    ]),
    shape: [matrices.length, size, size],
    dtype: COMPLEX,
    chunks: [1, Math.min(size, 64), size],
    compression: 'gzip',
  });

  const modes = root.create_group('modes');
  modes.create_dataset({ name: 'l', data: Int32Array.from(waves, ({ n }) => n) });
  modes.create_dataset({ name: 'm', data: Int32Array.from(waves, ({ m }) => m) });
  modes.create_dataset({ name: 'polarization', data: waves.map(({ kind }) => kind) });
}

/** Stores T-matrices, such as those of one particle at many wavelengths. They need one `lengthUnit`. */
export async function writeTmatH5(
  given: TMatrix | readonly TMatrix[],
  options: TmatH5Options = {},
): Promise<Uint8Array> {
  const { name, description } = checkOptions('options', options, ['name', 'description']);
  if ([name, description].some((text) => text !== undefined && typeof text !== 'string'))
    throw new InputError('name and description must be texts');
  const matrices: readonly TMatrix[] = Array.isArray(given) ? given : [given];
  if (matrices.length === 0 || matrices.some((t) => t?.type !== 't-matrix' || t.basis !== 'spherical')) {
    throw new InputError(
      `the first argument must be a T-matrix in spherical waves, or a list of them; received ${describeValue(given)}`,
    );
  }
  // This refuses a damaged matrix before the library of HDF5 sees it.
  for (const t of matrices) denseTMatrix(t, 1);
  const unit = matrices[0].lengthUnit;
  if (unit === undefined || matrices.some(({ lengthUnit }) => lengthUnit !== unit))
    throw new InputError('a stored T-matrix needs a lengthUnit, the same for all in one file');
  const degree = checkLimit(
    'the degree of a stored T-matrix',
    matrices.reduce((most, t) => Math.max(most, t.degree), 1),
    TMATRIX_LIMITS.maxDenseDegree,
  );
  checkLimit(
    'the number of entries in the file',
    matrices.length * denseWaves(degree).length ** 2,
    FORMAT_LIMITS.maxMatrixEntries,
  );

  const keywords = {
    czinfinity: matrices.every(({ symmetry }) => symmetry.rotation === Infinity),
    mirrorxyz: matrices.every(
      ({ symmetry: { rotation, equatorialMirror, verticalMirror } }) =>
        equatorialMirror && verticalMirror && rotation % 2 !== 1,
    ),
    lossless: matrices.every(({ isLossless }) => isLossless),
  };
  return writeHdf5((root) => {
    const present = Object.entries(keywords).flatMap(([keyword, holds]) => (holds ? keyword : []));
    addAttributes(root, { storage_format_version: 'v1', name, description, keywords: present.join(', ') || undefined });
    addMatrices(root, matrices, degree);
    addAttributes(
      root.create_dataset({
        name: 'vacuum_wavelength',
        data: Float64Array.from(matrices, ({ wavelength }) => wavelength),
      }),
      { unit },
    );
    addMaterial(
      root.create_group('embedding'),
      Float64Array.from(matrices, ({ mediumIndex }) => mediumIndex ** 2),
      matrices.length,
    );
    addScatterer(root, matrices, unit);
    const computation = root.create_group('computation');
    const method = [...new Set(matrices.map((t) => t.method))].join(', ');
    addAttributes(computation, { method, software: 'Prolate', keywords: 'semi-analytical' });
    computation.create_group('method_parameters');
    root.create_dataset({ name: RECORD_PATH, data: encodeRecords(matrices) });
  });
}
