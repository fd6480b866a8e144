// T-matrices to a file, and from one in place of a particle to solve. The command works in metres.

import { readTmatH5, writeTmatH5 } from '@prolate/formats';
import { scaleShape } from '@prolate/geometry';
import type { TMatrix } from '@prolate/tmatrix';
import type { InputFiles } from '../../input/files';
import type { Job } from '../command';

const POWERS_OF_TEN = { pm: -12, nm: -9, um: -6, mm: -3, cm: -2, m: 0 };

function inMetres(t: TMatrix): TMatrix {
  const perMetre = Number(`1e${-POWERS_OF_TEN[t.lengthUnit ?? 'm']}`);
  return {
    ...t,
    lengthUnit: 'm',
    wavelength: t.wavelength / perMetre,
    wavenumber: t.wavenumber * perMetre,
    radius: t.radius / perMetre,
    particle: t.particle?.map((layer) => ({ ...layer, shape: scaleShape(layer.shape, 1 / perMetre) })),
  };
}

export async function loadTMatrices(path: string, files: InputFiles): Promise<TMatrix[]> {
  return (await files.read(path, readTmatH5)).tMatrices.map(inMetres);
}

/** @param matrices is called once they have been computed. */
export function savedTMatrices(path: string | undefined, matrices: () => TMatrix[]): Job['attachment'] {
  return path === undefined
    ? undefined
    : { key: 'save', path, what: 'T-matrix', contents: () => writeTmatH5(matrices()) };
}
