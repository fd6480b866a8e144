// SciPy is run by the benchmark, and MNE by hand. A projection is held against our own complex FFT of its length.
import { fftPlan } from '@prolate/fft';
import { dpss, fastMultitaperPsd, fastSlepian, multitaperPsd } from '../dist/index.js';

/** Made on first use, since each workload runs in a process of its own. */
function once(make) {
  let value;
  return () => {
    value ??= make();
    return value;
  };
}

const noise = (length) => once(() => new Float64Array(length).map((_, n) => Math.sin(n * n)));

function tapers(length, nw, count, targets = { SciPy: 10 }) {
  const title = `dpss, N = ${length}, NW = ${nw}, ${count} tapers`;
  return { id: `dpss-${length}`, title, run: () => dpss({ length, nw, count }), targets, maxMegabytes: 4000 };
}

function projection(power) {
  const length = 2 ** power;
  const [plan, x] = [once(() => fastSlepian({ length, nw: length / 4, tolerance: 1e-6 })), noise(length)];
  const [transform, data, out] = [once(() => fftPlan(length)), noise(2 * length), noise(2 * length)];
  return {
    id: `project-${power}`,
    title: `one projection, N = 2^${power}, W = 1/4, to 1e-6`,
    run: () => plan().project(x()),
    peers: {
      'one FFT': () => transform().forward({ type: 'complex', data: data() }, { type: 'complex', data: out() }),
    },
    targets: { 'one FFT': 0.1 },
    maxMegabytes: 1000,
  };
}

function psd(id, length, options, targets, estimate = multitaperPsd) {
  const x = noise(length);
  const title = `${estimate.name}, N = ${length}, ${JSON.stringify(options)}`;
  return { id, title, run: () => estimate(x(), options), targets, maxMegabytes: 4000 };
}

export default [
  tapers(1e3, 4, 7),
  tapers(1e5, 4, 7),
  tapers(1e6, 4, 7),
  tapers(1e7, 4, 7, {}),
  tapers(16384, 128, 256),
  ...[10, 12, 14, 16, 18, 20].map(projection),
  psd('psd-1e5', 1e5, { nw: 4 }, { MNE: 10 }),
  psd('psd-1e6', 1e6, { nw: 4 }),
  psd('psd-1e7', 1e7, { nw: 4 }),
  psd('psd-16384', 16384, { nw: 128 }, { MNE: 10 }),
  psd('adaptive-1e5', 1e5, { nw: 4, weights: 'adaptive' }),
  psd('adaptive-16384', 16384, { nw: 128, weights: 'adaptive' }),
  psd('fast-16384', 16384, { nw: 128 }, {}, fastMultitaperPsd),
];
