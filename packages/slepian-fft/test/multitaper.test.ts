import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fixture, relativeError } from '../../../tools/testing/reference.mjs';
import {
  crossSpectra,
  dpss,
  fastMultitaperPsd,
  harmonicTest,
  multitaper,
  multitaperPsd,
  removeLines,
  spectrogram,
} from '../src';
import { chiSquareQuantile, studentQuantile } from '../src/multitaper/quantiles';
import { complex, dot, gap, largest, noise, samples } from './signals.mjs';

const peers = (wanted) => fixture(import.meta.url, 'peers').filter(({ kind }) => kind === wanted);
const peerSignal = (length) => samples(length, (n) => Math.sin(n ** 1.5) + Math.cos(0.7 * n) + 2);
const ratios = (got, wanted) => largest(got.map((value, i) => value / wanted[i] - 1));
const shapes = fc.record({
  length: fc.integer({ min: 12, max: 200 }),
  padding: fc.nat(9),
  isComplex: fc.boolean(),
  isTwoSided: fc.boolean(),
});
function caseOf({ length, padding, isComplex, isTwoSided }) {
  const parts = [noise(length, 1), noise(length, 2).map((value) => (isComplex ? value : 0))];
  const options = { nfft: length + padding, sampleRate: 7, detrend: 'none', sides: isTwoSided ? 'two' : undefined };
  return { parts, x: isComplex ? complex(...parts) : parts[0], options };
}

describe('the PSD', () => {
  test('obeys Parseval for odd and even lengths, with padding, on one side or two', () => {
    fc.assert(
      fc.property(shapes, fc.boolean(), (shape, periodic) => {
        const { parts, x, options } = caseOf(shape);
        const { psd } = multitaperPsd(x, { ...options, nw: 3, periodic, weights: 'uniform' });
        const { tapers } = dpss({ length: shape.length, nw: 3, periodic });
        const squares = parts[0].map((re, n) => re * re + parts[1][n] ** 2);
        const energy =
          tapers.reduce(
            (sum, taper) =>
              sum +
              dot(
                taper.map((s) => s * s),
                squares,
              ),
            0,
          ) / tapers.length;
        expect(relativeError((psd.reduce((a, b) => a + b) * 7) / options.nfft, energy)).toBeLessThan(1e-14);
      }),
      { seed: 4 },
    );
  });

  test.each([64, 65])('puts a complex tone at its signed frequency (N = %i)', (length) => {
    const x = complex(
      ...[Math.cos, Math.sin].map((wave) => samples(length, (n) => wave((-2 * Math.PI * 20 * n) / length))),
    );
    const { frequencies, psd } = multitaperPsd(x, { nw: 1, sampleRate: length });
    expect([frequencies[0], frequencies[psd.indexOf(largest(psd))]]).toEqual([-32, -20]);
  });

  test.each(peers('periodogram'))('is the mean of SciPy’s periodograms (N = $length)', ({ length, nfft, psd }) => {
    const options = { nw: 3, nfft, sampleRate: 10, weights: 'uniform', detrend: 'linear' };
    expect(ratios(multitaperPsd(peerSignal(length), options).psd, psd)).toBeLessThan(1e-11);
  });

  test.each(peers('mne'))('is that of MNE (N = $length)', ({ length, bandwidth, sampleRate, psd }) => {
    const options = { bandwidth, sampleRate, periodic: true, minConcentration: 0.9 };
    expect(ratios(multitaperPsd(peerSignal(length), options).psd, psd)).toBeLessThan(1e-10);
  });

  test.each(['uniform', 'eigenvalue', 'adaptive'])(
    'with %s weights is 0 for silence, and scales with the signal',
    (weights) => {
      for (const interval of ['chi-square', 'jackknife']) {
        const { psd, lower, upper } = multitaperPsd(new Float64Array(40), { weights, interval });
        expect(largest([...psd, ...lower, ...upper])).toBe(0);
      }
      const [plain, tiny] = [1, 1e-80].map(
        (factor) =>
          multitaperPsd(
            noise(90).map((value) => factor * value),
            { weights, count: 60 },
          ).psd,
      );
      expect(
        ratios(
          tiny.map((value) => value * 1e160),
          plain,
        ),
      ).toBeLessThan(1e-9);
    },
  );

  test('sees a floor 200 dB down with adaptive weights, and is blind to a trend', () => {
    const x = noise(4096).map((value, n) => Math.sin(n) + 1e-10 * value);
    const { psd } = multitaperPsd(x, { nw: 12, weights: 'adaptive', detrend: 'none' });
    expect(psd.subarray(1200, 2000).reduce((a, b) => a + b) / 800 / (2e-20 / 12)).toBeCloseTo(1, 0);
    const [flat, sloped] = [0, 1e3].map(
      (slope) =>
        multitaperPsd(
          noise(200).map((value, n) => value + slope * (n + 5)),
          { detrend: 'linear' },
        ).psd,
    );
    expect(ratios(sloped, flat)).toBeLessThan(1e-8);
  });

  test.each([
    ['chi-square', 'uniform'],
    ['chi-square', 'adaptive'],
    ['jackknife', 'eigenvalue'],
  ])('has %s intervals that cover white noise (%s)', (interval, weights) => {
    const { lower, upper } = multitaperPsd(noise(60000), { nw: 8, interval, weights, confidence: 0.9 });
    expect(lower.filter((low, bin) => low < 1 / 6 && upper[bin] > 1 / 6).length / lower.length).toBeCloseTo(0.9, 1.4);
  });

  test('has SciPy’s quantiles', () => {
    for (const { degrees, confidence, quantiles } of peers('chi-square')) {
      expect(
        ratios(
          [-1, 1].map((side) => chiSquareQuantile(degrees, (1 + side * confidence) / 2)),
          quantiles,
        ),
      ).toBeLessThan(1e-10);
    }
    for (const { degrees, confidence, quantile } of peers('student')) {
      expect(relativeError(studentQuantile(degrees, confidence), quantile)).toBeLessThan(1e-10);
    }
  });

  test('by the fast method is within its bound of the plain one', () => {
    fc.assert(
      fc.property(
        shapes,
        fc.integer({ min: 2, max: 48 }),
        fc.nat(),
        fc.integer({ min: 2, max: 14 }),
        (shape, percent, pick, digits) => {
          const { x, options } = caseOf(shape);
          const both = { ...options, nw: (shape.length * percent) / 100, count: 1 + (pick % shape.length) };
          const fast = fastMultitaperPsd(x, { ...both, tolerance: 10 ** -digits });
          expect(gap(fast.psd, multitaperPsd(x, { ...both, weights: 'uniform' }).psd)).toBeLessThan(fast.absoluteError);
        },
      ),
      { seed: 5 },
    );
  });

  test('from a plan is the mean of its eigenspectra, however often it is asked', () => {
    const plan = multitaper({ length: 64, weights: 'uniform', sides: 'two' });
    plan.psd(complex(noise(64, 3), noise(64, 4)));
    const { spectra } = plan.eigenspectra(noise(64));
    const mean = samples(64, (bin) =>
      spectra.reduce((sum, { data }) => sum + (data[2 * bin] ** 2 + data[2 * bin + 1] ** 2) / 7, 0),
    );
    expect(ratios(plan.psd(noise(64)).psd, mean)).toBeLessThan(1e-14);
  });
});

describe('lines', () => {
  const hum = (n) =>
    3 * Math.cos((2 * Math.PI * 50.137 * n) / 1000 + 1) + 0.2 * Math.cos((2 * Math.PI * 151.9 * n) / 1000 - 2);
  const floor = noise(2000).map((value) => 5 + 0.1 * value);
  const x = floor.map((value, n) => value + hum(n));

  test('have p-values that are uniform in noise, and 1 in silence', () => {
    const { pValue } = harmonicTest(noise(40000));
    expect(pValue.filter((p) => p < 0.05).length / pValue.length).toBeCloseTo(0.05, 2);
    expect(new Set(harmonicTest(new Float64Array(30)).pValue)).toEqual(new Set([1]));
  });

  test('off the grid are found and removed, and the mean is kept', () => {
    const { signal, lines } = removeLines(x, { sampleRate: 1000 });
    expect(lines).toMatchObject([
      { frequency: expect.closeTo(50.137, 3), amplitude: expect.closeTo(3, 2), phase: expect.closeTo(1, 2) },
      { frequency: expect.closeTo(151.9, 2), amplitude: expect.closeTo(0.2, 2), phase: expect.closeTo(-2, 1) },
    ]);
    expect(gap(signal, floor)).toBeLessThan(0.01);
    expect(removeLines(floor).lines).toEqual([]);
  });

  test('at given frequencies are removed, and those of a complex signal have a sign', () => {
    expect(gap(removeLines(x, { sampleRate: 1000, frequencies: [50.137, 151.9] }).signal, floor)).toBeLessThan(0.005);
    const turning = complex(...[Math.cos, Math.sin].map((wave) => samples(300, (n) => 2 * wave(0.5 - 1.234 * n))));
    const { lines, signal } = removeLines(turning, { detrend: 'none' });
    expect(lines).toMatchObject([
      { frequency: expect.closeTo(-1.234 / (2 * Math.PI), 12), amplitude: expect.closeTo(2, 12) },
    ]);
    expect(largest(signal.data)).toBeLessThan(1e-11);
  });
});

test.each(['uniform', 'adaptive'])('cross-spectra with %s weights find a gain and a delay', (weights) => {
  const source = noise(4002);
  const channels = [
    source.subarray(2),
    source.subarray(0, 4000).map((value) => 3 * value),
    noise(4000, 9),
    new Float64Array(4000),
  ];
  const cross = crossSpectra(channels, { nw: 10, weights });
  const [bin, lag] = [500, (2 * 2 * Math.PI * 500) / 4000];
  const { data } = cross.transfer(0, 1);
  expect(relativeError([data[2 * bin], data[2 * bin + 1]], [3 * Math.cos(lag), -3 * Math.sin(lag)])).toBeLessThan(0.02);
  expect([cross.phase(0, 1)[bin], cross.coherence(0, 1)[bin]]).toEqual([expect.closeTo(lag, 1), expect.closeTo(1, 2)]);
  expect((cross.coherence(0, 2).reduce((a, b) => a + b) / 2001) * cross.count).toBeCloseTo(1, 0);
  expect(largest([...cross.coherence(0, 3), ...cross.transfer(3, 0).data])).toBe(0);
  expect(ratios(cross.psd(2), multitaperPsd(channels[2], { nw: 10, weights }).psd)).toBeLessThan(1e-13);
});

test.each(['eigenvalue', 'adaptive'])('a frame of a spectrogram is the PSD of that frame (%s)', (weights) => {
  const x = noise(1000).map((value, n) => value + Math.sin(n ** 2 / 900));
  const options = { sampleRate: 100, bandwidth: 5, nfft: 200, detrend: 'linear', weights };
  const { times, frequencies, psd } = spectrogram(x, { ...options, frameLength: 129, step: 100, band: [10, 20] });
  expect([times.length, times[3], frequencies[0], frequencies.at(-1)]).toEqual([9, 3.64, 10, 20]);
  expect(psd[3]).toEqual(multitaperPsd(x.subarray(300, 429), options).psd.slice(20, 41));
});
