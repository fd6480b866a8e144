import { multiply, phasor, scale, subtract } from '@prolate/core';
import { expect, test } from 'vitest';
import { distance, relativeError, size } from '../../../tools/testing/reference.mjs';
import { acousticScatterer } from '../src';
import { direction, fluid, GAS, RIGID, SOFT, spheroid } from './bodies.mjs';

const K = 5;
const INCIDENT = direction(1, 0.4);
const SHAPES = [spheroid(1, 0.3), spheroid(0.3, 1), spheroid(1, 1)];
const solve = (shape, material) => acousticScatterer({ shape, material, wavenumber: K });

/** The tips, the equator, and two places between, each as a function of the distance along the normal. */
function onSurface({ polar, equatorial }) {
  return [0, 0.5, Math.PI / 2, 2.5, Math.PI].map((t) => {
    const normal = Math.atan2(polar * Math.sin(t), equatorial * Math.cos(t));
    return (offset) => {
      const rho = equatorial * Math.sin(t) + offset * Math.sin(normal);
      return [0.6 * rho, -0.8 * rho, polar * Math.cos(t) + offset * Math.cos(normal)];
    };
  });
}

/** A third-order one-sided difference, outward (+1) or inward (−1). */
function normalDerivative(body, at, side) {
  const h = side * 1e-4;
  const values = body.pressure(
    INCIDENT,
    [0, 1, 2, 3].map((j) => at(j * h)),
  );
  return ['re', 'im'].map(
    (part) => [-11, 18, -9, 2].reduce((sum, weight, j) => sum + weight * values[j][part], 0) / (6 * h),
  );
}

test.each(SHAPES)('the pressure vanishes on a soft surface, and its normal derivative on a rigid one (%#)', (shape) => {
  const [soft, rigid] = [solve(shape, SOFT), solve(shape, RIGID)];
  for (const at of onSurface(shape)) {
    expect(size(soft.pressure(INCIDENT, at(0)))).toBeLessThan(1e-13);
    expect(size(normalDerivative(rigid, at, 1))).toBeLessThan(1e-7);
    expect(size(rigid.pressure(INCIDENT, at(0)))).toBeGreaterThan(0.01);
    expect(size(rigid.pressure(INCIDENT, at(-1e-6)))).toBe(0);
  }
});

test.each(
  SHAPES.flatMap((shape) =>
    [fluid(1.8, 0.7), fluid(0.6, 1.4, 0.1), fluid(1.2, 1, 2)].map((material) => [shape, material]),
  ),
)('pressure and normal velocity are continuous into a fluid (%#)', (shape, material) => {
  const body = solve(shape, material);
  for (const at of onSurface(shape)) {
    expect(distance(body.pressure(INCIDENT, at(0)), body.pressure(INCIDENT, at(-2e-12)))).toBeLessThan(1e-10);
    const inside = normalDerivative(body, at, -1).map((part) => part / material.densityRatio);
    expect(distance(normalDerivative(body, at, 1), inside)).toBeLessThan(1e-7);
  }
});

test.each([...SHAPES.map((shape) => [shape, GAS]), [spheroid(0, 1), RIGID]])(
  'far away the pressure is the plane wave and the amplitude (%#)',
  (shape, material) => {
    const body = solve(shape, material);
    const [r, theta] = [1e7, 2];
    const total = body.pressure(direction(0), [r * Math.sin(theta), 0, r * Math.cos(theta)]);
    const amplitude = scale(multiply(subtract(total, phasor(K * (r * Math.cos(theta)))), phasor(-K * r)), r);
    expect(relativeError(amplitude, body.amplitude(direction(0), direction(theta)))).toBeLessThan(1e-5);
  },
);

test.each([
  [
    spheroid(1, 0.6),
    [
      [0, 0, 0],
      [0, 0, 0.3],
      [0, 0, 0.8],
      [0, 0, -0.9],
      [0, 0, 2],
    ],
  ],
  [
    spheroid(0.6, 1),
    [
      [0, 0, 0],
      [0.3, 0, 0],
      [0, 0.8, 0],
      [0.9, 0, 0],
      [0, 0, 2],
    ],
  ],
  [spheroid(1, 1), [[0, 0, 0]]],
])('the pressure is smooth through the axis, the foci, the focal line and the focal disc (%#)', (shape, points) => {
  for (const material of [fluid(1.5, 0.8), fluid(1.5, 0.8, 1.5)]) {
    const body = solve(shape, material);
    for (const point of points) {
      const [before, after] = body.pressure(
        INCIDENT,
        [-1e-8, 1e-8].map((step) => point.map((x) => x + step)),
      );
      expect(
        distance(body.pressure(INCIDENT, point), [(before.re + after.re) / 2, (before.im + after.im) / 2]),
      ).toBeLessThan(1e-12);
    }
  }
});

test('the faces of a rigid disc are told apart by the sign of zero', () => {
  const body = solve(spheroid(0, 1), RIGID);
  const [upper, lower, above] = body.pressure(direction(0), [
    [0.5, 0, 0],
    [0.5, 0, -0],
    [0.5, 0, 1e-13],
  ]);
  // The scattered wave is odd in z.
  expect(distance([upper.re + lower.re, upper.im + lower.im], 2)).toBeLessThan(1e-13);
  expect(distance(upper, above)).toBeLessThan(1e-12);
  expect(distance(upper, lower)).toBeGreaterThan(1);
});

test('a change of the incident direction is never answered from the last one', () => {
  const [used, fresh] = [solve(SHAPES[0], GAS), solve(SHAPES[0], GAS)];
  const observe = (body, incident) => [
    body.pressure(incident, [1, 1, 1]),
    body.amplitude(incident, direction(1)),
    body.crossSections(incident),
  ];
  observe(used, direction(0.2));
  expect(observe(used, INCIDENT)).toEqual(observe(fresh, INCIDENT));
});

test('a list of points gives what the points give one by one, in any order and for any incidence', () => {
  const points = [0.2, 1.5, -0.2, -1.5, 0.2].flatMap((z) => [0.1, -0.1, 2].map((x) => [x, 0, z]));
  const body = solve(SHAPES[0], fluid(1.5, 1.2));
  for (const incident of [INCIDENT, direction(2, 0)]) {
    const together = body.pressure(incident, points);
    expect(together).toEqual(points.map((point) => solve(SHAPES[0], fluid(1.5, 1.2)).pressure(incident, point)));
  }
});
