import { eigenvalues, matrixProduct, matrixTimesVector, realMatrix } from '@prolate/linalg';
import { describe, expect, test } from 'vitest';
import { fixture, relativeError } from '../../../tools/testing/reference.mjs';
import {
  birkhoffPreconditioner,
  differentiationMatrix,
  galerkinMatrices,
  mathieu,
  SPECTRAL_BASES,
  solveAdvection,
  solveElements,
  solveSturmLiouville,
  solveTwoPoint,
  spectralBasis,
} from '../src';
import { column, gap, gapOn, grid, integral, largest } from './measures';
import { trustedCount } from './trusted';

const rows = (wanted) => fixture(import.meta.url, 'spectral').filter(({ kind }) => kind === wanted);
const interior = ({ rows: size, data }) => realMatrix(size - 2, size - 2, (i, j) => data[(i + 1) * size + j + 1]);

describe('the matrices', () => {
  test.each(rows('differentiation'))('of derivatives match for N = $N', ({ c, N, nodes, D1, D2 }) => {
    for (const [order, wanted] of [D1.flat(), D2.flat()].entries()) {
      const got = differentiationMatrix({ c, degree: N, order: order + 1 });
      expect(gap(got.nodes, nodes)).toBeLessThan(3e-16);
      expect(gap(got.matrix.data, wanted) / largest(wanted)).toBeLessThan(5e-15);
    }
  });

  test.each(['modal', 'cardinal', 'kong-rokhlin'])('of the kind %s differentiate a wave', (kind) => {
    for (const [c, degree, k] of [
      [60, 66, 55],
      [0, 24, 2],
      [20, 80, 30],
    ]) {
      const [first, second] = [1, 2].map((order) => differentiationMatrix({ c, degree, kind, order }));
      const values = first.nodes.map((x) => Math.sin(k * x));
      expect(gap(matrixTimesVector(first.matrix, values), (i) => k * Math.cos(k * first.nodes[i]))).toBeLessThan(1e-9);
      expect(gap(matrixTimesVector(second.matrix, values), (i) => -k * k * values[i])).toBeLessThan(1e-6);
    }
  });

  test.each(rows('laplacian'))('of u″ have $within1e10 good eigenvalues at N = $N', (row) => {
    const values = eigenvalues(interior(differentiationMatrix({ c: row.c, degree: row.N, order: 2 }).matrix)).reverse();
    const within = (tolerance) =>
      values.filter((value, k) => relativeError(value, -((((k + 1) * Math.PI) / 2) ** 2)) < tolerance).length;
    expect(Math.abs(within(1e-10) - row.within1e10)).toBeLessThanOrEqual(2);
    expect(Math.abs(within(1e-11) - row.within1e11)).toBeLessThanOrEqual(2);
    expect(relativeError(-values.at(-1).re, row.spectralRadius)).toBeLessThan(1e-7);
  });

  test.each(rows('ratio'))('have the ratios of c to √χ at κ = $kappa', ({ N, kappa, q, eta }) => {
    const c = kappa * N;
    expect(spectralBasis({ c, degree: N, kind: 'modal' }).bandwidthRatio).toBeCloseTo(q, 14);
    const a = mathieu({ kind: 'ce', n: N, q: (c * c) / 4 }).characteristicValue;
    expect(c / Math.sqrt(a + (c * c) / 2)).toBeCloseTo(eta, 14);
  });

  test.each([32, 128])('of Birkhoff gather the spectrum of u″ near 1 (N = %i)', (degree) => {
    const second = interior(differentiationMatrix({ degree, order: 2 }).matrix);
    const values = eigenvalues(matrixProduct(birkhoffPreconditioner({ degree }).matrix, second));
    expect(largest(values.map(({ re, im }) => Math.hypot(re - 1, im)))).toBeLessThan(0.2);
  });

  test.each(rows('trusted').filter(({ N }) => N < 200))('of Galerkin trust $count of $N', ({ c, N, count }) => {
    expect(trustedCount(galerkinMatrices({ c, degree: N }))).toBe(count);
  });

  test('of Galerkin are the integrals of their basis', () => {
    const basis = spectralBasis({ c: 9, degree: 12, kind: 'galerkin' });
    const entry = (m, n, order) =>
      integral((x) => basis.tabulate([x], order).data[m + 1] * basis.tabulate([x], order).data[n + 1], 40);
    const { mass, stiffness } = galerkinMatrices({ c: 9, degree: 12 });
    expect(mass.data[3 * 11 + 5]).toBeCloseTo(entry(3, 5, 0), 14);
    expect(stiffness.data[4 * 11 + 4]).toBeCloseTo(entry(4, 4, 1), 12);
  });

  test('of the bases have their defining properties', () => {
    const of = (kind) => spectralBasis({ c: 10, degree: 21, kind });
    const identity = (at) => (at % 23 ? 0 : 1);
    for (const kind of ['nodal', 'cardinal'])
      expect(gap(of(kind).tabulate(of(kind).nodes).data, identity)).toBeLessThan(1e-14);
    const curvatures = interior(of('birkhoff').tabulate(of('birkhoff').nodes, 2));
    expect(gap(curvatures.data, (at) => (at % 21 ? 0 : 1))).toBeLessThan(1e-12);
    const pinned = of('kong-rokhlin');
    expect(integral((x) => pinned.tabulate([x]).data[7] ** 2, 60)).toBeCloseTo(1, 13);
    expect(largest(column(pinned.tabulate([-1, 1]), 7))).toBeLessThan(1e-13);
  });
});

describe('a two-point problem', () => {
  const exact = (x) => Math.exp(-x) * Math.sin(25 * x) + x;
  const slope = (x) => Math.exp(-x) * (25 * Math.cos(25 * x) - Math.sin(25 * x)) + 1;
  const curvature = (x) => Math.exp(-x) * (-624 * Math.sin(25 * x) - 50 * Math.cos(25 * x));
  const problem = {
    interval: [0.5, 3],
    p: Math.sin,
    q: (x) => -x,
    f: (x) => curvature(x) + Math.sin(x) * slope(x) - x * exact(x),
    left: exact(0.5),
    right: { u: 2, derivative: 1, value: 2 * exact(3) + slope(3) },
  };
  const points = grid(200, 0.5, 3);

  test.each(SPECTRAL_BASES)('is solved in the %s basis', (basis) => {
    const solution = solveTwoPoint({ ...problem, basis, tolerance: 1e-10 });
    expect(gapOn(points, solution.at, exact) / 3).toBeLessThan(Math.min(1e-10, 10 * solution.error));
    expect(gapOn(points, solution.derivativeAt, slope)).toBeLessThan(1e-8);
  });

  test('obeys a degree, and reports what it costs', () => {
    const solution = solveTwoPoint({ ...problem, degree: 30 });
    expect([solution.degree, solution.c]).toEqual([30, 15]);
    expect(gapOn(points, solution.at, exact) / 3 / solution.error).toBeCloseTo(1, 0);
  });

  test('takes 2.3 points to a wavelength when c is given', () => {
    const solution = solveTwoPoint({ q: 300 ** 2, left: Math.sin(-300), right: Math.sin(300), c: 300, degree: 220 });
    expect(gapOn(grid(999), solution.at, (x) => Math.sin(300 * x))).toBeLessThan(1e-7);
  });

  test('at a resonance is refused', () => {
    expect(() => solveTwoPoint({ q: (Math.PI / 2) ** 2, f: 1 })).toThrow(/unique|singular/);
  });
});

describe('a Sturm-Liouville problem', () => {
  test('has the eigenpairs of Mathieu’s equation', () => {
    const solution = solveSturmLiouville({ count: 12, interval: [0, Math.PI], b: (t) => 42 * Math.cos(2 * t) });
    solution.eigenvalues.forEach((value, j) => {
      const se = mathieu({ kind: 'se', n: j + 1, q: 21 });
      expect(value).toBeCloseTo(se.characteristicValue, 11);
      expect(
        gapOn(grid(20, 0, 3), solution.eigenfunctions[j].at, (t) => se.at(t) * Math.sqrt(2 / Math.PI)),
      ).toBeLessThan(1e-7);
    });
  });

  test('takes a coefficient and a weight', () => {
    const { eigenvalues: values } = solveSturmLiouville({
      count: 5,
      interval: [1, Math.E],
      a: (x) => x,
      weight: (x) => 1 / x,
    });
    expect(gap(values, (j) => ((j + 1) * Math.PI) ** 2)).toBeLessThan(1e-11);
  });
});

describe.each(['penalty', 'collocation'])('advection by %s', (method) => {
  test.each([2, -0.7])('carries a wave at the speed %d', (speed) => {
    const exact = (x, t) => Math.sin(9 * (x - speed * t));
    const inflow = (t) => exact(speed > 0 ? 0 : 3, t);
    const solution = solveAdvection({
      method,
      speed,
      interval: [0, 3],
      initial: (x) => exact(x, 0),
      inflow,
      duration: 2,
    });
    for (const t of [0, 0.777, 2]) {
      expect(gapOn(grid(90, 0, 3), solution.atTime(t).at, (x) => exact(x, t))).toBeLessThan(
        Math.min(1e-8, 10 * solution.error),
      );
    }
  });

  test('follows a speed that varies', () => {
    const exact = (x, t) => Math.cos(5 * (Math.log(x) - t));
    const problem = { interval: [1, 2], speed: (x) => x, initial: (x) => exact(x, 0), inflow: (t) => exact(1, t) };
    const solution = solveAdvection({ ...problem, method, duration: 1, degree: 12 });
    expect(gapOn(grid(40, 1, 2), solution.atTime(1).at, (x) => exact(x, 1))).toBeLessThan(2 * solution.error);
    expect(solution.error).toBeLessThan(1e-4);
  });
});

describe('prolate elements', () => {
  test('carry a wave across an interface and out through a radiation condition', () => {
    // a = 1 and then 4, so the wavenumber halves, and the transmitted amplitude is 2/(1 + 2).
    const k = 160;
    const exact = (x) =>
      x < 0
        ? { re: (2 / 3) * Math.cos(k * x), im: (4 / 3) * Math.sin(k * x) }
        : { re: (2 / 3) * Math.cos((k * x) / 2), im: (2 / 3) * Math.sin((k * x) / 2) };
    const solution = solveElements({
      breakpoints: [-0.5, -0.25, 0, 0.5],
      a: (x) => (x < 0 ? 1 : 4),
      b: -k * k,
      left: exact(-0.5),
      right: { derivative: 1, u: { re: 0, im: -k / 2 } },
      c: 20,
    });
    expect(largest(grid(200, -0.5, 0.5).map((x) => relativeError(solution.at(x), exact(x), 1)))).toBeLessThan(1e-11);
    expect(solution.derivativeAt(0).im).toBeCloseTo(k / 3, 8);
  });

  test('do not converge in their number (Wang 2017, Theorem 5.1), and do in the degree', () => {
    const errorOf = (count, degree) => {
      const left = { derivative: 1 };
      const { at } = solveElements({ breakpoints: grid(count + 1), b: 1, f: 1, left, right: 1, c: 3, degree });
      return largest(grid(301).map((x) => at(x).re - 1));
    };
    expect(errorOf(16, 6)).toBeGreaterThan(errorOf(2, 6));
    expect(errorOf(2, 6)).toBeGreaterThan(1e-6);
    expect(errorOf(2, 20)).toBeLessThan(1e-12);
  });
});
