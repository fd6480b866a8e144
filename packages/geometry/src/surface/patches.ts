// A surface as smooth maps of the unit square, so that edges and tight bends lie on their borders.
//
// Only the irreducible part is listed: the piece from which the body's symmetry makes the rest. For a body of
// revolution that is its meridian in the plane y = 0.

import type { Point } from '@prolate/core';
import { seriesAt } from '../shapes/cosine-series';
import { type Form, type Generatrix, isGeneratrix } from '../shapes/form';
import { powerNorm } from '../shapes/inside';
import type { Outline, Prism } from '../shapes/shape';
import { type Symmetry, symmetryOf } from '../shapes/symmetry';
import { addVectors, cross, scaleVector, subtractVectors } from '../vectors';

/** A point of a surface. `normal` points outward, and its length is the area that the point stands for. */
export interface SurfaceElement {
  readonly point: Point;
  readonly normal: Point;
}

/** A map of 0 ≤ u, v ≤ 1, with the area per du·dv. */
export type Patch = (u: number, v: number) => SurfaceElement;

/** A piece of meridian, from ρ, z and their derivatives in u. Its area is that of the whole ring, whatever v is. */
function ring(rho: number, z: number, dRho: number, dZ: number): SurfaceElement {
  return { point: [rho, 0, z], normal: [-2 * Math.PI * rho * dZ, 0, 2 * Math.PI * rho * dRho] };
}

function outlineRings({ points }: Outline, isHalved: boolean): Patch[] {
  const upper = points.filter(([, z]) => z > 0);
  const corners = isHalved ? [...upper, [points[upper.length][0], 0]] : points;
  return corners.slice(1).map(([rho, z], i) => {
    const [dRho, dZ] = [rho - corners[i][0], z - corners[i][1]];
    return (u) => ring(corners[i][0] + u * dRho, corners[i][1] + u * dZ, dRho, dZ);
  });
}

/**
 * The upper octant of a superellipsoid up to an azimuth: a stretched copy of the one with unit semi-axes, whose
 * points are r̂/g(r̂) and whose area vector is ∇g·dΩ/g³, for the norm g of its equation.
 */
function superellipsoidPatches([a, b, c]: Point, p: number, q: number, azimuths: readonly number[][]): Patch[] {
  return azimuths.flatMap(([from, to]) =>
    [false, true].map((isLower): Patch => {
      return (u, v) => {
        const [cosPhi, sinPhi] = [Math.cos(from + v * (to - from)), Math.sin(from + v * (to - from))];
        const planar = powerNorm(cosPhi, sinPhi, p);
        const shoulder = Math.atan(1 / planar);
        const span = isLower ? Math.PI / 2 - shoulder : shoulder;
        const theta = (isLower ? shoulder : 0) + u * span;
        const [cos, sin] = [Math.cos(theta), Math.sin(theta)];
        const g = powerNorm(planar * sin, cos, q);
        const area = (sin * span * (from === to ? 2 * Math.PI : to - from)) / g ** 3;
        const across = area * ((planar * sin) / g) ** (q - 1);
        return {
          point: [(a * sin * cosPhi) / g, (b * sin * sinPhi) / g, (c * cos) / g],
          normal: [
            b * c * across * (cosPhi / planar) ** (p - 1),
            from === to ? 0 : a * c * across * (sinPhi / planar) ** (p - 1),
            a * b * area * (cos / g) ** (q - 1),
          ],
        };
      };
    }),
  );
}

function meridian(generatrix: Generatrix): Patch[] {
  const isHalved = symmetryOf(generatrix).equatorialMirror;
  if (generatrix.type === 'outline') return outlineRings(generatrix, isHalved);
  if (generatrix.type === 'superellipse') {
    const { equatorial, polar, exponent } = generatrix;
    return superellipsoidPatches([equatorial, equatorial, polar], 2, exponent, [[0, 0]]);
  }
  const span = isHalved ? Math.PI / 2 : Math.PI;
  return [
    (u) => {
      const { radius, slope } = seriesAt(generatrix.coefficients, u * span);
      const [cos, sin] = [Math.cos(u * span), Math.sin(u * span)];
      return ring(radius * sin, radius * cos, span * (slope * sin + radius * cos), span * (slope * cos - radius * sin));
    },
  ];
}

/** A flat quadrilateral with anticlockwise corners, or a triangle if the first and last are the same. */
function facet(a: Point, b: Point, c: Point, d: Point): Patch {
  const [alongU, alongV] = [subtractVectors(b, a), subtractVectors(d, a)];
  const twist = subtractVectors(subtractVectors(c, d), alongU);
  return (u, v) => {
    const [du, dv] = [addVectors(alongU, scaleVector(twist, v)), addVectors(alongV, scaleVector(twist, u))];
    return { point: addVectors(a, addVectors(scaleVector(du, u), scaleVector(alongV, v))), normal: cross(du, dv) };
  };
}

function prismPatches({ sides, radius, length }: Prism): Patch[] {
  const [x, y, z] = [radius * Math.cos(Math.PI / sides), radius * Math.sin(Math.PI / sides), length / 2];
  return [facet([0, 0, z], [x, 0, z], [x, y, z], [0, 0, z]), facet([x, 0, z], [x, 0, 0], [x, y, 0], [x, y, z])];
}

export function irreduciblePatches(form: Form): Patch[] {
  if (isGeneratrix(form)) return meridian(form);
  if (form.type === 'prism') return prismPatches(form);
  if (form.type === 'mesh') {
    const { vertices } = form;
    return form.triangles.map(([a, b, c]) => facet(vertices[a], vertices[b], vertices[c], vertices[a]));
  }
  const eighths = [0, 1].map((i) => [(i * Math.PI) / 4, ((i + 1) * Math.PI) / 4]);
  const azimuths = symmetryOf(form).rotation === 4 ? eighths.slice(0, 1) : eighths;
  return superellipsoidPatches(form.semiAxes, 2 / form.e, 2 / form.n, azimuths);
}

function moved({ point, normal }: SurfaceElement, ySign: number, zSign: number, turn: number): SurfaceElement {
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  const move = ([x, y, z]: Point): Point => [cos * x - sin * ySign * y, sin * x + cos * ySign * y, zSign * z];
  return { point: move(point), normal: move(normal) };
}

/** The patches of a whole surface, from those of its irreducible part. */
export function wholePatches(patches: readonly Patch[], symmetry: Symmetry): Patch[] {
  const isRing = symmetry.rotation === Infinity;
  const turns = isRing ? 4 : symmetry.rotation;
  const whole: Patch[] = [];
  for (const patch of patches) {
    for (const zSign of symmetry.equatorialMirror ? [1, -1] : [1]) {
      for (let i = 0; i < turns; i++) {
        if (isRing) {
          whole.push((u, v) => {
            const { point, normal } = moved(patch(u, 0), 1, zSign, (2 * Math.PI * (i + v)) / turns);
            return { point, normal: scaleVector(normal, 1 / turns) };
          });
          continue;
        }
        for (const ySign of symmetry.verticalMirror ? [1, -1] : [1]) {
          whole.push((u, v) => moved(patch(u, v), ySign, zSign, (2 * Math.PI * i) / turns));
        }
      }
    }
  }
  return whole;
}
