// The plane of a flat array, and grids parallel to it.

import type { Point } from '@prolate/core';
import { cross, dot } from '@prolate/geometry';

export interface ArrayPlane {
  /** A unit vector whose largest coordinate is positive. */
  readonly normal: Point;
  /** The plane is dot(normal, point) = height. */
  readonly height: number;
  /** Unit vectors in the plane, and their names. */
  readonly axes: readonly Point[];
  readonly names: readonly string[];
  /** The least and the greatest coordinate of the microphones along each axis. */
  readonly extents: readonly (readonly number[])[];
  /** The side of the square that one microphone has to itself. */
  readonly spacing: number;
}

/** Of the size of the array. */
const FLATNESS = 0.01;
const UNIT_VECTORS: readonly Point[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export const plusMultiple = ([x, y, z]: Point, factor: number, step: Point): Point => [
  x + factor * step[0],
  y + factor * step[1],
  z + factor * step[2],
];
const size = (vector: Point): number => Math.hypot(...vector);
const longest = (vectors: readonly Point[]): Point => vectors.reduce((a, b) => (size(b) > size(a) ? b : a));
const resized = (vector: Point, length: number): Point => plusMultiple([0, 0, 0], length / size(vector), vector);

/** Nothing for an array that is not flat, or is a line. */
export function planeOf(microphones: readonly Point[]): ArrayPlane | undefined {
  const offsets = microphones.map((point) => plusMultiple(point, -1, microphones[0]));
  const span = longest(offsets);
  const area = longest(offsets.map((offset) => cross(span, offset)));
  if (!(size(area) > FLATNESS * size(span) ** 2)) return undefined;
  const main = [0, 1, 2].reduce((a, b) => (Math.abs(area[b]) > Math.abs(area[a]) ? b : a));
  const normal = resized(area, Math.sign(area[main]));
  if (offsets.some((offset) => Math.abs(dot(offset, normal)) > FLATNESS * size(span))) return undefined;

  const [first, second] = [0, 1, 2].filter((axis) => axis !== main);
  const u = resized(plusMultiple(UNIT_VECTORS[first], -normal[first], normal), 1);
  const axes = [u, resized(cross(normal, u), Math.sign(cross(normal, u)[second]))];
  const extents = axes.map((axis) =>
    [Math.min, Math.max].map((extreme) =>
      microphones.reduce((value, point) => extreme(value, dot(point, axis)), dot(microphones[0], axis)),
    ),
  );
  const [width, length] = extents.map(([low, high]) => high - low);
  // A grid of this step has (width/step + 1)(length/step + 1) points.
  const cells = microphones.length - 1;
  const spacing = (width + length + Math.sqrt((width + length) ** 2 + 4 * cells * width * length)) / (2 * cells);
  const names = Math.abs(normal[main]) > 0.9999 ? ['xyz'[first], 'xyz'[second]] : ['u', 'v'];
  return {
    normal,
    height: microphones.reduce((sum, point) => sum + dot(point, normal), 0) / microphones.length,
    axes,
    names,
    extents,
    spacing,
  };
}

/** The coordinates of a grid over the array, along each axis. */
export function gridLines({ extents }: ArrayPlane, pointsAlong: number): number[][] {
  const longer = Math.max(...extents.map(([low, high]) => high - low));
  return extents.map(([low, high]) => {
    const steps = Math.max(1, Math.round(((pointsAlong - 1) * (high - low)) / longer));
    return Array.from({ length: steps + 1 }, (_, i) => low + ((high - low) * i) / steps);
  });
}

/** The points of such a grid at a height, the second axis fastest. They are rounded to picometres, to print well. */
export function gridAt({ normal, axes }: ArrayPlane, [us, vs]: readonly number[][], height: number): Point[] {
  const rounded = (value: number): number => Number(value.toFixed(12)) + 0;
  return us.flatMap((u) =>
    vs.map((v): Point => {
      const [x, y, z] = plusMultiple(plusMultiple(resized(normal, height), u, axes[0]), v, axes[1]);
      return [rounded(x), rounded(y), rounded(z)];
    }),
  );
}
