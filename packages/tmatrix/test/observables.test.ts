import { add, conjugate, multiply, scale } from '@prolate/core';
import { gaussLegendre } from '@prolate/special-functions';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lump } from '../../../tools/testing/meshes.mjs';
import { relativeError, size } from '../../../tools/testing/reference.mjs';
import {
  amplitudeMatrix,
  crossSections,
  denseTMatrix,
  farField,
  mie,
  orientationAverage,
  phaseMatrix,
  rotateTMatrix,
  scatteringExpansion,
  scatteringMatrix,
  tMatrix,
  tMatrixDifference,
  tMatrixElement,
} from '../src';
import { direction, entries, listError, sphere, spheroid } from './particles.mjs';

const INDEX = { re: 1.4, im: 0.1 };
const solve = (shape, options = {}) => tMatrix({ shape, refractiveIndex: INDEX, wavenumber: 1, ...options });
const BALL = solve(sphere(2));
const EGG = solve(spheroid(1, 2), { tolerance: 1e-10 });
// The identities below hold for any matrix, so a low degree keeps them quick.
const LUMP = solve(lump(1, 0.8), { degree: 3, tolerance: 0.01 });
const PRISM = solve({ type: 'prism', sides: 5, radius: 1, length: 1.4 }, { degree: 3, tolerance: 0.01 });
const ALL = [BALL, EGG, LUMP, PRISM];

const polar = fc.oneof(fc.double({ min: 0, max: Math.PI, noNaN: true }), fc.constantFrom(0, Math.PI, 1e-9));
const turn = fc.double({ min: -6, max: 6, noNaN: true });
const anyDirection = fc.record({ theta: polar, phi: turn });
const anyOrientation = fc.record({ alpha: turn, beta: polar, gamma: turn });
const ELLIPTICAL = [0.6, { re: 0.48, im: 0.64 }];

/** A rule on the sphere that is exact up to this degree. Its weights add up to 1. */
function directions(degree) {
  const { nodes, weights } = gaussLegendre((degree >> 1) + 1);
  return [...nodes].flatMap((mu, i) =>
    Array.from({ length: degree + 1 }, (_, j) => ({
      at: { theta: Math.acos(mu), phi: (2 * Math.PI * j) / (degree + 1) },
      weight: weights[i] / 2 / (degree + 1),
    })),
  );
}
const mean = (rule, valueAt) => rule.reduce((sum, { at, weight }) => sum + weight * valueAt(at), 0);

describe('amplitudes', () => {
  test('of a sphere by S₁ and S₂ are those by its blocks, at any geometry', () => {
    const inBlocks = solve(sphere(2), { method: 'null-field', tolerance: 1e-12 });
    fc.assert(
      fc.property(anyDirection, anyDirection, anyOrientation, (incident, scattered, orientation) => {
        const [direct, general] = [BALL, inBlocks].map((t) =>
          entries(amplitudeMatrix(t, { incident, scattered, orientation })),
        );
        expect(listError(direct, general)).toBeLessThan(1e-10);
      }),
      { seed: 1 },
    );
  });

  test('are reciprocal', () => {
    const back = ({ theta, phi }) => ({ theta: Math.PI - theta, phi: phi + Math.PI });
    fc.assert(
      fc.property(anyDirection, anyDirection, anyOrientation, (incident, scattered, orientation) => {
        const { s11, s12, s21, s22 } = amplitudeMatrix(EGG, {
          incident: back(scattered),
          scattered: back(incident),
          orientation,
        });
        const forth = entries(amplitudeMatrix(EGG, { incident, scattered, orientation }));
        expect(listError([s11, scale(s21, -1), scale(s12, -1), s22], forth)).toBeLessThan(1e-9);
      }),
      { seed: 1 },
    );
  });

  test('carry Stokes vectors as the phase matrix does', () => {
    const stokes = ([a, b]) => [
      size(a) ** 2 + size(b) ** 2,
      size(a) ** 2 - size(b) ** 2,
      -2 * multiply(a, conjugate(b)).re,
      2 * multiply(a, conjugate(b)).im,
    ];
    const geometry = {
      incident: direction(56, 114),
      scattered: direction(65, 228),
      orientation: { alpha: 1, beta: 2, gamma: 3 },
    };
    for (const polarization of [[1, 0], [0, 1], [0.6, 0.8], ELLIPTICAL]) {
      const incident = stokes(polarization.map((part) => (typeof part === 'number' ? { re: part, im: 0 } : part)));
      const carried = phaseMatrix(LUMP, geometry).map((row) => row.reduce((sum, z, i) => sum + z * incident[i], 0));
      expect(listError(carried, stokes(Object.values(farField(LUMP, { ...geometry, polarization }))))).toBeLessThan(
        1e-14,
      );
    }
  });
});

describe.each(ALL.map((t) => [t.particle[0].shape.type, t]))('a %s', (_name, t) => {
  const light = { incident: direction(40, 70), polarization: ELLIPTICAL, orientation: { alpha: 1, beta: 2, gamma: 3 } };

  test('scatters what its far field carries, and obeys the optical theorem', () => {
    const { scattering, extinction } = crossSections(t, light);
    const intensity = (scattered) => Math.hypot(...Object.values(farField(t, { ...light, scattered })).map(size)) ** 2;
    expect(relativeError(4 * Math.PI * mean(directions(2 * t.degree), intensity), scattering)).toBeLessThan(1e-12);
    const { theta, phi } = farField(t, { ...light, scattered: light.incident });
    expect(
      relativeError(4 * Math.PI * add(scale(theta, 0.6), multiply(phi, conjugate(ELLIPTICAL[1]))).im, extinction),
    ).toBeLessThan(1e-12);
  });

  test('has the mean of its cross sections as its orientation average', () => {
    const average = orientationAverage(t);
    for (const key of ['extinction', 'scattering']) {
      expect(
        relativeError(
          mean(directions(2 * t.degree), (incident) => crossSections(t, { incident })[key]),
          average[key],
        ),
      ).toBeLessThan(1e-12);
    }
  });

  test('has an expansion that starts with 1 and 3g, and sums to its scattering matrix', () => {
    const expansion = scatteringExpansion(t);
    expect([...expansion.alpha1.subarray(0, 2)]).toEqual([
      expect.closeTo(1, 13),
      expect.closeTo(3 * orientationAverage(t).asymmetry, 12),
    ]);
    expect(
      listError(Object.values(scatteringMatrix(expansion, 1)), Object.values(scatteringMatrix(t, 1))),
    ).toBeLessThan(1e-12);
  });
});

test.each([LUMP, PRISM])('the scattering matrix is the mean phase matrix over all Euler angles (%#)', (t) => {
  const gammas = Array.from({ length: 13 }, (_, i) => (2 * Math.PI * i) / 13);
  const matrices = directions(12).flatMap(({ at, weight }) =>
    gammas.map((gamma) => [
      weight / 13,
      phaseMatrix(t, {
        incident: direction(0),
        scattered: { theta: 1, phi: 0 },
        orientation: { alpha: at.phi, beta: at.theta, gamma },
      }),
    ]),
  );
  const averaged = ([i, j]) =>
    (4 * Math.PI * matrices.reduce((sum, [weight, z]) => sum + weight * z[i][j], 0)) / orientationAverage(t).scattering;
  const places = [
    [0, 0],
    [1, 1],
    [2, 2],
    [3, 3],
    [0, 1],
    [2, 3],
  ];
  expect(listError(Object.values(scatteringMatrix(t, 1)), places.map(averaged))).toBeLessThan(1e-5);
});

test('a small sphere has Rayleigh’s expansion coefficients', () => {
  const expansion = scatteringExpansion(solve(sphere(1e-6)));
  const expected = {
    alpha1: [1, 0, 0.5],
    alpha2: [0, 0, 3],
    alpha3: [0, 0, 0],
    alpha4: [0, 1.5, 0],
    beta1: [0, 0, Math.sqrt(1.5)],
    beta2: [0, 0, 0],
  };
  for (const [key, values] of Object.entries(expected))
    expect([...expansion[key].subarray(0, 3)]).toEqual(values.map((value) => expect.closeTo(value, 10)));
});

test('a very large sphere is solved without its coefficient vectors, and tends to geometrical optics', () => {
  const t = tMatrix({ shape: sphere(1e5), refractiveIndex: { re: 1.5, im: 0.01 }, wavenumber: 1 });
  const { s11 } = amplitudeMatrix(t, { incident: direction(30), scattered: direction(150, 180) });
  // The front face alone reflects: R = |(s − 1)/(s + 1)|².
  expect(relativeError((4 * size(s11) ** 2) / 1e10, (0.25 + 1e-4) / (6.25 + 1e-4))).toBeLessThan(1e-5);
  expect(orientationAverage(t).extinction / (Math.PI * 1e10)).toBeCloseTo(2 + 1.992 * 1e5 ** (-2 / 3), 4);
});

test('a sphere’s T holds Mie’s coefficients', () => {
  const { a, b } = mie({ sizeParameter: 2, relativeIndex: INDEX });
  const element = (kind) => tMatrixElement(BALL, { n: 2, m: -1, kind }, { n: 2, m: -1, kind });
  expect([element('electric'), element('magnetic')]).toEqual(
    [a, b].map(({ data }) => ({ re: -data[2], im: -data[3] })),
  );
});

describe('rotation of T', () => {
  test.each([solve(spheroid(1, 2), { degree: 6 }), LUMP, PRISM])('equals turning the particle (%#)', (t) => {
    fc.assert(
      fc.property(anyDirection, anyDirection, anyOrientation, (incident, scattered, orientation) => {
        const turned = entries(amplitudeMatrix(rotateTMatrix(t, orientation), { incident, scattered }));
        expect(listError(turned, entries(amplitudeMatrix(t, { incident, scattered, orientation })))).toBeLessThan(
          1e-12,
        );
      }),
      { seed: 1, numRuns: 15 },
    );
  });

  test('turns a spheroid into the ellipsoid that lies along x, and keeps the averages', () => {
    const lying = rotateTMatrix(EGG, { alpha: 0, beta: Math.PI / 2 });
    expect(tMatrixDifference(lying, solve({ type: 'ellipsoid', semiAxes: [2, 1, 1] }))).toBeLessThan(1e-6);
    expect(listError(Object.values(orientationAverage(lying)), Object.values(orientationAverage(EGG)))).toBeLessThan(
      1e-13,
    );
  });
});

test('the dense matrix has rows for the scattered waves, in the order of the exchange format', () => {
  const { rows, data } = denseTMatrix(LUMP, 2);
  const { re, im } = tMatrixElement(LUMP, { n: 2, m: -1, kind: 'magnetic' }, { n: 1, m: 1, kind: 'electric' });
  expect([rows, data[2 * (9 * 16 + 4)], data[2 * (9 * 16 + 4) + 1]]).toEqual([16, re, im]);
  expect(re).not.toBe(0);
});

describe.each(['exact', 'localized'])('the %s Gaussian beam', (model) => {
  const scattered = direction(100, 30);
  const fieldOf = (t, light) => Object.values(farField(t, { scattered, polarization: ELLIPTICAL, ...light }));

  test('becomes a plane wave when it is wide, at any tilt and polarization', () => {
    const light = { incident: direction(50, 200), orientation: { alpha: 1, beta: 2, gamma: 3 } };
    expect(listError(fieldOf(LUMP, { ...light, beam: { waist: 1e6, model } }), fieldOf(LUMP, light))).toBeLessThan(
      1e-10,
    );
  });

  test('is the same when beam, focus and particle are tilted together', () => {
    const [cos, sin] = [Math.cos(0.7), Math.sin(0.7)];
    const upright = {
      incident: direction(0),
      beam: { waist: 5, focus: [1, 2, 3], model },
      orientation: { alpha: 0, beta: 0.3 },
    };
    const tilted = {
      incident: { theta: 0.7, phi: 0 },
      beam: { waist: 5, focus: [cos + 3 * sin, 2, 3 * cos - sin], model },
      orientation: { alpha: 0, beta: 1 },
    };
    const [first, second] = [upright, tilted].map((light) =>
      Object.values(crossSections(EGG, { ...light, polarization: ELLIPTICAL })),
    );
    expect(listError(first, second)).toBeLessThan(1e-12);
  });

  test('turns with its polarization', () => {
    const along = (polarization, focus) =>
      crossSections(EGG, { incident: direction(0), polarization, beam: { waist: 3, focus, model } }).extinction;
    expect(relativeError(along('phi', [0, 2, 1]), along('theta', [2, 0, 1]))).toBeLessThan(1e-12);
    expect(relativeError(along('phi', [2, 0, 1]), along('theta', [2, 0, 1]))).toBeGreaterThan(1e-3);
  });
});
