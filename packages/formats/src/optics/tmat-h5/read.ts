// The lists of modes say where each element belongs, so any order is read, and waves of either kind.

import { checkLimit, describeValue, FormatError, InputError } from '@prolate/core';
import { TMATRIX_LIMITS, type TMatrix, tMatrixFromDense } from '@prolate/tmatrix';
import { FORMAT_LIMITS } from '../../limits';
import { checkBytes, type Noted } from '../../reading';
import { type Hdf5Reader, readHdf5 } from './hdf5';
import { decodeRecords, type MatrixRecord, RECORD_PATH } from './record';
import { readMediumIndices, readRadius, readWavelengths } from './setting';

export interface TmatH5 extends Noted {
  /** One for each wavelength. */
  readonly tMatrices: TMatrix[];
  readonly name: string | undefined;
  readonly description: string | undefined;
}

/** A mode of the file, as multiples of the waves of `denseTMatrix`. */
type Mode = readonly (readonly [wave: number, weight: number])[];

/** The weights of N and M. Waves of one helicity are (N ± M)/√2. */
const POLARIZATIONS = new Map([
  ['electric', [1, 0]],
  ['tm', [1, 0]],
  ['magnetic', [0, 1]],
  ['te', [0, 1]],
  ['positive', [Math.SQRT1_2, Math.SQRT1_2]],
  ['negative', [Math.SQRT1_2, -Math.SQRT1_2]],
]);

function readModes(file: Hdf5Reader, side: string, count: number): { modes: Mode[]; degree: number } {
  const pathOf = (name: string): string =>
    file.has(`modes/${name}_${side}`) ? `modes/${name}_${side}` : `modes/${name}`;
  const [l, m, centers] = ['l', 'm', 'index'].map((name) =>
    file.numbers(pathOf(name))?.data.filter((_, at) => at % 2 === 0),
  );
  const kinds = file.texts(pathOf('polarization'));
  if (centers?.some((center) => center !== centers[0]))
    throw new FormatError('the file has waves about several centres, and only one is read');
  if (l?.length !== count || m?.length !== count || kinds?.length !== count)
    throw new FormatError(`/modes must list l, m and polarization for each of the ${count} ${side} waves`);
  const modes = kinds.map((kind, i): Mode => {
    const weights = POLARIZATIONS.get(kind.toLowerCase());
    if (!(weights && Number.isInteger(l[i]) && Number.isInteger(m[i]) && l[i] >= Math.max(1, Math.abs(m[i])))) {
      throw new FormatError(`mode ${i + 1} is no wave: l = ${l[i]}, m = ${m[i]}, ${describeValue(kind)}`);
    }
    return weights.flatMap((weight, magnetic) =>
      weight === 0 ? [] : [[2 * (l[i] * (l[i] + 1) + m[i] - 1) + magnetic, weight] as const],
    );
  });
  if (new Set(modes.map(String)).size < count || new Set(modes.map((mode) => mode.length)).size > 1) {
    throw new FormatError('/modes lists a wave twice, or mixes helicity with parity');
  }
  return {
    modes,
    degree: checkLimit(
      'the degree of a stored T-matrix',
      l.reduce((a, b) => Math.max(a, b), 1),
      TMATRIX_LIMITS.maxDenseDegree,
    ),
  };
}

const sizeAt = (degree: number): number => 2 * degree * (degree + 2);

function arrange(
  stored: Float64Array,
  scattered: readonly Mode[],
  incident: readonly Mode[],
  size: number,
): Float64Array {
  const data = new Float64Array(2 * size * size);
  for (let at = 0; at < stored.length; at += 2) {
    if (stored[at] === 0 && stored[at + 1] === 0) continue;
    for (const [row, left] of scattered[Math.floor(at / 2 / incident.length)]) {
      for (const [column, right] of incident[(at / 2) % incident.length]) {
        if (Math.max(row, column) >= size)
          throw new FormatError(`the matrix has elements beyond the degree in /${RECORD_PATH}`);
        data[2 * (row * size + column)] += left * right * stored[at];
        data[2 * (row * size + column) + 1] += left * right * stored[at + 1];
      }
    }
  }
  return data;
}

function readMatrices(file: Hdf5Reader, notes: string[]): TMatrix[] {
  const stored = file.numbers('tmatrix', FORMAT_LIMITS.maxMatrixEntries);
  if (!stored?.data.length || stored.shape.length < 2) throw new FormatError('the file has no matrix in /tmatrix');
  const [rows, columns] = stored.shape.slice(-2);
  const count = stored.data.length / (2 * rows * columns);
  const [scattered, incident] = [readModes(file, 'scattered', rows), readModes(file, 'incident', columns)];
  const fullDegree = Math.max(scattered.degree, incident.degree);
  checkLimit('the number of entries in the file', count * sizeAt(fullDegree) ** 2, FORMAT_LIMITS.maxMatrixEntries);
  if (Math.min(rows, columns) < sizeAt(fullDegree))
    notes.push(`The waves up to degree ${fullDegree} that the file does not list were given zeros.`);
  const { wavelengths, lengthUnit } = readWavelengths(file, count);
  const mediumIndices = readMediumIndices(file, count);
  const [ours] = file.texts(RECORD_PATH) ?? [];
  if (ours === undefined)
    notes.push("The file is another program's, so its error is estimated from its last degree alone.");
  const records: readonly MatrixRecord[] =
    ours === undefined
      ? Array(count).fill({ degree: fullDegree, radius: readRadius(file, lengthUnit) })
      : decodeRecords(ours, count);

  return records.map(({ degree, ...known }, i) => {
    if (!(Number.isInteger(degree) && degree >= 1 && degree <= fullDegree))
      throw new FormatError(`/${RECORD_PATH} has the degree ${describeValue(degree)}`);
    const size = sizeAt(degree);
    const data = arrange(
      stored.data.subarray(2 * i * rows * columns, 2 * (i + 1) * rows * columns),
      scattered.modes,
      incident.modes,
      size,
    );
    return tMatrixFromDense({
      ...known,
      matrix: { type: 'complex', rows: size, columns: size, data },
      wavelength: wavelengths[i],
      mediumIndex: mediumIndices[i],
      lengthUnit,
    });
  });
}

/** Reads T-matrices in the community's .tmat.h5 format, ours or another program's. */
export async function readTmatH5(bytes: Uint8Array): Promise<TmatH5> {
  return readHdf5(checkBytes(bytes, FORMAT_LIMITS.maxBinaryBytes), (file) => {
    const version = file.attribute('', 'storage_format_version');
    if (version !== undefined && !/^v?[01](?!\d)/.test(version))
      throw new FormatError(`the file is in version ${describeValue(version)} of the format, and only v1 is read`);
    const notes = version === undefined ? ['The file names no version of the format, and was read as v1.'] : [];
    try {
      return {
        tMatrices: readMatrices(file, notes),
        name: file.attribute('', 'name'),
        description: file.attribute('', 'description'),
        notes,
      };
    } catch (error) {
      throw error instanceof InputError ? new FormatError(`the file describes no T-matrix: ${error.message}`) : error;
    }
  });
}
