import { InputError, LimitError } from '@prolate/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { wigner3j, wigner3jRun, wignerBasis, wignerSmallD } from '../src';

const projections = (j) => Array.from({ length: 2 * j + 1 }, (_, i) => i - j);
const angle = fc.double({ min: -7, max: 7, noNaN: true });

describe('Wigner d', () => {
  test('composes rotations, for whole and half-odd j and on both sides of every switch of pole', () => {
    fc.assert(
      fc.property(fc.nat(24), fc.nat(), fc.nat(), angle, angle, (twice, a, b, first, second) => {
        const j = twice / 2;
        const [m1, m2] = [a, b].map((seed) => (seed % (twice + 1)) - j);
        const composed = projections(j).reduce(
          (sum, m) => sum + wignerSmallD(j, m1, m, first) * wignerSmallD(j, m, m2, second),
          0,
        );
        expect(composed).toBeCloseTo(wignerSmallD(j, m1, m2, first + second), 13);
      }),
      { seed: 1 },
    );
  });

  test('rises out of underflow with its digits', () => {
    // The runs of large m start far below the least double.
    const row = projections(3000).map((m) => wignerSmallD(3000, m, 0, 0.3));
    expect(row.reduce((sum, d) => sum + d * d, 0)).toBeCloseTo(1, 11);
  });

  test('is the identity at 0, and 0 outside the range of m', () => {
    expect([...wignerBasis({ m1: 2, m2: 2, jMax: 4 }).at(0)]).toEqual([1, 1, 1].map((one) => expect.closeTo(one, 15)));
    expect([wignerSmallD(3, 1, 2, 0), wignerSmallD(1, 2, 0, 1)]).toEqual([0, 0]);
  });
});

describe('Wigner 3j', () => {
  test('is orthogonal in the projections', () => {
    const overlap = (j3, other) =>
      projections(7.5).reduce(
        (sum, m1) => sum + wigner3j(7.5, 9, j3, m1, -1.5 - m1, 1.5) * wigner3j(7.5, 9, other, m1, -1.5 - m1, 1.5),
        0,
      );
    expect([overlap(4.5, 4.5) * 10, overlap(4.5, 5.5), overlap(1.5, 16.5)]).toEqual(
      [1, 0, 0].map((value) => expect.closeTo(value, 14)),
    );
  });

  test('starts a run at j3 = 0', () => {
    const { jMin, values } = wigner3jRun(5, 5, 2, -2);
    expect([jMin, values.length, values[0]]).toEqual([0, 11, expect.closeTo(-1 / Math.sqrt(11), 15)]);
  });

  test.each([
    [1, 1, 3, 0, 0, 0],
    [1, 1, 1, 1, 1, -1],
    [1, 1, 1, 0, 0, 0],
    [1, 3, 2, 2, -2, 0],
    [4, 4, 3, 1, 1, -2],
  ])('is exactly 0 where a selection rule fails (%#)', (...symbol) => {
    expect(wigner3j(...symbol)).toBe(0);
  });
});

test.each([
  [() => wignerSmallD(1.2, 0, 0, 1), InputError, /j must be a multiple of 1\/2/],
  [() => wignerSmallD(1, 0.5, 0, 1), InputError, /m1 must differ from j by an integer/],
  [() => wignerSmallD(1, 0, 0, Number.NaN), InputError, /beta/],
  [() => wignerBasis({ m1: 3, m2: 0, jMax: 2 }), InputError, /jMax/],
  [() => wignerBasis({ m1: 0, m2: 0, jMax: 3 }).fill(1, new Float64Array(2)), InputError, /room for 4/],
  [() => wigner3j(-1, 1, 1, 0, 0, 0), InputError, /j1/],
  [() => wigner3jRun(1e7, 1, 0, 0), LimitError, /j1/],
])('bad input is named (%#)', (call, kind, reason) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(reason);
});
