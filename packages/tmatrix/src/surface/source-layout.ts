// Where the discrete sources of each family go. They should trace the singularities of the field continued into the
// body, which for a spheroid lie on its focal segment or its focal disc.

import { complex } from '@prolate/core';
import type { Body } from '@prolate/geometry';
import type { Source } from './sources';

export const SOURCE_FAMILIES = [
  'localized-sources',
  'axial-sources',
  'complex-sources',
  'multiple-multipoles',
] as const;
export type SourceFamily = (typeof SOURCE_FAMILIES)[number];

/** Sources that huddle closer than this share of the body are too much alike. */
const LEAST_SPREAD = 0.5;
/** The edges of a blunt end are singular themselves, so sources go nearly up to it. */
const BLUNT_SPREAD = 0.95;

function spreadOver(long: number, short: number, isEllipsoid: boolean): number {
  const focal = Math.sqrt(Math.max(0, 1 - (short / long) ** 2));
  return long * Math.max(LEAST_SPREAD, isEllipsoid ? focal : BLUNT_SPREAD * focal);
}

function chebyshevPoints(count: number): number[] {
  return Array.from({ length: count }, (_, j) => Math.sin((Math.PI * (count - 1 - 2 * j)) / (2 * count)));
}

/** Sources with about `count` waves of each kind, for the order m. */
export function layOutSources(family: SourceFamily, body: Body, count: number, m: number): Source[] {
  if (family === 'localized-sources') return [{ z: complex(0), degrees: Math.max(1, count - Math.max(1, m) + 1) }];

  const patches = body.irreduciblePatches();
  const top = patches[0](0, 0).point[2];
  const bottom = body.symmetry.equatorialMirror ? -top : patches[patches.length - 1](1, 0).point[2];
  const [middle, halfLength] = [(top + bottom) / 2, (top - bottom) / 2];
  const width = body.extent.fromAxis;
  if (family === 'complex-sources') {
    const spread = spreadOver(width, halfLength, body.isEllipsoid);
    return chebyshevPoints(count).map((u) => ({ z: complex(middle, spread * u), degrees: 1 }));
  }
  const spread = spreadOver(halfLength, width, body.isEllipsoid);
  const centres =
    family === 'axial-sources'
      ? count
      : Math.min(Math.ceil(count / 2), Math.max(2, Math.round((2 * halfLength) / width)));
  return chebyshevPoints(centres).map((u) => ({
    z: complex(middle + spread * u),
    degrees: Math.ceil(count / centres),
  }));
}
