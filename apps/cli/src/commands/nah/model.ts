// The basis, and the plane that is mapped, from what the user says of the source.

import { InputError } from '@prolate/core';
import type { ArrayPlane, Basis } from '@prolate/nah';
import { ANY, NOT_NEGATIVE, oneOf, POSITIVE, point, reals, single, WHOLE } from '../../input/fields';
import type { NameOf, OptionsOf } from '../../input/options';
import { LENGTH, NO_UNITS } from '../../input/quantity';
import { refuseUnused, requireOneOf } from '../../input/rules';
import { printNote } from '../../output/notes';

/** The options that each basis takes. */
const OPTIONS_OF = {
  prolate: ['length', 'axis', 'nMax', 'mMax'],
  oblate: ['length', 'axis', 'nMax', 'mMax'],
  'equivalent-sources': ['length', 'axis'],
  spherical: ['nMax'],
  cylindrical: ['axis', 'mMax'],
  plane: [],
  sonah: [],
} as const;
const TYPES = Object.keys(OPTIONS_OF) as (keyof typeof OPTIONS_OF)[];

export const modelFields = {
  basis: oneOf(TYPES)
    .optional()
    .describe(`${TYPES.join(', ')} (default: prolate if a length is given, or else sonah)`),
  length: single(reals(POSITIVE, LENGTH))
    .optional()
    .describe('of the source along its axis, or for oblate its diameter'),
  center: point(reals(ANY, LENGTH)).optional().describe('of the source, as x,y,z (default: the origin)'),
  axis: point(reals(ANY, NO_UNITS)).optional().describe('of the source, as x,y,z (default: 0,0,1)'),
  nMax: single(reals(WHOLE)).optional().describe('the highest degree (default: from the data)'),
  mMax: single(reals(WHOLE)).optional().describe('the highest order about the axis (default: from the data)'),
  distance: single(reals(NOT_NEGATIVE, LENGTH))
    .optional()
    .describe(
      "from a flat array to the map, which for plane and sonah is the source's surface (default: half the spacing for those, or else halfway to the centre)",
    ),
};

export interface Model {
  readonly basis: Basis;
  /** From a flat array to its map. */
  readonly distance?: number;
}

export function modelOf(options: OptionsOf<typeof modelFields>, plane: ArrayPlane | undefined, nameOf: NameOf): Model {
  const { center = [0, 0, 0], basis: type = options.length === undefined ? 'sonah' : 'prolate' } = options;
  const own: readonly (keyof typeof options)[] = OPTIONS_OF[type];
  refuseUnused(
    options,
    OPTIONS_OF.prolate.filter((key) => !own.includes(key)),
    `does not apply to the basis ${type}`,
    nameOf,
  );
  if (own.includes('length')) requireOneOf(options, [['length']], nameOf);
  const isPlanar = own.length === 0;
  const around = { type, center, ...Object.fromEntries(own.map((key) => [key, options[key]])) } as Basis;
  if (plane === undefined) {
    if (isPlanar)
      throw new InputError(
        `the array is not flat, so give the source's ${nameOf('length')} or another ${nameOf('basis')}`,
      );
    refuseUnused(options, ['distance'], 'needs a flat array', nameOf);
    return { basis: around };
  }

  if (plane.centerDistance === 0 && !isPlanar)
    throw new InputError(`${nameOf('center')} lies in the plane of the array; say where the source is`);
  const distance = options.distance ?? (isPlanar ? plane.spacing : plane.centerDistance) / 2;
  if (!isPlanar) return { basis: around, distance };
  if (options.distance === undefined)
    printNote(
      `The source was taken to lie ${distance.toPrecision(3)} m behind the array; ${nameOf('distance')} sets that.`,
    );
  return { basis: { type: type as 'plane' | 'sonah', ...plane.wavePlane(distance) }, distance };
}
