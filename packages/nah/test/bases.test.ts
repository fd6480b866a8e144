import { besselJYRun, gaussLegendre } from '@prolate/special-functions';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { air, percentError, pressureOf, withNoise } from '../../../examples/holography/simulation.mjs';
import { reconstruct } from '../src';
import { sonahKernel } from '../src/waves/sonah-kernel';
import { problem } from './problems.mjs';
import { ball, monopole } from './shapes.mjs';

const frequency = 500;
const solve = (monopoles, microphones, basis, more) =>
  reconstruct({
    ...air,
    frequency,
    microphones,
    basis,
    pressure: pressureOf(monopoles, microphones, frequency),
    ...more,
  });
const errorOf = (field, monopoles, targets) =>
  percentError(field.pressureAt(targets), pressureOf(monopoles, targets, frequency));
const pair = [monopole([0.01, 0, 0.05]), monopole([0, -0.02, -0.04], 0.3, -1)];

test.each([
  [{ type: 'prolate', length: 0.12 }],
  [{ type: 'oblate', length: 0.12, axis: [1, 0, 0] }],
  [{ type: 'spherical' }],
  [{ type: 'equivalent-sources', length: 0.12, referenceRadius: 0.03 }],
  [{ type: 'equivalent-sources', positions: pair.map(({ position }) => position) }],
])('%j converges near the source, beyond the array, and in the far field', (basis) => {
  const field = solve(pair, ball(300, 0.3), basis);
  for (const radius of [0.2, 1, 50]) expect(errorOf(field, pair, ball(20, radius))).toBeLessThan(1e-2);
  const [far, k] = [1e5, (2 * Math.PI * frequency) / air.soundSpeed];
  const [{ re, im }] = field.farField([{ theta: 1, phi: 0 }]);
  const spread = {
    re: (re * Math.cos(k * far) - im * Math.sin(k * far)) / far,
    im: (im * Math.cos(k * far) + re * Math.sin(k * far)) / far,
  };
  expect(percentError([spread], pressureOf(pair, [[far * Math.sin(1), 0, far * Math.cos(1)]], frequency))).toBeLessThan(
    1e-2,
  );
});

test.each([
  [{ type: 'cylindrical' }, 6],
  [{ type: 'plane', normal: [1, 0, 0] }, 15],
  [{ type: 'sonah', normal: [1, 0, 0] }, 15],
  [{ type: 'equivalent-sources', length: 1 }, 2],
  [{ type: 'prolate', length: 1 }, 2],
])('%j maps the line array with its defaults', (basis, percent) => {
  const { options, errorOf } = problem('paper-line-200');
  expect(errorOf(reconstruct({ ...options, basis }))).toBeLessThan(percent);
});

test('a spheroidal fit moves and turns with its problem', () => {
  const coordinate = fc.double({ min: -3, max: 3, noNaN: true });
  const basis = { type: 'prolate', length: 0.12, nMax: 5, mMax: 3, referenceXi: 1.01 };
  const [microphones, targets, fixed] = [ball(80, 0.3), ball(5, 0.2), { regularization: { alpha: 1e-8 } }];
  const wanted = solve(pair, microphones, basis, fixed).pressureAt(targets);
  const property = fc.property(fc.tuple(coordinate, coordinate, coordinate), coordinate, (center, angle) => {
    const turn = ([x, y, z]) => [
      y,
      x * Math.cos(angle) + z * Math.sin(angle),
      x * Math.sin(angle) - z * Math.cos(angle),
    ];
    const move = (point) => turn(point).map((part, i) => part + center[i]);
    const moved = pair.map((one) => ({ ...one, position: move(one.position) }));
    const field = solve(moved, microphones.map(move), { ...basis, center, axis: turn([0, 0, 2]) }, fixed);
    expect(percentError(field.pressureAt(targets.map(move)), wanted)).toBeLessThan(1e-7);
  });
  fc.assert(property, { seed: 1, numRuns: 15 });
});

test('two bodies are told apart', () => {
  const centers = [
    [0, 0.3, 0],
    [0, -0.3, 0],
  ];
  const sources = [monopole([0.01, 0.3, 0.02]), monopole([0, -0.31, -0.05], 0, 2)];
  const basis = [
    { type: 'spherical', center: centers[0], nMax: 4 },
    { type: 'prolate', length: 0.15, center: centers[1], nMax: 7, mMax: 3 },
  ];
  const { parts } = solve(
    sources,
    centers.flatMap((center) => ball(100, 0.2, center)),
    basis,
  );
  for (const i of [0, 1]) expect(errorOf(parts[i], [sources[i]], ball(20, 0.15, centers[i]))).toBeLessThan(0.1);
});

test.each([
  [{ type: 'spherical', nMax: 8 }],
  [{ type: 'prolate', length: 0.12, nMax: 8, mMax: 8 }],
  [{ type: 'oblate', length: 0.12, nMax: 8 }],
])('two layers separate %j from a reflection', (basis) => {
  const all = [...pair, monopole([1.5, 0.5, 0], 8, 0)];
  const field = solve(all, [...ball(150, 0.22), ...ball(150, 0.3)], [basis, { ...basis, incoming: true }]);
  expect(errorOf(field.parts[0], pair, ball(20, 0.2))).toBeLessThan(0.1);
  expect(errorOf(field, all, ball(20, 0.2))).toBeLessThan(0.1);
  expect(field.power() / solve(pair, ball(150, 0.3), basis).power()).toBeCloseTo(1, 3);
});

test('two layers separate cylindrical waves too', () => {
  const rings = (radius) =>
    Array.from({ length: 160 }, (_, i) => [radius * Math.cos(2.4 * i), radius * Math.sin(2.4 * i), i / 80 - 1]);
  const [microphones, all] = [
    [...rings(0.2), ...rings(0.3)],
    [...pair, monopole([1.5, 0, 0], 8, 0)],
  ];
  const basis = { type: 'cylindrical', mMax: 4, maxWavenumber: 20, period: 4 };
  const pressure = withNoise(pressureOf(all, microphones, frequency), 50, 1);
  const field = solve(all, microphones, [basis, { ...basis, incoming: true }], { pressure });
  const targets = rings(0.2).slice(60, 100);
  expect(errorOf(field.parts[0], pair, targets)).toBeLessThan(0.2 * errorOf(field, pair, targets));
});

test('the marched radial functions join the direct ones at the edge of the array', () => {
  const field = solve(pair, [...ball(60, 0.25), [0, 0, 0.4]], { type: 'prolate', length: 0.12, nMax: 6 });
  const [inner, outer] = field.pressureAt([
    [0, 0, 0.4 - 1e-13],
    [0, 0, 0.4 + 1e-13],
  ]);
  expect(percentError([inner], [outer])).toBeLessThan(1e-8);
});

test.each([
  [0, 1, 1],
  [1e-9, 0.3, 0.3 + 1e-9],
  [1e-7, 0.3, 0.3 + 1e-7],
  [0.5, 0.2, 0.9],
  [Math.PI, 1, 1 + 1e-3],
  [40, 7, 2],
  [150, 3, 90],
])('SONAH’s series equals its two integrals at ρ = %f, z = %f, z′ = %f', (rho, z, otherZ) => {
  const { nodes, weights } = gaussLegendre(600);
  const integral = (end, f) => nodes.reduce((sum, u, i) => sum + (end / 2) * weights[i] * f((end / 2) * (u + 1)), 0);
  const j0 = (x) => besselJYRun(0, Math.max(x, 1e-99)).j[0];
  const [re, im] = [Math.cos, Math.sin].map((wave) =>
    integral(1, (t) => j0(rho * Math.sqrt(1 - t * t)) * wave(t * (z - otherZ))),
  );
  const evanescent = integral(40 / (z + otherZ), (q) => j0(rho * Math.hypot(1, q)) * Math.exp(-q * (z + otherZ)));
  expect(sonahKernel()(rho, z, otherZ)).toEqual({
    re: expect.closeTo(re + evanescent, 12),
    im: expect.closeTo(im, 12),
  });
});
