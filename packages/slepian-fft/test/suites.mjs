import { fixture, relativeError } from '../../../tools/testing/reference.mjs';
import { largest, operatorSignal, spectrumSignals } from './signals.mjs';

const rows = (name) => fixture(import.meta.url, name);
const one = (api, { N, NW, k }) => api.dpss({ length: N, nw: NW, first: k, count: 1 });

/** Of a plain value, or of its logarithm where the reference is a string beyond the range of a double. */
function shareError(value, log10, wanted) {
  if (typeof wanted === 'number') return relativeError(value, wanted);
  const [digits, power] = wanted.split('e').map(Number);
  return Math.LN10 * Math.abs(log10 - power - Math.log10(digits));
}

function operatorSuite(name, key, apply, goalOf) {
  return {
    name,
    cases: rows('operators'),
    measure(api, row) {
      const plan = api.fastSlepian({ length: row.N, nw: row.NW, count: row.K, tolerance: 1e-14 });
      const got = apply(plan, operatorSignal(row), row);
      return { error: largest(row.indices.map((at, j) => got[at] - row[key][j])) / row.norm, goal: goalOf(row) };
    },
  };
}

function spectrumSuite(name, keys, estimate) {
  return {
    name,
    cases: rows('multitaper'),
    rangeOf: ({ sigma }) => (sigma === 1 ? 'noisy' : '100 dB'),
    measure(api, row) {
      const options = { sampleRate: row.fs, nw: row.NW, count: row.K, nfft: row.nfft, detrend: 'none' };
      const got = estimate(api, spectrumSignals(row), options);
      const at = (values, bin) => (values.data ? [values.data[2 * bin], values.data[2 * bin + 1]] : values[bin]);
      const errors = keys.flatMap((key, i) => row.bins.map((bin, j) => relativeError(at(got[i], bin), row[key][j])));
      return { error: largest(errors), goal: row.sigma === 1 ? 1e-10 : 1e-7 };
    },
  };
}

export default [
  {
    name: 'DPSS samples',
    cases: rows('dpss'),
    measure(api, row) {
      const { tapers, error: claimed } = one(api, row);
      const gapWith = (sign) => largest(row.indices.map((at, j) => sign * tapers[0][at] - Number(row.samples[j])));
      const error = (row.scipySignRobust ? gapWith(1) : Math.min(gapWith(1), gapWith(-1))) / row.maxAbs;
      return { error, goal: 2e-13, claimed };
    },
  },
  {
    name: 'DPSS concentration and leakage',
    cases: rows('dpss'),
    measure(api, row) {
      const got = one(api, row);
      const inside = shareError(got.concentrations[0], got.log10Concentrations[0], row.lambda);
      return {
        error: Math.max(inside, shareError(got.leakages[0], got.log10Leakages[0], row.oneMinusLambda)),
        goal: 1e-10,
      };
    },
  },
  operatorSuite(
    'prolate product',
    'prolate',
    (plan, x) => plan.prolate(x),
    () => 1e-15,
  ),
  operatorSuite(
    'Slepian projection',
    'projection',
    (plan, x) => plan.project(x),
    () => 2e-14,
  ),
  operatorSuite(
    'pseudoinverse',
    'pseudoinverse',
    (plan, x) => plan.pseudoinverse(x),
    (row) => 3e-14 + 1e-14 / row.lambdaLast ** 2,
  ),
  operatorSuite(
    'Tikhonov solve',
    'tikhonov',
    (plan, x, row) => plan.tikhonov(x, row.alpha),
    (row) => 1e-14 + 1e-15 / row.alpha,
  ),
  spectrumSuite('multitaper PSD', ['psdUniform', 'psdEigen', 'psdAdaptive', 'adaptiveDof'], (api, [x], options) => {
    const estimates = ['uniform', 'eigenvalue', 'adaptive'].map((weights) =>
      api.multitaperPsd(x, { ...options, weights }),
    );
    return [...estimates.map(({ psd }) => psd), estimates[2].degreesOfFreedom];
  }),
  spectrumSuite(
    'F-test, jackknife and cross-spectra',
    ['fStatistic', 'lineAmplitude', 'jackknifeLogVariance', 'csd', 'coherence'],
    (api, [x, y], options) => {
      const plan = api.multitaper({ ...options, length: x.length, weights: 'uniform' });
      const [{ fStatistic, amplitude }, cross] = [plan.harmonicTest(x), plan.crossSpectra([x, y])];
      return [
        fStatistic,
        amplitude,
        plan.psd(x, { interval: 'jackknife' }).logVariance,
        cross.csd(0, 1),
        cross.coherence(0, 1),
      ];
    },
  ),
];
