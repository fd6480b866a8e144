import { ConvergenceError, InputError, LimitError } from '@prolate/core';
import { ferrersFunctions } from '@prolate/special-functions';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fixture, relativeError } from '../../../tools/testing/reference.mjs';
import { angularSecondKind, generalizedAngularMode, spheroidalHarmonic, spheroidalMode } from '../src';

const tables = fixture(import.meta.url, 'paper-tables');
const modeFor = ({ m, n, cSquared }) =>
  spheroidalMode({ kind: cSquared < 0 ? 'oblate' : 'prolate', m, n, c: Math.sqrt(Math.abs(cSquared)) });
const etas = [-1, -0.9999, -0.6, 0, 0.05, 0.3, 0.97, 1];

function expectSame(mode, options, goal) {
  const truth = modeFor(options);
  const size = 1 + Math.abs(truth.eigenvalue) + Math.abs(options.cSquared);
  expect(Math.abs(mode.eigenvalue - truth.eigenvalue)).toBeLessThan(goal * size);
  for (const eta of etas) {
    const [got, want] = [mode.angular(eta), truth.angular(eta)];
    expect(Math.abs(got.value - want.value)).toBeLessThan(goal * size ** 0.25);
    if (Number.isFinite(want.derivative))
      expect(Math.abs(got.derivative - want.derivative)).toBeLessThan(30 * goal * size ** 1.25);
    else expect(got.derivative).toBe(want.derivative);
  }
}

describe.each(['five-term', 'dvr'])('the generalized equation by %s', (method) => {
  test('gives the tables of Yan and others, and of Press and others', () => {
    for (const { m, n, cSquared, r1, eta, quantity, exact } of tables) {
      const mode = generalizedAngularMode({ m, n, cSquared, r1, method });
      if (quantity === 's') expect(mode.angular(eta).value).toBeCloseTo(exact, 12);
      else
        expect(Math.abs(mode.eigenvalue - exact)).toBeLessThan(1e-13 * (1 + Math.abs(exact) + Math.abs(cSquared) / 10));
    }
  }, 60000);

  test('is the ordinary one without r1, for oblate pairs too', () => {
    const options = fc.record({ m: fc.nat(6), extra: fc.nat(12), cSquared: fc.integer({ min: -3000, max: 3000 }) });
    const property = fc.property(options, ({ m, extra, cSquared }) => {
      const equation = { m, n: m + extra, cSquared };
      expectSame(generalizedAngularMode({ ...equation, method }), equation, 1e-12);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('is mirrored when r1 changes its sign, and shows a size that is too small', () => {
    const [right, left] = [300, -300].map((r1) => generalizedAngularMode({ m: 1, n: 4, cSquared: -50, r1, method }));
    expect(left.angular(-0.8).value).toBeCloseTo(-right.angular(0.8).value, 12);
    const coarse = generalizedAngularMode({ m: 1, n: 4, cSquared: -50, r1: 300, method, size: 14 });
    expect(Math.abs(coarse.angular(0.8).value - right.angular(0.8).value)).toBeLessThan(coarse.error);
  });

  test('refuses a double well whose levels rounding cannot part', () => {
    expect(() => generalizedAngularMode({ m: 0, n: 0, cSquared: -2500, r1: 1e-13, method })).toThrow(ConvergenceError);
  });
});

test.each([
  [1, 10],
  [10, 20],
  [50, 40],
  [100, 60],
])('at c = %d, the %d nodes of their Table I settle λ', (c, size) => {
  const equation = { m: 0, n: 0, cSquared: c * c };
  expect(
    relativeError(
      generalizedAngularMode({ ...equation, method: 'dvr', size }).eigenvalue,
      modeFor(equation).eigenvalue,
    ),
  ).toBeLessThan(1e-8);
});

describe.each(['fitting-point', 'shooting', 'relaxation'])('spheroidal harmonics by %s', (method) => {
  test('give the table of Press and others', () => {
    const rows = tables.filter(({ table }) => table.startsWith('Press'));
    expect(rows).toHaveLength(6);
    for (const { m, n, cSquared, exact } of rows)
      expect(relativeError(spheroidalHarmonic({ m, n, cSquared, method }).eigenvalue, exact)).toBeLessThan(1e-9);
  });

  test.each([
    [0, 0, 0],
    [1, 2, 400],
    [0, 9, -100],
    [12, 13, 30],
  ])('land on the mode m = %d, n = %d at c² = %d', (m, n, cSquared) => {
    expectSame(spheroidalHarmonic({ m, n, cSquared, method, tolerance: 1e-7 }), { m, n, cSquared }, 1e-7);
  });
});

test('a fitting point solves the oblate mode that shooting cannot', () => {
  const equation = { m: 0, n: 1, cSquared: -1e4 };
  expectSame(spheroidalHarmonic(equation), equation, 1e-9);
  expect(() => spheroidalHarmonic({ ...equation, n: 0, method: 'shooting' })).toThrow(/use a fitting point/);
});

describe('the second kind', () => {
  test.each([
    [0, 0],
    [1, 1],
    [2, 5],
    [7, 9],
  ])('is Ferrers’s Q at c = 0, for m = %d, n = %d', (m, n) => {
    const second = angularSecondKind({ kind: 'prolate', m, n, c: 0, normalization: 'meixner-schafke' });
    for (const x of [-0.999999, -0.4, 0.1, 0.93]) {
      const { q, qDerivative } = ferrersFunctions({ m, nMax: n, x });
      const { value, derivative } = second.at(x);
      expect(
        Math.max(relativeError(value, (-1) ** m * q[n]), relativeError(derivative, (-1) ** m * qDerivative[n])),
      ).toBeLessThan(1e-12);
    }
  });

  test.each(fixture(import.meta.url, 'second-kind'))(
    'is the series of DLMF 30.8 for $kind m = $m, n = $n, c = $c',
    (row) => {
      const { kind, m, n, c, eta } = row;
      const { value, error } = angularSecondKind({ kind, m, n, c, normalization: 'meixner-schafke' }).at(eta);
      expect(relativeError(value, row.value)).toBeLessThan(Math.min(10 * error, 1e-11));
    },
  );

  test('refuses the poles and a complex c', () => {
    expect(() => angularSecondKind({ kind: 'oblate', m: 0, n: 0, c: 1 }).at(1)).toThrow(/infinite/);
    expect(() => angularSecondKind({ kind: 'oblate', m: 0, n: 0, c: { re: 1, im: 1 } })).toThrow(InputError);
  });
});

test('bad and oversized equations are refused', () => {
  expect(() => generalizedAngularMode({ m: 2, n: 1, cSquared: 1 })).toThrow(InputError);
  expect(() => generalizedAngularMode({ m: 0, n: 0, cSquared: 1, r1: 1e9 })).toThrow(LimitError);
  expect(() => spheroidalHarmonic({ m: 0, n: 0, cSquared: 1e5 })).toThrow(LimitError);
  expect(() => spheroidalHarmonic({ m: 0, n: 0, cSquared: 1, method: 'guess' })).toThrow(InputError);
});
