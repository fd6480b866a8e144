// Whether a point is in a body. The tests check nothing, since a solver calls them millions of times.

import type { Point } from '@prolate/core';
import { seriesAt } from './cosine-series';
import type { Form } from './form';
import type { Mesh, Outline, Prism } from './shape';

export type InsideTest = (x: number, y: number, z: number) => boolean;

/** (|u|^p + |v|^p)^(1/p), without overflow. */
export function powerNorm(u: number, v: number, p: number): number {
  if (p === 2) return Math.sqrt(u * u + v * v);
  const larger = Math.max(Math.abs(u), Math.abs(v));
  return larger === 0 ? 0 : larger * (1 + (Math.min(Math.abs(u), Math.abs(v)) / larger) ** p) ** (1 / p);
}

function insideOutline({ points }: Outline): InsideTest {
  return (x, y, z) => {
    const rho = Math.sqrt(x * x + y * y);
    // The first corner at or past the point's polar angle ends the line in front of it.
    let end = 1;
    while (end < points.length - 1 && points[end][0] * z < points[end][1] * rho) end++;
    const [from, to] = [points[end - 1], points[end]];
    return (to[0] - from[0]) * (z - from[1]) <= (to[1] - from[1]) * (rho - from[0]);
  };
}

function insidePrism({ sides, radius, length }: Prism): InsideTest {
  const turn = (2 * Math.PI) / sides;
  const apothem = radius * Math.cos(turn / 2);
  return (x, y, z) => {
    if (Math.abs(z) > length / 2) return false;
    const facing = turn * Math.round(Math.atan2(y, x) / turn);
    return x * Math.cos(facing) + y * Math.sin(facing) <= apothem;
  };
}

/**
 * Twice the signed area of (a, b, point), seen from above. It is formed in the same order for both triangles of an
 * edge, and a tie is broken as if the point were moved a little, so that exactly one of them claims it.
 */
function sideOf(a: Point, b: Point, x: number, y: number): number {
  if (a[0] > b[0] || (a[0] === b[0] && a[1] > b[1])) return -sideOf(b, a, x, y);
  if (a[0] === b[0] && a[1] === b[1]) return Number.NaN;
  return (b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]) || Number.MIN_VALUE;
}

/** Counts the triangles above the point, which are found through a grid over x and y. */
function insideMesh({ vertices, triangles }: Mesh): InsideTest {
  const cells = Math.ceil(Math.sqrt(triangles.length));
  const reach = vertices.reduce((largest, [x, y]) => Math.max(largest, Math.abs(x), Math.abs(y)), 0);
  const cellOf = (u: number): number => Math.min(cells - 1, Math.max(0, Math.floor((cells * (u / reach + 1)) / 2)));
  const grid = Array.from({ length: cells * cells }, (): Point[][] => []);
  for (const triangle of triangles) {
    const corners = triangle.map((index) => vertices[index]);
    const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => cellOf(corner[axis])));
    for (let i = Math.min(...xs); i <= Math.max(...xs); i++) {
      for (let j = Math.min(...ys); j <= Math.max(...ys); j++) grid[i * cells + j].push(corners);
    }
  }
  return (x, y, z) => {
    let winding = 0;
    for (const [a, b, c] of grid[cellOf(x) * cells + cellOf(y)]) {
      const u = sideOf(b, c, x, y);
      const v = sideOf(c, a, x, y);
      const w = sideOf(a, b, x, y);
      const isCovered = (u > 0 && v > 0 && w > 0) || (u < 0 && v < 0 && w < 0);
      if (isCovered && (u * a[2] + v * b[2] + w * c[2]) / (u + v + w) > z) winding += Math.sign(u);
    }
    return winding > 0;
  };
}

export function insideTestOf(form: Form): InsideTest {
  switch (form.type) {
    case 'superellipse':
      return (x, y, z) => powerNorm(Math.sqrt(x * x + y * y) / form.equatorial, z / form.polar, form.exponent) <= 1;
    case 'series':
      return (x, y, z) => {
        const rho = Math.sqrt(x * x + y * y);
        return Math.sqrt(rho * rho + z * z) <= seriesAt(form.coefficients, Math.atan2(rho, z)).radius;
      };
    case 'outline':
      return insideOutline(form);
    case 'superellipsoid': {
      const [a, b, c] = form.semiAxes;
      return (x, y, z) => powerNorm(powerNorm(x / a, y / b, 2 / form.e), z / c, 2 / form.n) <= 1;
    }
    case 'prism':
      return insidePrism(form);
    case 'mesh':
      return insideMesh(form);
  }
}
