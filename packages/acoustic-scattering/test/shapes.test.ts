import { ConvergenceError, InputError, LimitError, multiply, phasor } from '@prolate/core';
import { dot, unitVector } from '@prolate/geometry';
import { gaussLegendre } from '@prolate/special-functions';
import { describe, expect, test } from 'vitest';
import { boxMesh } from '../../../tools/testing/meshes.mjs';
import { distance, relativeError } from '../../../tools/testing/reference.mjs';
import {
  acousticScatterer,
  acousticTMatrix,
  bornLimit,
  eigenphases,
  rayleighLimit,
  symmetryDefect,
  tMatrixElement,
  unitarityDefect,
} from '../src';
import { direction, fluid, RIGID, SOFT, spheroid } from './bodies.mjs';

const MATERIALS = [SOFT, RIGID, fluid(2, 1.3), fluid(1.2, 0.8, 0.1)];
const [from, to] = [direction(0.7, 0.3), direction(2, 1.9)];
const sphere = { type: 'sphere', radius: 1 };
const ellipsoid = (...semiAxes) => ({ type: 'ellipsoid', semiAxes });
const cube = { type: 'cube', edge: 1 };

/** The unit sphere with its centre at z = 0.3. */
const shifted = {
  type: 'profile',
  radii: Array.from(
    { length: 25 },
    (_, i) => 0.3 * Math.cos((Math.PI * i) / 24) + Math.sqrt(1 - (0.3 * Math.sin((Math.PI * i) / 24)) ** 2),
  ),
};

describe.each(MATERIALS)('a body of $type', (material) => {
  test('without a mirror plane is a shifted sphere, far away and near', () => {
    const [body, exact] = [shifted, sphere].map((shape) =>
      acousticScatterer({ shape, material, wavenumber: 3, tolerance: 1e-8 }),
    );
    const lead = (way) => 0.9 * unitVector(way)[2];
    expect(
      relativeError(body.amplitude(from, to), multiply(exact.amplitude(from, to), phasor(lead(from) - lead(to)))),
    ).toBeLessThan(1e-8);
    expect(relativeError(body.crossSections(from).extinction, exact.crossSections(from).extinction)).toBeLessThan(1e-8);
    expect(
      distance(body.pressure(from, [2, 1, -3]), multiply(exact.pressure(from, [2, 1, -3.3]), phasor(lead(from)))),
    ).toBeLessThan(1e-8);
    expect(body.averageTargetStrength({ type: 'normal', mean: 1, standardDeviation: 2 })).toBeCloseTo(
      exact.targetStrength(0),
      6,
    );
  });

  test('without an axis along z is a spheroid on its side, and has its mean over all directions', () => {
    const [body, exact] = [ellipsoid(1, 0.6, 0.6), spheroid(1, 0.6)].map((shape) =>
      acousticScatterer({ shape, material, wavenumber: 1.5 }),
    );
    const upright = (way) => {
      const [x, y, z] = unitVector(way);
      return direction(Math.acos(x), Math.atan2(z, y));
    };
    expect(relativeError(body.amplitude(from, to), exact.amplitude(upright(from), upright(to)))).toBeLessThan(1e-6);
    expect(body.averageTargetStrength({ type: 'isotropic' })).toBeCloseTo(
      exact.averageTargetStrength({ type: 'isotropic' }),
      5,
    );
  });
});

test('a spheroid is exact under any name', () => {
  const [named, plain] = [ellipsoid(0.1, 0.1, 1), spheroid(1, 0.1)].map((shape) =>
    acousticScatterer({ shape, material: fluid(2, 1.3), wavenumber: 20 }),
  );
  expect(named.amplitude(from, to)).toEqual(plain.amplitude(from, to));
});

test('the mean over tilts sees that the two ends of a body differ', () => {
  const egg = acousticScatterer({
    shape: { type: 'chebyshev', radius: 1, deformation: 0.1, order: 3 },
    material: RIGID,
    wavenumber: 2,
  });
  const { nodes, weights } = gaussLegendre(200);
  const power = nodes.reduce(
    (sum, x, i) =>
      sum + weights[i] * Math.exp(-32 * x * x) * 10 ** (egg.targetStrength(Math.acos(Math.cos(0.4 + 6.4 * x))) / 10),
    0,
  );
  expect(egg.averageTargetStrength({ type: 'normal', mean: 0.4, standardDeviation: 0.8 })).toBeCloseTo(
    10 * Math.log10(power / Math.sqrt(Math.PI / 32)),
    8,
  );
});

test.each([
  [{ type: 'cylinder', radius: 1, length: 2 }, 1.191495],
  [cube, 0.660678],
])('a small soft $type has its known capacitance, within its error', (shape, capacitance) => {
  const body = acousticScatterer({ shape, material: SOFT, wavenumber: 1e-4 });
  expect(relativeError(-body.amplitude(from, to).re, capacitance)).toBeLessThan(Math.min(5e-3, 2 * body.error));
});

test('a mesh scatters as the prism that it is', () => {
  const [mesh, prism] = [boxMesh([1, 1, 1]), cube].map((shape) =>
    acousticScatterer({ shape, material: fluid(1.2, 1.1), wavenumber: 2 }),
  );
  expect(distance(mesh.amplitude(from, to), prism.amplitude(from, to))).toBeLessThan(
    1e-3 * distance(prism.amplitude(from, from), 0),
  );
});

describe('the T-matrix', () => {
  const options = { shape: ellipsoid(0.7, 0.5, 1), wavenumber: 2 };
  const t = acousticTMatrix({ ...options, material: RIGID });

  test('is symmetric, and unitary unless the body absorbs', () => {
    const lossy = acousticTMatrix({ ...options, material: fluid(1.2, 0.9, 0.1) });
    expect(Math.max(symmetryDefect(t), unitarityDefect(t), symmetryDefect(lossy))).toBeLessThan(1e-6);
    expect(unitarityDefect(lossy)).toBeGreaterThan(0.1);
    expect(() => eigenphases(lossy)).toThrow(/without loss/);
  });

  test('has modes that scatter into themselves', () => {
    for (const { phase, waves, coefficients } of eigenphases(t).slice(0, 12)) {
      const image = ['re', 'im'].map((part) =>
        waves.reduce((sum, wave, j) => sum + tMatrixElement(t, waves[0], wave)[part] * coefficients[j], 0),
      );
      expect(
        distance(image, [(coefficients[0] * (Math.cos(phase) - 1)) / 2, (coefficients[0] * Math.sin(phase)) / 2]),
      ).toBeLessThan(1e-6);
    }
  });

  test.each(['modal', 'null-field'])(
    'of a soft sphere has the phase −2ka once, and the next three times (%s)',
    (method) => {
      const phases = eigenphases(acousticTMatrix({ shape: sphere, material: SOFT, wavenumber: 0.5, method })).map(
        ({ phase }) => phase,
      );
      const dipole = -2 * (0.5 - Math.atan(0.5));
      expect(phases.slice(0, 4)).toEqual([-1, dipole, dipole, dipole].map((phase) => expect.closeTo(phase, 12)));
    },
  );

  test('of a slender rigid spheroid keeps its digits by the symmetry of Q', () => {
    const [exact, found] = ['modal', 'null-field'].map((method) =>
      acousticTMatrix({ shape: spheroid(1, 0.2), material: RIGID, wavenumber: 20, method }),
    );
    expect(distance(...[exact, found].map((own) => tMatrixElement(own, { n: 15, m: 1 }, { n: 3, m: 1 })))).toBeLessThan(
      1e-9,
    );
  });
});

describe('the limits', () => {
  test.each(MATERIALS)('of a small ellipsoid is Rayleigh’s ($type)', (material) => {
    const options = { shape: ellipsoid(0.7, 0.4, 1), material, wavenumber: 1e-4 };
    const limit = rayleighLimit(options);
    expect(relativeError(acousticScatterer(options).amplitude(from, to), limit.amplitude(from, to))).toBeLessThan(
      material === SOFT ? 1e-4 : 1e-7,
    );
    expect(relativeError(tMatrixElement(acousticTMatrix(options), { n: 0 }, { n: 0 }), limit.monopole)).toBeLessThan(
      1e-7,
    );
  });

  test.each([spheroid(1, 0.3), shifted, { type: 'cylinder', radius: 0.6, length: 1.5 }])(
    'of a faint $type is Born’s',
    (shape) => {
      const options = { shape, material: fluid(1 + 2e-6, 1 - 1e-6, 1e-6), wavenumber: 2.5 };
      expect(
        relativeError(acousticScatterer(options).amplitude(from, to), bornLimit(options).amplitude(from, to)),
      ).toBeLessThan(1e-4);
    },
  );

  test('of a faint cube is a product of three sines', () => {
    const q = [0, 1, 2].map((j) => 4.5 * (unitVector(from)[j] - unitVector(to)[j]));
    const contrast = 1 / 1.01 - 1 + dot(unitVector(from), unitVector(to)) * (1 - 1 / 1.01);
    const wanted = q.reduce((product, x) => (product * Math.sin(x)) / x, (81 * contrast) / (4 * Math.PI));
    expect(
      relativeError(bornLimit({ shape: cube, material: fluid(1.01, 1), wavenumber: 9 }).amplitude(from, to), wanted),
    ).toBeLessThan(1e-11);
  });
});

describe('a shell', () => {
  const shell = (of, thickness, core) => ({ ...of, type: 'shell', thickness, core });
  const solve = (material, radius = 1) =>
    acousticScatterer({ shape: { type: 'sphere', radius }, material, wavenumber: 7 });
  const points = [
    [0, 0, 0],
    [0.2, 0.1, -0.3],
    [0.5, 0.5, 0.4],
    [1, 1, 0],
  ];
  const expectSame = (a, b) => {
    expect(relativeError(a.amplitude(from, to), b.amplitude(from, to))).toBeLessThan(1e-12);
    for (const point of points) expect(distance(a.pressure(from, point), b.pressure(from, point))).toBeLessThan(1e-12);
  };

  test.each(MATERIALS)('of the medium itself leaves its $type core bare', (core) =>
    expectSame(solve(shell(fluid(1, 1), 0.4, core)), solve(core, 0.6)),
  );

  test.each([fluid(3, 0.7), fluid(0.5, 0.2, 2)])('of its core’s fluid is no shell (%#)', (own) =>
    expectSame(solve(shell(own, 0.1, shell(own, 0.3, own))), solve(own)),
  );

  test('keeps the pressure continuous, and absorbs by its core', () => {
    const body = solve(shell(fluid(2, 1.4), 0.25, fluid(0.3, 0.6, 0.05)));
    for (const r of [1, 0.75])
      expect(distance(...[1e-9, -1e-9].map((gap) => body.pressure(from, [0, r + gap, 0])))).toBeLessThan(1e-7);
    expect(body.crossSections(from).absorption).toBeGreaterThan(0.1);
  });
});

const long = { type: 'cylinder', radius: 0.1, length: 2 };
test.each([
  [() => acousticScatterer({ shape: long, material: RIGID, wavenumber: 15 }), ConvergenceError, /estimated error/],
  [() => acousticScatterer({ shape: cube, material: RIGID, wavenumber: 1e3 }), LimitError, /ka/],
  [() => acousticScatterer({ shape: cube, material: RIGID, wavenumber: 100 }), LimitError, /operations/],
  [
    () => acousticScatterer({ shape: shifted, material: RIGID, wavenumber: 1 }).pressure(from, [1.1, 0, 0]),
    InputError,
    /circumscribed/,
  ],
  [
    () =>
      acousticScatterer({
        shape: cube,
        material: { ...fluid(2, 2), type: 'shell', thickness: 0.1, core: SOFT },
        wavenumber: 1,
      }),
    InputError,
    /must be a sphere/,
  ],
  [
    () =>
      acousticScatterer({
        shape: sphere,
        material: { ...fluid(2, 2), type: 'shell', thickness: 1, core: SOFT },
        wavenumber: 1,
      }),
    InputError,
    /thickness/,
  ],
  [() => acousticTMatrix({ shape: cube, material: SOFT, wavenumber: 1, method: 'modal' }), InputError, /this shape/],
  [
    () => acousticTMatrix({ shape: spheroid(0, 1), material: SOFT, wavenumber: 1, method: 'null-field' }),
    InputError,
    /volume/,
  ],
  [() => rayleighLimit({ shape: cube, material: SOFT, wavenumber: 1 }), InputError, /ellipsoid/],
  [() => bornLimit({ shape: cube, material: SOFT, wavenumber: 1 }), InputError, /fluid/],
])('what cannot be solved is refused (%#)', (call, type, message) => {
  expect(call).toThrow(expect.objectContaining({ name: type.name, message: expect.stringMatching(message) }));
});
