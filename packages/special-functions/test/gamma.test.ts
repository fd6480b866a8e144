import { InputError } from '@prolate/core';
import { expect, test } from 'vitest';
import { gamma } from '../src';

// From Python's math.gamma, which uses a Lanczos sum.
test.each([
  [1e-300, 9.999999999999999e299],
  [0.1, 9.513507698668732],
  [1.5, 0.886226925452758],
  [11.9, 31279623.92138624],
  [12.1, 50983227.84411616],
  [100.3, 3.711481867182676e156],
  [171.5, 9.483367566824801e307],
  [-0.5, -3.544907701811032],
  [-20.7, -1.9040507251044001e-19],
  [-169.5, 5.6482208842233253e-306],
])('Γ(%d)', (x, value) => {
  expect(Math.abs(gamma(x) / value - 1)).toBeLessThan(1e-14);
});

test('is the factorial at the integers, and leaves the range as IEEE arithmetic does', () => {
  expect([gamma(1), gamma(11), gamma(171.7), gamma(1e300), gamma(-200.5)]).toEqual([
    1,
    3628800,
    Infinity,
    Infinity,
    -0,
  ]);
});

test('refuses its poles', () => {
  expect(() => gamma(-3)).toThrow(InputError);
  expect(() => gamma(0)).toThrow(/pole/);
});
