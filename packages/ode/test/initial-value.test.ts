import { ConvergenceError } from '@prolate/core';
import { expect, test } from 'vitest';
import { solveInitialValue } from '../src';

test.each([1e-3, 1e-7, 1e-12])('an oscillator meets the tolerance %d between its steps, both ways', (tolerance) => {
  for (const to of [60, -60]) {
    const path = solveInitialValue({ derivative: (_t, [x, v]) => [v, -x], from: 0, to, start: [0, 1], tolerance });
    const times = Array.from({ length: 501 }, (_, i) => (to * i) / 500);
    const error = Math.max(...times.map((t) => Math.abs(path.at(t)[0] - Math.sin(t))));
    expect([error < tolerance, error < 2 * path.error]).toEqual([true, true]);
  }
});

test('an eccentric orbit closes', () => {
  const derivative = (_t, [x, y, u, v]) => [u, v, -x / Math.hypot(x, y) ** 3, -y / Math.hypot(x, y) ** 3];
  const start = [0.1, 0, 0, Math.sqrt(19)];
  const path = solveInitialValue({ derivative, from: 0, to: 2 * Math.PI, start, tolerance: 1e-8 });
  expect(Math.max(...path.at(2 * Math.PI).map((y, i) => Math.abs(y - start[i])))).toBeLessThan(1e-8 * start[3]);
});

test('a start from rest and a jump are passed', () => {
  const path = solveInitialValue({ derivative: (t) => [t > 1 ? 1 : 0], from: 0, to: 3, start: [0] });
  expect(path.at(3)[0]).toBeCloseTo(2, 9);
  expect([...solveInitialValue({ derivative: () => [1], from: 2, to: 2, start: [5] }).at(2)]).toEqual([5]);
});

test('a pole and a stiff problem end in an error that says where', () => {
  const pole = () => solveInitialValue({ derivative: (_t, [y]) => [y * y], from: 0, to: 2, start: [1] });
  expect(pole).toThrow(ConvergenceError);
  expect(pole).toThrow(/t = (0\.9999|1\.0000)/);
  const stiff = { derivative: (t, [y]) => [1e9 * (Math.cos(t) - y)], from: 0, to: 1, start: [1], maxSteps: 1000 };
  expect(() => solveInitialValue(stiff)).toThrow(/stiff/);
  expect(() => solveInitialValue({ ...stiff, derivative: () => [] })).toThrow(/must return 1 numbers/);
});
