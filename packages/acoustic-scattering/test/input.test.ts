import { InputError, LimitError } from '@prolate/core';
import { expect, test } from 'vitest';
import { acousticScatterer } from '../src';
import { NearField } from '../src/spheroid/near-field';
import { spheroidProblem } from '../src/spheroid/problem';
import { direction, fluid, GAS, RIGID, spheroid } from './bodies.mjs';

const good = { shape: spheroid(1, 0.5), material: RIGID, wavenumber: 2 };
const body = acousticScatterer(good);
const withOptions = (change) => () => acousticScatterer({ ...good, ...change });

test.each([
  [withOptions({ shape: spheroid(-1, 1) }), /shape.polar/],
  [withOptions({ shape: { type: 'sphere', radius: Number.NaN } }), /shape.radius/],
  [withOptions({ wavenumber: 0 }), /wavenumber/],
  [withOptions({ wavenumber: undefined }), /wavenumber is missing/],
  [withOptions({ waveNumber: 1 }), /did you mean "wavenumber"/],
  [withOptions({ material: { type: 'soft' } }), /material.type/],
  [withOptions({ material: { type: 'rigid', densityRatio: 2 } }), /unknown option "densityRatio"/],
  [withOptions({ material: fluid(1) }), /material.speedRatio is missing/],
  [withOptions({ material: fluid(1, 1, -0.1) }), /material.lossParameter/],
  [withOptions({ tolerance: 0 }), /tolerance/],
  [withOptions({ onProgress: true }), /onProgress/],
  [() => body.targetStrength(90), /radians/],
  [() => body.targetStrength([1, Number.NaN]), /theta\[1\]/],
  [() => body.amplitude(direction(1), { theta: 1 }), /scattered.phi is missing/],
  [() => body.pressure(direction(1), [1, 2]), /point must be/],
  [
    () =>
      body.pressure(direction(1), [
        [1, 2, 3],
        [1, 2, Infinity],
      ]),
    /points\[1\]\[2\]/,
  ],
  [() => body.averageTargetStrength({ type: 'normal', mean: 1, standardDeviation: -1 }), /standardDeviation/],
  [() => body.averageTargetStrength({ type: 'uniform', from: 2, to: 1 }), /tilt.to/],
  [() => body.averageTargetStrength({ type: 'binned', angles: [1], weights: [] }), /a weight for each angle/],
  [() => body.averageTargetStrength({ type: 'binned', angles: [1], weights: [0] }), /a weight above 0/],
])('bad input is an InputError that names it (%#)', (call, reason) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(reason);
});

test.each([
  [withOptions({ wavenumber: 1e7 }), /ka is/],
  [withOptions({ wavenumber: 1e7, shape: { type: 'sphere', radius: 1 } }), /ka is/],
  [withOptions({ wavenumber: 1e-30 }), /ka is/],
  [withOptions({ wavenumber: 300, material: GAS }), /interior ka/],
  [withOptions({ material: fluid(1, 1, 1e9) }), /interior ka/],
  [withOptions({ material: fluid(1e30, 1) }), /densityRatio/],
  [withOptions({ shape: spheroid(1, 1e-12) }), /axis ratio/],
  [() => new NearField(spheroidProblem(spheroid(1, 0.9), GAS, 200), 1e-14), /bytes that the near field needs/],
])('input past a limit is a LimitError (%#)', (call, reason) => {
  expect(call).toThrow(LimitError);
  expect(call).toThrow(reason);
});

test('progress rises to 1, and a listener that throws cancels', () => {
  const heard = [];
  acousticScatterer({ ...good, onProgress: (fraction) => heard.push(fraction) });
  expect(heard.length).toBeGreaterThan(3);
  expect(heard).toEqual([...heard].sort((a, b) => a - b));
  expect(heard.at(-1)).toBe(1);
  const cancel = () => {
    throw new Error('cancelled');
  };
  expect(withOptions({ onProgress: cancel })).toThrow('cancelled');
});
