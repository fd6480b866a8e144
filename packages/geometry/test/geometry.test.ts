import { InputError } from '@prolate/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { angleBetween, checkDirection, checkShape, unitVector } from '../src';

test('a valid shape comes back as a copy, and the disc is one', () => {
  const disc = { type: 'spheroid', polar: 0, equatorial: 1 };
  expect(checkShape('shape', disc)).toEqual(disc);
  expect(checkShape('shape', disc)).not.toBe(disc);
});

test.each([
  [{ type: 'sphere', radius: -1 }, /shape.radius/],
  [{ type: 'spheroid', polar: 1, equatorial: 0 }, /shape.equatorial/],
  [{ type: 'spheroid', polar: 1 }, /shape.equatorial is missing/],
  [{ type: 'spheroid', polar: 1, equitorial: 1 }, /did you mean "equatorial"/],
  [{ type: 'blob' }, /shape.type/],
  [undefined, /shape is missing/],
])('a bad shape is named (%#)', (shape, reason) => {
  expect(() => checkShape('shape', shape)).toThrow(reason);
});

test('a direction is folded to 0 ≤ θ ≤ π without being moved', () => {
  const angle = fc.double({ min: -2 * Math.PI, max: 2 * Math.PI, noNaN: true });
  fc.assert(
    fc.property(angle, angle, (theta, phi) => {
      const folded = checkDirection('d', { theta, phi });
      const expected = [Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)];
      expect(folded.theta >= 0 && folded.theta <= Math.PI).toBe(true);
      expect(angleBetween(unitVector(folded), expected)).toBeLessThan(2e-15);
    }),
    { seed: 1 },
  );
});

test('a polar angle in degrees is refused', () => {
  expect(() => checkDirection('incident', { theta: 90, phi: 0 })).toThrow(
    new InputError('incident.theta must be in radians, from −2π to 2π; received 90'),
  );
});

test('the angle between vectors is right next to 0 and π, and 0 for a zero vector', () => {
  expect(angleBetween([1, 0, 0], [1, 1e-20, 0])).toBe(1e-20);
  expect(angleBetween([1, 0, 0], [-1, 1e-10, 0])).toBe(Math.PI - 1e-10);
  expect(angleBetween([-1, -1, -1], [0, 0, 0])).toBe(0);
});
