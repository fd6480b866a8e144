import { ConvergenceError, InputError } from '@prolate/core';
import { describe, expect, test } from 'vitest';
import { fixture } from '../../../tools/testing/reference.mjs';
import {
  solveByAdams,
  solveByRosenbrock,
  solveBySemiImplicitExtrapolation,
  solveByStoermer,
  solveInitialValue,
} from '../src';

const stiffMethods = [
  ['Rosenbrock', solveByRosenbrock],
  ['semi-implicit extrapolation', solveBySemiImplicitExtrapolation],
];
const worst = (path, to, exact) =>
  Math.max(...Array.from({ length: 201 }, (_, i) => Math.abs(path.at((to * i) / 200)[0] - exact((to * i) / 200))));

describe.each([['Adams', solveByAdams], ...stiffMethods])('%s', (_, solve) => {
  test.each([1e-3, 1e-8])('meets the tolerance %d between its steps, both ways, when f depends on t', (tolerance) => {
    for (const to of [12, -12]) {
      const path = solve({ derivative: (t, [y]) => [y * Math.cos(t)], from: 0, to, start: [1], tolerance });
      expect(worst(path, to, (t) => Math.exp(Math.sin(t))) / Math.E).toBeLessThan(Math.min(tolerance, 2 * path.error));
    }
  });

  test('says where a pole or the step limit stops it', () => {
    const pole = { derivative: (_t, [y]) => [y * y], from: 0, to: 2, start: [1], maxSteps: 5000, tolerance: 1e-6 };
    expect(() => solve(pole)).toThrow(/t = (0\.999|1\.000)/);
    expect(() => solve({ ...pole, maxSteps: 3 })).toThrow(ConvergenceError);
    expect(() => solve({ ...pole, derivative: () => [Number.NaN] })).toThrow(/not finite after t = 0/);
    expect(() => solve({ ...pole, floor: 0 })).toThrow(InputError);
  });
});

test('Adams calls f less often than Runge-Kutta does', () => {
  const [adams, rungeKutta] = [solveByAdams, solveInitialValue].map((solve) => {
    let calls = 0;
    const derivative = (_t, [x, v]) => {
      calls++;
      return [v, -x];
    };
    solve({ derivative, from: 0, to: 30, start: [0, 1] });
    return calls;
  });
  expect(4 * adams).toBeLessThan(rungeKutta);
});

test('Stoermer’s rule closes an eccentric orbit, and follows a forced oscillator', () => {
  const acceleration = (_t, [x, y]) => [-x / Math.hypot(x, y) ** 3, -y / Math.hypot(x, y) ** 3];
  const start = [0.1, 0, 0, Math.sqrt(19)];
  const orbit = solveByStoermer({
    acceleration,
    from: 0,
    to: 2 * Math.PI,
    start: [0.1, 0],
    startDerivative: start.slice(2),
  });
  expect([...orbit.at(2 * Math.PI)]).toEqual(start.map((y) => expect.closeTo(y, 9)));
  const forced = {
    acceleration: (t, [x]) => [2 * Math.cos(t) - x],
    from: 0,
    to: -20,
    start: [0],
    startDerivative: [0],
  };
  expect(worst(solveByStoermer(forced), -20, (t) => t * Math.sin(t))).toBeLessThan(20e-10);
  expect(() => solveByStoermer({ ...forced, startDerivative: [0, 0] })).toThrow(/startDerivative/);
});

describe.each(stiffMethods)('%s on stiff problems', (name, solve) => {
  const linear = { derivative: (_t, [u, v]) => [998 * u + 1998 * v, -999 * u - 1999 * v], start: [1, 0] };
  const d4 = {
    derivative: (_t, [a, b, c]) => [-0.013 * a - 1000 * a * c, -2500 * b * c, -0.013 * a - 1000 * a * c - 2500 * b * c],
    start: [1, 1, 0],
  };

  test.each(Object.entries({ linear, D4: d4 }))('gives the reference values of %s', (key, problem) => {
    const rows = fixture(import.meta.url, 'stiff-ode').filter((row) => row.problem === key);
    // Rosenbrock's order falls in a component that is enslaved to the others, as the tiny third one of D4 is.
    const floor = key === 'D4' ? (solve === solveByRosenbrock ? 1 : 1e-6) : 1e-30;
    const path = solve({
      ...problem,
      from: 0,
      to: 50,
      floor,
      judgedAt: rows.map(({ x }) => x),
      tolerance: 1e-10,
      maxSteps: 1e6,
    });
    expect(rows).toHaveLength(4);
    for (const { x, y } of rows)
      expect(
        Math.max(...path.at(x).map((own, i) => Math.abs(own - y[i]) / Math.max(floor, Math.abs(y[i])))),
      ).toBeLessThan(1e-10);
  });

  test('needs few steps, with or without a Jacobian', () => {
    const jacobian = (_t, [a, b, c]) => [
      [-0.013 - 1000 * c, 0, -1000 * a],
      [0, -2500 * c, -2500 * b],
      [-0.013 - 1000 * c, -2500 * c, -1000 * a - 2500 * b],
    ];
    for (const more of [{}, { jacobian }]) {
      const path = solve({ ...d4, ...more, from: 0, to: 50, tolerance: 1e-4 });
      expect([path.steps < 50, path.at(50)[0]]).toEqual([true, expect.closeTo(0.5976547, 5)]);
    }
    expect(() => solve({ ...d4, jacobian: () => [[1]], from: 0, to: 1 })).toThrow(/3 rows of 3/);
  });

  test(`gets through van der Pol’s jumps (${name})`, () => {
    const derivative = (_t, [x, v]) => [v, 1e6 * ((1 - x * x) * v - x)];
    const path = solve({ derivative, from: 0, to: 2, start: [2, 0], floor: 1, judgedAt: [2], tolerance: 1e-5 });
    expect(path.at(2)[0]).toBeCloseTo(1.7061677, 5);
  });
});

test('when a finer pass runs out of steps, the one before it is kept', () => {
  const growing = {
    derivative: (t, [y]) => [8 * (y - Math.sin(t)) + Math.cos(t)],
    from: 0,
    to: 2,
    start: [0],
    maxSteps: 500,
  };
  const path = solveInitialValue(growing);
  expect([path.error > 1e-10, worst(path, 2, Math.sin) < path.error]).toEqual([true, true]);
  expect(() => solveInitialValue({ ...growing, tolerance: 1e-10 })).toThrow(/500 steps reached only/);
});
