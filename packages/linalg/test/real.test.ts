import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  bandedEigenpair,
  complexMatrix,
  eigenvalues,
  factorLu,
  matrixProduct,
  matrixTimesVector,
  realMatrix,
  symmetricEigen,
  transpose,
} from '../src';

const scattered = (seed) => (i, j) => Math.sin(seed + (i + 1) * (j + 2) ** 1.5);
const entry = ({ data, columns }, i, j) => data[i * columns + j];
const gap = (a, b) => a.data.reduce((most, value, at) => Math.max(most, Math.abs(value - b.data[at])), 0);
const sizes = fc.integer({ min: 1, max: 24 });
const seeded = { seed: 5, numRuns: 40 };

test('real products and solves agree with plain loops', () => {
  fc.assert(
    fc.property(sizes, sizes, sizes, (rows, inner, columns) => {
      const [a, b] = [realMatrix(rows, inner, scattered(1)), realMatrix(inner, columns, scattered(2))];
      const column = (j) => new Float64Array(inner).map((_, k) => entry(b, k, j));
      expect(
        gap(
          matrixProduct(a, b),
          realMatrix(rows, columns, (i, j) => matrixTimesVector(a, column(j))[i]),
        ),
      ).toBeLessThan(1e-14);
      const square = realMatrix(inner, inner, (i, j) => scattered(3)(i, j) + (i === j ? 8 : 0));
      const factors = factorLu(square);
      expect(gap(factors.solve(matrixProduct(square, b)), b)).toBeLessThan(1e-13);
      expect(gap({ data: factors.solve(matrixTimesVector(square, column(0))) }, { data: column(0) })).toBeLessThan(
        1e-13,
      );
    }),
    seeded,
  );
});

describe('symmetricEigen', () => {
  test('diagonalises a matrix and a pencil', () => {
    fc.assert(
      fc.property(sizes, fc.boolean(), fc.constantFrom(1, 1e-200, 1e200), (size, hasMass, scale) => {
        const a = realMatrix(size, size, (i, j) => scale * (scattered(0)(i, j) + scattered(0)(j, i)));
        const mass = realMatrix(size, size, (i, j) => (hasMass ? 3 * 0.5 ** Math.abs(i - j) : Number(i === j)));
        const { values, vectors } = symmetricEigen(a, hasMass ? { mass } : {});
        const projected = (matrix) => matrixProduct(transpose(vectors), matrixProduct(matrix, vectors));
        expect(
          gap(
            projected(mass),
            realMatrix(size, size, (i, j) => Number(i === j)),
          ),
        ).toBeLessThan(1e-14);
        expect(
          gap(
            projected(a),
            realMatrix(size, size, (i, j) => (i === j ? values[i] : 0)),
          ) / scale,
        ).toBeLessThan(1e-13);
        expect(values).toEqual(values.toSorted());
      }),
      seeded,
    );
  });

  test('keeps a repeated eigenvalue orthogonal', () => {
    const { values, vectors } = symmetricEigen(realMatrix(30, 30, () => 1));
    expect([values[28], values[29]]).toEqual([expect.closeTo(0, 13), expect.closeTo(30, 13)]);
    expect(
      gap(
        matrixProduct(vectors, transpose(vectors)),
        realMatrix(30, 30, (i, j) => Number(i === j)),
      ),
    ).toBeLessThan(1e-14);
  });
});

describe('eigenvalues', () => {
  test.each([1, 2, 7, 16])('of a cycle of length %i are the roots of unity', (size) => {
    const values = eigenvalues(realMatrix(size, size, (i, j) => Number((i + 1) % size === j)));
    const turns = values.map(({ re, im }) => (Math.round((Math.atan2(im, re) * size) / (2 * Math.PI)) + size) % size);
    expect(new Set(turns).size).toBe(size);
    for (const { re, im } of values) expect(Math.hypot(re, im)).toBeCloseTo(1, 14);
  });

  test('of a complex matrix sum to its trace, and their squares to that of its square', () => {
    const a = complexMatrix(20, 20, realMatrix(20, 40, scattered(4)).data);
    const trace = ({ data }, part) => Array.from({ length: 20 }, (_, i) => data[42 * i + part]).reduce((x, y) => x + y);
    const values = eigenvalues(a);
    expect(values.reduce((sum, { im }) => sum + im, 0)).toBeCloseTo(trace(a, 1), 12);
    expect(values.reduce((sum, { re, im }) => sum + re * re - im * im, 0)).toBeCloseTo(
      trace(matrixProduct(a, a), 0),
      11,
    );
  });
});

describe('bandedEigenpair', () => {
  test('agrees with the dense solver', () => {
    fc.assert(
      fc.property(sizes, fc.nat(3), fc.nat(), (size, width, pick) => {
        const value = (i, k) => (k > width ? 0 : scattered(5)(i, k));
        const diagonals = Array.from({ length: Math.min(size, width + 1) }, (_, k) =>
          new Float64Array(size - k).map((_, i) => value(i, k)),
        );
        const dense = symmetricEigen(realMatrix(size, size, (i, j) => value(Math.min(i, j), Math.abs(i - j))));
        const index = pick % size;
        const pair = bandedEigenpair({ diagonals }, { index });
        expect(pair.value).toBeCloseTo(dense.values[index], 13);
        expect(Math.abs(pair.vector.reduce((sum, x, i) => sum + x * entry(dense.vectors, i, index), 0))).toBeCloseTo(
          1,
          13,
        );
      }),
      seeded,
    );
  });

  test('splits a pair that agrees to 20 digits, and owns up to one that agrees to 40', () => {
    const wells = (coupling) => bandedEigenpair({ diagonals: [[1, 5, 1], [0, 0], [coupling]] }, { index: 1 });
    expect([...wells(1e-20).vector]).toEqual([
      expect.closeTo(Math.SQRT1_2, 10),
      expect.closeTo(0, 10),
      expect.closeTo(Math.SQRT1_2, 10),
    ]);
    expect([wells(1e-20).error < 1e-7, wells(1e-40).error]).toEqual([true, 1]);
  });
});

test.each([
  [() => matrixProduct(realMatrix(2, 2), complexMatrix(2, 2)), /b must be a RealMatrix/],
  [() => realMatrix(2, 2, Float64Array.of(1, 2, 3)), /needs 4 numbers/],
  [() => factorLu(realMatrix(2, 2, () => Number.NaN)), /data\[0\]/],
  [() => factorLu(realMatrix(2, 2, () => 1)), /singular/],
  [() => symmetricEigen(realMatrix(2, 2, (i) => i)), /not symmetric/],
  [() => symmetricEigen(realMatrix(2, 2), { mass: realMatrix(2, 2, () => 1) }), /positive definite/],
  [() => eigenvalues(realMatrix(2, 3)), /square/],
  [
    () =>
      bandedEigenpair(
        {
          diagonals: [
            [1, 2],
            [1, 2],
          ],
        },
        { index: 0 },
      ),
    /must have 1 entries/,
  ],
])('bad input is named: %s', (call, message) => {
  expect(call).toThrow(message);
});
