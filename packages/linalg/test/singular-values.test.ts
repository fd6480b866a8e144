import { InputError } from '@prolate/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { complexMatrix, matrixProduct, singularValues, transpose } from '../src';

const tabulate = (rows, columns, entry) =>
  complexMatrix(
    rows,
    columns,
    Float64Array.from(
      Array.from({ length: rows * columns }, (_, at) => entry(Math.floor(at / columns), at % columns)).flat(),
    ),
  );
const fourier = (size) =>
  tabulate(size, size, (i, j) =>
    [Math.cos, Math.sin].map((wave) => wave((2 * Math.PI * i * j) / size) / Math.sqrt(size)),
  );

test('finds the values that a matrix was built from, whether it is wide or tall', () => {
  fc.assert(
    fc.property(
      fc.array(fc.double({ min: 0, max: 10, noNaN: true }), { minLength: 1, maxLength: 9 }),
      fc.nat(4),
      (values, extra) => {
        const size = values.length;
        const diagonal = tabulate(size, size + extra, (i, j) => [i === j ? values[i] : 0, 0]);
        const matrix = matrixProduct(matrixProduct(fourier(size), diagonal), fourier(size + extra));
        const expected = values.toSorted((a, b) => b - a).map((value) => expect.closeTo(value, 12));
        expect([...singularValues(matrix)]).toEqual(expected);
        expect([...singularValues(transpose(matrix))]).toEqual(expected);
      },
    ),
    { seed: 1 },
  );
});

test('keeps small values in relative terms when rows differ in scale by 1e300', () => {
  // The rows are 1e150·(1, 0) and 1e-150·(1, i), so the product of the values is 1.
  const [large, small] = singularValues(complexMatrix(2, 2, Float64Array.of(1e150, 0, 0, 0, 1e-150, 0, 0, 1e-150)));
  expect([large / 1e150, small / 1e-150]).toEqual([expect.closeTo(1, 14), expect.closeTo(1, 14)]);
});

test('gives zeros for a matrix of low rank', () => {
  expect([...singularValues(tabulate(3, 3, () => [1, 0]))]).toEqual(
    [3, 0, 0].map((value) => expect.closeTo(value, 14)),
  );
  expect([...singularValues(complexMatrix(2, 3))]).toEqual([0, 0]);
});

test('names an entry that is not finite', () => {
  expect(() => singularValues(tabulate(2, 2, (i, j) => [i > j ? Number.NaN : 1, 0]))).toThrow(
    new InputError('matrix must be finite; it holds NaN in row 1, column 0'),
  );
});
