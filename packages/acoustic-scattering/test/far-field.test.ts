import { ConvergenceError } from '@prolate/core';
import { spheroidalMode } from '@prolate/spheroidal-3d';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { distance, relativeError, size } from '../../../tools/testing/reference.mjs';
import { acousticScatterer } from '../src';
import { direction, fluid, GAS, RIGID, SOFT, spheroid, WEAK } from './bodies.mjs';

const solve = (shape, material, wavenumber, rest) => acousticScatterer({ shape, material, wavenumber, ...rest });
const between = (min, max) => fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((k) => min + ((max - min) * k) / 1e6);
const directions = fc.record({ theta: between(0, Math.PI), phi: between(-3, 3) });
const shapes = fc
  .tuple(between(0.02, 0.99), fc.boolean())
  .map(([ratio, isProlate]) => (isProlate ? spheroid(1, ratio) : spheroid(ratio, 1)));
const lossless = fc.oneof(
  fc.constantFrom(RIGID, SOFT, WEAK, GAS),
  fc.tuple(between(0.2, 5), between(0.5, 3)).map(([g, h]) => fluid(g, h)),
);
const opposite = ({ theta, phi }) => direction(Math.PI - theta, phi + Math.PI);
const [INCIDENT, SCATTERED] = [direction(0.7), direction(2.1, 1)];

describe('a spheroid', () => {
  test('is reciprocal, and obeys the optical theorem', () => {
    fc.assert(
      fc.property(shapes, lossless, between(0.5, 12), directions, directions, (shape, material, k, from, to) => {
        const body = solve(shape, material, k);
        const largest = size(
          body.amplitude(direction(shape.polar < 1 ? 0 : 1.5), direction(shape.polar < 1 ? 0 : 1.5)),
        );
        expect(distance(body.amplitude(from, to), body.amplitude(opposite(to), opposite(from)))).toBeLessThan(
          1e-11 * largest,
        );
        const { scattering, absorption, extinction } = body.crossSections(from);
        expect(Math.abs((k * scattering) / (4 * Math.PI) - body.amplitude(from, from).im)).toBeLessThan(
          1e-11 * largest,
        );
        expect([absorption, extinction]).toEqual([0, scattering]);
        expect(body.error).toBeLessThan(1e-10);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  test.each([RIGID, SOFT, GAS, fluid(1.5, 0.8, 0.1)])('becomes the sphere from either side (%#)', (material) => {
    const sphere = solve({ type: 'sphere', radius: 1 }, material, 4).amplitude(INCIDENT, SCATTERED);
    expect(solve(spheroid(1, 1), material, 4).amplitude(INCIDENT, SCATTERED)).toEqual(sphere);
    for (const polar of [1 - 1e-14, 1 + 1e-14]) {
      expect(relativeError(solve(spheroid(polar, 1), material, 4).amplitude(INCIDENT, SCATTERED), sphere)).toBeLessThan(
        1e-12,
      );
    }
  });

  test.each([
    [1e-13, SOFT],
    [1e13, RIGID],
  ])('of density ratio %d is the impenetrable one', (densityRatio, limit) => {
    const [got, expected] = [fluid(densityRatio, 1.3), limit].map((material) =>
      solve(spheroid(1, 0.4), material, 5).amplitude(INCIDENT, SCATTERED),
    );
    expect(relativeError(got, expected)).toBeLessThan(1e-10);
  });

  test('has the Rayleigh limits', () => {
    const k = 1e-9;
    // A soft disc has the capacitance 2a/π. A change of compressibility alone gives f = k²V(κ₁/κ − 1)/4π.
    expect(relativeError(solve(spheroid(0, 1), SOFT, k).amplitude(INCIDENT, SCATTERED).re, -2 / Math.PI)).toBeLessThan(
      1e-14,
    );
    expect(
      relativeError(solve(spheroid(1, 0.2), fluid(1, 2), k).amplitude(INCIDENT, SCATTERED), (k * k * 0.04 * -0.75) / 3),
    ).toBeLessThan(1e-13);
  });

  test('does not depend on the unit of length', () => {
    const [small, large] = [1e-9, 1e6].map(
      (unit) => solve(spheroid(unit, 0.3 * unit), GAS, 3 / unit).targetStrength(1) - 20 * Math.log10(unit),
    );
    expect(small).toBeCloseTo(large, 10);
  });

  test('gives the same backscatter by its three routes', () => {
    const body = solve(spheroid(1, 0.3), fluid(2, 0.7, 0.01), 45);
    const angles = Array.from({ length: 150 }, (_, i) => -3 + i / 25);
    body.targetStrength(angles).forEach((inBulk, i) => {
      const incident = direction(Math.abs(angles[i]));
      const bistatic = body.amplitude(incident, direction(Math.PI - incident.theta + 3e-15, Math.PI));
      expect(inBulk).toBeCloseTo(body.targetStrength(angles[i]), 10);
      expect(inBulk).toBeCloseTo(20 * Math.log10(size(bistatic)), 9);
    });
  });

  test('keeps its digits at an eigenfrequency of its interior', () => {
    const [shape, speedRatio, focus] = [spheroid(1, 0.6), 0.5, 0.8];
    let c = 3.6;
    for (let step = 0; step < 8; step++) {
      const r1 = (at) => spheroidalMode({ kind: 'prolate', m: 0, n: 0, c: at }).radialFirstKind(1 / focus).r1;
      c -= (1e-6 * r1(c)) / (r1(c + 1e-6) - r1(c));
    }
    const at = (offset) => solve(shape, fluid(2, speedRatio), (c * speedRatio) / focus + offset);
    // Sixth-order interpolation from frequencies at which the mode is an ordinary one.
    const weights = [
      [-3, 1],
      [-2, -6],
      [-1, 15],
      [1, 15],
      [2, -6],
      [3, 1],
    ];
    for (const observe of [
      (body) => body.amplitude(INCIDENT, SCATTERED).re,
      (body) => body.pressure(INCIDENT, [0.1, 0, 0.2]).re,
    ]) {
      const expected = weights.reduce((sum, [j, weight]) => sum + (weight * observe(at(j * 2e-3))) / 20, 0);
      expect(observe(at(0))).toBeCloseTo(expected, 11);
    }
    expect(at(0).error).toBeLessThan(1e-11);
  });

  test.each([spheroid(1, 0.6), spheroid(0.6, 1)])(
    'is continuous in its loss where the march takes over from the modes (%#)',
    (shape) => {
      // Im c₁ = 7 at a loss of 0.875.
      const [modal, marched] = [1 - 1e-14, 1 + 1e-14].map((factor) => solve(shape, fluid(1.4, 1, 0.875 * factor), 10));
      expect(modal.error).not.toBeCloseTo(marched.error, 14);
      expect(relativeError(modal.amplitude(INCIDENT, SCATTERED), marched.amplitude(INCIDENT, SCATTERED))).toBeLessThan(
        1e-11,
      );
      for (const point of [
        [0, 0, 0],
        [0.2, 0.1, -0.4],
        [1, 0, 1],
      ])
        expect(distance(modal.pressure(INCIDENT, point), marched.pressure(INCIDENT, point))).toBeLessThan(1e-11);
    },
  );
});

describe('a body that scatters nothing', () => {
  test.each([
    [spheroid(1, 0.5), fluid(1, 1)],
    [{ type: 'sphere', radius: 1 }, fluid(1, 1)],
    [spheroid(0, 1), GAS],
  ])('gives exact zeros and the incident wave (%#)', (shape, material) => {
    const body = solve(shape, material, 2);
    expect([
      size(body.amplitude(INCIDENT, SCATTERED)),
      body.targetStrength(1),
      body.crossSections(INCIDENT).extinction,
    ]).toEqual([0, -Infinity, 0]);
    expect(distance(body.pressure(direction(0), [0, 0, 0.5]), [Math.cos(1), Math.sin(1)])).toBe(0);
  });
});

describe('the error', () => {
  test.each([1e-2, 1e-5, 1e-9])('meets a tolerance of %d', (tolerance) => {
    const [rough, exact] = [{ tolerance }, {}].map((rest) => solve(spheroid(1, 0.3), GAS, 8, rest));
    expect(rough.error).toBeLessThanOrEqual(tolerance);
    expect(relativeError(rough.amplitude(INCIDENT, INCIDENT), exact.amplitude(INCIDENT, INCIDENT))).toBeLessThan(
      rough.error + exact.error,
    );
  });

  test.each([spheroid(1, 0.5), { type: 'sphere', radius: 1 }])(
    'covers the digits that a weak contrast costs (%#)',
    (shape) => {
      // To first order the amplitude is linear in the contrast.
      const [weak, weaker] = [2 ** -24, 2 ** -36].map((contrast) => solve(shape, fluid(1, 1 + contrast), 3));
      const [expected, got] = [weak, weaker].map((body) => body.amplitude(INCIDENT, INCIDENT).re);
      expect(relativeError(got * 2 ** 12, expected)).toBeLessThan(weaker.error);
      expect(() => solve(shape, fluid(1, 1 + 2 ** -52), 3)).toThrow(ConvergenceError);
    },
  );

  test('covers the cancellation in a body that is almost weightless and almost incompressible', () => {
    const body = solve(spheroid(1, 0.0443), fluid(1e-15, 2e6), 0.953);
    const forward = body.amplitude(INCIDENT, INCIDENT);
    const imbalance =
      Math.abs((0.953 * body.crossSections(INCIDENT).scattering) / (4 * Math.PI) - forward.im) / size(forward);
    expect(imbalance).toBeLessThan(10 * body.error);
  });

  test('that misses a tolerance comes with the best result', () => {
    const best = expect.objectContaining({ error: expect.any(Number), targetStrength: expect.any(Function) });
    expect(() => solve(spheroid(1, 0.3), RIGID, 8, { tolerance: 1e-17 })).toThrow(
      expect.objectContaining({ code: 'CONVERGENCE', best }),
    );
  });
});

describe('the average over tilt', () => {
  const body = solve(spheroid(1, 0.2), RIGID, 15);
  const byMidpoints = (from, to, density) => {
    const angles = Array.from({ length: 20000 }, (_, i) => from + ((to - from) * (i + 0.5)) / 20000);
    const powers = body.targetStrength(angles.map((theta) => theta % Math.PI));
    const sum = (term) => angles.reduce((total, theta, i) => total + density(theta) * term(i), 0);
    return 10 * Math.log10(sum((i) => 10 ** (powers[i] / 10)) / sum(() => 1));
  };

  test.each([0.003, 0.2, 2])('of a normal distribution with deviation %d is that of the power', (standardDeviation) => {
    const expected = byMidpoints(1.4 - 9 * standardDeviation, 1.4 + 9 * standardDeviation, (theta) =>
      Math.exp(-0.5 * ((theta - 1.4) / standardDeviation) ** 2),
    );
    expect(body.averageTargetStrength({ type: 'normal', mean: 1.4, standardDeviation })).toBeCloseTo(expected, 10);
  });

  test('of the other distributions is too', () => {
    expect(body.averageTargetStrength({ type: 'uniform', from: 0.2, to: 2 })).toBeCloseTo(
      byMidpoints(0.2, 2, () => 1),
      7,
    );
    expect(body.averageTargetStrength({ type: 'isotropic' })).toBeCloseTo(byMidpoints(0, Math.PI, Math.sin), 7);
    const [first, second] = body.targetStrength([1, 1.5]).map((level) => 10 ** (level / 10));
    expect(body.averageTargetStrength({ type: 'binned', angles: [1, 1.5], weights: [3, 1] })).toBeCloseTo(
      10 * Math.log10((3 * first + second) / 4),
      12,
    );
  });

  test('with no spread, or of a sphere, is the target strength', () => {
    expect(body.averageTargetStrength({ type: 'normal', mean: 1, standardDeviation: 0 })).toBeCloseTo(
      body.targetStrength(1),
      13,
    );
    const sphere = solve({ type: 'sphere', radius: 1 }, GAS, 2);
    expect(sphere.averageTargetStrength({ type: 'isotropic' })).toBeCloseTo(sphere.targetStrength(0), 13);
  });
});

test('a light fluid with no stiffness scatters the same from a round spheroid as from the sphere', () => {
  const options = { wavenumber: 15, material: { type: 'fluid', densityRatio: 1e-15, speedRatio: 9.3e9 } };
  const shapes = [
    { type: 'spheroid', polar: 1, equatorial: 1 - 4e-16 },
    { type: 'sphere', radius: 1 },
  ];
  const [oval, ball] = shapes.map((shape) => acousticScatterer({ ...options, shape }).targetStrength(0));
  expect(oval).toBeCloseTo(ball, 10);
});
