import { ConvergenceError, InputError, LimitError } from '@prolate/core';
import { gaussLegendre } from '@prolate/special-functions';
import { describe, expect, test } from 'vitest';
import {
  amplitudeMatrix,
  cluster,
  clusterTMatrix,
  crossSections,
  farField,
  orientationAverage,
  rotateTMatrix,
  tMatrix,
  tMatrixDifference,
  tMatrixExtraction,
  toSphericalBasis,
  toSpheroidalBasis,
} from '../src';
import { averageOverCentres, compactMatrix } from '../src/cluster/average';
import { solverOf } from '../src/cluster/fields';
import { apply } from '../src/matrix/columns';
import { operatorOf } from '../src/matrix/t-matrix';
import { checkPolarization, incidentCoefficients } from '../src/observables/illumination';
import { outgoingField } from '../src/waves/expansion';
import { direction, entries, listError, sphere, spheroid } from './particles.mjs';

const light = { wavenumber: 0.8, mediumIndex: 1.25 };
const geometries = [
  { incident: direction(0), scattered: direction(0) },
  { incident: direction(90, 10), scattered: direction(120, 200) },
];
const amplitudes = (t, more) => geometries.flatMap((geometry) => entries(amplitudeMatrix(t, { ...geometry, ...more })));
const differ = (a, b) => listError(amplitudes(a), amplitudes(b));
const ball = (position, radius = 0.5, refractiveIndex = { re: 2, im: 0.1 }) => ({
  shape: sphere(radius),
  refractiveIndex,
  position,
});
const rod = { shape: spheroid(0.4, 1.2), refractiveIndex: 2 };
const pairOf = (particle, gap) => [
  { ...particle, position: [-gap / 2, 0, 0] },
  { ...particle, position: [gap / 2, 0.1, 0], orientation: { alpha: 1.5, beta: 0.3, gamma: 1 } },
];
const solve = (particles, more) => cluster({ particles, ...light, ...more });
const trio = solve(
  [ball([0.6, 0, 0]), ball([-0.6, 0.3, 0], 0.6), { ...rod, position: [0, 0, 2], orientation: { alpha: 1, beta: 1 } }],
  { degree: 5, tolerance: 1e-9 },
);

test('one particle scatters as it does alone, in either kind of wave', () => {
  const orientation = { alpha: 1, beta: 2 };
  const alone = amplitudes(tMatrix({ ...rod, ...light, tolerance: 1e-9 }), { orientation });
  for (const basis of ['spherical', 'spheroidal']) {
    expect(
      listError(amplitudes(solve([{ ...rod, position: [0, 0, 0], orientation }], { basis, tolerance: 1e-6 })), alone),
    ).toBeLessThan(1e-6);
  }
});

test('the matrix about one origin gives the same when turned, in a beam, and as a particle', () => {
  const t = clusterTMatrix(trio, { degree: 14 });
  const orientation = { alpha: 0.3, beta: 2, gamma: -1 };
  expect(listError(amplitudes(trio, { orientation }), amplitudes(t, { orientation }))).toBeLessThan(1e-8);
  const lit = {
    incident: direction(30, 40),
    polarization: [1, { re: 0, im: 2 }],
    beam: { waist: 3, focus: [0.5, -1, 1] },
    orientation,
  };
  const [ours, whole] = [trio, t].map((one) => [
    ...Object.values(farField(one, { ...lit, scattered: direction(70) })),
    ...Object.values(crossSections(one, lit)),
  ]);
  expect(listError(ours, whole)).toBeLessThan(1e-8);
  expect(differ(solve([{ tMatrix: t, position: [0, 0, 0] }], { degree: 14 }), trio)).toBeLessThan(1e-8);
});

test('the two routes to the orientation average agree', () => {
  const [{ extinction, scattering, forward }, whole] = [
    averageOverCentres(trio),
    orientationAverage(clusterTMatrix(trio, { degree: 12 })),
  ];
  expect(
    listError(
      [extinction, scattering, forward],
      [whole.extinction, whole.scattering, whole.asymmetry * whole.scattering],
    ),
  ).toBeLessThan(1e-9);
  const chain = solve(
    [0, 1, 2, 3, 4, 5, 6, 7].map((i) => ball([5, 0, i / 4], 0.1)),
    { degree: 3 },
  );
  expect([compactMatrix(trio), compactMatrix(chain).method]).toEqual([undefined, 'cluster']);
  expect(orientationAverage(chain).extinction / averageOverCentres(chain).extinction).toBeCloseTo(1, 7);
});

test('GMRES agrees with the direct solve, and the power radiated is that of the far field', () => {
  const { system } = solverOf(trio);
  const sides = [new Float64Array(2 * system.unknowns).map((_, i) => Math.sin(i * i))];
  expect(listError([...system.iterate(sides)[0]], [...system.solveDirectly(sides)[0]])).toBeLessThan(1e-8);

  const many = solve(
    Array.from({ length: 27 }, (_, i) => ball([i % 3, Math.floor(i / 3) % 3, Math.floor(i / 9) + i / 100], 0.45)),
    { degree: 3 },
  );
  const [lit, { nodes, weights }] = [{ incident: direction(20), polarization: 'phi' }, gaussLegendre(12)];
  let power = 0;
  nodes.forEach((cos, i) => {
    for (let j = 0; j < 24; j++) {
      const { theta, phi } = farField(many, { ...lit, scattered: { theta: Math.acos(cos), phi: (Math.PI * j) / 12 } });
      power += ((weights[i] * Math.PI) / 12) * (theta.re ** 2 + theta.im ** 2 + phi.re ** 2 + phi.im ** 2);
    }
  });
  expect([solverOf(many).system.unknowns, power / crossSections(many, lit).scattering]).toEqual([
    810,
    expect.closeTo(1, 9),
  ]);
});

test.each([
  ['touching spheres', [ball([0, 0, -1], 1), ball([0, 0, 1], 1)]],
  ['a metal dimer', [-0.44, 0.44].map((x) => ball([x, 0, 0], 0.4, { re: 0.1, im: 3.5 }))],
  ['tiny spheres', [-1.1e-3, 1.1e-3].map((x) => ball([x, 0, 0], 1e-3))],
])('the error is honest for %s', (_, particles) => {
  const truth = solve(particles, { degree: 22 });
  for (const options of [{ tolerance: 1e-3 }, { degree: 3 }]) {
    const group = solve(particles, options);
    expect(differ(group, truth)).toBeLessThan(2 * group.error);
    expect(group.error).toBeLessThan(options.tolerance ?? 1);
  }
});

test('a cluster is plain data', () => {
  expect(amplitudes(structuredClone(trio))).toEqual(amplitudes(trio));
});

describe('spheroidal waves', () => {
  test.each([
    ['spheroids', rod, 1e-5],
    ['flat conductors', { shape: spheroid(0.9, 0.5), refractiveIndex: 'perfect-conductor' }, 1e-4],
    ['cylinders', { shape: { type: 'cylinder', radius: 0.3, length: 2 }, refractiveIndex: 1.7 }, 5e-3],
  ])('agree with spherical ones where both hold, for %s', (_, particle, goal) => {
    const [spherical, spheroidal] = ['spherical', 'spheroidal'].map((basis) =>
      solve([...pairOf(particle, 2.6), ball([0, 1.7, 0])], { basis, tolerance: goal }),
    );
    expect(spheroidal.particles.map(({ tMatrix }) => tMatrix.basis)).toEqual(['spheroidal', 'spheroidal', 'spherical']);
    expect(differ(spheroidal, spherical)).toBeLessThan(spheroidal.error + spherical.error);
  });

  const t = tMatrix({ ...rod, ...light, degree: 14, tolerance: 1e-10 });
  const close = solve(pairOf(rod, 1.4));

  test('are picked for close rods, which conserve energy', () => {
    const [{ s11 }, { scattering }] = [
      amplitudeMatrix(close, geometries[0]),
      crossSections(close, { incident: direction(0), polarization: 'theta' }),
    ];
    expect([close.particles[0].tMatrix.basis, (4 * Math.PI * s11.im) / scattering]).toEqual([
      'spheroidal',
      expect.closeTo(1, 4),
    ]);
  });

  test('come from a stored matrix, and go back', () => {
    expect(tMatrixDifference(t, toSphericalBasis(toSpheroidalBasis(t, { surface: rod.shape })))).toBeLessThan(1e-12);
    expect(differ(solve(pairOf({ tMatrix: t }, 1.4)), close)).toBeLessThan(1e-4);
  });

  /** The waves of a known matrix stand in for an outside solver. */
  function extract(source, surface, degree) {
    const { illuminations, points, tMatrix: assemble } = tMatrixExtraction({ ...light, surface, degree });
    return assemble(
      illuminations.map((lit) => {
        const [incident] = incidentCoefficients(source, lit, [checkPolarization(lit.polarization)]);
        return points.map(outgoingField(apply(operatorOf(source), incident))).map(({ electric }) => electric);
      }),
    );
  }

  test('and spherical ones are extracted from scattered fields', () => {
    const turned = rotateTMatrix(
      tMatrix({ shape: spheroid(0.1, 0.15), refractiveIndex: { re: 2, im: 1 }, ...light, degree: 4 }),
      { alpha: 1, beta: 1 },
    );
    const spherical = extract(turned, sphere(0.3), 4);
    expect([tMatrixDifference(turned, spherical) < 1e-9, spherical.error < 1e-4]).toEqual([true, true]);
    const [coarse, spheroidal] = [4, 6].map((degree) => extract(turned, spheroid(0.3, 0.35), degree));
    for (const found of [coarse, spheroidal])
      expect(tMatrixDifference(turned, toSphericalBasis(found))).toBeLessThan(found.error);
    expect(differ(solve(pairOf({ tMatrix: spheroidal }, 0.65)), solve(pairOf({ tMatrix: turned }, 0.65)))).toBeLessThan(
      2e-4,
    );
    expect(() => amplitudeMatrix(spheroidal, geometries[0])).toThrow(/toSphericalBasis/);
  });
});

test.each([
  [{ particles: [] }, InputError, /particles/],
  [
    { particles: [ball([0, 0, 0]), ball([5, 0, 0]), ball([5, 0.99, 0])] },
    InputError,
    /particles\[1\] and particles\[2\] intersect/,
  ],
  [{ particles: pairOf(rod, 0.7) }, InputError, /intersect/],
  [{ particles: pairOf({ shape: { type: 'cube', edge: 1 }, refractiveIndex: 2 }, 0.8) }, InputError, /intersect/],
  [{ particles: pairOf({ shape: { type: 'cube', edge: 1 }, refractiveIndex: 2 }, 1.5) }, InputError, /too close/],
  [{ particles: pairOf(rod, 1.4), basis: 'spherical' }, InputError, /would diverge/],
  [{ particles: [ball([0, 0, 0], -1)] }, InputError, /particles\[0\]: shape.radius/],
  [{ particles: [ball([0, Number.NaN, 0])] }, InputError, /particles\[0\].position/],
  [
    { particles: [{ tMatrix: trio.particles[0].tMatrix, position: [0, 0, 0] }], wavenumber: 1 },
    InputError,
    /is for the wavelength/,
  ],
  [
    {
      particles: [
        { tMatrix: { ...trio.particles[0].tMatrix, radius: Infinity, particle: undefined }, position: [0, 0, 0] },
      ],
    },
    InputError,
    /give a shape/,
  ],
  [{ particles: Array(5001).fill(ball([0, 0, 0])) }, LimitError, /number of particles/],
  [{ particles: [ball([0, 0, 0], 100)] }, LimitError, /size parameter/],
  [{ particles: [ball([0, 0, 0], 1e-6)], degree: 50 }, LimitError, /overflow/],
  [
    { particles: [-1, 1].map((x) => ball([x, 0, 0], 1, { re: 0.1, im: 3 })), tolerance: 1e-9 },
    ConvergenceError,
    /the cluster/,
  ],
])('case %# is refused', (options, type, message) => {
  const call = () => cluster({ ...light, ...options });
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});
