// Spheroidal waves at many points. Arrays are mostly symmetric, so each factor is found once for each distinct coordinate.

import type { Complex } from '@prolate/core';
import { type ComplexMatrix, complexMatrix } from '@prolate/linalg';
import type { SpheroidalModes } from '@prolate/spheroidal-3d';
import { writePair } from './wave-set';

export interface Place {
  /** The radial variable. */
  readonly x: number;
  readonly eta: number;
  readonly phi: number;
}

/** The distinct values, and the index among them of each one given. */
function distinct(values: readonly number[]): [values: number[], indices: number[]] {
  const indexOf = new Map([...new Set(values)].map((value, i) => [value, i]));
  return [[...indexOf.keys()], values.map((value) => indexOf.get(value) as number)];
}

/** A row for each place. There is a run for each m, and `modes` has an entry for each of their degrees in turn. */
export function tabulateModes<Mode extends { readonly m: number }>(
  runs: readonly SpheroidalModes[],
  modes: readonly Mode[],
  places: readonly Place[],
  radial: (mode: Mode, x: number) => Complex,
): ComplexMatrix {
  const [xs, xIndices] = distinct(places.map(({ x }) => x));
  const [etas, etaIndices] = distinct(places.map(({ eta }) => Math.abs(eta)));
  const radials = new Float64Array(2 * xs.length * modes.length);
  modes.forEach((mode, j) => {
    for (let i = 0; i < xs.length; i++) {
      const { re, im } = radial(mode, xs[i]);
      radials[2 * (i * modes.length + j)] = re;
      radials[2 * (i * modes.length + j) + 1] = im;
    }
  });
  const angulars = runs.map((run) => run.angular(etas));

  const table = complexMatrix(
    places.length,
    modes.reduce((sum, { m }) => sum + (m === 0 ? 1 : 2), 0),
  );
  places.forEach(({ eta, phi }, i) => {
    let at = 2 * i * table.columns;
    let from = 2 * xIndices[i] * modes.length;
    for (let m = 0; m < runs.length; m++) {
      const { value } = angulars[m][etaIndices[i]];
      const cos = Math.cos(m * phi) / Math.sqrt(2 * Math.PI);
      const sin = Math.sin(m * phi) / Math.sqrt(2 * Math.PI);
      for (let degree = 0; degree < value.length; degree++, from += 2) {
        const s = eta < 0 && degree & 1 ? -value[degree] : value[degree];
        at = writePair(table.data, at, m, s * radials[from], s * radials[from + 1], cos, sin);
      }
    }
  });
  return table;
}
