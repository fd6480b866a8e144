// The options that describe the shape of a particle.

import { InputError } from '@prolate/core';
import { readObj, readStl } from '@prolate/formats';
import { checkShape, type Shape, scaleShape } from '@prolate/geometry';
import { between, choices, POSITIVE, path, reals, WHOLE } from '../../input/fields';
import type { InputFiles } from '../../input/files';
import type { NameOf, OptionsOf } from '../../input/options';
import { LENGTH } from '../../input/quantity';
import { refuseUnused, requireOneOf } from '../../input/rules';
import type { Combination } from '../cases';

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
  mesh: ['mesh', 'meshUnit'],
} as const;

type ShapeName = keyof typeof DIMENSIONS;
const NAMES = Object.keys(DIMENSIONS) as ShapeName[];

const length = (description: string) => reals(POSITIVE, LENGTH).optional().describe(description);

export const shapeFields = {
  shape: choices(NAMES)
    .optional()
    .describe(`${NAMES.join(', ')} (default: sphere, spheroid or mesh, by what else is given)`),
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
  meshUnit: length('the length of 1 in the file of a mesh, such as 1nm'),
};

export const meshFields = { mesh: path().optional().describe('a closed surface around the origin, in STL or OBJ') };

export const SHAPE_LENGTHS = ['radius', 'polar', 'equatorial', 'length', 'edge', 'meshUnit', ...SEMI_AXES] as const;

type ShapeOptions = OptionsOf<typeof shapeFields>;

/** The name of the shape, given or implied. */
export function checkShapeOptions(options: ShapeOptions & OptionsOf<typeof meshFields>, nameOf: NameOf): ShapeName {
  if (options.shape === undefined)
    requireOneOf(options, [DIMENSIONS.spheroid, DIMENSIONS.sphere, DIMENSIONS.mesh], nameOf);
  const [name, ...others] = options.shape ?? [options.mesh ? 'mesh' : options.radius ? 'sphere' : 'spheroid'];
  if (others.length > 0) throw new InputError(`${nameOf('shape')} must be one shape, since each has its own sizes`);
  const needed: readonly string[] = DIMENSIONS[name];
  const unused = Object.keys({ ...shapeFields, ...meshFields }).filter(
    (key) => key !== 'shape' && !needed.includes(key),
  );
  refuseUnused(options, unused, `does not apply to the shape ${name}`, nameOf);
  requireOneOf(options, [needed], nameOf);
  return name;
}

export async function readMesh(given: string, files: InputFiles): Promise<Shape> {
  const { mesh } = await files.read(given, (bytes) => (/\.obj$/i.test(given) ? readObj(bytes) : readStl(bytes)));
  return checkShape('mesh', mesh);
}

/** `checkShapeOptions` has seen to it that the sizes are there. */
export function shapeOf(type: ShapeName, sizes: Combination<ShapeOptions>, mesh: Shape | undefined): Shape {
  if (type === 'mesh') return scaleShape(mesh as Shape, sizes.meshUnit ?? Number.NaN);
  if (type !== 'ellipsoid' && type !== 'superellipsoid') {
    return Object.fromEntries([['type', type], ...DIMENSIONS[type].map((key) => [key, sizes[key]])]);
  }
  const { semiAxisX = Number.NaN, semiAxisY = Number.NaN, semiAxisZ = Number.NaN, e = 1, n = 1 } = sizes;
  const semiAxes = [semiAxisX, semiAxisY, semiAxisZ] as const;
  return type === 'ellipsoid' ? { type, semiAxes } : { type, semiAxes, e, n };
}
