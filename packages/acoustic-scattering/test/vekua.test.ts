import { LimitError, multiply, phasor, scale } from '@prolate/core';
import { unitVector } from '@prolate/geometry';
import { expect, test } from 'vitest';
import { distance, relativeError } from '../../../tools/testing/reference.mjs';
import { acousticScatterer, vekuaFunction, vekuaScattering } from '../src';
import { direction, SOFT, spheroid } from './bodies.mjs';

const [incident, scattered] = [direction(0.9, 0.4), direction(2.2, 2)];

test.each(['least-squares', 'collocation'])('%s gives the exact series to within its residual', (method) => {
  for (const shape of [spheroid(1, 0.85), spheroid(0.8, 1)]) {
    const [found, exact] = [
      vekuaScattering({ shape, wavenumber: 2, incident, degree: 22, method }),
      acousticScatterer({ shape, material: SOFT, wavenumber: 2 }),
    ];
    expect(found.error).toBeLessThan(1e-3);
    expect(distance(found.amplitude(scattered), exact.amplitude(incident, scattered))).toBeLessThan(found.error);
    for (const point of [
      [0.7, -0.6, 0.6],
      [0.1, 0, 0],
    ])
      expect(distance(found.pressure(point), exact.pressure(incident, point))).toBeLessThan(2 * found.error);
  }
});

test('least squares leaves the smaller residual', () => {
  const [fitted, collocated] = ['least-squares', 'collocation'].map(
    (method) => vekuaScattering({ shape: spheroid(1, 0.7), wavenumber: 1, incident, degree: 12, method }).residual.l2,
  );
  expect(fitted).toBeLessThan(collocated);
});

test('an outgoing function tends to its far field, and the regular one to its harmonic', () => {
  const f = vekuaFunction({ n: 5, m: 2, wavenumber: 2, interfocalDistance: 1.2 });
  const far = f.outgoing(unitVector(scattered).map((part) => 1e7 * part)).value;
  expect(relativeError(far, multiply(f.farField(scattered).value, scale(phasor(2e7), 1e-7)))).toBeLessThan(1e-5);
  // On the axis η = 1, and ξ = z/F.
  const slow = vekuaFunction({ n: 2, m: 0, wavenumber: 1e-6, interfocalDistance: 2 });
  expect(slow.regular([0, 0, 3]).value.re).toBeCloseTo(13, 9);
  expect(() => vekuaFunction({ n: 40, m: 0, wavenumber: 1e-6, interfocalDistance: 2 }).outgoing([1, 0, 0])).toThrow(
    LimitError,
  );
});
