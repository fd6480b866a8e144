import { fixture, goalOf, relativeError, toComplex } from '../../../tools/testing/reference.mjs';

const bessel = fixture(import.meta.url, 'spherical-bessel');
const isPlain = (value) => [value].flat().every((part) => typeof part === 'number');

export default [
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
