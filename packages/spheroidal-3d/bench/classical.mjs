import { generalizedAngularMode, spheroidalHarmonic } from '../dist/index.js';

const byEach = (solve, methods) =>
  methods.map((method) => ({
    id: method,
    title: `m = 2, n = 5, c = 10, by ${method}`,
    run: () => solve({ m: 2, n: 5, cSquared: 100, method }),
  }));

export default [
  ...byEach(generalizedAngularMode, ['five-term', 'dvr']),
  ...byEach(spheroidalHarmonic, ['fitting-point', 'shooting', 'relaxation']),
];
