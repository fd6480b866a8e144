import { InputError } from '@prolate/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cross, directionOf, frameOf, intoFrame, orientationOf, unitVector } from '../src';

const near = (vector) => vector.map((x) => expect.closeTo(x, 14));
const angle = fc.double({ min: -6, max: 6, noNaN: true });

test('the body axis points where α and β say, and γ turns about it', () => {
  const [x, y, z] = frameOf({ alpha: 0.4, beta: 1.1, gamma: 0.7 });
  expect(z).toEqual(near(unitVector({ theta: 1.1, phi: 0.4 })));
  expect(cross(x, y)).toEqual(near(z));
  expect(intoFrame(frameOf({ alpha: 0.4, beta: 1.1 }), x)).toEqual(near([Math.cos(0.7), Math.sin(0.7), 0]));
});

test('the Euler angles of a frame give the frame back, also at the poles', () => {
  fc.assert(
    fc.property(angle, fc.oneof(angle, fc.constantFrom(0, 1e-12, Math.PI)), angle, (alpha, beta, gamma) => {
      const frame = frameOf({ alpha, beta, gamma });
      expect(frameOf(orientationOf(frame))).toEqual(frame.map(near));
    }),
    { seed: 1 },
  );
});

test('a direction next to a pole keeps its digits', () => {
  expect(directionOf([0, 1e-20, 1])).toEqual({ theta: 1e-20, phi: Math.PI / 2 });
});

test.each([
  () => frameOf({ alpha: 0, beta: 45 }),
  () => frameOf({ alpha: 0, theta: 1 }),
  () => intoFrame([[1, 0, 0]], [1, 0, 0]),
  () => orientationOf(null),
  () => cross([1, 2], [1, 2, 3]),
])('bad input is refused (%#)', (call) => {
  expect(call).toThrow(InputError);
});
