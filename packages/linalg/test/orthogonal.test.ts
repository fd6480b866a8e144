import { InputError } from '@prolate/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { complexMatrix, factorQr, factorSvd, matrixProduct, singularValues } from '../src';

const wavy = (length, seed) => new Float64Array(2 * length).map((_, i) => Math.sin(seed + i * i));
const vector = (data) => ({ type: 'complex', data });
const times = (a, x) => matrixProduct(a, complexMatrix(a.columns, 1, x)).data;
const gap = (a, b) => Math.max(...a.map((entry, i) => Math.abs(entry - (b[i] ?? 0))));
const size = fc.integer({ min: 1, max: 40 });

/** Of full rank, of rank 2, with graded columns, or with columns of zeros. */
const matrices = fc.tuple(size, size, fc.integer({ min: 0, max: 3 })).map(([rows, columns, kind]) => {
  if (kind === 1)
    return matrixProduct(complexMatrix(rows, 2, wavy(2 * rows, 1)), complexMatrix(2, columns, wavy(2 * columns, 2)));
  const weight = (j) => [1, 1, 10 ** -j, j % 3 ? 1 : 0][kind];
  return complexMatrix(
    rows,
    columns,
    wavy(rows * columns, 3).map((entry, at) => entry * weight((at >> 1) % columns)),
  );
});

test('Q is unitary and QᴴA is R, within one panel and across several', () => {
  const property = fc.property(
    matrices.filter(({ rows, columns }) => rows >= columns),
    (a) => {
      const { r, applyQ, applyQAdjoint } = factorQr(a);
      const [x, y] = [wavy(a.columns, 4), wavy(a.rows, 5)];
      expect(gap(applyQAdjoint(vector(times(a, x))).data, times(r, x))).toBeLessThan(2e-13);
      expect(gap(applyQ(applyQAdjoint(vector(y))).data, y)).toBeLessThan(1e-13);
      expect(Math.hypot(...applyQ(vector(y)).data)).toBeCloseTo(Math.hypot(...y), 12);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('the SVD has the values of Jacobi’s method, and multiplies back', () => {
  const property = fc.property(matrices, (a) => {
    const { values, applyU, applyUAdjoint, applyV, applyVAdjoint } = factorSvd(a);
    const [x, y] = [wavy(a.columns, 4), wavy(values.length, 5)];
    expect(gap(values, singularValues(a))).toBeLessThan(2e-13);
    const stretched = applyVAdjoint(vector(x)).data.map((part, at) => part * values[at >> 1]);
    expect(gap(applyU(vector(stretched)).data, times(a, x))).toBeLessThan(5e-13);
    expect(gap(applyUAdjoint(applyU(vector(y))).data, y)).toBeLessThan(1e-13);
    expect(gap(applyVAdjoint(applyV(vector(y))).data, y)).toBeLessThan(1e-13);
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test('entries near the ends of the range do no harm, and bad input is refused', () => {
  for (const scale of [1e-300, 1e300]) {
    expect(factorSvd(complexMatrix(2, 1, Float64Array.of(3 * scale, 0, 0, 4 * scale))).values[0] / scale).toBeCloseTo(
      5,
      14,
    );
  }
  expect(() => factorQr(complexMatrix(2, 3))).toThrow(InputError);
  expect(() => factorSvd(complexMatrix(1, 1, Float64Array.of(Number.NaN, 0)))).toThrow(/finite/);
  expect(() => factorSvd(complexMatrix(2, 2)).applyU(vector(wavy(3, 1)))).toThrow(InputError);
});
