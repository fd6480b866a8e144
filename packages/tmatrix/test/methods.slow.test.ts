import { bodyOf, scaleShape } from '@prolate/geometry';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boxMesh, roundMesh } from '../../../tools/testing/meshes.mjs';
import { relativeError } from '../../../tools/testing/reference.mjs';
import {
  crossSections,
  energyBalance,
  orientationAverage,
  shapeMatrices,
  TMATRIX_METHODS,
  tMatrix,
  tMatrixDifference,
  tMatrixElement,
} from '../src';
import { changeFrom } from '../src/matrix/norms';
import { Integrals } from '../src/revolution/integrals';
import { direction, sphere, spheroid } from './particles.mjs';
import { expectAgreement, GLASS, solve } from './solving';

describe('every method agrees with the null-field method within its own error', () => {
  const bodies = [
    ['a prolate spheroid', spheroid(1, 2), GLASS, ['mie', 'complex-sources']],
    ['an oblate spheroid', spheroid(2, 1.2), 1.4, ['mie', 'axial-sources', 'multiple-multipoles']],
    [
      'a Chebyshev particle with no mirror',
      { type: 'chebyshev', radius: 1.5, deformation: 0.05, order: 3 },
      GLASS,
      ['mie', 'stable-spheroid', 'spheroidal'],
    ],
  ];
  const pairs = bodies.flatMap(([name, shape, index, unsuited]) =>
    TMATRIX_METHODS.filter((method) => !unsuited.includes(method)).map((method) => [method, name, shape, index]),
  );

  test.each(pairs)('%s on %s', (method, _name, shape, index) => {
    const t = solve(shape, index, { method });
    expect(t.method).toBe(method);
    const isRough =
      method.startsWith('imbedding') || (shape.type === 'chebyshev' && /^(axial|complex|multiple)/.test(method));
    expectAgreement(solve(shape, index, { method: 'null-field', tolerance: 1e-10 }), t, isRough ? 2e-3 : 1e-6);
  });

  test.each([
    ['axial-sources', spheroid(0.5, 10), 1.5, 1e-7],
    ['axial-sources', spheroid(2, 10), 4, 1e-7],
    ['multiple-multipoles', spheroid(0.1, 1), { re: 0.1, im: 2.8 }, 1e-7],
    ['complex-sources', spheroid(10, 1), 1.5, 1e-4],
    ['axial-sources', { type: 'cylinder', radius: 1, length: 10 }, 1.311, 2e-3],
    ['shape-matrix', { type: 'cylinder', radius: 1, length: 2 }, 1.311, 1e-3],
    ['shape-matrix', spheroid(0.2, 2), GLASS, 1e-8],
    [
      'null-field-3d',
      {
        type: 'outline',
        points: [
          [0, 1],
          [0.8, 0.3],
          [0.9, -0.6],
          [0, -0.8],
        ],
      },
      GLASS,
      5e-3,
    ],
  ])('%s on a body that needs it (%#)', (method, shape, index, tolerance) => {
    expectAgreement(solve(shape, index, { tolerance }), solve(shape, index, { method, tolerance }), 1.001 * tolerance);
  });
});

describe('general shapes', () => {
  test('a box mesh gives the cube, and the same averages about a shifted origin', () => {
    const cube = solve({ type: 'cube', edge: 1 }, 1.2, { tolerance: 2e-3 });
    const [centred, shifted] = [
      [0, 0, 0],
      [0.05, -0.08, 0.1],
    ].map((centre) => solve(boxMesh([1, 1, 1], centre), 1.2, { tolerance: 3e-3 }));
    expectAgreement(cube, centred, 3e-3);
    expect(tMatrixDifference(centred, shifted)).toBeGreaterThan(0.05);
    expect(relativeError(orientationAverage(shifted).scattering, orientationAverage(cube).scattering)).toBeLessThan(
      3e-3,
    );
  });

  test('a mesh that leaves out the origin is imbedded', () => {
    const t = solve(boxMesh([0.4, 0.4, 0.4], [0.25, 0, 0]), 1.05, { tolerance: 0.03 });
    const cube = solve({ type: 'cube', edge: 0.4 }, 1.05);
    expect(t.method).toBe('imbedding');
    expect(relativeError(orientationAverage(t).scattering, orientationAverage(cube).scattering)).toBeLessThan(
      2 * t.error,
    );
  });

  test('a finer mesh comes nearer to its ellipsoid, at second order', () => {
    const semiAxes = [0.8, 1, 1.2];
    const smooth = solve({ type: 'ellipsoid', semiAxes }, 1.3);
    const [coarse, fine] = [2, 3].map((levels) =>
      solve(
        roundMesh(levels, (u) => u.map((x, i) => x * semiAxes[i])),
        1.3,
        { tolerance: 5e-3 },
      ),
    );
    expect(tMatrixDifference(smooth, coarse) / tMatrixDifference(smooth, fine)).toBeCloseTo(3.9, 0);
  });

  test.each([3, 6])('a prism of %i sides is solved alike through its surface and its volume', (sides) => {
    const [shape, tolerance] = [{ type: 'prism', sides, radius: 1, length: 1.2 }, 5e-3];
    expectAgreement(
      solve(shape, 1.2, { method: 'null-field', tolerance }),
      solve(shape, 1.2, { method: 'imbedding', tolerance }),
      tolerance,
    );
  });

  test('an index that varies in φ is imbedded with no symmetry', () => {
    // A sphere whose index rises along y scatters like one whose index rises along z, when it is lit along the rise.
    const graded = (axis) => solve(sphere(0.5), (point) => 1.05 + 0.1 * point[axis], { tolerance: 0.01 });
    const [upright, lying] = [graded(1), graded(2)];
    const along = (t, incident) => crossSections(t, { incident }).scattering;
    expect(upright.symmetry.rotation).toBe(1);
    expect(relativeError(along(upright, direction(90, 90)), along(lying, direction(0)))).toBeLessThan(1e-3);
    expect(tMatrixDifference(upright, lying)).toBeGreaterThan(0.05);
  });

  test('a profile gives the Chebyshev particle that it samples', () => {
    const radii = Array.from({ length: 9 }, (_, i) => 2 * (1 + 0.1 * Math.cos((3 * Math.PI * i) / 8)));
    expect(
      tMatrixDifference(
        solve({ type: 'chebyshev', radius: 2, deformation: 0.1, order: 3 }, GLASS),
        solve({ type: 'profile', radii }, GLASS),
      ),
    ).toBeLessThan(1e-12);
  });
});

describe('the integrals of a body of revolution', () => {
  const blocksOf = (shape, resolution) => {
    const { generatrix, symmetry } = bodyOf(shape);
    const integrals = new Integrals({ generatrix, symmetry, index: GLASS }, resolution);
    return integrals.withSystems([0, 1, 4], (systems) =>
      systems.flatMap((system) => system.transition(resolution.degree)),
    );
  };

  test.each([spheroid(1, 5), spheroid(5, 1)])(
    'are the same with F⁺ in any precision as plainly in the longest (%#)',
    (shape) => {
      const plain = blocksOf(shape, { degree: 24, nodeCount: 160, words: 3, isStable: false });
      for (const words of [1, 2, 3]) {
        expect(
          changeFrom(blocksOf(shape, { degree: 24, nodeCount: 50, words, isStable: true }), plain, true),
        ).toBeLessThan(words === 1 ? 1e-11 : 1e-14);
      }
    },
  );

  test('cancel on a long cylinder, which a kink of 1e-16 at its waist would prevent', () => {
    const at = (degree) =>
      blocksOf({ type: 'cylinder', radius: 1, length: 10 }, { degree, nodeCount: 70, words: 2, isStable: false });
    expect(changeFrom(at(28), at(32), true)).toBeLessThan(1e-3);
  });
});

describe('the reported error', () => {
  test.each([
    ['a resonance in a high order', spheroid(1.9048, 0.61575), 6.2999, 1e-5],
    ['rounding that is the same on all nodes', spheroid(1.0076, 9.869), { re: 0.4773, im: 3.3341 }, 2e-6],
    ['a breach of reciprocity that a higher degree mends', spheroid(0.4, 8), { re: 0.03, im: 1.25 }, 1e-3],
    ['a weak contrast', spheroid(3, 6), 1 + 1e-7, 1e-6],
    ['the extinction of a tiny drop', spheroid(0.1225, 0.0967), { re: 8.876, im: 0.653 }, 1e-8],
  ])('covers %s', (_name, shape, index, tolerance) => {
    const t = solve(shape, index, { tolerance });
    const finer = solve(shape, index, { tolerance: tolerance / 10, degree: 8 + t.degree });
    const extinctions = [t, finer].map((one) => orientationAverage(one).extinction);
    expect(Math.max(tMatrixDifference(finer, t), relativeError(...extinctions))).toBeLessThan(2 * t.error);
  });

  test('holds on random spheroids', () => {
    const logarithmic = (from, to) => fc.double({ min: Math.log(from), max: Math.log(to), noNaN: true }).map(Math.exp);
    const index = fc
      .record({ re: logarithmic(0.3, 4), im: fc.oneof(fc.constant(0), logarithmic(1e-6, 2)) })
      .filter(({ re }) => Math.abs(re - 1) > 1e-3);
    fc.assert(
      fc.property(
        logarithmic(1e-3, 5),
        logarithmic(1.001, 50),
        fc.boolean(),
        index,
        logarithmic(1e-8, 1e-2),
        (x, ratio, isFlat, s, tolerance) => {
          const shape = isFlat ? spheroid(x, x / ratio) : spheroid(x / ratio, x);
          const t = solve(shape, s, { tolerance });
          expect(tMatrixDifference(solve(shape, s, { tolerance: 1e-11 }), t)).toBeLessThan(2 * t.error + 1e-11);
          expect(energyBalance(t).gain).toBeLessThan(10 * t.error);
        },
      ),
      { seed: 1, numRuns: 40 },
    );
  });

  test('shows a cut to a given degree, which does not count against the tolerance', () => {
    const [whole, cut] = [undefined, 3].map((degree) => solve(spheroid(2, 4), GLASS, { tolerance: 1e-10, degree }));
    const wave = { n: 3, m: 1, kind: 'electric' };
    expect(cut.degree).toBe(3);
    expect(tMatrixElement(cut, wave, wave)).toEqual(tMatrixElement(whole, wave, wave));
    expect(cut.error).toBeGreaterThanOrEqual(0.999 * tMatrixDifference(whole, cut));
    expect(solve(sphere(4), GLASS, { degree: 3, tolerance: 1e-10 }).error).toBeGreaterThan(0.1);
  });

  test.each([spheroid(1, 2), spheroid(1e-6, 2e-6), sphere(1)])(
    'stays small at a degree that is higher than needed (%#)',
    (shape) => {
      const t = solve(shape, GLASS, { degree: 50 });
      expect(t.degree).toBe(50);
      expectAgreement(t, solve(shape, GLASS), 1e-6);
    },
  );
});

test.each([sphere(1), spheroid(1, 3), { type: 'cube', edge: 1 }])('zero contrast gives T = 0 for a $type', (shape) => {
  const t = solve(shape, 1.33, { mediumIndex: 1.33 });
  expect([t.error, orientationAverage(t)]).toEqual([0, { extinction: 0, scattering: 0, absorption: 0, asymmetry: 0 }]);
});

test.each([
  sphere(1),
  spheroid(1, 3),
  { type: 'cylinder', radius: 1, length: 2 },
  { type: 'ellipsoid', semiAxes: [1, 1.2, 1.4] },
])('a $type gives the same in any unit and in any medium', (shape) => {
  const bare = solve(shape, GLASS);
  const immersed = tMatrix({
    shape: scaleShape(shape, 1e-7),
    refractiveIndex: { re: 3, im: 0.1 },
    mediumIndex: 2,
    wavelength: 4e-7 * Math.PI,
    lengthUnit: 'm',
  });
  expect(tMatrixDifference(bare, immersed)).toBeLessThan(1e-10);
  expect(
    relativeError(orientationAverage(immersed).extinction, 1e-14 * orientationAverage(bare).extinction),
  ).toBeLessThan(1e-10);
  expect(immersed).toMatchObject({
    basis: 'spherical',
    wavenumber: expect.closeTo(5e6, 6),
    mediumIndex: 2,
    lengthUnit: 'm',
  });
});

test('one set of shape matrices serves a sweep over size and index', () => {
  const shape = { type: 'superellipsoid', semiAxes: [0.5, 0.5, 1], e: 1, n: 0.5 };
  const matrices = shapeMatrices({ shape, degree: 20 });
  for (const [scale, index] of [
    [0.1, 2],
    [1, GLASS],
    [3, 1.311],
  ]) {
    expectAgreement(
      solve(scaleShape(shape, scale), index),
      matrices.tMatrix({ scale, refractiveIndex: index, wavenumber: 1 }),
      1e-3,
    );
  }
  expect(matrices.tMatrix({ refractiveIndex: 1, wavenumber: 1 }).elements.blocks).toEqual([]);
});
