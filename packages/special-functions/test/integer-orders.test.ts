import { InputError, LimitError } from '@prolate/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixture } from '../../../tools/testing/reference.mjs';
import { besselIKRunExponentiallyScaled, besselJYRun } from '../src';

test.each(fixture(import.meta.url, 'bessel-integer'))('cylinder functions of order $n at $x', (row) => {
  const got = { ...besselJYRun(row.n, row.x), ...besselIKRunExponentiallyScaled(row.n, row.x) };
  for (const name of ['j', 'y', 'i', 'k']) {
    const size = 'jy'.includes(name) && row.n < row.x ? Math.hypot(row.j, row.y) : Math.abs(row[name]);
    expect(Math.abs(got[name][row.n] - row[name]) / size, name).toBeLessThan(1e-13);
  }
});

test('the runs keep their Wronskians', () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 40 }),
    fc.double({ min: -3, max: 3, noNaN: true }),
    (n, power) => {
      const x = 10 ** power;
      const { j, y, i, k } = { ...besselJYRun(n, x), ...besselIKRunExponentiallyScaled(n, x) };
      expect(((j[n] * y[n - 1] - j[n - 1] * y[n]) * Math.PI * x) / 2).toBeCloseTo(1, 12);
      expect((i[n] * k[n - 1] + i[n - 1] * k[n]) * x).toBeCloseTo(1, 12);
    },
  );
  fc.assert(property, { seed: 1 });
});

test('an overflow stays infinite, and bad input is refused', () => {
  expect(besselJYRun(400, 0.1).y[400]).toBe(-Infinity);
  expect(() => besselJYRun(1, -1)).toThrow(InputError);
  expect(() => besselIKRunExponentiallyScaled(1e7, 1)).toThrow(LimitError);
});
