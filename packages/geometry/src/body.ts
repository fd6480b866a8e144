import { formOf, type Generatrix, isGeneratrix } from './shapes/form';
import { type InsideTest, insideTestOf } from './shapes/inside';
import type { Shape } from './shapes/shape';
import { type Symmetry, symmetryOf } from './shapes/symmetry';
import { type Extent, extentOf } from './surface/extent';
import { irreduciblePatches, type Patch, wholePatches } from './surface/patches';

/** What a solver needs to know of a shape. */
export interface Body {
  readonly symmetry: Symmetry;
  readonly extent: Extent;
  readonly hasEdges: boolean;
  /** Spheres and spheroids included. */
  readonly isEllipsoid: boolean;
  /** For a body of revolution, however its shape was named. A sphere or spheroid is a superellipse of exponent 2. */
  readonly generatrix: Generatrix | undefined;
  /** Whether a point is inside. It checks nothing. */
  readonly contains: InsideTest;
  /**
   * The part of the surface from which the symmetry makes the rest: 0 ≤ φ ≤ π/rotation, and z ≥ 0 if there is an
   * equatorial mirror. For a body of revolution it is the meridian φ = 0, with the area of whole rings.
   */
  irreduciblePatches(): Patch[];
  /** The whole surface. */
  patches(): Patch[];
}

/** Checks a shape, and works out its symmetry, extent and surface. */
export function bodyOf(shape: Shape): Body {
  const form = formOf(shape);
  const symmetry = symmetryOf(form);
  const isRounded =
    form.type === 'series' ||
    (form.type === 'superellipse' && form.exponent >= 2) ||
    (form.type === 'superellipsoid' && Math.max(form.e, form.n) <= 1);
  return {
    symmetry,
    extent: extentOf(form),
    hasEdges: !isRounded,
    isEllipsoid:
      (form.type === 'superellipse' && form.exponent === 2) ||
      (form.type === 'superellipsoid' && form.e === 1 && form.n === 1),
    generatrix: isGeneratrix(form) ? form : undefined,
    contains: insideTestOf(form),
    irreduciblePatches: () => irreduciblePatches(form),
    patches: () => wholePatches(irreduciblePatches(form), symmetry),
  };
}
