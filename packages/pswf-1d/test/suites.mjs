import { fixture, relativeError } from '../../../tools/testing/reference.mjs';

const rows = (name) => fixture(import.meta.url, name);
const rangeOf = ({ c }) => (c <= 1000 ? 'c ≤ 1000' : 'c up to 1e6');

/** The decimal logarithm of a number, or of a string beyond the range of a double. */
export function log10(value) {
  const [digits, power] = (typeof value === 'number' ? value.toExponential(20) : value).split('e');
  return Math.log10(Math.abs(Number(digits))) + Number(power);
}

/** The error against an envelope that is given in the same form as the value. */
function valueSuite(name, file) {
  return {
    name,
    cases: rows(file),
    rangeOf,
    measure(api, { c, n, x, psi, dpsi, envelope, wavenumber }) {
      const f = api.pswf({ c, n });
      const error = Math.max(
        relativeError(f.scaledAt(x), psi, envelope),
        relativeError(f.scaledAt(x, 1), dpsi, envelope) / wavenumber,
      );
      const reach = Math.max(1, Math.abs(x));
      return { error, goal: 1e-15 * (10 + n + c * reach), claimed: f.error * reach };
    },
  };
}

/** The error of a value and a derivative against their own amplitude, so that tails count in relative terms. */
function localError(f, x, value, derivative, rate) {
  const amplitude = Math.hypot(Number(value), Number(derivative) / rate);
  const gap = Math.hypot(f.at(x) - Number(value), (f.derivativeAt(x) - Number(derivative)) / rate);
  return amplitude < 1e-290 ? gap : gap / amplitude;
}

const rateOf = ({ c, chi }, x) => Math.sqrt(1 + Math.abs(chi) + c * c) / Math.sqrt(Math.max(1 - x * x, 1e-4));
const relativeGoal = ({ c, n }) => 1e-14 * (10 + n + c);

export default [
  {
    name: 'χ, |λ| and μ of ψ_n',
    cases: rows('eigenvalues'),
    rangeOf,
    measure(api, row) {
      const f = api.pswf({ c: row.c, n: row.n });
      const plain = [
        [f.chi, row.chi],
        [f.absLambda, row.absLambda],
        [f.concentration, row.mu],
      ].filter(([, wanted]) => typeof wanted === 'number');
      const ofLogarithm = Math.abs(f.log10AbsLambda - row.log10AbsLambda) / Math.max(1, -row.log10AbsLambda);
      const error = Math.max(ofLogarithm, ...plain.map(([got, wanted]) => relativeError(got, wanted)));
      return { error, goal: 1e-13 };
    },
  },
  {
    name: 'leakage of ψ_n',
    cases: rows('eigenvalues').filter(({ oneMinusMu }) => oneMinusMu !== undefined),
    rangeOf,
    measure(api, { c, n, oneMinusMu }) {
      const f = api.pswf({ c, n });
      const isPlain = typeof oneMinusMu === 'number';
      const error = isPlain
        ? relativeError(f.leakage, oneMinusMu)
        : Math.abs(f.log10Leakage - log10(oneMinusMu)) * 2.31;
      return { error, goal: 1e-9 };
    },
  },
  valueSuite('ψ and ψ′ on [−1, 1]', 'values'),
  valueSuite('ψ and ψ′ outside', 'values-outside'),
  {
    name: 'order-α prolates and oblates',
    cases: rows('generalised'),
    measure(api, row) {
      const f = api.gegenbauerPswf({ c: row.c, n: row.n, alpha: row.alpha, kind: row.family });
      const ofValues = localError(f, row.x, row.psi, row.dpsi, rateOf(row, row.x));
      const error = Math.max(ofValues, relativeError(f.chi, row.chi), relativeError(f.absLambda, row.absLambda));
      return { error, goal: relativeGoal(row), claimed: f.error };
    },
  },
  {
    name: 'Jacobi prolates and oblates',
    cases: rows('jacobi'),
    rangeOf: ({ family }) => family,
    measure(api, row) {
      const { c, n, alpha, beta, family: kind, x } = row;
      const f = api.jacobiPswf({ c, n, alpha, beta, kind });
      const rate = rateOf(row, x);
      const largest = Math.max(...f.at([-1, 1]).map(Math.abs));
      const gap = Math.hypot(f.at(x) - row.psi, (f.derivativeAt(x) - row.dpsi) / rate);
      const ofValues = kind === 'prolate' ? localError(f, x, row.psi, row.dpsi, rate) : gap / largest;
      return { error: Math.max(ofValues, relativeError(f.chi, row.chi)), goal: relativeGoal(row), claimed: f.error };
    },
  },
  {
    name: 'Hankel prolates',
    cases: rows('hankel'),
    measure(api, row) {
      const f = api.hankelPswf({ c: row.c, n: row.n, alpha: row.alpha });
      const ofValues = localError(f, row.r, row.phi, row.dphi, rateOf(row, row.r) + row.alpha / row.r);
      const error = Math.max(ofValues, relativeError(f.chi, row.chi), relativeError(f.gamma, row.gamma));
      return { error, goal: relativeGoal(row), claimed: f.error };
    },
  },
  {
    name: 'angular Mathieu functions',
    cases: rows('mathieu'),
    measure(api, { kind, n, q, a, t, value, derivative }) {
      const f = api.mathieu({ kind, n, q });
      const rate = 1 + n + 2 * Math.sqrt(Math.abs(q));
      const error = Math.max(localError(f, t, value, derivative, rate), relativeError(f.characteristicValue, a));
      return { error, goal: 1e-15 * (10 + rate), claimed: f.error };
    },
  },
  {
    name: 'radial Mathieu functions',
    cases: rows('mathieu-radial'),
    measure(api, { kind, n, q, z, ...wanted }) {
      const got = api.mathieuRadial({ kind, n, q }).at(z);
      const error = Math.max(...Object.keys(wanted).map((key) => relativeError(got[key], wanted[key])));
      return { error, goal: 1e-12 };
    },
  },
];
