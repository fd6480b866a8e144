// The options that describe the shape of a particle.

import { InputError } from '@prolate/core';
import type { Shape } from '@prolate/geometry';
import { between, choices, POSITIVE, reals, WHOLE } from '../../input/fields';
import type { NameOf, OptionsOf } from '../../input/options';
import { LENGTH } from '../../input/quantity';
import { type Combination, refuseUnused, requireOneOf } from '../sweep';

const SEMI_AXES = ['semiAxisX', 'semiAxisY', 'semiAxisZ'] as const;

/** The options that each shape needs. */
const DIMENSIONS = {
  sphere: ['radius'],
  spheroid: ['polar', 'equatorial'],
  cylinder: ['radius', 'length'],
  chebyshev: ['radius', 'deformation', 'order'],
  ellipsoid: SEMI_AXES,
  superellipsoid: [...SEMI_AXES, 'e', 'n'],
  cube: ['edge'],
  prism: ['sides', 'radius', 'length'],
} as const;

type ShapeName = keyof typeof DIMENSIONS;
const NAMES = Object.keys(DIMENSIONS) as ShapeName[];

const length = (description: string) => reals(POSITIVE, LENGTH).optional().describe(description);

export const shapeFields = {
  shape: choices(NAMES)
    .optional()
    .describe(`${NAMES.join(', ')} (default: sphere or spheroid, by the sizes given)`),
  radius: length('of a sphere, cylinder or Chebyshev particle, or from the axis of a prism to a long edge'),
  polar: length('the semi-axis of a spheroid along its axis of symmetry'),
  equatorial: length('the other semi-axis'),
  length: length('of a cylinder or prism, from end to end'),
  edge: length('of a cube'),
  sides: reals(WHOLE).optional().describe('of a prism'),
  deformation: reals(between(-1, 1))
    .optional()
    .describe('of a Chebyshev particle, r = radius (1 + deformation cos(order θ))'),
  order: reals(WHOLE).optional().describe('of a Chebyshev particle'),
  semiAxisX: length('of an ellipsoid or superellipsoid'),
  semiAxisY: length('of an ellipsoid or superellipsoid'),
  semiAxisZ: length('of an ellipsoid or superellipsoid'),
  e: reals(POSITIVE).optional().describe('the east-west roundness of a superellipsoid; 1 is round'),
  n: reals(POSITIVE).optional().describe('its north-south roundness'),
};

export const SHAPE_LENGTHS = ['radius', 'polar', 'equatorial', 'length', 'edge', ...SEMI_AXES] as const;

type ShapeOptions = OptionsOf<typeof shapeFields>;

/** The name of the shape, given or implied. */
export function checkShapeOptions(options: ShapeOptions, nameOf: NameOf): ShapeName {
  if (options.shape === undefined) requireOneOf(options, [DIMENSIONS.spheroid, DIMENSIONS.sphere], nameOf);
  const [name, ...others] = options.shape ?? [options.radius ? 'sphere' : 'spheroid'];
  if (others.length > 0) throw new InputError(`${nameOf('shape')} must be one shape, since each has its own sizes`);
  const needed: readonly string[] = DIMENSIONS[name];
  const unused = Object.keys(shapeFields).filter((key) => key !== 'shape' && !needed.includes(key));
  refuseUnused(options, unused, `does not apply to the shape ${name}`, nameOf);
  requireOneOf(options, [needed], nameOf);
  return name;
}

/** `checkShapeOptions` has seen to it that the sizes are there. */
export function shapeOf(type: ShapeName, sizes: Combination<ShapeOptions>): Shape {
  if (type !== 'ellipsoid' && type !== 'superellipsoid') {
    return Object.fromEntries([['type', type], ...DIMENSIONS[type].map((key) => [key, sizes[key]])]);
  }
  const { semiAxisX = Number.NaN, semiAxisY = Number.NaN, semiAxisZ = Number.NaN, e = 1, n = 1 } = sizes;
  const semiAxes = [semiAxisX, semiAxisY, semiAxisZ] as const;
  return type === 'ellipsoid' ? { type, semiAxes } : { type, semiAxes, e, n };
}
