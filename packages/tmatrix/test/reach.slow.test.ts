import { expect, test } from 'vitest';
import { energyBalance, orientationAverage, tMatrix } from '../dist/index.js';
import { spheroid } from './particles.mjs';

// Twice the size at which Mishchenko's double-precision code stops.
test.each([
  [6, 30],
  [34, 6.8],
  [2.2, 22],
  [22, 2.2],
  [0.7, 14],
  [14, 0.7],
  [96, 48],
])('an ice spheroid of %d by %d converges to 1%%, and conserves energy', (equatorial, polar) => {
  const t = tMatrix({ shape: spheroid(equatorial, polar), refractiveIndex: 1.311, wavenumber: 1, tolerance: 0.01 });
  const lossy = { ...t, isLossless: false };
  expect(t.error).toBeLessThan(0.01);
  expect(orientationAverage(lossy).absorption / orientationAverage(t).scattering).toBeLessThan(t.error);
  if (t.degree < 60) expect(energyBalance(t).imbalance).toBeLessThan(10 * t.error);
});

test('a thin disc converges by the null-field method, and imbedding agrees', () => {
  const solve = (options) =>
    tMatrix({ shape: { type: 'cylinder', radius: 5, length: 1 }, refractiveIndex: 1.2, wavenumber: 1, ...options });
  const [surface, volume] = [
    solve({ method: 'null-field', tolerance: 1e-3 }),
    solve({ method: 'imbedding', tolerance: 1e-2 }),
  ];
  expect(Math.abs(orientationAverage(volume).scattering / orientationAverage(surface).scattering - 1)).toBeLessThan(
    volume.error,
  );
});
