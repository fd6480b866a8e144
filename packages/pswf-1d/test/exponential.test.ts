import { matrixTimesVector } from '@prolate/linalg';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fixture, relativeError } from '../../../tools/testing/reference.mjs';
import { besselExponentials, caratheodory, exponentialBasis, exponentialQuadrature, prolateBasis } from '../src';
import { column, gap, gapOn, grid, integral, largest, ruleError } from './measures';

const rows = (wanted) => fixture(import.meta.url, 'exponential-quadrature').filter(({ kind }) => kind === wanted);
const bessel = (n, x) => integral((t) => Math.cos(n * t - x * Math.sin(t)), 400, 0, Math.PI) / Math.PI;

describe('a quadrature for a weight', () => {
  const weights = { uniform: () => 0.5, abs: Math.abs, ramp: (x) => (1 + x) / 2 };
  test.each(rows('toeplitz'))('has the eigenvalue, nodes and weights of $weight with N = $N', (row) => {
    const rule = exponentialQuadrature({ c: row.bandlimit, weight: weights[row.weight], moments: row.N, count: row.s });
    expect(relativeError(rule.eigenvalue, row.eigenvalue)).toBeLessThan(1e-12);
    expect(gap([...rule.nodes, ...rule.weights], [...row.nodes, ...row.weights])).toBeLessThan(1e-14);
    expect(Math.abs(rule.error - row.maxError)).toBeLessThan(0.1 * row.maxError + 2e-15);
  });

  test('is as good as the printed one with 24 nodes', () => {
    const [printed] = rows('table3');
    expect(ruleError(printed, 50) / printed.maxError).toBeCloseTo(1, 1);
    expect(ruleError(exponentialQuadrature({ c: 50, count: 24 }), 50)).toBeLessThan(1.5 * printed.maxError);
  });

  test.each(rows('table2').filter(({ bandlimit }) => bandlimit <= 500))('needs about $n nodes at $bandlimit', (row) => {
    const rule = exponentialQuadrature({ c: row.bandlimit, tolerance: row.printedError / 2 });
    expect(Math.abs(rule.nodes.length - row.n)).toBeLessThanOrEqual(1);
    expect(ruleError(rule, row.bandlimit)).toBeLessThan(row.printedError);
  });

  const over = (f, from, to) => (a) =>
    [Math.cos, Math.sin].map((wave) => integral((x) => f(x) * wave(a * x), 150, from, to));
  const narrow = (x) => Math.exp(-2000 * (x - 0.2) ** 2);
  test.each([
    ['a jump', (x) => (x > 0.3 ? 2 : 0), over(() => 2, 0.3, 1)],
    ['an end that is singular', (x) => 1 / Math.sqrt((1 - x) * (1 + x)), (a) => [Math.PI * bessel(0, a), 0]],
    ['a narrow peak', narrow, over(narrow, 0, 0.4)],
    ['a steep slope', (x) => Math.exp(20 * x), over((x) => Math.exp(20 * x), -1, 1)],
  ])('meets its tolerance with %s', (_name, weight, transform) => {
    for (const [c, tolerance] of [
      [1e-9, 1e-12],
      [0.3, 1e-14],
      [4, 0.1],
      [40, 1e-5],
      [70, 1e-13],
    ]) {
      const rule = exponentialQuadrature({ c, weight, tolerance });
      expect(ruleError(rule, c, transform, 60) / transform(0)[0]).toBeLessThan(tolerance + 1e-16 * (200 + c));
    }
  });

  test('keeps its digits with a thousand moments and an eigenvalue near rounding', () => {
    const rule = exponentialQuadrature({ c: 502, count: 183 });
    expect(Math.max(rule.eigenvalue, ruleError(rule, 502) / 10)).toBeLessThan(2e-14);
  });

  test('refuses to pass off a weight that it cannot integrate', () => {
    expect(() => exponentialQuadrature({ c: 5, weight: (x) => (1 - x) ** -0.9 })).toThrow(/estimated error/);
    expect(() => exponentialQuadrature({ c: 5, count: 30 })).toThrow(/no rule has 30 nodes/);
  });
});

describe('Carathéodory’s decomposition', () => {
  const synthesize = (lines, count) =>
    Array.from({ length: count }, (_, i) => {
      const part = (wave) => lines.reduce((sum, [theta, rho]) => sum + rho * wave(Math.PI * theta * (i + 1)), 0);
      return { re: part(Math.cos), im: part(Math.sin) };
    });

  test.each([3, 4, 30])('finds three lines in %i terms', (count) => {
    const lines = [
      [-0.6, 1],
      [0.2, 0.25],
      [0.21, 3],
    ];
    const { frequencies, weights } = caratheodory(synthesize(lines, count));
    expect(gap([...frequencies, ...weights], [-0.6, 0.2, 0.21, 1, 0.25, 3])).toBeLessThan(1e-9);
  });

  test('represents any sequence, with positive weights', () => {
    const entry = fc.integer({ min: -1000, max: 1000 }).map((k) => k / 7);
    fc.assert(
      fc.property(
        fc.array(fc.record({ re: entry, im: entry }), { minLength: 1, maxLength: 40, size: 'max' }),
        (values) => {
          const { frequencies, weights, error } = caratheodory(values);
          const rebuilt = synthesize(
            Array.from(frequencies, (theta, j) => [theta, weights[j]]),
            values.length,
          );
          const residual = largest(rebuilt.map(({ re, im }, k) => Math.hypot(re - values[k].re, im - values[k].im)));
          expect([weights.every((rho) => rho > 0), weights.length <= values.length]).toEqual([true, true]);
          expect(Math.max(error, residual / 200)).toBeLessThan(1e-11);
        },
      ),
      { seed: 3, numRuns: 100 },
    );
  });

  test('takes real, constant, alternating and zero sequences', () => {
    expect([...caratheodory([2, 2, 2]).weights]).toEqual([expect.closeTo(2, 13)]);
    expect([...caratheodory([-1, 1, -1, 1]).frequencies]).toEqual([expect.closeTo(1, 14)]);
    expect(
      gap(caratheodory([1, 2, 3, 4].map((k) => Math.cos(k))).frequencies, [-1 / Math.PI, 1 / Math.PI]),
    ).toBeLessThan(1e-14);
    expect(caratheodory([0, 0]).weights).toHaveLength(0);
    expect(caratheodory(grid(40, 1, 40).map((k) => Math.sin(k) / k)).error).toBeLessThan(1e-12);
  });
});

test.each([
  [0, 100, 1e-12, 48],
  [1, 200, 1e-8, 80],
  [4, 300, 1e-10, 125],
  [60, 80, 1e-12, 95],
  [3, 0.01, 1e-14, 5],
])('J_%i up to x = %d, to %d, is a sum of at most %i exponentials', (n, xMax, tolerance, most) => {
  const sum = besselExponentials({ n, xMax, tolerance });
  expect(sum.frequencies.length).toBeLessThanOrEqual(most);
  expect(gapOn(grid(120, -xMax, xMax), sum.at, (x) => bessel(n, x))).toBeLessThan(tolerance + 1e-16 * (200 + xMax + n));
});

describe.each([0.5, 12, 25])('a basis of exponentials for c = %d', (c) => {
  const basis = exponentialBasis({ c });
  const count = basis.nodes.length;

  test('interpolates', () => {
    expect(gap(basis.tabulateCardinals(basis.nodes).data, (at) => (at % (count + 1) ? 0 : 1))).toBeLessThan(1e-6);
    const [points, f] = [grid(77), (x) => Math.sin(0.97 * c * x + 1)];
    expect(gap(matrixTimesVector(basis.tabulateCardinals(points), basis.nodes.map(f)), points.map(f))).toBeLessThan(
      1e-7,
    );
  });

  test('has the eigenvalues of the prolates, and their shapes from the plunge on', () => {
    const exact = prolateBasis({ c, count });
    expect(gap(basis.absLambda, exact.absLambda)).toBeLessThan(1e-7);
    const n = Math.ceil((2 * c) / Math.PI);
    expect(gap(column(basis.tabulateProlates(grid(30)), n), exact.pswf(n).at(grid(30)))).toBeLessThan(1e-11);
  });
});
