import { matrixProduct } from '@prolate/linalg';
import { describe, expect, test } from 'vitest';
import { extrapolate, prolateBasis, prolateInterpolation, pswf } from '../src';
import { column, gap, gapOn, grid, integral, largest } from './measures';

const c = 25;
const basis = prolateBasis({ c });
const wave = (x) => Math.cos(21 * x + 0.4) + 0.5 * Math.sin(c * x);
const waveSlope = (x) => -21 * Math.sin(21 * x + 0.4) + 0.5 * c * Math.cos(c * x);

describe('a basis', () => {
  test('obeys the sum rules', () => {
    const sum = (values) => values.reduce((total, value) => total + value);
    const ends = basis.tabulate([1]).data;
    const part = (wanted) => sum(basis.absLambda.map((size, n) => size * ends[n] ** 2 * wanted((n * Math.PI) / 2)));
    expect(sum(basis.absLambda.map((size) => size * size))).toBeCloseTo(4, 13);
    expect(sum(basis.concentration)).toBeCloseTo((2 * c) / Math.PI, 13);
    expect([part(Math.cos), part(Math.sin)]).toEqual([
      expect.closeTo(Math.cos(c), 12),
      expect.closeTo(Math.sin(c), 12),
    ]);
  });

  test('holds the functions that are solved one by one', () => {
    const large = prolateBasis({ c: 1000, count: 1029 });
    for (const n of [0, 1, 7, 500, 636, 637, 900, 1028]) {
      const one = pswf({ c: 1000, n });
      expect(large.chi[n]).toBe(one.chi);
      expect(large.log10AbsLambda[n]).toBeCloseTo(one.log10AbsLambda, 12);
      expect(large.pswf(n).at(0.3)).toBeCloseTo(one.at(0.3), 13);
    }
    expect(gap(column(basis.tabulate(grid(1500), 1), 9), basis.pswf(9).derivativeAt(grid(1500)))).toBeLessThan(1e-11);
  });

  test.each([
    ['d/dx', (f, x) => f.derivativeAt(x)],
    ['d2/dx2', (f, x) => f.derivativeAt(x, 2)],
    ['x', (f, x) => x * f.at(x)],
    ['x2', (f, x) => x * x * f.at(x)],
    ['x d/dx', (f, x) => x * f.derivativeAt(x)],
    ['1/x', (f, x) => f.at(x) / x],
    ['d/dc', (f, x) => f.bandlimitDerivativeAt(x)],
  ])('has the matrix of %s', (operator, apply) => {
    const { data, columns } = basis.matrix(operator);
    for (const m of [0, 3, 16, 21]) {
      for (const n of [2, 5, 16, 19]) {
        const wanted = integral((x) => basis.pswf(m).at(x) * apply(basis.pswf(n), x));
        expect(Math.abs(data[m * columns + n] - wanted)).toBeLessThan(1e-14 * largest(data));
      }
    }
  });

  test('has the closed form of ∫ψ_m·ψ′_n, and x·x is nearly x² in it', () => {
    const [m, n] = [18, 21];
    const [a, b] = [m, n].map((k) => basis.absLambda[k] ** 2);
    const closed = (2 * a * basis.pswf(m).at(1) * basis.pswf(n).at(1)) / (a - b);
    expect(basis.matrix('d/dx').data[m * basis.count + n] / closed).toBeCloseTo(1, 12);
    const square = matrixProduct(basis.matrix('x'), basis.matrix('x'));
    expect(square.data[0]).toBeCloseTo(basis.matrix('x2').data[0], 14);
  });
});

describe('a series', () => {
  test('holds a band-limited function, its derivative and its integral', () => {
    const series = basis.expand(wave);
    expect(series.error).toBeLessThan(1e-13);
    expect(gapOn(grid(99), series.at, wave)).toBeLessThan(1e-13);
    expect(gapOn(grid(99), series.derivativeAt, waveSlope)).toBeLessThan(1e-10);
    expect(series.integral(-0.3, 0.8)).toBeCloseTo(integral(wave, 100, -0.3, 0.8), 14);
    expect(series.integral()).toBeCloseTo(integral(wave), 14);
    expect(basis.series([0, 2]).at(0.4)).toBeCloseTo(2 * basis.pswf(1).at(0.4), 14);
  });

  test.each([Math.abs, (x) => Math.cos(60 * x)])('reports what it cannot hold', (f) => {
    const series = basis.expand(f);
    const error = gapOn(grid(2001), series.at, f);
    expect([series.error > error / 2, error > 1e-3]).toEqual([true, true]);
  });

  test.each([18, 24, 30])('of %i terms errs by at most |λ|·‖g‖ (Wang 2017, Theorem 4.1)', (count) => {
    // g = 1 gives 2·sin(cx)/(cx).
    const f = (x) => (x === 0 ? 2 : (2 * Math.sin(c * x)) / (c * x));
    const series = prolateBasis({ c, count }).expand(f);
    const error = Math.sqrt(integral((x) => (series.at(x) - f(x)) ** 2));
    expect(error).toBeLessThan(basis.absLambda[count] * Math.SQRT2);
    expect(error).toBeGreaterThan(basis.absLambda[count] * 1e-12);
  });

  test('of |x|³ converges at the optimal rate for c = 0.85N (Theorems 4.3 and 4.4)', () => {
    const f = (x) => Math.abs(x) ** 3;
    const [coarse, fine] = [100, 200].map((count) => {
      const series = prolateBasis({ c: 0.85 * count, count }).expand(f);
      return Math.sqrt(integral((x) => (series.at(x) - f(x)) ** 2, 600, 0, 1));
    });
    expect(Math.log2(coarse / fine)).toBeCloseTo(3.5, 0);
  });
});

describe('extrapolation', () => {
  test.each([0, 1e-8, 1e-4])('is within its own estimate everywhere, at a noise of %d', (noise) => {
    const noisy = (x) => wave(x) + noise * Math.sin(1e3 * x * x);
    const { at, errorAt } = extrapolate({ c, f: noisy, noise });
    for (const x of [0, 0.9, 1, -1.01, 1.05, 1.1, 1.3, -2, 40])
      expect(Math.abs(at(x) - wave(x))).toBeLessThan(10 * errorAt(x));
    expect(errorAt(1.02)).toBeLessThan(1e4 * (noise + 1e-14));
    expect(errorAt(3)).toBeGreaterThan(0.1);
  });

  test('works from samples', () => {
    const f = prolateInterpolation({ c, tolerance: 1e-13 }).fit(wave).at;
    expect(extrapolate({ c, f, noise: 1e-13 }).at(1.1)).toBeCloseTo(wave(1.1), 5);
  });

  test('refuses a function of a wider band', () => {
    expect(() => extrapolate({ c: 10, f: wave })).toThrow(/raise c/);
  });
});
