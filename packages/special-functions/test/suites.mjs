import { fixture, goalOf, relativeError, toComplex } from '../../../tools/testing/reference.mjs';

const bessel = fixture(import.meta.url, 'spherical-bessel');
const isPlain = (value) => [value].flat().every((part) => typeof part === 'number');

/** The worst of some named results against the fields of the same names. An exact zero is met in absolute terms. */
const judged = (row, results) => ({
  error: Math.max(...Object.entries(results).map(([key, got]) => relativeError(got, row[key], row[key] || 1e-2))),
  goal: goalOf(row, 1e-13),
});
const rowOf = ({ p, q, pDerivative, qDerivative }, n) => ({ p: p[n], q: q[n], pd: pDerivative[n], qd: qDerivative[n] });

const CYLINDER = { j: 'besselJ', y: 'besselY', i: 'besselI', k: 'besselK', h1: 'hankel1', h2: 'hankel2' };

const cylinderSuite = (name, cases) => ({
  name,
  cases,
  measure(api, row) {
    const z = row.x ?? toComplex(row.z);
    const keys = Object.keys(CYLINDER).filter((key) => key in row);
    const scaled = keys.map((key) => [key, api.besselRunScaled({ kind: key.toUpperCase(), nu: row.nu, z }).values[0]]);
    const plain = keys.filter((key) => isPlain(row[key])).map((key) => [key, api[CYLINDER[key]](row.nu, z)]);
    return [scaled, plain]
      .map((results) => judged(row, Object.fromEntries(results)))
      .reduce((a, b) => (b.error > a.error ? b : a));
  },
});

const harmonicSuite = (name, cases) => ({
  name,
  cases,
  rangeOf: ({ kind }) => kind,
  measure(api, row) {
    const { kind, m, n, x, xMinusOne } = row;
    return judged(
      row,
      rowOf(api[`${kind}HarmonicsScaled`](kind === 'oblate' ? { m, nMax: n, x } : { m, nMax: n, xMinusOne }), n),
    );
  },
});

const parabolicSuite = (name, cases) => ({
  name,
  cases,
  measure(api, row) {
    const { u, v, uDerivative, vDerivative } = api.parabolicCylinderRunScaled({ a: row.a, x: row.x });
    return judged(row, { u: u[0], v: v[0], ud: uDerivative[0], vd: vDerivative[0] });
  },
});

export default [
  cylinderSuite('Bessel J, Y, I and K of real argument', fixture(import.meta.url, 'bessel-real')),
  cylinderSuite('Bessel and Hankel functions of complex argument', fixture(import.meta.url, 'bessel-complex')),
  harmonicSuite('Legendre functions off the cut', fixture(import.meta.url, 'legendre-off-cut')),
  parabolicSuite('parabolic cylinder functions', fixture(import.meta.url, 'parabolic-cylinder')),
  cylinderSuite('Bessel and Hankel functions at the edges', fixture(import.meta.url, 'bessel-edges')),
  harmonicSuite('Legendre functions off the cut, at the edges', fixture(import.meta.url, 'legendre-edges')),
  parabolicSuite('parabolic cylinder functions at the edges', fixture(import.meta.url, 'parabolic-edges')),
  {
    name: 'Ferrers P and Q, and derivatives',
    cases: fixture(import.meta.url, 'ferrers'),
    measure: (api, row) => judged(row, rowOf(api.ferrersFunctionsScaled({ m: row.m, nMax: row.n, x: row.x }), row.n)),
  },
  {
    name: 'spherical Bessel y, and derivatives',
    cases: bessel,
    measure(api, row) {
      const z = toComplex(row.z);
      const [j, y, h1] = ['j', 'y', 'h1'].map((kind) => api.sphericalBesselRunScaled({ kind, nMax: row.n, z }));
      const [jd, yd, h1d] = [j, y, h1].map(({ derivatives }) => derivatives[row.n]);
      return judged(row, { y: y.values[row.n], jd, yd, h1d, logDerivPsi: api.riccatiLogDerivatives(row.n, z)[row.n] });
    },
  },
  {
    name: 'spherical Bessel j and h⁽¹⁾, scaled',
    cases: bessel,
    measure(api, row) {
      const [j, h1] = [api.sphericalBesselJRunScaled, api.sphericalHankel1RunScaled].map(
        (run) => run(row.n, toComplex(row.z))[row.n],
      );
      return { error: Math.max(relativeError(j, row.j), relativeError(h1, row.h1)), goal: goalOf(row, 1e-13) };
    },
  },
  {
    name: 'spherical Bessel j, y and h⁽¹⁾',
    cases: bessel.filter(({ j, y, h1 }) => [j, y, h1].every(isPlain)),
    measure(api, row) {
      const z = row.z[1] === 0 ? row.z[0] : toComplex(row.z);
      const functions = { j: api.sphericalBesselJ, y: api.sphericalBesselY, h1: api.sphericalHankel1 };
      const errors = Object.entries(functions).map(([key, f]) => relativeError(f(row.n, z), row[key]));
      return { error: Math.max(...errors), goal: goalOf(row, 1e-13) };
    },
  },
  {
    name: 'orthonormal Legendre functions',
    cases: fixture(import.meta.url, 'ferrers').filter(({ pUnit }) => isPlain(pUnit)),
    measure(api, row) {
      const { values } = api.legendreBasis({ m: row.m, nMax: row.n }).at(row.x);
      return { error: relativeError(values[row.n - row.m], row.pUnit), goal: goalOf(row, 1e-13) };
    },
  },
  {
    name: 'Carlson’s and incomplete elliptic integrals',
    cases: fixture(import.meta.url, 'elliptic'),
    measure: (api, { name, args, value }) => ({ error: relativeError(api[name](...args), value), goal: 1e-13 }),
  },
  {
    name: 'Wigner d',
    cases: fixture(import.meta.url, 'wigner-d').filter(({ d }) => isPlain(d)),
    measure: (api, row) => ({
      error: relativeError(api.wignerSmallD(row.j, row.m1, row.m2, row.beta), row.d),
      goal: goalOf(row, 1e-13),
    }),
  },
  {
    name: 'Wigner 3j',
    cases: fixture(import.meta.url, 'wigner-3j').filter(({ value }) => isPlain(value)),
    measure: (api, { j1, j2, j3, m1, m2, m3, value, cond }) => ({
      error: relativeError(api.wigner3j(j1, j2, j3, m1, m2, m3), value),
      goal: goalOf({ cond }, 1e-13),
    }),
  },
];
