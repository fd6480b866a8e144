import { lazy } from '@prolate/core';

export const call = (args, methods = {}) => ({ args, methods });

/** An argument that is a result of the library, or a name for messages, which is left alone. A part of it that a call does not read may be junk. */
export class Made {
  constructor(make) {
    this.get = lazy(make);
  }
}
export const made = (make) => new Made(make);

/** The same calls for several exports, whose names are given between spaces. */
export const each = (names, ...calls) => Object.fromEntries(names.split(' ').map((name) => [name, calls]));

export const Z = { re: 1.5, im: 0.2 };
export const complexArray = (length) => ({
  type: 'complex',
  data: Float64Array.from({ length: 2 * length }, (_, i) => Math.sin(i * i + 1)),
});

export const SHAPES = [
  { type: 'sphere', radius: 1 },
  { type: 'spheroid', polar: 1, equatorial: 0.8 },
  { type: 'cylinder', radius: 1, length: 2 },
  { type: 'chebyshev', radius: 1, deformation: 0.1, order: 2 },
  { type: 'profile', radii: [1, 0.9, 1.1] },
  {
    type: 'outline',
    points: [
      [0, 1],
      [1, 0],
      [0, -1],
    ],
  },
  { type: 'ellipsoid', semiAxes: [1, 0.9, 0.8] },
  { type: 'superellipsoid', semiAxes: [1, 0.9, 0.8], e: 0.8, n: 0.9 },
  { type: 'cube', edge: 1 },
  { type: 'prism', sides: 6, radius: 1, length: 2 },
  {
    type: 'mesh',
    vertices: [
      [1, 1, 1],
      [1, -1, -1],
      [-1, 1, -1],
      [-1, -1, 1],
    ],
    triangles: [
      [0, 1, 2],
      [0, 3, 1],
      [0, 2, 3],
      [1, 3, 2],
    ],
  },
];
