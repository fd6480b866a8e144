import { factorLu, realMatrix } from '@prolate/linalg';
import { describe, expect, test } from 'vitest';
import { fixture } from '../../../tools/testing/reference.mjs';
import { bandProjection, dpss, extrapolateSignal, fillGaps, fourierExtension, linearPredictor } from '../src';
import { complex, distance, dot, gap, largest, noise, samples } from './signals.mjs';

const tone =
  (frequency, phase = 0) =>
  (t) =>
    Math.cos(2 * Math.PI * frequency * t + phase);
/** Of bandwidth 0.1. */
const smooth = (t) => tone(0.093, 1)(t) + tone(0.021)(t) - 0.5 * tone(0.06, 2)(t);

describe('band projection', () => {
  test('on close bands is the least-squares fit by their modulated sequences', () => {
    const length = 120;
    const bands = [
      [10, 20],
      [21, 26],
    ];
    const columns = bands.flatMap(([low, high]) =>
      dpss({ length, nw: (high - low) / 2, count: high - low }).tapers.flatMap((taper) =>
        [0, Math.PI / 2].map((phase) => taper.map((value, n) => value * tone((low + high) / 2 / length, phase)(n))),
      ),
    );
    const x = noise(length);
    const gram = realMatrix(columns.length, columns.length, (i, j) => dot(columns[i], columns[j]));
    const weights = factorLu(gram).solve(Float64Array.from(columns, (column) => dot(column, x)));
    const fit = samples(length, (n) =>
      dot(
        weights,
        columns.map((column) => column[n]),
      ),
    );
    expect(
      distance(bandProjection({ length, bands, sampleRate: length, tolerance: 1e-11 }).project(x), fit),
    ).toBeLessThan(1e-11);
  });

  test('parts tones up to the ends of the record', () => {
    const [length, kept] = [3000, tone(0.2, 1)];
    const { project } = bandProjection({
      length,
      bands: [
        [0.15, 0.25],
        [0.45, 0.5],
      ],
      margin: 30,
    });
    const wanted = samples(length, (n) => kept(n) + tone(0.49)(n));
    expect(gap(project(wanted), wanted)).toBeLessThan(1e-6);
    const middle = project(samples(length, (n) => wanted[n] + tone(0.05)(n))).subarray(1000, 2000);
    expect(gap(middle, wanted.subarray(1000, 2000))).toBeLessThan(0.02);
  });

  test('tells the signs of frequency apart in a complex signal, and may keep everything', () => {
    const turning = (frequency) => complex(samples(400, tone(frequency)), samples(400, tone(frequency, -Math.PI / 2)));
    const { project } = bandProjection({ length: 400, bands: [[0.1, 0.3]], margin: 12 });
    expect(gap(project(turning(0.2)).data, turning(0.2).data)).toBeLessThan(1e-4);
    expect(largest(project(turning(-0.2)).data.subarray(300, 500))).toBeLessThan(0.03);
    expect(bandProjection({ length: 9, bands: [[0, 0.5]] }).project(noise(9))).toEqual(noise(9));
    expect(largest(bandProjection({ length: 50, bands: [[0.1, 0.2]] }).project(new Float64Array(50)))).toBe(0);
  });
});

describe.each([0, 1e-4, 1e-2])('with a noise of %d', (level) => {
  const length = 400;
  const clean = samples(length, smooth);
  const x = noise(length).map((value, n) => clean[n] + level * Math.sqrt(12) * value);

  test('extrapolation is within its own estimate, and good nearby', () => {
    const { at, errorAt, noise: measured } = extrapolateSignal(x, { bandwidth: 0.2 });
    for (const t of [-30, -4, -1, 0.5, 200, 200 + 1e-9, 399.25, 400, 403, 408, 420, 1e6]) {
      expect(Math.abs(at(t) - smooth(t))).toBeLessThan(6 * errorAt(t));
    }
    expect(errorAt(400)).toBeLessThan(30 * (level + 1e-6));
    expect(errorAt(500)).toBeCloseTo(1.06, 1);
    expect(measured / Math.max(level, 1e-6)).toBeCloseTo(1, 0);
  });

  test('a linear predictor is the same continuation', () => {
    const { coefficients, error } = linearPredictor({ length, nw: 40, ahead: 2, noise: level });
    expect(dot(coefficients, x)).toBeCloseTo(extrapolateSignal(x, { nw: 40, noise: level }).at(401), 6);
    expect(Math.abs(dot(coefficients, x) - smooth(401))).toBeLessThan(6 * error);
  });

  test.each([
    ['scattered samples', (n) => (n * n) % 7 === 1, 30],
    ['a wavelength', (n) => n >= 100 && n < 110, 300],
    ['the start', (n) => n < 3, 1000],
    ['far too much', (n) => n > 100 && n < 300, Infinity],
  ])('gaps of %s are filled within their estimate', (_name, isMissing, gain) => {
    const missing = Array.from(x, (_, n) => isMissing(n));
    const { signal, error } = fillGaps(
      x.map((value, n) => (missing[n] ? Number.NaN : value)),
      { missing, nw: 40 },
    );
    expect(largest(signal.map((value, n) => (missing[n] ? value - clean[n] : 1e9 * (value - x[n]))))).toBeLessThan(
      6 * error,
    );
    expect(error).toBeLessThan(Math.min(5, gain * (level + 1e-6)));
  });
});

test('complex and silent signals are continued and filled', () => {
  const x = complex(samples(200, smooth), samples(200, tone(0.05)));
  expect(extrapolateSignal(x, { nw: 20 }).at(200).im).toBeCloseTo(1, 4);
  const missing = samples(200, (n) => Number(n === 77));
  expect(gap(fillGaps(x, { missing, nw: 20 }).signal.data, x.data)).toBeLessThan(1e-6);
  expect(largest(fillGaps(new Float64Array(200), { missing, nw: 20 }).signal)).toBe(0);
  expect(extrapolateSignal(new Float64Array(9), { nw: 1 }).at(12)).toBe(0);
});

describe('Fourier extension', () => {
  const functions = { t: (t) => t, 'exp(t)': Math.exp, 'abs(t-0.25)': (t) => Math.abs(t - 0.25) };
  test.each(fixture(import.meta.url, 'fourier-extension'))('of $f with M = $M', (row) => {
    const options = { f: functions[row.f], harmonics: row.M, halfPeriod: row.T };
    const [cut, damped] = [
      fourierExtension({ ...options, cutoff: 1e-4 }),
      fourierExtension({ ...options, alpha: 1e-8 }),
    ];
    expect(gap(row.t.map(cut.at), row.pseudoinverse)).toBeLessThan(1e-9);
    expect(gap(row.t.map(damped.at), row.tikhonov)).toBeLessThan(1e-7);
    expect(gap([cut.error / row.rmsPseudoinverse, damped.error / row.rmsTikhonov], [1, 1])).toBeLessThan(0.01);
  });

  test('goes much further at its default cutoff', () => {
    const { at, error } = fourierExtension({ f: Math.exp, harmonics: 60 });
    expect(error).toBeLessThan(1e-6);
    expect(at(3.3)).toBeCloseTo(Math.exp(0.3), 6);
  });
});
