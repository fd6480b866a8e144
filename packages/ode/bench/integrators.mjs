import {
  solveByAdams,
  solveByRelaxation,
  solveByRosenbrock,
  solveBySemiImplicitExtrapolation,
  solveByStoermer,
  solveInitialValue,
} from '../dist/index.js';

const acceleration = (_t, [x, y]) => [-x / Math.hypot(x, y) ** 3, -y / Math.hypot(x, y) ** 3];
const span = { from: 0, to: 2 * Math.PI, tolerance: 1e-9 };
const orbit = { ...span, derivative: (t, y) => [y[2], y[3], ...acceleration(t, y)], start: [0.1, 0, 0, Math.sqrt(19)] };
const kinetics = {
  derivative: (_t, [a, b, c]) => [-0.04 * a + 1e4 * b * c, 0.04 * a - 1e4 * b * c - 3e7 * b * b, 3e7 * b * b],
  from: 0,
  to: 1e11,
  start: [1, 0, 0],
  tolerance: 1e-9,
};
const layer = {
  derivative: (_t, [y, v]) => [1e3 * v, 1e3 * y],
  from: 0,
  to: 1,
  startResidual: ([y]) => [y - 1],
  endResidual: ([y]) => [y],
  guess: (t) => [1 - t, 0],
  tolerance: 1e-9,
};

export default [
  { id: 'runge-kutta', title: 'an orbit of eccentricity 0.9, by Runge-Kutta', run: () => solveInitialValue(orbit) },
  { id: 'adams', title: 'the same by Adams', run: () => solveByAdams(orbit) },
  {
    id: 'stoermer',
    title: 'the same by Stoermer',
    run: () => solveByStoermer({ ...span, acceleration, start: [0.1, 0], startDerivative: [0, Math.sqrt(19)] }),
  },
  {
    id: 'rosenbrock',
    title: 'Robertson’s kinetics to t = 1e11, by Rosenbrock',
    run: () => solveByRosenbrock(kinetics),
  },
  { id: 'semi-implicit', title: 'the same by extrapolation', run: () => solveBySemiImplicitExtrapolation(kinetics) },
  { id: 'relaxation', title: 'a boundary layer of width 1e-3, by relaxation', run: () => solveByRelaxation(layer) },
];
