import { ConvergenceError, InputError } from '@prolate/core';
import { describe, expect, test } from 'vitest';
import { distance, size } from '../../../tools/testing/reference.mjs';
import { farField, nearField, rotateTMatrix, tMatrix } from '../src';
import { direction, listError, sphere, spheroid } from './particles.mjs';

const GLASS = { re: 1.5, im: 0.1 };
const LIGHT = { incident: direction(40, 20), polarization: [1, { re: 0.3, im: 0.5 }] };
const solve = (shape, refractiveIndex = GLASS) => tMatrix({ shape, refractiveIndex, wavenumber: 1 });
const parts = ({ electric, magnetic }) => [...electric, ...magnetic];
const along = (vector, axis) => ['re', 'im'].map((part) => vector.reduce((sum, z, i) => sum + z[part] * axis[i], 0));
const COATED = tMatrix({
  layers: [
    { shape: sphere(1), refractiveIndex: 2 },
    { shape: sphere(2), refractiveIndex: GLASS },
  ],
  wavenumber: 1,
});

/** The fields just inside and outside an ellipsoid, along two tangents and the normal. */
function acrossSurface(t, semiAxes, options = {}) {
  const point = [0.6, 0.48, 0.64].map((u, i) => u * semiAxes[i]);
  const gradient = point.map((x, i) => x / semiAxes[i] ** 2);
  const [x, y, z] = gradient.map((g) => g / Math.hypot(...gradient));
  const { total, error } = nearField(t, {
    ...LIGHT,
    ...options,
    points: [1 - 1e-8, 1 + 1e-8].map((factor) => point.map((u) => u * factor)),
  });
  const [inner, outer] = total.map(({ electric, magnetic }) => ({
    tangentialE: [
      [-y, x, 0],
      [0, -z, y],
    ].map((axis) => along(electric, axis)),
    normalE: along(electric, [x, y, z]),
    normalH: along(magnetic, [x, y, z]),
    magnetic,
  }));
  return { inner, outer, error };
}

describe('the fields meet the boundary conditions', () => {
  test.each([
    ['a sphere', solve(sphere(2)), [2, 2, 2], [2.24, 0.3]],
    ['the core of a coated sphere', COATED, [1, 1, 1], [8.96 / 5.1076, -1.2 / 5.1076]],
    ['the coat of a coated sphere', COATED, [2, 2, 2], [2.24, 0.3]],
    ['a flat spheroid', solve(spheroid(4, 1)), [4, 4, 1], [2.24, 0.3]],
    ['a metal needle', solve(spheroid(0.05, 0.5), { re: 0.2, im: 3 }), [0.05, 0.05, 0.5], [-8.96, 1.2]],
    ['an ellipsoid', solve({ type: 'ellipsoid', semiAxes: [1, 1.2, 1.4] }), [1, 1.2, 1.4], [2.24, 0.3]],
    ['a spheroid in a beam', solve(spheroid(1, 2)), [1, 1, 2], [2.24, 0.3], { beam: { waist: 3, focus: [1, 0, -1] } }],
  ])('on %s', (_name, t, semiAxes, [re, im], options) => {
    const { inner, outer, error } = acrossSurface(t, semiAxes, options);
    const [innerRe, innerIm] = inner.normalE;
    expect(error).toBeLessThan(1e-6);
    expect(
      listError(
        [...outer.tangentialE, outer.normalE, ...outer.magnetic],
        [...inner.tangentialE, [re * innerRe - im * innerIm, re * innerIm + im * innerRe], ...inner.magnetic],
      ),
    ).toBeLessThan(2e-6);
  });

  test.each([
    [2, 2],
    [1, 1.5],
    [1, 4],
  ])('on a conductor of %d by %d', (equatorial, polar) => {
    const { inner, outer, error } = acrossSurface(solve(spheroid(equatorial, polar), 'perfect-conductor'), [
      equatorial,
      equatorial,
      polar,
    ]);
    expect(error).toBeLessThan(1e-4);
    expect(Math.max(...[...outer.tangentialE, outer.normalH].map(size))).toBeLessThan(1e-6 + 3 * error);
    expect([size(inner.normalE), size(outer.normalE) > 0.1]).toEqual([0, true]);
  });
});

test('the surface integral gives the series of a sphere, on both sides of the switch to the outgoing series', () => {
  const points = [0, 0.5, 2.001, 2.3, 2.59, 2.61, 20].map((r) => [0.6 * r, 0, -0.8 * r]);
  const [exact, general] = [sphere(2), spheroid(2, 2 + 1e-12)].map((shape) =>
    nearField(solve(shape), { ...LIGHT, points, tolerance: 1e-8 }),
  );
  expect(general.isInside).toEqual([true, true, false, false, false, false, false]);
  for (const key of ['total', 'scattered'])
    expect(listError(general[key].flatMap(parts), exact[key].flatMap(parts))).toBeLessThan(1e-8);
});

test('far away the field of a turned particle is its far field', () => {
  const t = tMatrix({ shape: spheroid(100, 200), refractiveIndex: 2, mediumIndex: 1.33, wavelength: 600 });
  const light = { ...LIGHT, orientation: { alpha: 1, beta: 2 } };
  const [r, k] = [1e10, (2 * Math.PI * 1.33) / 600];
  const [{ electric }] = nearField(t, { ...light, points: [[r, 0, 0]] }).scattered;
  const { theta, phi } = farField(t, { ...light, scattered: direction(90) });
  const outgoing = ({ re, im }, sign) => [
    (sign * (re * Math.cos(k * r) - im * Math.sin(k * r))) / r,
    (sign * (re * Math.sin(k * r) + im * Math.cos(k * r))) / r,
  ];
  expect(listError(electric, [0, outgoing(phi, 1), outgoing(theta, -1)])).toBeLessThan(2e-6);
});

test('with no contrast the total field is the beam, which has its waist', () => {
  const t = solve(spheroid(1, 2), 1);
  const { total, scattered } = nearField(t, {
    incident: direction(0),
    polarization: 'theta',
    beam: { waist: 12, focus: [0, -1, 0] },
    points: [
      [0, -1, 0],
      [0, 0.5, 0],
      [0, 11, 0],
    ],
  });
  expect(
    listError(
      total.map(({ electric }) => electric[0]),
      [1, Math.exp(-1 / 64), Math.exp(-1)],
    ),
  ).toBeLessThan(1e-12);
  expect(scattered.flatMap(parts).map(size)).toEqual(new Array(18).fill(0));
});

test('a T-matrix alone gives the field outside its circumscribed sphere only', () => {
  const [t, orientation, points] = [solve(spheroid(1, 2)), { alpha: 1, beta: 2 }, [[0, 5, 1]]];
  const bare = nearField(rotateTMatrix(t, orientation), { ...LIGHT, points });
  const full = nearField(t, { ...LIGHT, orientation, points });
  expect(distance(bare.total[0].electric[0], full.total[0].electric[0])).toBeLessThan(1e-6);
  expect(() =>
    nearField(rotateTMatrix(t, orientation), {
      ...LIGHT,
      points: [
        [0, 5, 1],
        [1.5, 0, 0],
      ],
    }),
  ).toThrow(InputError);
  expect(() =>
    nearField(rotateTMatrix(t, orientation), {
      ...LIGHT,
      points: [
        [0, 5, 1],
        [1.5, 0, 0],
      ],
    }),
  ).toThrow(/points\[1\] lies within/);
});

test('the field at a sharp edge is not passed off as converged', () => {
  const t = solve({ type: 'cylinder', radius: 1, length: 2 }, 1.5);
  expect(
    nearField(t, {
      ...LIGHT,
      points: [
        [0, 0, 0],
        [1.3, 0, 0],
      ],
    }).error,
  ).toBeLessThan(3e-3);
  expect(() => nearField(t, { ...LIGHT, points: [[0.9999, 0, 0.9999]], tolerance: 1e-3 })).toThrow(ConvergenceError);
});
