import { InputError } from '@prolate/core';
import { complexMatrix } from '@prolate/linalg';
import { expect, test } from 'vitest';
import { denseTMatrix, orientationAverage, rotateTMatrix, tMatrix, tMatrixDifference, tMatrixFromDense } from '../src';
import { sphere, spheroid } from './particles.mjs';

const solve = (shape) => tMatrix({ shape, refractiveIndex: 1.5, wavenumber: 1 });

test.each([
  [solve(sphere(1)), 'diagonal', Infinity],
  [solve(spheroid(0.5, 1)), 'blocks', Infinity],
  [rotateTMatrix(solve(spheroid(0.5, 1)), { alpha: 1, beta: 1 }), 'blocks', 1],
])('a dense matrix comes back with the symmetry that it has (%#)', (t, type, rotation) => {
  const back = tMatrixFromDense({ matrix: denseTMatrix(t), wavenumber: 1 });
  expect([back.elements.type, back.symmetry.rotation, back.method]).toEqual([type, rotation, 'imported']);
  expect(tMatrixDifference(t, back)).toBeLessThan(1e-15);
});

test('an imported matrix may amplify, but must have the size of a degree', () => {
  const matrix = complexMatrix(
    6,
    6,
    new Float64Array(72).map((_, at) => (at % 14 === 0 ? 0.1 : 0)),
  );
  expect(orientationAverage(tMatrixFromDense({ matrix, wavenumber: 1 })).extinction).toBeCloseTo(-1.2 * Math.PI, 14);
  expect(() => tMatrixFromDense({ matrix: complexMatrix(7, 7), wavenumber: 1 })).toThrow(InputError);
});
