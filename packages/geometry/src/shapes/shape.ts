import type { Point } from '@prolate/core';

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

export interface Cylinder {
  readonly type: 'cylinder';
  readonly radius: number;
  /** From end to end. */
  readonly length: number;
}

/** r(θ) = radius·(1 + deformation·cos(order·θ)). */
export interface Chebyshev {
  readonly type: 'chebyshev';
  readonly radius: number;
  readonly deformation: number;
  readonly order: number;
}

/** A smooth body of revolution: the cosine series r(θ) through the given radii. */
export interface Profile {
  readonly type: 'profile';
  /** The distances from the origin at equally spaced θ, the first at 0 and the last at π. */
  readonly radii: readonly number[];
}

/** A body of revolution with edges: straight lines through the given points, turned about the axis. */
export interface Outline {
  readonly type: 'outline';
  /** [ρ, z], in order of rising θ, from the axis above the origin to the axis below it. */
  readonly points: readonly (readonly [rho: number, z: number])[];
}

export interface Ellipsoid {
  readonly type: 'ellipsoid';
  /** Along x, y and z. */
  readonly semiAxes: Point;
}

/**
 * (|x/a|^(2/e) + |y/b|^(2/e))^(e/n) + |z/c|^(2/n) = 1 (Wriedt 2002, eq. 1). e = n = 1 is the ellipsoid, and small
 * values give a rounded box. With a = b and e = 1 it is a superellipse of revolution, of exponent 2/n.
 */
export interface Superellipsoid {
  readonly type: 'superellipsoid';
  readonly semiAxes: Point;
  /** The east-west roundness. */
  readonly e: number;
  /** The north-south roundness. */
  readonly n: number;
}

/** With its edges along x, y and z. */
export interface Cube {
  readonly type: 'cube';
  readonly edge: number;
}

/** A regular prism along z, with the middle of a side face on the x axis. */
export interface Prism {
  readonly type: 'prism';
  readonly sides: number;
  /** From the axis to a long edge. For a hexagon it equals the width of a side. */
  readonly radius: number;
  /** From end to end. */
  readonly length: number;
}

/** One closed surface of flat triangles. */
export interface Mesh {
  readonly type: 'mesh';
  readonly vertices: readonly Point[];
  /** Indices of vertices, from 0, anticlockwise as seen from outside. */
  readonly triangles: readonly (readonly [number, number, number])[];
}

/** A body around the origin, with z as its axis. */
export type Shape =
  Sphere | Spheroid | Cylinder | Chebyshev | Profile | Outline | Ellipsoid | Superellipsoid | Cube | Prism | Mesh;
