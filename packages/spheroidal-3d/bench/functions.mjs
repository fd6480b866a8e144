import { spheroidalModes } from '../dist/index.js';

function radial(id, kind, c, m, count, xi, targets = {}) {
  const cText = typeof c === 'number' ? c : `${c.re}+${c.im}i`;
  return {
    id,
    title: `${kind} R, c = ${cText}, m = ${m}, ${count} degrees, ξ = ${xi}`,
    run: () => spheroidalModes({ kind, m, nMax: m + count - 1, c }).radial(xi),
    targets: { Fortran: 1, ...targets },
  };
}

const etas = Float64Array.from({ length: 200 }, (_, i) => (i + 0.5) / 200);

export default [
  radial('prolate-10', 'prolate', 10, 0, 30, 1.5, { SciPy: 20 }),
  radial('prolate-100', 'prolate', 100, 5, 120, 1.01),
  radial('prolate-1000', 'prolate', 1000, 50, 500, 1.1),
  radial('oblate-10', 'oblate', 10, 0, 30, 0.5),
  radial('oblate-100', 'oblate', 100, 5, 120, 0.1),
  radial('oblate-1000', 'oblate', 1000, 50, 500, 0.1),
  radial('complex-prolate', 'prolate', { re: 20, im: 2 }, 1, 40, 1.5),
  radial('complex-oblate', 'oblate', { re: 20, im: 2 }, 1, 40, 0.5),
  {
    id: 'angular',
    title: 'prolate S and S′, c = 100, m = 5, 120 degrees × 200 η',
    run: () => spheroidalModes({ kind: 'prolate', m: 5, nMax: 124, c: 100 }).angular(etas),
    targets: { Fortran: 3 },
  },
];
