import { ConvergenceError, LimitError } from '@prolate/core';
import { describe, expect, test } from 'vitest';
import { relativeError } from '../../../tools/testing/reference.mjs';
import { mie, orientationAverage, scatteringMatrix, sizeAverage, tMatrix } from '../src';
import { listError, sphere, spheroid } from './particles.mjs';

const INDEX = { re: 1.5, im: 0.02 };
const average = (distribution, options = {}) =>
  sizeAverage({ shape: sphere(1), refractiveIndex: INDEX, wavenumber: 1, distribution, ...options });

describe('small spheres scatter as the sixth moment of the radius, and absorb as the third', () => {
  const r = 1e-5;
  const one = orientationAverage(tMatrix({ shape: sphere(r), refractiveIndex: INDEX, wavenumber: 1 }));
  const rising = (from, count) => (count === 0 ? 1 : from * rising(from + 1, count - 1));

  test.each([
    [{ type: 'gamma', effectiveRadius: r, effectiveVariance: 0.2 }, (p) => 0.2 ** p * rising(1 / 0.2 - 2, p)],
    [{ type: 'gamma', effectiveRadius: r, effectiveVariance: 1e-6 }, (p) => 1e-6 ** p * rising(1e6 - 2, p)],
    [{ type: 'log-normal', medianRadius: r, geometricDeviation: 1.5 }, (p) => Math.exp((p * Math.log(1.5)) ** 2 / 2)],
    [{ type: 'power-law', exponent: 3, minRadius: r, maxRadius: 10 * r }, (p) => (10 ** (p - 2) - 1) / (p - 2) / 0.495],
    [{ type: 'binned', radii: [r, 2 * r, 1], counts: [3, 1, 0] }, (p) => (3 + 2 ** p) / 4],
  ])('for $type (%#)', (distribution, moment) => {
    const { scattering, absorption, error } = average(distribution, { tolerance: 1e-7 });
    expect(error).toBeLessThan(1e-7);
    expect(
      listError([scattering / one.scattering / moment(6), absorption / one.absorption / moment(3)], [1, 1]),
    ).toBeLessThan(1e-7);
  });
});

test('a cut log-normal distribution of large spheres equals a plain sum, within its error', () => {
  const radii = Array.from({ length: 3000 }, (_, i) => 2 * 10 ** ((i + 0.5) / 3000));
  const counts = radii.map((r) => Math.exp(-(Math.log(r / 8) ** 2) / (2 * Math.log(1.4) ** 2)));
  const total = (quantity) =>
    radii.reduce((sum, r, i) => sum + counts[i] * quantity(r, mie({ sizeParameter: r, relativeIndex: INDEX })), 0);
  const scattered = total((r, { qSca }) => Math.PI * r * r * qSca);
  const got = average({ type: 'log-normal', medianRadius: 8, geometricDeviation: 1.4, minRadius: 2, maxRadius: 20 });
  expect(got.error).toBeLessThan(1e-4);
  expect(relativeError(got.scattering, scattered / total(() => 1))).toBeLessThan(got.error);
  expect(
    Math.abs(got.asymmetry - total((r, { qSca, asymmetry }) => Math.PI * r * r * qSca * asymmetry) / scattered),
  ).toBeLessThan(got.error);
});

test('the radius is that of equal volume, and scattering matrices are weighted by what is scattered', () => {
  const options = { shape: spheroid(7, 56), refractiveIndex: INDEX, wavenumber: 1 };
  const { extinction, expansion } = average(
    { type: 'binned', radii: [0.5, 1], counts: [1, 1] },
    { ...options, withExpansion: true, tolerance: 1e-8 },
  );
  const singles = [0.5, 1].map((r) => tMatrix({ ...options, shape: spheroid(r / 2, 4 * r), tolerance: 1e-9 }));
  const [small, large] = singles.map(orientationAverage);
  const [first, second] = singles.map((t) => Object.values(scatteringMatrix(t, 2)));
  const mixed = first.map(
    (value, i) => (small.scattering * value + large.scattering * second[i]) / (small.scattering + large.scattering),
  );
  expect(relativeError(extinction, (small.extinction + large.extinction) / 2)).toBeLessThan(1e-8);
  expect(listError(Object.values(scatteringMatrix(expansion, 2)), mixed)).toBeLessThan(1e-7);
});

test('spheroids are averaged over a gamma distribution, and layers keep their proportions', () => {
  const distribution = { type: 'gamma', effectiveRadius: 1, effectiveVariance: 0.1 };
  const layers = [0.5, 3].map((radius) => ({ shape: sphere(radius), refractiveIndex: INDEX }));
  const [round, nearly, layered] = [
    average(distribution),
    average(distribution, { shape: spheroid(1, 1.001) }),
    sizeAverage({ layers, wavenumber: 1, distribution }),
  ];
  expect(listError([nearly.extinction, layered.extinction], [round.extinction, round.extinction])).toBeLessThan(1e-5);
});

test('a tolerance below what the rule reaches is an error that holds the result', () => {
  const call = () => average({ type: 'power-law', exponent: 0, minRadius: 1, maxRadius: 2 }, { tolerance: 1e-16 });
  expect(call).toThrow(ConvergenceError);
});

test.each([
  [{ type: 'gamma', effectiveRadius: 1, effectiveVariance: 0.6 }, /effectiveVariance/],
  [{ type: 'log-normal', medianRadius: 1, geometricDeviation: 0.3 }, /geometricDeviation/],
  [{ type: 'power-law', exponent: 3, minRadius: 2, maxRadius: 1 }, /no particles between/],
  [{ type: 'binned', radii: [1, 2], counts: [1] }, /one entry for each radius/],
  [{ type: 'binned', radii: [1], counts: [-1] }, /counts\[0\]/],
  [{ type: 'normal' }, /distribution.type/],
])('a bad distribution is named (%#)', (distribution, reason) => {
  expect(() => average(distribution)).toThrow(reason);
});

test('a distribution that reaches past a limit is refused before its small sizes are solved', () => {
  const progress = [];
  const call = () =>
    average(
      { type: 'log-normal', medianRadius: 100, geometricDeviation: 2 },
      { shape: spheroid(1, 2), onProgress: (fraction) => progress.push(fraction) },
    );
  expect(call).toThrow(LimitError);
  expect(progress).toEqual([0]);
});
