import { besselJ, besselK, sphericalBesselJRunScaled } from '../dist/index.js';

const points = Array.from({ length: 1000 }, (_, k) => {
  const [size, angle] = [0.5 + (59.5 * k) / 999, Math.PI * Math.sin(k)];
  return { re: size * Math.cos(angle), im: size * Math.sin(angle) };
});

export default [
  {
    id: 'bessel-j',
    title: 'J of order 2.3 at 1000 points, |z| from 0.5 to 60',
    run: () => points.map((z) => besselJ(2.3, z)),
    targets: { SciPy: 1 },
  },
  { id: 'bessel-k', title: 'K at the same points', run: () => points.map((z) => besselK(2.3, z)) },
  {
    id: 'spherical-run',
    title: 'j_0 … j_1000 at 500 + 5i',
    run: () => sphericalBesselJRunScaled(1000, { re: 500, im: 5 }),
    targets: { SciPy: 50 },
  },
];
