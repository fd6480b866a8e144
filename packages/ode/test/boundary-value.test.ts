import { ConvergenceError, InputError } from '@prolate/core';
import { expect, test } from 'vitest';
import { solveByFittingPoint, solveByRelaxation, solveByShooting } from '../src';

const zeroAtEnds = { startResidual: ([y]) => [y], endResidual: ([y]) => [y] };
const bratu = (strength) => ({ derivative: (_t, [y, v]) => [v, -strength * Math.exp(y)], from: 0, to: 1 });
const shot = (guess) => ({ start: ([slope]) => [0, slope], residual: ([y]) => [y], guess: [guess] });

test.each([0, 10])('shooting and relaxation find the solution of Bratu’s problem next to the slope %d', (guess) => {
  const shooting = solveByShooting({ ...bratu(1), ...shot(guess) });
  const relaxed = solveByRelaxation({
    ...bratu(1),
    ...zeroAtEnds,
    guess: (t) => [1.5 * guess * t * (1 - t), guess * (1 - 2 * t)],
  });
  // y = 2·ln(cosh(θ/4)/cosh(θ(t − ½)/2)), where θ = √2·cosh(θ/4).
  const theta = 4 * Math.acosh(Math.exp(shooting.at(0.5)[0] / 2));
  expect(theta).toBeCloseTo(Math.SQRT2 * Math.cosh(theta / 4), 8);
  expect(theta > 5).toBe(guess > 0);
  for (const t of [0, 0.123, 0.77, 1])
    expect(relaxed.at(t)[1]).toBeCloseTo(-theta * Math.tanh((theta * (t - 0.5)) / 2), 8);
});

test('a problem without a solution, and one that grows too fast for shooting, are errors', () => {
  expect(() => solveByShooting({ ...bratu(4), ...shot(0) })).toThrow(/no solution/);
  expect(() => solveByRelaxation({ ...bratu(4), ...zeroAtEnds, guess: () => [0, 0] })).toThrow(/no solution/);
  const steep = { derivative: (_t, [y, v]) => [60 * v, 60 * y], from: 0, to: 1 };
  expect(() => solveByShooting({ ...steep, start: ([v]) => [1, v], residual: ([y]) => [y - 1], guess: [0] })).toThrow(
    ConvergenceError,
  );
  const relaxed = solveByRelaxation({
    ...steep,
    startResidual: ([y]) => [y - 1],
    endResidual: ([y]) => [y - 1],
    guess: () => [1, 0],
  });
  expect(relaxed.at(0.9)[0]).toBeCloseTo(Math.exp(-6), 10);
});

test.each([1, -1])('a fitting point finds a level of the oscillator (%d)', (side) => {
  const level = solveByFittingPoint({
    derivative: (t, [y, v], [energy]) => [v, (t * t - energy) * y],
    from: -8 * side,
    to: 8 * side,
    fittingPoint: 0.5,
    start: () => [1, 8 * side],
    end: ([, size]) => [size, -8 * side * size],
    guess: [4.6, 1],
  });
  expect(level.parameters[0]).toBeCloseTo(5, 10);
  for (const t of [-1.3, 2])
    expect(level.at(t)[0] / level.at(0)[0]).toBeCloseTo((1 - 2 * t * t) * Math.exp((-t * t) / 2), 9);
});

test('relaxation finds an eigenvalue, with all the conditions but one at an end', () => {
  const mode = solveByRelaxation({
    derivative: (_t, [y, v, k]) => [k * v, -k * y, 0],
    from: Math.PI,
    to: 0,
    startResidual: ([y]) => [y],
    endResidual: ([y, v]) => [v - 1, y],
    guess: (t) => [Math.sin(2.8 * t), Math.cos(2.8 * t), 2.8],
  });
  expect(mode.at(1)[2]).toBeCloseTo(3, 10);
});

test.each([
  [1e-3, {}],
  [1e-5, { intervals: 200 }],
  [1e-5, { density: (t) => 1 / (1e-5 + t), intervals: 80 }],
])('the mesh moves into a layer of width %d', (width, more) => {
  const layer = solveByRelaxation({
    derivative: (_t, [y, v]) => [v / width, y / width],
    from: 0,
    to: 1,
    startResidual: ([y]) => [y - 1],
    endResidual: ([y]) => [y],
    guess: (t) => [1 - t, 0],
    tolerance: 1e-8,
    ...more,
  });
  expect(layer.mesh[1]).toBeLessThan(width / 4);
  for (const depth of [0.01, 0.7, 3, 11, 500])
    expect(Math.abs(layer.at(depth * width)[0] - Math.exp(-depth))).toBeLessThan(layer.error);
});

test('conditions of the wrong number are refused', () => {
  expect(() => solveByRelaxation({ ...bratu(1), ...zeroAtEnds, endResidual: () => [], guess: () => [0, 0] })).toThrow(
    /2 numbers between them/,
  );
  expect(() => solveByShooting({ ...bratu(1), ...shot(0), residual: () => [0, 0] })).toThrow(InputError);
  expect(() =>
    solveByFittingPoint({ ...bratu(1), start: () => [0, 1], end: () => [0, 1], fittingPoint: 2, guess: [0, 0] }),
  ).toThrow(/fittingPoint/);
});
