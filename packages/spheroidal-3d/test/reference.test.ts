import { expect, test } from 'vitest';
import { fixture, relativeError, shortfalls } from '../../../tools/testing/reference.mjs';
import * as api from '../src';
import suites from './suites.mjs';

const hasLargeImaginaryPart = ({ tier }) => tier === 'large Im c';

test.each(suites)('$name meet their goal, and report their error honestly', (suite) => {
  expect(shortfalls({ ...suite, cases: suite.cases.filter((row) => !hasLargeImaginaryPart(row)) }, api)).toEqual([]);
});

test('the digits that a large Im c costs are reported', () => {
  const { cases, measure } = suites.at(-1);
  const results = cases.filter(hasLargeImaginaryPart).map((row) => measure(api, row));
  expect(results.some(({ error, goal }) => error > goal)).toBe(true);
  expect(results.filter(({ error, claimed, resolution }) => !(error <= 10 * claimed + resolution))).toEqual([]);
});

test('the three normalisations and Flammer’s coefficients match', () => {
  const rows = fixture(import.meta.url, 'angular-normalisations');
  expect(rows).toHaveLength(47);
  for (const { kind, m, n, c, eta, dFlammer, ...row } of rows) {
    for (const [key, normalization] of Object.entries({
      unit: 'unit',
      flammer: 'flammer',
      meixner: 'meixner-schafke',
    })) {
      const { value, derivative } = api.spheroidalMode({ kind, m, n, c, normalization }).angular(eta);
      expect(Math.max(relativeError(value, row[key]), relativeError(derivative, row[`${key}D`]))).toBeLessThan(1e-12);
    }
    const coefficients = api
      .spheroidalMode({ kind, m, n, c, normalization: 'flammer' })
      .flammerCoefficients(dFlammer.length);
    expect(Math.max(...dFlammer.map((d, i) => relativeError(coefficients[i], d)))).toBeLessThan(1e-12);
  }
});
