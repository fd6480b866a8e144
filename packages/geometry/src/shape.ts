import { checkNumber, checkPositive, checkVariant } from '@prolate/core';

export interface Sphere {
  readonly type: 'sphere';
  readonly radius: number;
}

/** Prolate if polar > equatorial and oblate if it is less; polar = 0 is the disc. Both are semi-axes. */
export interface Spheroid {
  readonly type: 'spheroid';
  /** Along the axis of symmetry. */
  readonly polar: number;
  readonly equatorial: number;
}

/** A body centred at the origin, with z as its axis of symmetry. */
export type Shape = Sphere | Spheroid;

/** Passes a valid shape, as a copy. */
export function checkShape(name: string, shape: Shape): Shape {
  checkVariant(name, shape, { sphere: ['radius'], spheroid: ['polar', 'equatorial'] });
  if (shape.type === 'sphere') return { type: 'sphere', radius: checkPositive(`${name}.radius`, shape.radius) };
  return {
    type: 'spheroid',
    polar: checkNumber(`${name}.polar`, shape.polar, 0),
    equatorial: checkPositive(`${name}.equatorial`, shape.equatorial),
  };
}
