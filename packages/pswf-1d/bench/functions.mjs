// The peers are Bremer's and Rokhlin's Fortran, run by hand.
import { prolateBasis, prolateQuadrature, pswf } from '../dist/index.js';

function one(id, c, n, more = {}) {
  return { id, title: `ψ with λ, c = ${c}, n = ${n}`, run: () => pswf({ c, n }), targets: { Bremer: 2 }, ...more };
}

const points = Float64Array.from({ length: 1e4 }, (_, i) => -1 + (i + 0.5) / 5000);

export default [
  one('pswf-30', 30, 0),
  one('pswf-1e4', 1e4, 6400),
  one('pswf-1e6', 1e6, 636700, { maxMegabytes: 300 }),
  {
    id: 'pswf-basis',
    title: '1029 functions with λ, c = 1000',
    run: () => prolateBasis({ c: 1000, count: 1029 }),
    targets: { Rokhlin: 1 },
  },
  {
    id: 'pswf-values',
    title: '1e4 values of ψ_680, c = 1000, with its set-up',
    run: () => pswf({ c: 1000, n: 680 }).at(points),
    targets: { Rokhlin: 5 },
  },
  { id: 'gauss-1000', title: 'Gaussian rule, c = 1000, to 1e-14', run: () => prolateQuadrature({ c: 1000 }) },
  { id: 'cardinal-1e5', title: 'cardinal rule, c = 1e5, to 1e-14', run: () => prolateQuadrature({ c: 1e5 }) },
];
