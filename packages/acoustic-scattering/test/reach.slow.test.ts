import { expect, test } from 'vitest';
import { distance, size } from '../../../tools/testing/reference.mjs';
import { acousticScatterer } from '../src';
import { direction, fluid, GAS, RIGID, SOFT, spheroid, WEAK } from './bodies.mjs';

/** The body with its series carried as far as they go. No tolerance this small is met, so it comes with the error. */
function longest(options) {
  try {
    acousticScatterer({ ...options, tolerance: 1e-20 });
  } catch ({ best }) {
    return best;
  }
}

test.each([
  [spheroid(1, 0.01), RIGID, 200],
  [spheroid(0.01, 1), SOFT, 200],
  [spheroid(0, 1), RIGID, 200],
  [spheroid(1, 0.5), RIGID, 399],
  [spheroid(0.01, 1), WEAK, 200],
  [spheroid(1, 0.01), GAS, 200],
  [spheroid(1, 0.09), fluid(0.61, 0.93), 174],
  [spheroid(1, 0.05), fluid(1.1, 0.9, 0.02), 200],
  [spheroid(1, 0.03), fluid(1.2, 1.1, 0.3), 200],
])(
  'at the end of the range a longer series changes nothing beyond the reported error (%#)',
  (shape, material, wavenumber) => {
    const body = acousticScatterer({ shape, material, wavenumber, tolerance: 1e-10 });
    // One unit in the last place of k draws the rounding errors afresh.
    const reference = longest({ shape, material, wavenumber: wavenumber * (1 + Number.EPSILON) });
    const pairs = [0, 0.4, 1.1, Math.PI / 2].flatMap((theta) =>
      [direction(theta), direction(Math.PI - theta, Math.PI), direction(2, 1)].map((to) => [direction(theta), to]),
    );
    const largest = Math.max(...pairs.map((pair) => size(body.amplitude(...pair))));
    const worst = Math.max(...pairs.map((pair) => distance(body.amplitude(...pair), reference.amplitude(...pair))));
    expect(worst / largest).toBeLessThan(10 * Math.min(body.error, reference.error));
  },
);

test('a sphere at its limit has the forward amplitude of its shadow, and the backscatter of a mirror', () => {
  const body = acousticScatterer({ shape: { type: 'sphere', radius: 1 }, material: SOFT, wavenumber: 1e5 });
  expect(body.crossSections(direction(0)).extinction / (2 * Math.PI)).toBeCloseTo(1 + 0.99615 * 1e5 ** (-2 / 3), 6);
  expect(body.targetStrength(0)).toBeCloseTo(20 * Math.log10(0.5), 7);
});
