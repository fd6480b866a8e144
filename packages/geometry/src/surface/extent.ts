// How near to the origin a surface comes and how far it reaches.

import type { Point } from '@prolate/core';
import { type Form, isGeneratrix } from '../shapes/form';
import type { Mesh } from '../shapes/shape';
import { addVectors, cross, dot, scaleVector, subtractVectors, vectorLength } from '../vectors';
import { irreduciblePatches, type Patch } from './patches';

export interface Extent {
  /** The least distance of the surface from the origin. */
  readonly inscribed: number;
  /** The largest. */
  readonly circumscribed: number;
  /** The largest distance from the z axis. */
  readonly fromAxis: number;
  /** The largest |z|. */
  readonly fromEquator: number;
}

const ZOOMS = 40;

/** The largest value on a patch: the best point of a grid, and then of ever finer ones around it. */
function largestOn(patch: Patch, measure: (point: Point) => number, uSteps: number, vSteps: number): number {
  let best = { u: 0, v: 0, value: -Infinity };
  const visit = (u: number, v: number): void => {
    const value = u >= 0 && u <= 1 && v >= 0 && v <= 1 ? measure(patch(u, v).point) : -Infinity;
    if (value > best.value) best = { u, v, value };
  };
  for (let i = 0; i <= uSteps; i++) for (let j = 0; j <= vSteps; j++) visit(i / uSteps, j / Math.max(1, vSteps));
  for (let zoom = 0, size = 0.7; zoom < ZOOMS; zoom++, size *= 0.7) {
    const { u, v } = best;
    for (let i = -1; i <= 1; i++) {
      for (let j = -Math.sign(vSteps); j <= Math.sign(vSteps); j++) visit(u + (i * size) / uSteps, v + (j * size) / 8);
    }
  }
  return best.value;
}

function distanceToSegment(a: Point, b: Point): number {
  const along = subtractVectors(b, a);
  const share = Math.min(1, Math.max(0, -dot(a, along) / dot(along, along) || 0));
  return vectorLength(addVectors(a, scaleVector(along, share)));
}

function distanceToTriangle(a: Point, b: Point, c: Point): number {
  const normal = cross(subtractVectors(b, a), subtractVectors(c, a));
  const facesOrigin = [cross(a, b), cross(b, c), cross(c, a)].every((part) => dot(part, normal) > 0);
  if (facesOrigin) return Math.abs(dot(a, normal)) / vectorLength(normal);
  return Math.min(distanceToSegment(a, b), distanceToSegment(b, c), distanceToSegment(c, a));
}

function extentBy(largest: (measure: (point: Point) => number) => number, inscribed?: number): Extent {
  return {
    inscribed: inscribed ?? -largest((point) => -vectorLength(point)),
    circumscribed: largest(vectorLength),
    fromAxis: largest(([x, y]) => Math.hypot(x, y)),
    fromEquator: largest(([, , z]) => Math.abs(z)),
  };
}

function meshExtent({ vertices, triangles }: Mesh): Extent {
  const largest = (measure: (a: Point, b: Point, c: Point) => number): number =>
    triangles.reduce((most, [a, b, c]) => Math.max(most, measure(vertices[a], vertices[b], vertices[c])), -Infinity);
  return extentBy(
    (measure) => largest((a, b, c) => Math.max(measure(a), measure(b), measure(c))),
    -largest((a, b, c) => -distanceToTriangle(a, b, c)),
  );
}

export function extentOf(form: Form): Extent {
  if (form.type === 'mesh') return meshExtent(form);
  if (form.type === 'superellipse' && form.exponent === 2) {
    const { polar, equatorial } = form;
    const [inscribed, circumscribed] = [Math.min(polar, equatorial), Math.max(polar, equatorial)];
    return { inscribed, circumscribed, fromAxis: equatorial, fromEquator: polar };
  }
  const patches = irreduciblePatches(form);
  const uSteps = form.type === 'series' ? 16 * form.coefficients.length : 8;
  const vSteps = isGeneratrix(form) ? 0 : 8;
  return extentBy((measure) => Math.max(...patches.map((patch) => largestOn(patch, measure, uSteps, vSteps))));
}
