// T-matrices of spheroids at wavenumber 1. The peer is Mishchenko's Fortran, run by hand at the same tolerance.
import { orientationAverage, tMatrix } from '../dist/index.js';

const solver = (equatorial, polar, re, im, tolerance) => () =>
  tMatrix({ shape: { type: 'spheroid', equatorial, polar }, refractiveIndex: { re, im }, wavenumber: 1, tolerance });

function workload(id, equatorial, polar, re, im, tolerance) {
  const title = `${equatorial} × ${polar}, index ${re} + ${im}i, to ${tolerance}`;
  return { id, title, run: solver(equatorial, polar, re, im, tolerance), targets: { Fortran: 1 } };
}

export default [
  workload('raindrop', 1.6125, 1.2739, 5.206, 2.801, 1e-6),
  workload('prolate', 5, 10, 1.5, 0, 1e-6),
  workload('oblate', 20, 10, 1.5, 0.02, 1e-6),
  workload('ice', 20, 40, 1.311, 0, 1e-3),
  {
    id: 'bubble',
    title: '76.4 × 42.5, index 0.1903, to 1e-7, with its orientation average',
    run: () => orientationAverage(solver(76.4312, 42.4618, 0.1903, 0, 1e-7)()),
    maxMegabytes: 1000,
  },
];
