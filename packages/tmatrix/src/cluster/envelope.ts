// The spheroid around a particle, and whether two particles are clear of each other.

import type { Point } from '@prolate/core';
import { type Body, cross, dot, type Frame, intoFrame } from '@prolate/geometry';
import type { Axes } from '../spheroidal/waves';

export interface Placed {
  /** Times the wavenumber, like the body. */
  readonly position: Point;
  readonly frame: Frame;
}

/** Bodies may touch, and positions are rounded. */
export const SLACK = 1e-9;
const [SAMPLES_ON_RING, SAMPLES_ON_PATCH] = [64, 12];

export function separation({ position: a }: Placed, { position: b }: Placed): Point {
  return [b[0] - a[0], b[1] - a[1], b[2] - a[2]];
}

/** The point of the laboratory that has these coordinates in the body's frame. */
export function placedPoint({ position, frame }: Placed, local: Point): Point {
  const along = (axis: number): number => frame.reduce((sum, unit, i) => sum + local[i] * unit[axis], position[axis]);
  return [along(0), along(1), along(2)];
}

/** The reverse. */
export function localPoint({ position, frame }: Placed, [x, y, z]: Point): Point {
  return intoFrame(frame, [x - position[0], y - position[1], z - position[2]]);
}

function surfacePoints(body: Body, isWhole: boolean): Point[] {
  const patches = isWhole ? body.patches() : body.irreduciblePatches();
  const steps = patches.length > 500 ? 1 : body.generatrix && !isWhole ? SAMPLES_ON_RING : SAMPLES_ON_PATCH;
  const places = Array.from({ length: steps + 1 }, (_, i) => i / steps);
  return patches.flatMap((patch) => places.flatMap((u) => places.map((v) => patch(u, v).point)));
}

/** The spheroid of least volume about the body's own axis and origin. */
export function envelopeOf(body: Body): Axes {
  const { fromEquator, fromAxis } = body.extent;
  if (body.isEllipsoid) return { polar: fromEquator, equatorial: fromAxis };
  const points = surfacePoints(body, false);
  const trials = Array.from({ length: 41 }, (_, i): Axes => {
    const ratio = (fromEquator / fromAxis) * 2 ** (i / 20 - 1);
    const equatorial = points.reduce((most, [x, y, z]) => Math.max(most, Math.hypot(x, y, z / ratio)), 0);
    return { polar: ratio * equatorial, equatorial };
  });
  return trials.reduce((a, b) => (b.polar * b.equatorial ** 2 < a.polar * a.equatorial ** 2 ? b : a));
}

/**
 * By the contact function of Perram and Wertheim (1985): two ellipsoids, with the matrices A and B of their squared
 * semi-axes, overlap if λ(1 − λ)·dᵀ[(1 − λ)A + λB]⁻¹d stays below 1 for all λ from 0 to 1. It has one maximum.
 */
export function envelopesOverlap(first: Placed, firstAxes: Axes, second: Placed, secondAxes: Axes): boolean {
  const rowOf = ({ frame: [, , axis] }: Placed, { polar, equatorial }: Axes, i: number): number[] =>
    axis.map((part, j) => (polar ** 2 - equatorial ** 2) * axis[i] * part + (i === j ? equatorial ** 2 : 0));
  const d = separation(first, second);
  const contact = (lambda: number): number => {
    const [u, v, w] = [0, 1, 2].map((i): Point => {
      const [a, b] = [rowOf(first, firstAxes, i), rowOf(second, secondAxes, i)];
      return [a[0] + lambda * (b[0] - a[0]), a[1] + lambda * (b[1] - a[1]), a[2] + lambda * (b[2] - a[2])];
    });
    return (
      (lambda * (1 - lambda) * (d[0] * dot(d, cross(v, w)) + d[1] * dot(d, cross(w, u)) + d[2] * dot(d, cross(u, v)))) /
      dot(u, cross(v, w))
    );
  };
  let [low, high] = [0, 1];
  while (high - low > 1e-7) {
    const third = (high - low) / 3;
    if (contact(low + third) < contact(high - third)) low += third;
    else high -= third;
  }
  return contact(low) < 1 - 2 * SLACK;
}

/** Whether samples of the surface of either lie within the other. */
export function bodiesIntersect(first: Placed, firstBody: Body, second: Placed, secondBody: Body): boolean {
  const reaches = (from: Placed, body: Body, to: Placed, other: Body): boolean =>
    surfacePoints(body, true).some(([x, y, z]) =>
      other.contains(...localPoint(to, placedPoint(from, [x * (1 - 1e-6), y * (1 - 1e-6), z * (1 - 1e-6)]))),
    );
  return reaches(first, firstBody, second, secondBody) || reaches(second, secondBody, first, firstBody);
}
