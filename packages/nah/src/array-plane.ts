// The plane of a flat array, and grids parallel to it on the side of the source.

import { checkInteger, checkLimit, checkNumber, checkOptions, type Point } from '@prolate/core';
import { cross, dot } from '@prolate/geometry';
import { NAH_LIMITS } from './limits';
import { checkPoints, checkPosition, greatest, least } from './points';

export interface ArrayPlaneOptions {
  readonly microphones: readonly Point[];
  /** Of the source. Default: the origin. If it lies in the array, the source is on the side of the lower coordinate. */
  readonly center?: Point;
}

export interface PlaneGrid {
  /** The coordinates along each of the two axes. */
  readonly lines: readonly (readonly number[])[];
  /** The second axis runs fastest. */
  readonly points: readonly Point[];
}

/** Distances are from the array towards the source. */
export interface ArrayPlane {
  /** A unit vector from the source to the array. */
  readonly normal: Point;
  /** Two unit vectors in the plane. They are named after x, y and z if they lie along these, and u and v otherwise. */
  readonly axes: readonly Point[];
  readonly axisNames: readonly string[];
  /** The side of the square that one microphone has to itself. */
  readonly spacing: number;
  /** It is 0 for a centre within a hundredth of the spacing. */
  readonly centerDistance: number;
  /** A grid as large as the array, with `count` points along its longer side. */
  grid(options: { readonly distance: number; readonly count: number }): PlaneGrid;
  /**
   * `origin` and `normal` of a `plane` or `sonah` basis, for a source whose surface is this far away. The waves start
   * half a spacing inside it, so that none is too sharp for the array there.
   */
  wavePlane(distance: number): { readonly origin: Point; readonly normal: Point };
}

/** Of the size of the array. */
const FLATNESS = 0.01;
const ORIGIN: Point = [0, 0, 0];

function plusMultiple([x, y, z]: Point, factor: number, step: Point): Point {
  return [x + factor * step[0], y + factor * step[1], z + factor * step[2]];
}

const size = (vector: Point): number => Math.hypot(...vector);
const longest = (vectors: readonly Point[]): Point => vectors.reduce((a, b) => (size(b) > size(a) ? b : a));
const resized = (vector: Point, length: number): Point => plusMultiple(ORIGIN, length / size(vector), vector);

/** To picometres, so that a grid prints well. */
function rounded([x, y, z]: Point): Point {
  return [Number(x.toFixed(12)) + 0, Number(y.toFixed(12)) + 0, Number(z.toFixed(12)) + 0];
}

/** A unit normal whose largest coordinate is positive, and axes that lean on the other two. */
function frameOf(microphones: readonly Point[]): { up: Point; axes: Point[]; axisNames: string[] } | undefined {
  const offsets = microphones.map((point) => plusMultiple(point, -1, microphones[0]));
  const span = longest(offsets);
  const area = longest(offsets.map((offset) => cross(span, offset)));
  if (!(size(area) > FLATNESS * size(span) ** 2)) return undefined;
  const main = [0, 1, 2].reduce((a, b) => (Math.abs(area[b]) > Math.abs(area[a]) ? b : a));
  const up = resized(area, Math.sign(area[main]));
  if (offsets.some((offset) => Math.abs(dot(offset, up)) > FLATNESS * size(span))) return undefined;

  const [first, second] = [0, 1, 2].filter((axis) => axis !== main);
  const u = resized(plusMultiple(first === 0 ? [1, 0, 0] : [0, 1, 0], -up[first], up), 1);
  const v = cross(up, u);
  const axisNames = up[main] > 0.9999 ? ['xyz'[first], 'xyz'[second]] : ['u', 'v'];
  return { up, axes: [u, resized(v, Math.sign(v[second]))], axisNames };
}

/** Returns nothing for an array that is a line, or is not flat to a hundredth of its size. */
export function arrayPlane(options: ArrayPlaneOptions): ArrayPlane | undefined {
  checkOptions('options', options, ['microphones', 'center']);
  const microphones = checkPoints('microphones', options.microphones, NAH_LIMITS.maxMicrophones);
  const center = options.center === undefined ? ORIGIN : checkPosition('center', options.center);
  const frame = frameOf(microphones);
  if (frame === undefined) return undefined;
  const { up, axes, axisNames } = frame;

  const along = (axis: Point): number[] => microphones.map((point) => dot(point, axis));
  const extents = axes.map(along).map((values) => ({ low: least(values), span: greatest(values) - least(values) }));
  const [width, length] = extents.map(({ span }) => span);
  // A grid of this step has (width/step + 1)(length/step + 1) points.
  const cells = microphones.length - 1;
  const spacing = (width + length + Math.sqrt((width + length) ** 2 + 4 * cells * width * length)) / (2 * cells);

  const height = along(up).reduce((sum, value) => sum + value) / microphones.length;
  const gap = height - dot(center, up);
  const isInPlane = Math.abs(gap) < 0.01 * spacing;
  const side = isInPlane ? 1 : Math.sign(gap);
  const normal = plusMultiple(ORIGIN, side, up);
  const footAt = (distance: number): Point => plusMultiple(ORIGIN, height - side * distance, up);
  const checkDistance = (distance: number): number =>
    checkLimit('distance', checkNumber('distance', distance, 0), NAH_LIMITS.maxDistance);

  return {
    normal,
    axes,
    axisNames,
    spacing,
    centerDistance: isInPlane ? 0 : Math.abs(gap),
    wavePlane: (distance) => ({ origin: footAt(checkDistance(distance) + spacing / 2), normal }),
    grid(given) {
      const { distance, count } = checkOptions('options', given, ['distance', 'count']);
      const foot = footAt(checkDistance(distance));
      checkLimit('count', checkInteger('count', count, 2), Math.sqrt(NAH_LIMITS.maxTargets));
      const lines = extents.map(({ low, span }) => {
        const steps = Math.max(1, Math.round(((count - 1) * span) / Math.max(width, length)));
        return Array.from({ length: steps + 1 }, (_, i) => low + (span * i) / steps);
      });
      const at = (u: number, v: number): Point => rounded(plusMultiple(plusMultiple(foot, u, axes[0]), v, axes[1]));
      return { lines, points: lines[0].flatMap((u) => lines[1].map((v) => at(u, v))) };
    },
  };
}
