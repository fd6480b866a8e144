import { InputError } from '@prolate/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { relativeError } from '../../../tools/testing/reference.mjs';
import { spheroidalCoordinates } from '../src';
import { kinds, logUniform } from './arbitraries';

const prolate = spheroidalCoordinates({ kind: 'prolate', interfocalDistance: 4 });
const oblate = spheroidalCoordinates({ kind: 'oblate', interfocalDistance: 4 });

test('each coordinate of a point comes back in relative terms, however close to the axis or the plane', () => {
  const coordinate = fc.tuple(logUniform(1e-12, 1e6), fc.constantFrom(1, -1)).map(([x, sign]) => sign * x);
  fc.assert(
    fc.property(kinds, coordinate, coordinate, (kind, x, z) => {
      const system = kind === 'prolate' ? prolate : oblate;
      const back = system.toCartesian(system.fromCartesian([x, -x, z]));
      expect(Math.max(relativeError(back[0], x), relativeError(back[1], -x), relativeError(back[2], z))).toBeLessThan(
        3e-15,
      );
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('prolate coordinates are the sum and difference of the distances to the foci', () => {
  const [upper, lower] = [Math.hypot(3, 4, 1 - 2), Math.hypot(3, 4, 1 + 2)];
  const { xi, eta, phi } = prolate.fromCartesian([3, 4, 1]);
  expect([xi, eta, phi]).toEqual(
    [(upper + lower) / 4, (lower - upper) / 4, Math.atan2(4, 3)].map((x) => expect.closeTo(x, 15)),
  );
});

test.each([
  [prolate, [0, 0, -1], { xi: 1, xiMinusOne: 0, eta: -0.5, phi: 0 }],
  [prolate, [0, 0, 2], { xi: 1, eta: 1, etaSine: 0 }],
  [prolate, [-0, 0, -10], { xi: 5, eta: -1, etaSine: 0, phi: 0 }],
  [prolate, [0, 0, 0], { xi: 1, eta: 0, etaSine: 1 }],
  [oblate, [1, 0, 0], { xi: 0, eta: Math.sqrt(0.75), etaSine: 0.5 }],
  [oblate, [1, 0, -0], { xi: 0, eta: -Math.sqrt(0.75) }],
  [oblate, [0, 2, 0], { xi: 0, eta: 0, etaSine: 1, phi: Math.PI / 2 }],
  [oblate, [0, 0, -6], { xi: 3, eta: -1, etaSine: 0 }],
  [oblate, [0, 0, 0], { xi: 0, eta: 1 }],
])('the axis, the foci, the focal line and the disc are exact (%#)', (system, point, expected) => {
  expect(system.fromCartesian(point)).toMatchObject(expected);
});

test('ξ alone or ξ − 1 alone is enough, and fields that disagree are refused', () => {
  expect(prolate.toCartesian({ xi: 1.25, eta: 0, phi: 0 })).toEqual(
    prolate.toCartesian({ xiMinusOne: 0.25, eta: 0, phi: 0 }),
  );
  expect(() => prolate.toCartesian({ ...prolate.fromCartesian([1, 1, 1]), xi: 3 })).toThrow(/xiMinusOne must be/);
  expect(() => prolate.toCartesian({ ...prolate.fromCartesian([1, 1, 1]), eta: 0 })).toThrow(/etaSine must be/);
  expect(() => prolate.toCartesian({ xi: 0.5, eta: 0, phi: 0 })).toThrow(InputError);
  expect(() => spheroidalCoordinates({ kind: 'prolate', interfocalDistance: 0 })).toThrow(/interfocalDistance/);
});
