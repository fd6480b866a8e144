// The particles of the reference files, and what the tests share. The medium's wavenumber is 1.
import { distance, size, toComplex } from '../../../tools/testing/reference.mjs';

export const radians = (degrees) => (degrees * Math.PI) / 180;
export const direction = (theta, phi = 0) => ({ theta: radians(theta), phi: radians(phi) });
export const spheroid = (equatorial, polar) => ({ type: 'spheroid', equatorial, polar });
export const sphere = (radius) => ({ type: 'sphere', radius });

export function shapeOf({ shape, radius, polar, equatorial, exponent, r0, eps, order, semiAxes, e, n, edge }) {
  if (semiAxes) return { type: 'superellipsoid', semiAxes, e, n };
  if (edge) return { type: 'cube', edge };
  return {
    sphere: sphere(radius),
    spheroid: spheroid(equatorial, polar),
    cylinder: { type: 'cylinder', radius: equatorial, length: 2 * polar },
    superellipse: { type: 'superellipsoid', semiAxes: [equatorial, equatorial, polar], e: 1, n: 2 / exponent },
    chebyshev: { type: 'chebyshev', radius: r0, deformation: eps, order },
  }[shape];
}

/** As tight as the shape allows, and never tighter than the reference itself. */
export const toleranceOf = (row) => Math.max(row.tol, row.shape === 'spheroid' ? 1e-8 : 1e-6);

const solved = new Map();

/** Several files hold the same particles, and each is solved once. */
export function solveRow(api, row, options = { tolerance: toleranceOf(row) }) {
  const problem = { shape: shapeOf(row), refractiveIndex: toComplex(row.m), wavenumber: 1, ...options };
  const key = JSON.stringify(problem);
  if (!solved.has(key)) solved.set(key, api.tMatrix(problem));
  return solved.get(key);
}

/** The largest gap between two lists of complex numbers, against the largest of the second. */
export function listError(got, want) {
  return Math.max(...want.map((value, i) => distance(got[i], value))) / Math.max(...want.map(size));
}

export const entries = ({ s11, s12, s21, s22 }) => [s11, s12, s21, s22];
