import { tridiagonalEigenpair } from '@prolate/linalg';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixture, relativeError } from '../../../tools/testing/reference.mjs';
import { dpss } from '../src';
import { dot, gap, largest, samples } from './signals.mjs';

/** W is crowded at both of its ends. */
const families = fc
  .record({
    length: fc.integer({ min: 1, max: 90 }),
    power: fc.double({ min: -7, max: 0, noNaN: true }),
    isWide: fc.boolean(),
  })
  .map(({ length, power, isWide }) => ({ length, nw: (length / 4) * (isWide ? 2 - 10 ** power : 10 ** power) }));

test('all N sequences are orthonormal eigenvectors of the prolate matrix', () => {
  fc.assert(
    fc.property(families, ({ length, nw }) => {
      const { tapers, concentrations, leakages } = dpss({ length, nw, count: length });
      const w = nw / length;
      const row = (m) =>
        samples(length, (n) => (m === n ? 2 * w : Math.sin(2 * Math.PI * w * (m - n)) / (Math.PI * (m - n))));
      const rows = tapers.map((_, m) => row(m));
      tapers.forEach((taper, k) => {
        expect(largest(tapers.map((other, j) => dot(taper, other) - Number(j === k)))).toBeLessThan(2e-14);
        expect(largest(rows.map((entries, m) => dot(entries, taper) - concentrations[k] * taper[m]))).toBeLessThan(
          2e-14,
        );
        expect(concentrations[k] + leakages[k]).toBeCloseTo(1, 12);
      });
      expect(
        relativeError(
          concentrations.reduce((a, b) => a + b),
          2 * nw,
        ),
      ).toBeLessThan(1e-12);
    }),
    { seed: 1, numRuns: 60, examples: [[{ length: 1, nw: 0.001 }], [{ length: 2, nw: 0.5 }], [{ length: 8, nw: 2 }]] },
  );
});

test('one order agrees with its plain twin, the general tridiagonal solver, and with itself in a run', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 100, max: 3000 }),
      fc.integer({ min: 1, max: 499 }),
      fc.nat(),
      (length, thousandths, pick) => {
        const [w, k] = [thousandths / 1000, pick % length];
        const diagonal = samples(length, (n) => ((length - 1) / 2 - n) ** 2 * Math.cos(2 * Math.PI * w));
        const offDiagonal = samples(length - 1, (n) => ((n + 1) * (length - n - 1)) / 2);
        const { mantissas, exponents } = tridiagonalEigenpair(
          { diagonal, offDiagonal },
          { index: length - 1 - k },
        ).vector;
        const options = { length, nw: length * w, sign: 'slepian' };
        const [alone] = dpss({ ...options, first: k, count: 1 }).tapers;
        expect(
          gap(
            alone,
            mantissas.map((value, n) => value * 2 ** exponents[n]),
          ),
        ).toBeLessThan(1e-11);
        const first = Math.max(0, k - 6);
        expect(gap(alone, dpss({ ...options, first, count: k - first + 1 }).tapers.at(-1))).toBeLessThan(1e-14);
      },
    ),
    { seed: 2, numRuns: 60 },
  );
});

test.each([0, 6, 14])('the leakage is smooth in N where short lengths take over (k = %i)', (first) => {
  const edge = 12 * (16 * Math.max(8, first + 1) + 32);
  const [a, b, c, d] = [-2, -1, 0, 1].map((offset) => {
    const { log10Leakages, log10Concentrations } = dpss({ length: edge + offset, nw: 4, first, count: 1 });
    return log10Leakages[0] - log10Concentrations[0];
  });
  expect(Math.abs(a - 3 * b + 3 * c - d)).toBeLessThan(1e-11);
});

test('the shares are smooth in NW where the row of the matrix hands over to the march', () => {
  const shareAt = (nw) => dpss({ length: 500, nw, first: 40, count: 1 }).concentrations[0];
  let [low, high] = [18, 20];
  while (high - low > 1e-14) {
    if (shareAt((low + high) / 2) > 0.02) high = (low + high) / 2;
    else low = (low + high) / 2;
  }
  expect([shareAt(low), shareAt(high)]).toEqual([expect.closeTo(0.02, 13), expect.closeTo(0.02, 13)]);
});

test.each(fixture(import.meta.url, 'peers').filter(({ kind }) => kind === 'dpss'))(
  'SciPy’s options are reproduced: N = $length, periodic $periodic, $normalization',
  ({ length, nw, periodic, normalization, tapers, ratios }) => {
    const got = dpss({ length, nw, count: 4, periodic, normalization });
    expect(
      gap(
        got.tapers.flatMap((taper) => [...taper]),
        tapers.flat(),
      ),
    ).toBeLessThan(1e-14);
    expect(gap(got.concentrations, ratios)).toBeLessThan(1e-14);
  },
);

test('Slepian’s sign has a positive first sample', () => {
  for (const { N, NW, k, firstSampleSign } of fixture(import.meta.url, 'dpss').filter(
    (row) => row.N < 200 && row.scipySignRobust,
  )) {
    const [scipy, slepian] = ['scipy', 'slepian'].map(
      (sign) => dpss({ length: N, nw: NW, first: k, count: 1, sign }).tapers[0],
    );
    expect(dot(scipy, slepian)).toBeCloseTo(firstSampleSign, 13);
  }
});

test('a bandwidth in hertz is the full width, and a result is plain data', () => {
  const result = dpss({ length: 200, bandwidth: 4, sampleRate: 100 });
  expect(structuredClone(result)).toEqual({ ...dpss({ length: 200, nw: 4, count: 7 }) });
});
