import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixture, relativeError } from '../../../tools/testing/reference.mjs';
import { dpss, fastSlepian, prolateFactorization, transitionBand } from '../src';
import { complex, distance, dot, gap, noise, operatorSignal } from './signals.mjs';

/** Σ f(λ_k, k)·s_k·(s_k·x) over all orders: the plain twin of every operator. */
function spectralSum({ tapers, concentrations }, x, f) {
  const sum = new Float64Array(x.length);
  tapers.forEach((taper, k) => {
    const weight = f(concentrations[k], k) * dot(taper, x);
    for (let n = 0; n < x.length; n++) sum[n] += weight * taper[n];
  });
  return sum;
}

test('every operator is within its tolerance, at any count, and by either method', () => {
  const methods = new Set();
  const cases = fc.record({
    length: fc.integer({ min: 1, max: 260 }),
    share: fc.integer({ min: 1, max: 499 }),
    offset: fc.oneof(fc.integer({ min: -6, max: 6 }), fc.integer({ min: -260, max: 260 })),
    digits: fc.integer({ min: 1, max: 13 }),
    alphaDigits: fc.integer({ min: -1, max: 10 }),
  });
  fc.assert(
    fc.property(cases, ({ length, share, offset, digits, alphaDigits }) => {
      const [nw, tolerance, alpha] = [(length * share) / 1000, 10 ** -digits, 10 ** -alphaDigits];
      const count = Math.max(1, Math.min(length, Math.round(2 * nw) + offset));
      const [plan, all] = [fastSlepian({ length, nw, count, tolerance }), dpss({ length, nw, count: length })];
      methods.add(plan.method);
      // The sequences at the edge of the subspace are where the errors are largest.
      const edge = all.tapers.slice(Math.max(0, count - 12), count + 12);
      const x = noise(length).map((value, n) => value / length + edge.reduce((sum, taper) => sum + taper[n], 0));
      const errorOf = (got, f) => distance(got, spectralSum(all, x, f)) / Math.sqrt(dot(x, x));
      const inside = (_, k) => Number(k < count);
      expect(errorOf(plan.project(x), inside)).toBeLessThan(plan.error);
      expect(errorOf(plan.decompress(plan.compress(x)), inside)).toBeLessThan(2 * plan.error);
      expect(errorOf(plan.synthesize(plan.coefficients(x)), inside)).toBeLessThan(1e-14);
      expect(errorOf(plan.tikhonov(x, alpha), (lambda) => lambda / (lambda ** 2 + alpha))).toBeLessThan(
        plan.error + 1e-15 / alpha,
      );
      const last = all.concentrations[count - 1];
      if (last < 0.9e-14) expect(() => plan.pseudoinverse(x)).toThrow(/count must be at most/);
      if (last > 1.1e-14) {
        expect(errorOf(plan.pseudoinverse(x), (lambda, k) => (k < count ? 1 / lambda : 0))).toBeLessThan(
          3 * plan.error + 1e-14 / last ** 2,
        );
      }
    }),
    { seed: 3, numRuns: 150 },
  );
  expect(methods).toEqual(new Set(['fast', 'direct']));
});

test('a complex signal is treated part by part, and the input is left alone', () => {
  const plan = fastSlepian({ length: 301, nw: 70.2 });
  const [re, im] = [noise(301, 1), noise(301, 2)];
  for (const apply of [plan.project, plan.pseudoinverse, plan.compress, (x) => plan.tikhonov(x, 1e-3)]) {
    expect(apply(complex(re, im))).toEqual(complex(apply(re), apply([...im])));
  }
  expect(re).toEqual(noise(301, 1));
  expect([plan.count, plan.compressedLength - plan.count < 60]).toEqual([140, true]);
});

test.each(fixture(import.meta.url, 'operators').filter(({ N }) => N <= 16384))(
  'the coefficients are exact for N = $N',
  (row) => {
    const count = Math.max(...row.coefficientOrders) + 1;
    const x = operatorSignal(row);
    const coefficients = fastSlepian({ length: row.N, nw: row.NW, count }).coefficients(x);
    expect(
      gap(
        row.coefficientOrders.map((k) => Math.abs(coefficients[k])),
        row.absCoefficients,
      ) / row.norm,
    ).toBeLessThan(1e-14);
    const [taper] = dpss({ length: row.N, nw: row.NW, first: count - 1, count: 1 }).tapers;
    expect(coefficients[count - 1]).toBeCloseTo(dot(taper, x), 11);
  },
);

const transitions = fixture(import.meta.url, 'transition');
const optionsOf = ({ N, W, eps }) => ({ length: N, nw: N * W, tolerance: eps });

test.each(transitions)('the transition band is right for N = $N, W = $W, ε = $eps', (row) => {
  const band = transitionBand(optionsOf(row));
  expect(band).toMatchObject({ first: row.first, last: row.last, count: row.count });
  const bounds = [band.asymptotic, band.bound, band.sharperBound, band.rankBound];
  expect(gap(bounds, [row.asymptotic, row.corollary1, row.laterBound, row.theorem1])).toBeLessThan(1e-11);
  expect(band.count).toBeLessThan(band.sharperBound);
});

test.each(transitions.filter((row) => row.circulantRank !== null))(
  'B is circulant but for a rank of $circulantRank (N = $N)',
  (row) => {
    const factors = prolateFactorization(optionsOf(row));
    expect(Math.abs(factors.rank - row.circulantRank)).toBeLessThanOrEqual(1);
    const x = noise(row.N).map((value, n) => value / row.N + (n === 0 ? 1 : 0));
    expect(distance(factors.apply(x), fastSlepian(optionsOf(row)).prolate(x))).toBeLessThan(row.eps);
    expect(relativeError(dot(factors.vector(1), factors.vector(1)), 1)).toBeLessThan(1e-14);
  },
);
