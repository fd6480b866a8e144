import { legendreBasis } from '@prolate/special-functions';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fixture, relativeError } from '../../../tools/testing/reference.mjs';
import { hermiteExpansion, prolateBandlimit, prolateBasis, prolateOrder, pswf } from '../src';
import { column, gap, gapOn, grid, integral, largest } from './measures';

const bandlimits = fc.double({ min: -3, max: 2.7, noNaN: true }).map((power) => 10 ** power);
const functions = fc.record({ c: bandlimits, n: fc.nat(400) });
const seeded = { seed: 4, numRuns: 60 };

describe('ψ_n', () => {
  test('is a Legendre polynomial at c = 0, inside and outside', () => {
    const f = pswf({ c: 0, n: 3 });
    const exact = (x) => Math.sqrt(3.5) * (2.5 * x ** 3 - 1.5 * x);
    for (const x of [-0.7, 1, 3, -1e30]) expect(relativeError(f.at(x), exact(x))).toBeLessThan(1e-13);
    expect([f.chi, f.absLambda, f.log10AbsLambda, f.leakage]).toEqual([12, 0, -Infinity, 1]);
    expect([pswf({ c: 0, n: 0 }).absLambda, pswf({ c: 0, n: 0 }).chi]).toEqual([expect.closeTo(2, 15), 0]);
  });

  test('agrees with its plain twin, the Legendre sum', () => {
    fc.assert(
      fc.property(functions, ({ c, n }) => {
        const f = pswf({ c, n });
        const beta = f.legendreCoefficients();
        const basis = legendreBasis({ m: 0, nMax: beta.length - 1 });
        const points = grid(41);
        const sums = points.map((x) => basis.at(x).values.reduce((sum, p, k) => sum + p * beta[k], 0));
        expect(gap(f.at(points), sums)).toBeLessThan(4 * f.error * Math.max(1, largest(sums)));
      }),
      seeded,
    );
  });

  test('solves its integral equation on the whole line', () => {
    for (const n of [0, 7, 16]) {
      const f = pswf({ c: 20, n });
      for (const x of [0.3, 1.2, -6]) {
        const transform = integral((t) => Math.cos(20 * x * t - (n * Math.PI) / 2) * f.at(t));
        expect(transform).toBeCloseTo(f.absLambda * f.at(x), 13);
      }
    }
  });

  test.each([0, 1, 12, 13, 90])('is continuous where the march hands over to the far series (n = %i)', (n) => {
    const f = pswf({ c: 50, n });
    const edge = Math.hypot(1, 2e4 / 50);
    const step = 2 ** -36;
    const amplitude = Math.hypot(f.at(edge), f.derivativeAt(edge) / 50);
    const [before, after] = [edge - step, edge + step];
    expect(Math.abs(f.at(after) - f.at(before) - 2 * step * f.derivativeAt(edge)) / amplitude).toBeLessThan(1e-11);
    expect(Math.abs(f.derivativeAt(after) - f.derivativeAt(before)) / amplitude).toBeLessThan(1e-7);
  });

  test('keeps its phase at x = 2^80', () => {
    const [f, x] = [pswf({ c: 3, n: 2 }), 2 ** 80];
    expect(relativeError(f.at(x), (-2 * f.at(1) * Math.sin(3 * x)) / (3 * f.absLambda * x))).toBeLessThan(1e-14);
  });

  test('gives the same value outside whatever was asked before', () => {
    const [fresh, used] = [0, 1].map(() => pswf({ c: 7, n: 3 }));
    used.at([1.01, 50, 300]);
    expect(used.at(2.5)).toBe(fresh.at(2.5));
  });

  test('has ψ(1) far below the range of a double', () => {
    const rows = fixture(import.meta.url, 'eigenvalues').filter(({ psiAt1, c }) => psiAt1 && c <= 1e4);
    for (const { c, n, psiAt1 } of rows) {
      expect(relativeError(pswf({ c, n }).scaledAt(1), psiAt1)).toBeLessThan(1e-15 * (10 + n + c));
    }
    expect([pswf({ c: 1000, n: 0 }).at(1), pswf({ c: 1000, n: 0 }).leakage]).toEqual([0, 0]);
  });

  test.each([
    [0.5, 6],
    [30, 2],
    [30, 25],
    [200, 127],
  ])('has higher derivatives on both sides of the switch next to 1 (c = %d, n = %i)', (c, n) => {
    const f = pswf({ c, n });
    const points = Float64Array.from([0, -0.3, 0.49, 0.51, ...grid(25, -1, -9).map((k) => 1 - 4 ** k), 1]);
    for (const order of [2, 3, 5, 8]) {
      // The integral equation can be differentiated where λ is large, and the Legendre series where that is short.
      const wave = (x) => (t) => (c * t) ** order * Math.cos(c * x * t + ((order - n) * Math.PI) / 2) * f.at(t);
      const twin =
        c > 1
          ? points.map((x) => integral(wave(x), 300) / f.absLambda)
          : column(prolateBasis({ c, count: n + 1 }).tabulate(points, order), n);
      const scale = Math.max(largest(twin), c ** order);
      expect(gap(f.derivativeAt(points, order), twin) / scale).toBeLessThan(order < 8 ? 1e-11 : 1e-7);
    }
    const [x, h] = [1.3, 1e-5 / (c + n)];
    const difference = (f.derivativeAt(x + h, 3) - f.derivativeAt(x - h, 3)) / (2 * h);
    expect(relativeError(f.derivativeAt(x, 4), difference)).toBeLessThan(1e-6);
  });

  test('has n zeros, in order', () => {
    fc.assert(
      fc.property(functions, ({ c, n }) => {
        const f = pswf({ c, n });
        const zeros = f.zeros();
        expect([zeros.length, zeros.every((x, i) => x > (zeros[i - 1] ?? -1) && x < 1)]).toEqual([n, true]);
        expect(largest(zeros.map((x) => f.at(x) / f.derivativeAt(x)))).toBeLessThan(3e-16);
      }),
      seeded,
    );
  });

  test.each([0, 3, 10, 30])('has five normalisations (n = %i)', (n) => {
    const of = (normalization) => pswf({ c: 20, n, normalization });
    const norm = (f) => integral((x) => f.at(x) ** 2);
    const [flammer, legendre] = [of('flammer'), pswf({ c: 0, n, normalization: 'meixner-schafke' })];
    expect(norm(of('unit'))).toBeCloseTo(1, 13);
    expect(norm(of('meixner-schafke'))).toBeCloseTo(2 / (2 * n + 1), 13);
    expect(norm(of('slepian')) / of('unit').concentration).toBeCloseTo(1, 13);
    expect(flammer.derivativeAt(0, n & 1)).toBeCloseTo(legendre.derivativeAt(0, n & 1), 13);
    expect(legendre.at(1)).toBeCloseTo(1, 13);
    expect(largest(of('peak').at(grid(20001)))).toBeCloseTo(1, 5);
    expect(flammer.integral(-0.2, 0.9)).toBeCloseTo(integral(flammer.at, 200, -0.2, 0.9), 13);
  });

  test.each([
    [1e-3, 0],
    [5, 2],
    [40, 3],
    [40, 26],
    [40, 61],
  ])('has derivatives in c (c = %d, n = %i)', (c, n) => {
    const f = pswf({ c, n });
    const h = Math.min(1e-4, c / 4);
    const slope = (read) => (read(pswf({ c: c + h, n })) - read(pswf({ c: c - h, n }))) / (2 * h);
    expect(relativeError(f.chiDerivative, 2 * c * integral((x) => (x * f.at(x)) ** 2))).toBeLessThan(1e-13);
    expect(
      relativeError(
        f.absLambdaDerivative,
        slope((g) => g.absLambda),
      ),
    ).toBeLessThan(1e-7);
    expect((2 * c * f.absLambdaDerivative) / f.absLambda + 1).toBeCloseTo(2 * f.at(1) ** 2, 11);
    expect(f.bandlimitDerivativeAt(0.37)).toBeCloseTo(
      slope((g) => g.at(0.37)),
      8,
    );
  });

  test.each([20, 300])('has a leakage that is smooth where the integral takes over (n = %i)', (n) => {
    const c = prolateBandlimit({ n, tolerance: 0.99e-4, of: 'leakage' });
    const f = pswf({ c, n });
    expect(f.leakage).toBeLessThan(1e-4);
    expect(relativeError(f.leakage, 1 - f.concentration)).toBeLessThan(2e-10);
  });

  test('obeys the bounds on χ and λ', () => {
    fc.assert(
      fc.property(functions, ({ c, n }) => {
        const { chi, log10AbsLambda } = pswf({ c, n });
        expect(chi >= n * (n + 1) && chi <= n * (n + 1) + c * c).toBe(true);
        // √π·cⁿ(n!)²/((2n)!·Γ(n + 3/2)), which λ approaches as c falls.
        const bound = grid(n, 1, n).reduce((sum, k) => sum + Math.log10((c * k) / (4 * k * k - 1)), Math.log10(2));
        expect(log10AbsLambda).toBeLessThan(bound + 1e-11);
      }),
      seeded,
    );
    expect(pswf({ c: 1e-100, n: 2 }).log10AbsLambda).toBeCloseTo(Math.log10(4 / 45) - 200, 12);
  });
});

describe('a tolerance', () => {
  const pairings = fixture(import.meta.url, 'spectral').filter(({ kind }) => kind === 'pairing');
  test.each(pairings)('gives the order $exactN at c = $c', ({ c, eps, exactN, root }) => {
    expect(prolateOrder({ c, tolerance: eps })).toBe(exactN);
    expect(prolateOrder({ c, tolerance: eps, rule: 'bound' })).toBe(Math.floor(root));
  });

  test.each([
    [1, 1e-30],
    [20, 1e-8],
    [700, 1e-3],
    [5, 1e-300],
  ])('gives a bandlimit for n = %i and %d', (n, tolerance) => {
    expect(relativeError(pswf({ c: prolateBandlimit({ n, tolerance }), n }).absLambda, tolerance)).toBeLessThan(1e-10);
    const c = prolateBandlimit({ n: n - 1, tolerance, of: 'leakage' });
    expect(relativeError(pswf({ c, n: n - 1 }).leakage, tolerance)).toBeLessThan(1e-8);
  });
});

describe('the Hermite expansion', () => {
  const rows = fixture(import.meta.url, 'large-c-expansions');
  test.each(rows.filter(({ kind }) => kind === 'chiSeries'))('has the exact series of χ_$n', ({ n, coefficients }) => {
    const { chiSeries } = hermiteExpansion({ c: 100, n, order: coefficients.length - 2 });
    const text = ({ numerator, denominator }) => (denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`);
    expect(chiSeries.map(text)).toEqual(coefficients);
  });

  test.each(rows.filter(({ kind }) => kind === 'error'))('has the known errors at n = $n, c = $c', (row) => {
    const { c, n, chi } = row;
    for (const order of [6, 14]) {
      const series = hermiteExpansion({ c, n, order });
      const error = Math.abs(series.chi - chi);
      expect(Math.abs(error - row[`chiError${order}`])).toBeLessThan(1e-4 * error + 4e-16 * chi);
      expect(error / chi).toBeLessThan(10 * series.chiError);
    }
    const [series, f] = [hermiteExpansion({ c, n, order: 5 }), pswf({ c, n })];
    const error = Math.sqrt(integral((x) => (series.at(x) - f.at(x)) ** 2, 100 + Math.ceil(30 * Math.sqrt(c))));
    expect(Math.abs(error - row.psiError5)).toBeLessThan(0.01 * error + 2e-14);
    expect(error).toBeLessThan(10 * series.error);
  });

  test('reaches rounding, and owns up where c is too small', () => {
    const points = grid(101, -0.2, 0.2);
    expect(gapOn(points, hermiteExpansion({ c: 500, n: 3 }).at, pswf({ c: 500, n: 3 }).at)).toBeLessThan(1e-13);
    expect(hermiteExpansion({ c: 10, n: 30, order: 2 }).error).toBeGreaterThan(1);
  });
});
