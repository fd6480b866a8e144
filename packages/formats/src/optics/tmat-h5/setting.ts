// The wavelengths, the medium and the size of the particle, in the several ways that a file may give them.

import { describeValue, FormatError } from '@prolate/core';
import type { LengthUnit } from '@prolate/tmatrix';
import type { Hdf5Reader } from './hdf5';

const METRES: Readonly<Record<LengthUnit, number>> = { pm: 1e-12, nm: 1e-9, um: 1e-6, mm: 1e-3, cm: 1e-2, m: 1 };
const HERTZ = new Map(
  Object.entries({
    Hz: 1,
    kHz: 1e3,
    MHz: 1e6,
    GHz: 1e9,
    THz: 1e12,
    PHz: 1e15,
    's^-1': 1,
    'ms^-1': 1e3,
    'us^-1': 1e6,
    'ns^-1': 1e9,
    'ps^-1': 1e12,
    'fs^-1': 1e15,
  }),
);
const SPEED_OF_LIGHT = 299792458;

/** The sizes of a shape whose squares add up to that of its reach from the centre, or whose largest is that reach. */
const REACHES = new Map<string, readonly [names: string[], reach: (...sizes: number[]) => number]>([
  ['sphere', [['radius'], Math.max]],
  ['spheroid', [['radiusxy', 'radiusz'], Math.max]],
  ['ellipsoid', [['radiusx', 'radiusy', 'radiusz'], Math.max]],
  ['cylinder', [['radius', 'height'], (radius, height) => Math.hypot(radius, height / 2)]],
  ['cube', [['length'], (length) => (Math.sqrt(3) * length) / 2]],
]);

function unitAt(file: Hdf5Reader, path: string): string | undefined {
  return file.attribute(path, 'unit')?.normalize('NFKC').replace('μ', 'u').replace(/[{}]/g, '');
}

const asLength = (unit: string | undefined): LengthUnit | undefined =>
  Object.hasOwn(METRES, unit ?? '') ? (unit as LengthUnit) : undefined;

/** A real number for each matrix, from one for each or one for all. */
function positives(file: Hdf5Reader, path: string, count: number): number[] | undefined {
  const data = file.numbers(path)?.data;
  if (data === undefined) return undefined;
  if (data.length !== 2 && data.length !== 2 * count)
    throw new FormatError(`/${path} has ${data.length / 2} values, for ${count} matrices`);
  if (!data.every((part, at) => (at & 1 ? part === 0 : part > 0)))
    throw new FormatError(`/${path} must be real and above 0`);
  return Array.from({ length: count }, (_, i) => data[(2 * i) % data.length]);
}

export function readWavelengths(file: Hdf5Reader, count: number): { wavelengths: number[]; lengthUnit: LengthUnit } {
  const path = [
    'vacuum_wavelength',
    'vacuum_wavenumber',
    'angular_vacuum_wavenumber',
    'frequency',
    'angular_frequency',
  ].find((name) => file.has(name));
  const values = path && positives(file, path, count);
  if (!values) throw new FormatError('the file gives no wavelength, wavenumber or frequency');
  const unit = unitAt(file, path);
  const turn = path.startsWith('angular') ? 2 * Math.PI : 1;
  if (path.endsWith('frequency')) {
    const hertz = HERTZ.get(unit ?? '');
    const lengthUnit = asLength(unitAt(file, 'scatterer/geometry')) ?? 'm';
    if (hertz)
      return {
        wavelengths: values.map((value) => (turn * SPEED_OF_LIGHT) / (value * hertz * METRES[lengthUnit])),
        lengthUnit,
      };
  } else {
    const isInverse = path.endsWith('wavenumber');
    const lengthUnit = asLength(isInverse ? /^(.*)\^-1$/.exec(unit ?? '')?.[1] : unit);
    if (lengthUnit) return { wavelengths: isInverse ? values.map((value) => turn / value) : values, lengthUnit };
  }
  throw new FormatError(`the unit of /${path} is not known: ${describeValue(unit)}`);
}

export function readMediumIndices(file: Hdf5Reader, count: number): number[] {
  if (
    ['chirality', 'chirality_parameter'].some((name) =>
      file.numbers(`embedding/${name}`)?.data.some((part) => part !== 0),
    )
  ) {
    throw new FormatError('the medium is chiral, and only plain ones are read');
  }
  const [permittivity, permeability, index] = [
    'relative_permittivity',
    'relative_permeability',
    'refractive_index',
  ].map((name) => positives(file, `embedding/${name}`, count));
  const indices = index ?? permittivity?.map((value, i) => Math.sqrt(value * (permeability?.[i] ?? 1)));
  if (!indices) throw new FormatError('the file does not give the permittivity of its /embedding');
  return indices;
}

/** The radius of the circumscribed sphere, for one particle of a simple shape at the centre of the waves. */
export function readRadius(file: Hdf5Reader, lengthUnit: LengthUnit): number | undefined {
  const path = 'scatterer/geometry';
  const [names, reach] = REACHES.get(file.attribute(path, 'shape') ?? '') ?? [];
  const isShifted = ['position', 'expansion_center'].some((name) =>
    file.numbers(`${path}/${name}`)?.data.some((part) => part !== 0),
  );
  const sizes = names?.map((name) => {
    const unit = asLength(unitAt(file, `${path}/${name}`) ?? unitAt(file, path));
    const data = file.numbers(`${path}/${name}`)?.data;
    return unit && data?.length === 2 ? data[0] * (METRES[unit] / METRES[lengthUnit]) : Number.NaN;
  });
  return !isShifted && sizes?.every((size) => size > 0) ? reach?.(...sizes) : undefined;
}
