import { ConvergenceError, InputError } from '@prolate/core';
import { expect, test } from 'vitest';
import { complexMatrix, factorLu, gmres, leastSquares, matrixProduct, sideBySide } from '../src';

const filled = (rows, columns, seed) =>
  complexMatrix(
    rows,
    columns,
    new Float64Array(2 * rows * columns).map((_, i) => Math.sin(seed + i * i)),
  );
const gap = (a, b) => Math.max(...a.data.map((entry, i) => Math.abs(entry - b.data[i])));
const a = filled(40, 40, 1);
for (let i = 0; i < 40; i++) a.data[82 * i] += 9;
const apply = (vectors) => vectors.map(({ data }) => matrixProduct(a, complexMatrix(40, 1, data)));

test.each([200, 5])('GMRES that restarts after %i steps agrees with LU, for each right side', (restart) => {
  const rightSides = [filled(40, 1, 2), complexMatrix(40, 1), filled(40, 1, 3)];
  const { solutions, error } = gmres({ apply, rightSides, tolerance: 1e-13, restart });
  for (const [i, side] of rightSides.entries()) expect(gap(solutions[i], factorLu(a).solve(side))).toBeLessThan(1e-12);
  expect(error).toBeLessThan(1e-13);
});

test('GMRES ends at once on the identity, and owns up to a singular matrix or too few steps', () => {
  const rightSides = [filled(40, 1, 2)];
  expect(gmres({ apply: (vectors) => vectors, rightSides, tolerance: 1e-14 }).steps).toBe(2);
  expect(() => gmres({ apply, rightSides, tolerance: 1e-13, maxSteps: 3 })).toThrow(ConvergenceError);
  expect(() => gmres({ apply: () => [complexMatrix(40, 1)], rightSides, tolerance: 1e-3 })).toThrow(ConvergenceError);
  expect(() => gmres({ apply: () => [], rightSides, tolerance: 1e-3 })).toThrow(InputError);
});

test('least squares finds the mean, and is indifferent to the sizes of the columns', () => {
  const [ones, values] = [
    [1, 0, 1, 0],
    [1, 2, 3, 6],
  ].map((entries) => complexMatrix(2, 1, Float64Array.from(entries)));
  expect([...leastSquares(ones, values).data]).toEqual([expect.closeTo(2, 14), expect.closeTo(4, 14)]);
  const [tall, x] = [filled(30, 15, 1), filled(15, 3, 2)];
  const size = (j) => 10 ** (30 * j - 200);
  const found = leastSquares(
    { ...tall, data: tall.data.map((part, at) => part * size((at >> 1) % 15)) },
    matrixProduct(tall, x),
  );
  expect(gap({ data: found.data.map((part, at) => part * size(Math.floor(at / 6))) }, x)).toBeLessThan(1e-13);
  expect(() => leastSquares(complexMatrix(2, 1), values)).toThrow(/full rank/);
});

test('matrices are joined side by side', () => {
  const [left, right] = [complexMatrix(2, 1, Float64Array.of(1, 2, 3, 4)), complexMatrix(2, 2).data.fill(7)];
  expect([...sideBySide([left, complexMatrix(2, 2, right)]).data]).toEqual([1, 2, 7, 7, 7, 7, 3, 4, 7, 7, 7, 7]);
  expect(() => sideBySide([left, complexMatrix(3, 1)])).toThrow(/same number of rows/);
});
