import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';

const signal = (length, seed = 1) => Float64Array.from({ length }, (_, i) => Math.sin(seed + i ** 1.5));
const complex = (data) => ({ type: 'complex', data });
const gap = (a, b) =>
  a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), a.length === b.length ? 0 : 1);

/** One entry of the transform, by its definition. */
function entry(data, k) {
  const n = data.length / 2;
  let [re, im] = [0, 0];
  for (let j = 0; j < n; j++) {
    const angle = (-2 * Math.PI * ((j * k) % n)) / n;
    re += data[2 * j] * Math.cos(angle) - data[2 * j + 1] * Math.sin(angle);
    im += data[2 * j] * Math.sin(angle) + data[2 * j + 1] * Math.cos(angle);
  }
  return [re, im];
}

describe.each(['simd', 'plain'])('the %s engine', (engine) => {
  let api = {};
  beforeAll(async () => {
    vi.resetModules();
    if (engine === 'plain') vi.stubGlobal('WebAssembly', undefined);
    api = await import('../src');
    expect(api.fftEngine()).toBe(engine);
  });
  afterAll(() => vi.unstubAllGlobals());

  test('follows the definition at every length up to 130', () => {
    for (let n = 1; n <= 130; n++) {
      const x = signal(2 * n);
      const spectrum = api.fft(complex(x));
      expect(gap(spectrum.data, Array.from({ length: n }, (_, k) => entry(x, k)).flat())).toBeLessThan(4e-14);
      expect(gap(api.inverseFft(spectrum).data, x)).toBeLessThan(3e-15);
    }
  });

  test.each([4096, 44100, 31 * 29 * 64, 37 * 1024, 100003, 2 ** 21])('keeps its digits at length %i', (n) => {
    const x = signal(2 * n);
    const plan = api.fftPlan(n);
    const { data } = plan.forward(complex(x));
    for (const k of [1, n >> 1, n - 7])
      expect(gap(data.subarray(2 * k, 2 * k + 2), entry(x, k)) / n).toBeLessThan(2e-15);
    expect(gap(plan.inverse(complex(data)).data, x)).toBeLessThan(engine === 'simd' ? 6e-15 : 2e-14);
  });

  test('gives real data the first half of their complex transform', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 300 }), (n) => {
        const x = signal(n);
        const whole = api.fft(complex(new Float64Array(2 * n).map((_, at) => (at & 1 ? 0 : x[at / 2])))).data;
        const spectrum = api.realFft([...x]);
        expect(gap(spectrum.data, whole.subarray(0, 2 * (n >> 1) + 2))).toBeLessThan(4e-14);
        expect(gap(api.inverseRealFft(n, spectrum), x)).toBeLessThan(3e-15);
      }),
      { seed: 1, numRuns: 200, examples: [[1], [2], [3], [4], [6]] },
    );
  });

  test('lets plans take turns, and works in place', () => {
    const [small, x] = [api.fftPlan(12), signal(24)];
    const first = small.forward(complex(x)).data;
    api.fftPlan(2 ** 17).forward(complex(signal(2 ** 18)));
    const inPlace = complex(x.slice());
    expect(small.forward(inPlace, inPlace).data).toEqual(first);
    expect(gap(small.inverse(inPlace, inPlace).data, x)).toBeLessThan(1e-15);
  });

  test('multiplies by a Toeplitz matrix', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 40 }), (rows, columns) => {
        const [column, row, x] = [
          signal(rows),
          signal(columns).map((value, j) => (j ? 1 - value : value)),
          signal(2 * columns, 3),
        ];
        const product = (i, part) =>
          row.reduce((sum, _, j) => sum + (i >= j ? column[i - j] : row[j - i]) * x[2 * j + part], 0);
        const { data } = api.toeplitz({ column, row }).apply(complex(x));
        expect(
          gap(
            data,
            data.map((_, at) => product(at >> 1, at & 1)),
          ),
        ).toBeLessThan(3e-14);
      }),
      { seed: 2 },
    );
    expect(gap(api.toeplitz({ column: [2, 1, 0] }).apply([1, 1, 1]), [3, 4, 3])).toBeLessThan(1e-15);
  });

  test('names bad input', () => {
    expect(() => api.realFft(Float64Array.of(1, 2, Number.NaN, 4))).toThrow(/x\[2\]/);
    expect(() => api.fft(complex(Float64Array.of(1, 2, 3, Infinity, 0, 0)))).toThrow(/x\.data\[3\]/);
    expect(() => api.realFft([1e308, 1e308])).toThrow(/overflows/);
    expect(() => api.fft([1, 2])).toThrow(/interleaved/);
    expect(() => api.realFft([])).toThrow(/at least 1/);
    expect(() => api.fftPlan(4).forward(complex(new Float64Array(6)))).toThrow(/must have 4 entries/);
    expect(() => api.fftPlan(1e9)).toThrow(/limit/);
    expect(() => api.toeplitz({ column: [1], row: [2] })).toThrow(/must start with 1/);
    expect(api.fastFftLength(1025)).toBe(engine === 'simd' ? 1080 : 2048);
  });
});
