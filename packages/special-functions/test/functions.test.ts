import { complex, InputError, LimitError, unscale } from '@prolate/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fixture, goalOf, relativeError, shortfalls } from '../../../tools/testing/reference.mjs';
import * as api from '../src';
import suites from './suites.mjs';

test.each(suites)('$name meet their goal on every reference case', (suite) => {
  expect(shortfalls(suite, api)).toEqual([]);
});

describe('spherical Bessel functions', () => {
  test('obey Σ(2n + 1)·j_n² = 1', () => {
    fc.assert(
      fc.property(fc.double({ min: 1e-6, max: 500, noNaN: true }), (x) => {
        const run = api.sphericalBesselJRunScaled(Math.ceil(x + 60), x);
        expect(run.reduce((sum, j, n) => sum + (2 * n + 1) * unscale(j) ** 2, 0)).toBeCloseTo(1, 12);
      }),
      { seed: 1 },
    );
  });

  test.each([100, complex(100, 1), complex(300, 30)])(
    'are the same by the forward and the backward recurrence (%#)',
    (z) => {
      expect(
        relativeError(
          unscale(api.sphericalBesselJRunScaled(50, z)[50]),
          unscale(api.sphericalBesselJRunScaled(400, z)[50]),
        ),
      ).toBeLessThan(1e-13);
    },
  );

  test('are right at a zero of j_0, at 0, and for a negative argument', () => {
    expect(relativeError(api.sphericalBesselJ(1, Math.PI), 1 / Math.PI)).toBeLessThan(1e-15);
    expect(relativeError(unscale(api.sphericalBesselJRunScaled(30, Math.PI)[2]), 3 / Math.PI ** 2)).toBeLessThan(1e-15);
    expect([api.sphericalBesselJ(0, 0), api.sphericalBesselJ(3, 0)]).toEqual([1, 0]);
    expect(api.sphericalBesselJ(3, -2)).toBe(-api.sphericalBesselJ(3, 2));
    expect(api.sphericalBesselY(3, -2)).toBe(api.sphericalBesselY(3, 2));
  });

  test('keep the small real part of h on the real axis', () => {
    expect(api.sphericalHankel1(40, 1).re).toBe(api.sphericalBesselJ(40, 1));
  });

  test('refuse bad and oversized input', () => {
    expect(() => api.sphericalBesselJ(1.5, 1)).toThrow(InputError);
    expect(() => api.sphericalBesselJ(1, Number.NaN)).toThrow(InputError);
    expect(() => api.sphericalBesselY(1, 0)).toThrow(/pole/);
    expect(() => api.sphericalBesselJ(1e9, 1)).toThrow(LimitError);
  });
});

describe('Legendre functions', () => {
  test('have the reference log-derivatives', () => {
    const rows = fixture(import.meta.url, 'ferrers').filter(({ p, pd, pUnit }) =>
      [p, pd, pUnit].every((x) => typeof x === 'number' && x !== 0),
    );
    expect(rows.length).toBeGreaterThan(100);
    for (const { n, m, x, p, pd, pUnit, cond } of rows) {
      const { derivatives } = api.legendreBasis({ m, nMax: n }).at(x);
      expect(relativeError(derivatives[n - m], pUnit * (pd / p))).toBeLessThan(goalOf({ cond }, 1e-13));
    }
  });

  test('agree on both sides of the change of recurrence', () => {
    const basis = api.legendreBasis({ m: 3, nMax: 60 });
    const [below, above] = [0.7, 0.7 + 2 ** -53].map((x) => basis.at(x));
    below.values.forEach((value, i) => {
      expect(above.values[i]).toBeCloseTo(value, 13);
      expect(above.derivatives[i]).toBeCloseTo(below.derivatives[i], 11);
    });
  });

  test('keep their digits next to the pole when given the angle', () => {
    // P_n(cos θ) → J_0((n + ½)θ).
    const n = 100000;
    const theta = 1 / (n + 0.5);
    const { values } = api.legendreBasis({ m: 0, nMax: n }).at({ cos: Math.cos(theta), sin: Math.sin(theta) });
    expect(values[n] / Math.sqrt(n + 0.5)).toBeCloseTo(0.7651976865579666, 10);
  });

  test('have their limits at the poles', () => {
    const slopes = (m, x) => api.legendreBasis({ m, nMax: m }).at(x).derivatives[0];
    expect([slopes(1, 1), slopes(1, -1), Math.abs(slopes(3, 1))]).toEqual([-Infinity, Infinity, 0]);
    expect(slopes(2, 1)).toBeCloseTo(-2 * Math.sqrt(15 / 16), 15);
  });

  test('are orthonormal under the Gauss rule, at an order whose factor in front underflows', () => {
    const basis = api.legendreBasis({ m: 400, nMax: 900 });
    const { nodes, weights } = api.gaussLegendre(901);
    const tables = Array.from(nodes, (x) => basis.at(x).values);
    const product = (i, j) => tables.reduce((sum, values, k) => sum + weights[k] * values[i] * values[j], 0);
    expect(product(500, 500)).toBeCloseTo(1, 12);
    expect(product(500, 498)).toBeCloseTo(0, 12);
  });

  test('refuse bad input', () => {
    expect(() => api.legendreCoupling(1e300, 0)).toThrow(LimitError);
    expect(() => api.legendreBasis({ m: 3, nMax: 2 })).toThrow(InputError);
    expect(() => api.legendreBasis({ m: 0, nMax: 2 }).at(1.1)).toThrow(InputError);
    expect(() => api.legendreBasis({ m: 0, nMax: 2 }).at({ cos: 1, sin: 1 })).toThrow(InputError);
    expect(() => api.legendreBasis({ m: 0, nMax: 2 }).fill(0, new Float64Array(2))).toThrow(/room for 3/);
  });
});

test.each([1, 2, 3, 4, 5, 20, 201])('the Gauss-Legendre rule of %i points integrates its powers', (n) => {
  const { nodes, weights } = api.gaussLegendre(n);
  for (const power of [0, 2 * (n >> 1), 2 * n - 2]) {
    const integral = nodes.reduce((sum, x, i) => sum + weights[i] * x ** power, 0);
    expect(relativeError(integral, 2 / (power + 1))).toBeLessThan(1e-15 * (5 + power));
  }
  expect([...nodes]).toEqual([...nodes].sort((a, b) => a - b));
});
