import { ConvergenceError, complex, InputError, multiply, unscale } from '@prolate/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { distance, fixture, relativeError } from '../../../tools/testing/reference.mjs';
import { tridiagonalEigenpair, tridiagonalEigenpairDerivative, tridiagonalEigenpairs } from '../src';

const matrixOf = (size, diagonal, offDiagonal) => ({
  diagonal: Float64Array.from({ length: size }, (_, i) => diagonal(i)),
  offDiagonal: Float64Array.from({ length: size - 1 }, (_, i) => offDiagonal(i)),
});
const coordinate = ({ mantissas, exponents }, i) => ({ mantissa: mantissas[i], exponent: exponents[i] });
const complexCoordinate = ({ mantissas: { data }, exponents }, i) => ({
  mantissa: complex(data[2 * i], data[2 * i + 1]),
  exponent: exponents[i],
});
const times = ({ diagonal, offDiagonal }, { re, im }) => {
  const scaled = (entries) => ({
    type: 'complex',
    data: Float64Array.from([...entries].flatMap((x) => [re * x, im * x])),
  });
  return { diagonal: scaled(diagonal), offDiagonal: scaled(offDiagonal) };
};

describe('a real matrix', () => {
  const rows = fixture(import.meta.url, 'tridiagonal').filter(({ kind }) => kind === 'power');
  test.each(rows)("has Osipov's tiny coordinates in relative terms (c = $c, a = $a, index $index)", (row) => {
    const matrix = matrixOf(
      row.size,
      (i) => 2 + ((i + 1) / row.c) ** row.a,
      () => 1,
    );
    const { value, vector } = tridiagonalEigenpair(matrix, { index: row.index });
    expect(relativeError(value, row.eigenvalue)).toBeLessThan(1e-15);
    // Rounding the diagonal to doubles alone costs up to 1e-15·c.
    row.at.forEach((place, i) => {
      // Next to a change of sign, a coordinate is right against its neighbours.
      const [before, after] = [place - 2, place].map(
        (j) => Math.abs(vector.mantissas[j] * 2 ** vector.exponents[j]) || 0,
      );
      const scale =
        Math.abs(row.coordinates[i]) < Math.min(before, after) ? Math.min(before, after) : row.coordinates[i];
      expect(relativeError(coordinate(vector, place - 1), row.coordinates[i], scale)).toBeLessThan(
        1e-15 * row.c + 1e-13,
      );
    });
  });

  const bessel = fixture(import.meta.url, 'tridiagonal').filter(({ kind }) => kind === 'bessel');
  test.each(bessel)('holds the Bessel functions of Osipov’s third experiment (x = $x)', ({ x, N, orders, J }) => {
    // His matrix times x/2, whose entries are exact.
    const exactly = (entry) => matrixOf(2 * N + 1, entry, () => (entry(0) * x) / 2);
    const [matrix, remainder] = [exactly((i) => i + 1), exactly(() => 0)];
    const [{ value, vector }] = tridiagonalEigenpairs(matrix, { first: N, count: 1, remainder });
    expect(value).toBe(N + 1);
    for (const [i, k] of orders.entries()) expect(relativeError(coordinate(vector, N - k), J[i])).toBeLessThan(1e-15);
  });

  test.each(rows.filter(({ a, c }) => a === 2 && c <= 1e4))('is refined to the last place (index $index)', (row) => {
    const square = row.c * row.c;
    const matrix = matrixOf(
      row.size,
      (i) => 2 * square + (i + 1) ** 2,
      () => square,
    );
    const remainder = matrixOf(
      row.size,
      () => 0,
      () => 0,
    );
    const [{ vector }] = tridiagonalEigenpairs(matrix, { first: row.index, count: 1, remainder });
    for (const [i, place] of row.at.entries()) {
      expect(relativeError(coordinate(vector, place - 1), row.coordinates[i])).toBeLessThan(5e-16);
    }
  });

  test('is refined against its remainder, and has a derivative, across coordinates that vanish', () => {
    const at = (t) =>
      matrixOf(
        11,
        (i) => t * i * i,
        () => 1,
      );
    const slope = matrixOf(
      11,
      (i) => i * i,
      () => 0,
    );
    const [pair, before, after] = [0, -1e-7, 1e-7].map((t) => tridiagonalEigenpair(at(t), { index: 5 }));
    const { value, vector } = tridiagonalEigenpairDerivative(at(0), pair, slope);
    expect(value).toBeCloseTo((after.value - before.value) / 2e-7, 6);
    vector.mantissas.forEach((entry, i) => {
      expect(entry).toBeCloseTo((after.vector.mantissas[i] - before.vector.mantissas[i]) / 2e-7, 6);
    });
    const remainder = matrixOf(
      11,
      (i) => 1e-20 * i * i,
      () => 0,
    );
    const [refined] = tridiagonalEigenpairs(at(0), { first: 5, count: 1, remainder });
    expect(relativeError(refined.value, 1e-20 * value)).toBeLessThan(1e-9);
    expect(refined.vector.mantissas[0]).toBeCloseTo(Math.sqrt(1 / 6), 15);
  });

  test('keeps a coordinate far below the range of a double', () => {
    // The vector is J_k(2), and Σ J_k² = 1 over all integers k.
    const { vector } = tridiagonalEigenpair(
      matrixOf(
        1201,
        (i) => i - 600,
        () => -1,
      ),
      { near: 0.1 },
    );
    expect(relativeError(coordinate(vector, 600), 0.22389077914123567)).toBeLessThan(1e-14);
    const series = [1, 2, 3, 4, 5, 6].reduce(
      ([sum, term], j) => [sum - term / (j * (500 + j)), -term / (j * (500 + j))],
      [1, 1],
    )[0];
    // 1/500! = 8.1958…e-1135.
    expect(relativeError(coordinate(vector, 1100), `${series / 1.2201368259911101}e-1134`)).toBeLessThan(1e-13);
  });

  test.each([1, 2, 3, 50])('of size %i with constant diagonals has sines for vectors, zeros among them', (size) => {
    for (const { index, value, vector } of tridiagonalEigenpairs(
      matrixOf(
        size,
        () => 0,
        () => -1,
      ),
    )) {
      const angle = (Math.PI * (index + 1)) / (size + 1);
      expect(value).toBeCloseTo(-2 * Math.cos(angle), 14);
      for (let i = 0; i < size; i++)
        expect(unscale(coordinate(vector, i))).toBeCloseTo(Math.sqrt(2 / (size + 1)) * Math.sin((i + 1) * angle), 13);
    }
  });

  test('gives every eigenvalue in order with a small residual, whatever the guess', () => {
    const entry = fc.integer({ min: -1000, max: 1000 }).map((k) => k / 97);
    fc.assert(
      fc.property(fc.array(fc.tuple(entry, entry), { minLength: 1, maxLength: 30 }), entry, (entries, guess) => {
        const matrix = matrixOf(
          entries.length,
          (i) => entries[i][0] + Math.sqrt(i + 2) / 1e3,
          (i) => entries[i][1],
        );
        const pairs = tridiagonalEigenpairs(matrix, { guess: () => guess });
        const values = pairs.map(({ value }) => value);
        expect(values).toEqual([...values].sort((a, b) => a - b));
        expect(values.reduce((a, b) => a + b)).toBeCloseTo(
          matrix.diagonal.reduce((a, b) => a + b),
          11,
        );
        for (const { value, vector } of pairs) {
          const v = entries.map((_, i) => unscale(coordinate(vector, i)));
          const { diagonal, offDiagonal } = matrix;
          const residual = v.map(
            (x, i) =>
              (diagonal[i] - value) * x + (offDiagonal[i - 1] * v[i - 1] || 0) + (offDiagonal[i] * v[i + 1] || 0),
          );
          expect(Math.hypot(...residual)).toBeLessThan(1e-13);
          expect(Math.hypot(...v)).toBeCloseTo(1, 14);
          expect(v.find((x) => x !== 0)).toBeGreaterThan(0);
        }
      }),
      { seed: 2, numRuns: 400 },
    );
  });

  test('of small integers, where pivots vanish exactly, has the right trace and sum of squares', () => {
    const entry = fc.integer({ min: -2, max: 2 });
    fc.assert(
      fc.property(fc.array(fc.tuple(entry, entry), { minLength: 1, maxLength: 7 }), (entries) => {
        const matrix = matrixOf(
          entries.length,
          (i) => entries[i][0],
          (i) => entries[i][1],
        );
        const values = entries.map((_, index) => tridiagonalEigenpair(matrix, { index }).value);
        const squares = (numbers) => numbers.reduce((sum, x) => sum + x * x, 0);
        expect(values.reduce((a, b) => a + b)).toBeCloseTo(
          matrix.diagonal.reduce((a, b) => a + b),
          13,
        );
        expect(squares(values)).toBeCloseTo(squares(matrix.diagonal) + 2 * squares(matrix.offDiagonal), 12);
      }),
      { seed: 3, numRuns: 3000 },
    );
  });

  test('may be cut to the rows that each vector needs', () => {
    const matrix = matrixOf(
      200,
      (i) => i * i,
      () => 3,
    );
    const cut = tridiagonalEigenpairs(matrix, { first: 2, count: 6, size: (index) => index + 20 });
    for (const { index, value, vector } of cut) {
      expect(vector.mantissas).toHaveLength(index + 20);
      expect(value).toBeCloseTo(tridiagonalEigenpair(matrix, { index }).value, 13);
    }
  });

  test('with a repeated eigenvalue gives one vector, but refuses to pass it off as two', () => {
    const identity = matrixOf(
      3,
      () => 1,
      () => 0,
    );
    expect(tridiagonalEigenpair(identity, { index: 1 }).value).toBeCloseTo(1, 15);
    expect(
      tridiagonalEigenpair(
        matrixOf(
          3,
          () => 0,
          () => 0,
        ),
        { index: 2 },
      ).value,
    ).toBe(0);
    expect(() => tridiagonalEigenpairs(identity)).toThrow(ConvergenceError);
  });
});

describe('a complex matrix', () => {
  test('that is a multiple of a real one has its vector, tiny coordinates included', () => {
    const real = matrixOf(
      801,
      (i) => i - 400,
      () => -1,
    );
    const factor = complex(0.6, 0.8);
    const expected = tridiagonalEigenpair(real, { index: 403 });
    const { value, vector, condition } = tridiagonalEigenpair(times(real, factor), {
      near: multiply(factor, complex(3.1, 0.1)),
    });
    expect(distance(value, multiply(factor, complex(expected.value)))).toBeLessThan(1e-14);
    expect(condition).toBeCloseTo(1, 14);
    for (const i of [0, 200, 403, 800]) {
      const [got, want] = [complexCoordinate(vector, i), coordinate(expected.vector, i)];
      expect(Math.abs(got.mantissa.re / want.mantissa) * 2 ** (got.exponent - want.exponent)).toBeCloseTo(1, 12);
    }
  });

  const twoByTwo = (b) => ({
    diagonal: { type: 'complex', data: Float64Array.of(1, 0, -1, 0) },
    offDiagonal: { type: 'complex', data: Float64Array.of(0, b) },
  });

  test('is normalised without conjugates, and reports its condition', () => {
    const { value, vector, condition } = tridiagonalEigenpair(twoByTwo(0.6), { near: 1 });
    const [first, second] = [0, 1].map((i) => unscale(complexCoordinate(vector, i)));
    expect(distance(value, 0.8)).toBeLessThan(1e-15);
    expect(multiply(first, first).re + multiply(second, second).re).toBeCloseTo(1, 14);
    expect(condition).toBeCloseTo(1.25, 14);
  });

  test('is not taken in by a start at which a pivot vanishes', () => {
    const matrix = times(
      matrixOf(
        2,
        () => 0,
        () => 1,
      ),
      complex(1),
    );
    expect(Math.abs(tridiagonalEigenpair(matrix, { near: 0 }).value.re)).toBeCloseTo(1, 15);
  });

  test('that is defective is refused', () => {
    expect(() => tridiagonalEigenpair(twoByTwo(1), { near: 0 })).toThrow(ConvergenceError);
  });
});

test.each([
  [
    matrixOf(
      3,
      () => 1,
      () => 1,
    ),
    { index: 3 },
    /index/,
  ],
  [
    matrixOf(
      3,
      () => Number.NaN,
      () => 1,
    ),
    { index: 0 },
    /diagonal\[0\]/,
  ],
  [{ diagonal: [1, 2], offDiagonal: [1, 2] }, { index: 0 }, /one entry shorter/],
  [{ diagonal: [], offDiagonal: [] }, { index: 0 }, /not empty/],
  [
    matrixOf(
      3,
      () => 1,
      () => 1,
    ),
    { index: 0, near: 1 },
    /not both/,
  ],
  [undefined, { index: 0 }, /matrix is missing/],
])('bad input is an InputError (%#)', (matrix, which, reason) => {
  expect(() => tridiagonalEigenpair(matrix, which)).toThrow(InputError);
  expect(() => tridiagonalEigenpair(matrix, which)).toThrow(reason);
});
