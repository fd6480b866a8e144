// T-matrices from a file, in place of a particle to solve. The command works in metres.

import type { ProgressListener } from '@prolate/core';
import { readTmatH5 } from '@prolate/formats';
import { scaleShape } from '@prolate/geometry';
import type { TMatrix } from '@prolate/tmatrix';
import type { InputFiles } from '../../input/files';
import { type Cases, casesOf, type Solved } from '../cases';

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

/** A case for each matrix. Their numbers tell them apart, since a file may hold a wavelength twice. */
export function storedCases(
  matrices: readonly TMatrix[],
  rowCount: number,
  solve: (t: TMatrix, onProgress: ProgressListener) => Solved,
): Cases {
  return casesOf(
    { matrix: matrices.map((_, i) => i + 1) },
    {
      rowCount: () => rowCount,
      hardness: ({ matrix }) => matrices[matrix - 1].wavenumber,
      solve: ({ matrix }, onProgress) => solve(matrices[matrix - 1], onProgress),
    },
  );
}
