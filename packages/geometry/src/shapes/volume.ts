import { checkPositive, type Point } from '@prolate/core';
import { gamma, gaussLegendre } from '@prolate/special-functions';
import { scaleVector } from '../vectors';
import { checkShape } from './check';
import { meshVolume } from './check-mesh';
import { seriesAt } from './cosine-series';
import { formOf } from './form';
import type { Shape } from './shape';

/** 2abc·n·e·B(n/2 + 1, n)·B(e/2, e/2) (Wriedt 2002, eq. 4). */
function superellipsoidVolume([a, b, c]: Point, e: number, n: number): number {
  const beta = (x: number, y: number): number => (gamma(x) * gamma(y)) / gamma(x + y);
  return 2 * a * b * c * n * e * beta(n / 2 + 1, n) * beta(e / 2, e / 2);
}

export function shapeVolume(shape: Shape): number {
  const form = formOf(shape);
  switch (form.type) {
    case 'superellipse':
      return superellipsoidVolume([form.equatorial, form.equatorial, form.polar], 1, 2 / form.exponent);
    case 'superellipsoid':
      return superellipsoidVolume(form.semiAxes, form.e, form.n);
    case 'series': {
      // r³ is a polynomial in cos θ, so the rule is exact.
      const { nodes, weights } = gaussLegendre(2 * form.coefficients.length);
      const cubes = nodes.map((x, i) => weights[i] * seriesAt(form.coefficients, Math.acos(x)).radius ** 3);
      return ((2 * Math.PI) / 3) * cubes.reduce((sum, term) => sum + term);
    }
    case 'outline':
      return form.points.slice(1).reduce((sum, [rho, z], i) => {
        const [rhoAbove, zAbove] = form.points[i];
        return sum + (Math.PI / 3) * (zAbove - z) * (rho * rho + rho * rhoAbove + rhoAbove * rhoAbove);
      }, 0);
    case 'prism':
      return (form.sides / 2) * form.radius ** 2 * Math.sin((2 * Math.PI) / form.sides) * form.length;
    case 'mesh':
      return meshVolume(form);
  }
}

/** The same shape with every length multiplied by a factor. */
export function scaleShape(given: Shape, factor: number): Shape {
  const shape = checkShape('shape', given);
  checkPositive('factor', factor);
  switch (shape.type) {
    case 'sphere':
    case 'chebyshev':
      return { ...shape, radius: factor * shape.radius };
    case 'spheroid':
      return { ...shape, polar: factor * shape.polar, equatorial: factor * shape.equatorial };
    case 'cylinder':
    case 'prism':
      return { ...shape, radius: factor * shape.radius, length: factor * shape.length };
    case 'profile':
      return { ...shape, radii: shape.radii.map((radius) => factor * radius) };
    case 'outline':
      return { ...shape, points: shape.points.map(([rho, z]) => [factor * rho, factor * z]) };
    case 'ellipsoid':
    case 'superellipsoid':
      return { ...shape, semiAxes: scaleVector(shape.semiAxes, factor) };
    case 'cube':
      return { ...shape, edge: factor * shape.edge };
    case 'mesh':
      return { ...shape, vertices: shape.vertices.map((vertex) => scaleVector(vertex, factor)) };
  }
}
