/** @module @prolate/geometry */

export { type Body, bodyOf } from './body';
export { checkDirection, checkPolarAngle, type Direction, unitVector } from './direction';
export { angleBetween, cross, dot } from './products';
export {
  checkOrientation,
  directionOf,
  type Frame,
  frameOf,
  intoFrame,
  type Orientation,
  orientationOf,
} from './rotation';
export { checkShape } from './shapes/check';
export type { Generatrix } from './shapes/form';
export type { InsideTest } from './shapes/inside';
export type {
  Chebyshev,
  Cube,
  Cylinder,
  Ellipsoid,
  Mesh,
  Outline,
  Prism,
  Profile,
  Shape,
  Sphere,
  Spheroid,
  Superellipsoid,
} from './shapes/shape';
export type { Symmetry } from './shapes/symmetry';
export { scaleShape, shapeVolume } from './shapes/volume';
export type { Extent } from './surface/extent';
export type { Patch, SurfaceElement } from './surface/patches';
export { type SurfaceResolution, surfaceQuadrature } from './surface/quadrature';
