// The signals of the reference files, and ways of measuring that several tests share.
const { PI, cos, sin } = Math;

export const samples = (length, at) => new Float64Array(length).map((_, n) => at(n));
export const complex = (re, im) => ({
  type: 'complex',
  data: samples(2 * re.length, (at) => (at & 1 ? im : re)[at >> 1]),
});
export const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
export const gap = (a, b) => (a.length === b.length ? largest(a.map((value, i) => value - b[i])) : Number.NaN);
export const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
export const distance = (a, b) => Math.sqrt(a.reduce((sum, value, i) => sum + (value - b[i]) ** 2, 0));

/** Uniform from −½ to ½. */
export function noise(length, seed = 1) {
  let state = seed;
  return samples(length + 10, () => {
    state = (48271 * state) % 2147483647;
    return state / 2147483647 - 0.5;
  }).slice(10);
}

export const operatorSignal = ({ N, NW }) =>
  samples(
    N,
    (n) =>
      cos((2 * PI * ((NW * n) % N)) / N + 0.3) +
      0.5 * cos((2 * PI * (((NW * n) / 2) % N)) / N) +
      0.25 * cos((PI * ((n * n) % (4 * N))) / (2 * N)) +
      n / N,
  );

export function spectrumSignals({ N, sigma }) {
  const [u, w] = [noise(N, 1), noise(N, 2)];
  return [
    samples(
      N,
      (n) => 2 * cos((2 * PI * (n % 8)) / 8 + 0.5) + 0.01 * sin((2 * PI * ((31 * n) % 100)) / 100) + sigma * u[n],
    ),
    samples(N, (n) => cos((2 * PI * (n % 8)) / 8 - 0.25) + sigma * (0.6 * u[n] + 0.8 * w[n])),
  ];
}
