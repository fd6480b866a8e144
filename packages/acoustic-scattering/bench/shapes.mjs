import { acousticScatterer, acousticScatterer2d } from '../dist/index.js';

const material = { type: 'fluid', densityRatio: 2, speedRatio: 1.3 };
const solid = (id, title, shape) => ({
  id,
  title: `a fluid ${title}, ka = 5`,
  run: () => acousticScatterer({ shape, material, wavenumber: 5 }),
});

export default [
  solid('chebyshev', 'Chebyshev body', { type: 'chebyshev', radius: 1 / 1.1, deformation: 0.1, order: 4 }),
  solid('ellipsoid', 'ellipsoid', { type: 'ellipsoid', semiAxes: [0.7, 0.4, 1] }),
  solid('cube', 'cube', { type: 'cube', edge: 2 / Math.sqrt(3) }),
  {
    id: 'ellipse',
    title: 'a fluid elliptic cylinder of ratio 5, ka = 5',
    run: () => acousticScatterer2d({ contour: { type: 'ellipse', semiX: 1, semiY: 0.2 }, material, wavenumber: 5 }),
  },
];
