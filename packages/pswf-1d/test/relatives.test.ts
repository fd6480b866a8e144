import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { relativeError } from '../../../tools/testing/reference.mjs';
import { gegenbauerPswf, hankelPswf, jacobiPswf, mathieu, mathieuRadial, pswf } from '../src';
import { gapOn, grid, integral } from './measures';

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((k) => min + ((max - min) * k) / 1000);
const kinds = fc.constantFrom('prolate', 'oblate');
const seeded = { seed: 12, numRuns: 60 };
/** ∫f(x)·(1 − x)^α·(1 + x)^β dx, in the angle, where integer and half-integer powers are smooth. */
const weighted = (f, alpha, beta) =>
  integral(
    (t) => f(Math.cos(t)) * (2 * Math.sin(t / 2) ** 2) ** alpha * (2 * Math.cos(t / 2) ** 2) ** beta * Math.sin(t),
    500,
    0,
    Math.PI,
  );
const signChanges = (values) => values.filter((value, i) => i > 0 && value > 0 !== values[i - 1] > 0).length;
const chebyshev = grid(3000, Math.PI, 0).map(Math.cos);

describe('weighted prolates', () => {
  const exponents = fc.integer({ min: -1, max: 160 }).map((k) => k / 2);
  test('of any order have unit norm, n zeros, and a positive end', () => {
    fc.assert(
      fc.property(between(0, 150), fc.nat(60), exponents, kinds, (c, n, alpha, kind) => {
        const f = gegenbauerPswf({ c, n, alpha, kind });
        expect(Math.abs(weighted((x) => f.at(x) ** 2, alpha, alpha) - 1)).toBeLessThan(10 * f.error);
        expect([signChanges(f.at(chebyshev)), f.at(1) > 0]).toEqual([n, true]);
      }),
      seeded,
    );
  });

  test('with two exponents do too', () => {
    fc.assert(
      fc.property(between(0, 25), fc.nat(40), exponents, exponents, kinds, (c, n, alpha, beta, kind) => {
        const f = jacobiPswf({ c, n, alpha, beta, kind });
        expect(Math.abs(weighted((x) => f.at(x) ** 2, alpha, beta) - 1)).toBeLessThan(10 * f.error);
        if (kind === 'prolate') expect([signChanges(f.at(chebyshev)), f.at(1) > 0]).toEqual([n, true]);
      }),
      seeded,
    );
  });

  test('of the oblate kind solve their integral equation (Wang 2017, 6.11)', () => {
    const f = jacobiPswf({ c: 4, n: 2, alpha: 1.5, beta: 0, kind: 'oblate' });
    const [left, right] = [-0.9, 0.1].map((x) => weighted((t) => Math.exp(4 * x * t) * f.at(t), 1.5, 0) / f.at(x));
    expect([relativeError(left, right) < 1e-12, f.at(1) > 0]).toEqual([true, true]);
  });

  test('of the oblate kind are refused where two wells resonate beyond the working precision', () => {
    expect(() => jacobiPswf({ c: 80, n: 1, alpha: 0.5, beta: -0.5, kind: 'oblate' })).toThrow(/neighbour/);
  });

  test('of negative order vanish at the ends and solve their equation', () => {
    const f = jacobiPswf({ c: 6, n: 7, alpha: -2, beta: -1 });
    const flux = (x) => f.derivativeAt(x) / (1 - x);
    const [x, h] = [0.4, 1e-5];
    const operator = (-(flux(x + h) - flux(x - h)) / (2 * h)) * (1 - x) ** 2 * (1 + x) + 36 * x * x * f.at(x);
    expect(operator / f.at(x) / f.chi).toBeCloseTo(1, 7);
    expect([f.at(-1), f.at(1), f.derivativeAt(1)].map(Math.abs)).toEqual([0, 0, 0]);
  });
});

describe('Hankel prolates', () => {
  test.each([0, 1, 6, 13])('of order ∓½ are ψ_%i', (n) => {
    const [f, line] = [hankelPswf({ c: 15, n: n >> 1, alpha: n & 1 ? 0.5 : -0.5 }), pswf({ c: 15, n })];
    const sign = n & 2 ? -1 : 1;
    expect(gapOn(grid(21, 0, 1), f.at, (r) => sign * Math.SQRT2 * line.at(r))).toBeLessThan(1e-13);
    expect(gapOn(grid(21, 0, 1), f.derivativeAt, (r) => sign * Math.SQRT2 * line.derivativeAt(r))).toBeLessThan(1e-11);
    expect(relativeError(f.concentration, line.concentration)).toBeLessThan(1e-13);
  });

  test.each([0, 3, 500])('have unit norm for α = %i', (alpha) => {
    for (const c of [0, 1e-8, 700]) {
      const f = hankelPswf({ c, n: 4, alpha });
      expect(integral((r) => f.at(r) ** 2, 600, 0, 1)).toBeCloseTo(1, 11);
      expect(f.concentration).toBeCloseTo(c > 1 ? 1 : 0, 11);
    }
  });
});

describe('Mathieu functions', () => {
  test('keep their order where SciPy loses it', () => {
    expect(mathieu({ kind: 'ce', n: 5, q: 21 }).characteristicValue).toBeCloseTo(37.462613226028196, 13);
    expect(mathieu({ kind: 'ce', n: 0, q: 1e-20 }).characteristicValue / -5e-41).toBeCloseTo(1, 14);
    expect(mathieu({ kind: 'ce', n: 0, q: 2e-8 }).characteristicValue / -2e-16).toBeCloseTo(1, 14);
    expect(mathieu({ kind: 'se', n: 3, q: 0 }).at(0.4)).toBeCloseTo(Math.sin(1.2), 14);
  });

  test('agree with their Fourier series, and have the right sign in their tails', () => {
    fc.assert(
      fc.property(fc.constantFrom('ce', 'se'), fc.integer({ min: 1, max: 200 }), between(-1e4, 1e4), (kind, n, q) => {
        const f = mathieu({ kind, n, q });
        const wave = kind === 'ce' ? Math.cos : Math.sin;
        const coefficients = f.fourierCoefficients();
        const sum = (t) => coefficients.reduce((total, entry, k) => total + entry * wave(k * t), 0);
        expect(gapOn(grid(30, -7, 7), f.at, sum)).toBeLessThan(2e-12);
        expect(kind === 'ce' ? f.at(0) : f.derivativeAt(0)).toBeGreaterThan(0);
      }),
      seeded,
    );
  });

  test.each([
    ['Mc', 0, 1e-6],
    ['Ms', 7, 30],
    ['Mc', 40, 2],
    ['Mc', 3, 1e4],
    ['Ms', 400, 1e4],
  ])('%s_%i at q = %d is continuous where the far series takes over', (kind, n, q) => {
    const f = mathieuRadial({ kind, n, q });
    const c = 2 * Math.sqrt(q);
    const edge = Math.asinh(Math.max(4, Math.max(50, Math.abs(f.characteristicValue + 2 * q) / 6) / c));
    const [before, after] = [f.at(edge * (1 - 3e-16)), f.at(edge * (1 + 3e-16))];
    for (const [value, slope] of [
      ['first', 'second'],
      ['firstDerivative', 'secondDerivative'],
    ]) {
      const [a, b] = [before, after].map((values) => ({ re: values[value], im: values[slope] }));
      expect(relativeError(a, b)).toBeLessThan(20 * before.error);
    }
    expect(after.first * after.secondDerivative - after.second * after.firstDerivative).toBeCloseTo(2 / Math.PI, 12);
    expect(Number.isFinite(f.at(0).second)).toBe(true);
  });
});
