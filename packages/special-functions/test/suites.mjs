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
];
