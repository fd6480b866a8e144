import {
  checkChoice,
  checkInteger,
  checkLimit,
  checkNumber,
  checkNumbers,
  checkPoint,
  checkPositive,
  checkVariant,
  describeValue,
  InputError,
  type Point,
} from '@prolate/core';
import { checkMesh } from './check-mesh';
import { cosineSeries, seriesAt } from './cosine-series';
import type { Outline, Profile, Shape } from './shape';

const FIELDS = {
  sphere: ['radius'],
  spheroid: ['polar', 'equatorial'],
  cylinder: ['radius', 'length'],
  chebyshev: ['radius', 'deformation', 'order'],
  profile: ['radii'],
  outline: ['points'],
  ellipsoid: ['semiAxes'],
  superellipsoid: ['semiAxes', 'e', 'n'],
  cube: ['edge'],
  prism: ['sides', 'radius', 'length'],
  mesh: ['vertices', 'triangles'],
};

/** For the order of a Chebyshev particle, the sides of a prism, and the points of a profile or an outline. */
const MAX_DETAIL = 1000;

function checkSemiAxes(name: string, value: Point): Point {
  const [a, b, c] = checkPoint(name, value).map((axis, i) => checkPositive(`${name}[${i}]`, axis));
  return [a, b, c];
}

function checkProfile(name: string, profile: Profile): Profile {
  const radii = Array.from(checkNumbers(name, profile.radii), (radius, i) => checkPositive(`${name}[${i}]`, radius));
  checkLimit(`the length of ${name}`, checkInteger(`the length of ${name}`, radii.length, 2), MAX_DETAIL);
  const series = cosineSeries(radii);
  const samples = 8 * radii.length;
  for (let i = 0; i <= samples; i++) {
    if (!(seriesAt(series, (Math.PI * i) / samples).radius > 0)) {
      throw new InputError(`the smooth curve through ${name} reaches the origin; give more radii, or an outline`);
    }
  }
  return { type: 'profile', radii };
}

function checkOutline(name: string, outline: Outline): Outline {
  if (!Array.isArray(outline.points) || outline.points.length < 3) {
    throw new InputError(`${name} must be three or more pairs [ρ, z]; received ${describeValue(outline.points)}`);
  }
  checkLimit(`the length of ${name}`, outline.points.length, MAX_DETAIL);
  const points = Array.from(outline.points, (point: readonly number[], i) => {
    if (checkNumbers(`${name}[${i}]`, point).length !== 2) throw new InputError(`${name}[${i}] must be a pair [ρ, z]`);
    return [checkNumber(`${name}[${i}][0]`, point[0], 0) + 0, point[1]] as const;
  });
  const [first, last] = [points[0], points[points.length - 1]];
  if (first[0] !== 0 || last[0] !== 0 || !(first[1] > 0 && last[1] < 0)) {
    throw new InputError(`${name} must start on the axis above the origin, and end on the axis below it`);
  }
  const angles = points.map(([rho, z]) => Math.atan2(rho, z));
  const backward = angles.findIndex((angle, i) => i > 0 && !(angle > angles[i - 1]));
  if (backward >= 0) {
    throw new InputError(`${name}[${backward}] must lie at a larger polar angle than the point before it`);
  }
  return { type: 'outline', points };
}

/** Volumes are then still doubles. */
const MAX_LENGTH = 1e100;

function checkFields(name: string, shape: Shape): Shape {
  const positive = (key: string, value: number): number =>
    checkLimit(`${name}.${key}`, checkPositive(`${name}.${key}`, value), MAX_LENGTH);
  const count = (key: string, value: number, min: number): number =>
    checkLimit(`${name}.${key}`, checkInteger(`${name}.${key}`, value, min), MAX_DETAIL);
  const { type } = shape;
  switch (type) {
    case 'sphere':
      return { type, radius: positive('radius', shape.radius) };
    case 'spheroid':
      return {
        type,
        polar: checkLimit(`${name}.polar`, checkNumber(`${name}.polar`, shape.polar, 0), MAX_LENGTH),
        equatorial: positive('equatorial', shape.equatorial),
      };
    case 'cylinder':
      return { type, radius: positive('radius', shape.radius), length: positive('length', shape.length) };
    case 'chebyshev': {
      const deformation = checkNumber(`${name}.deformation`, shape.deformation);
      if (Math.abs(deformation) >= 1) {
        throw new InputError(`${name}.deformation must lie between −1 and 1; received ${deformation}`);
      }
      return { type, radius: positive('radius', shape.radius), deformation, order: count('order', shape.order, 1) };
    }
    case 'profile':
      return checkProfile(`${name}.radii`, shape);
    case 'outline':
      return checkOutline(`${name}.points`, shape);
    case 'ellipsoid':
      return { type, semiAxes: checkSemiAxes(`${name}.semiAxes`, shape.semiAxes) };
    case 'superellipsoid':
      // Above 2 the body has cusps; below 0.02 it is a box to every solver.
      return {
        type,
        semiAxes: checkSemiAxes(`${name}.semiAxes`, shape.semiAxes),
        e: checkNumber(`${name}.e`, shape.e, 0.02, 2),
        n: checkNumber(`${name}.n`, shape.n, 0.02, 2),
      };
    case 'cube':
      return { type, edge: positive('edge', shape.edge) };
    case 'prism':
      return {
        type,
        sides: count('sides', shape.sides, 3),
        radius: positive('radius', shape.radius),
        length: positive('length', shape.length),
      };
    case 'mesh':
      return checkMesh(name, shape);
  }
}

/**
 * Passes a valid shape, as a copy.
 * @param types those that the caller can take; all, if left out.
 */
export function checkShape<Type extends Shape['type'] = Shape['type']>(
  name: string,
  shape: Shape,
  types?: readonly Type[],
): Extract<Shape, { type: Type }> {
  if (types !== undefined && !Array.isArray(types)) throw new InputError('types must be a list of the names of shapes');
  if (types !== undefined && typeof shape === 'object' && shape !== null)
    checkChoice(`${name}.type`, shape.type, types);
  return checkFields(name, checkVariant(name, shape, FIELDS)) as Extract<Shape, { type: Type }>;
}
