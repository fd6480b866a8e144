import { expect, test } from 'vitest';
import { adaptiveGaussLegendre, ellipticE, ellipticK, gamma, gaussLaguerre, gaussLegendre, logGamma } from '../src';

test.each([-30, -0.4, 0, 0.3, 0.5, 0.5001, 0.95])('K and E are their integrals at m = %d', (m) => {
  const { nodes, weights } = gaussLegendre(100);
  const integral = (power) =>
    nodes.reduce(
      (sum, u, i) => sum + (Math.PI / 4) * weights[i] * (1 - m * Math.sin((Math.PI * (u + 1)) / 4) ** 2) ** power,
      0,
    );
  expect(ellipticK(m) / integral(-0.5)).toBeCloseTo(1, 14);
  expect(ellipticE(m) / integral(0.5)).toBeCloseTo(1, 14);
});

test('K and E have their limits at m = 1', () => {
  const rest = 2 ** -52;
  expect(ellipticK(1 - rest)).toBeCloseTo(Math.log(4 / Math.sqrt(rest)), 13);
  expect(ellipticE(1 - rest)).toBeCloseTo(1 + (rest / 2) * (Math.log(4 / Math.sqrt(rest)) - 0.5), 15);
  expect([ellipticK(1), ellipticE(1)]).toEqual([Infinity, 1]);
  expect(ellipticE(-1e300) / 1e150).toBeCloseTo(1, 14);
  expect(() => ellipticK(1.1)).toThrow(/at most 1/);
});

test.each([1, 5, 60])('Gauss-Laguerre with %i points is exact for its highest power', (n) => {
  const { nodes, weights } = gaussLaguerre(n);
  for (const power of [0, 2 * n - 1]) {
    expect(nodes.reduce((sum, x, i) => sum + weights[i] * x ** power, 0) / gamma(power + 1)).toBeCloseTo(1, 13);
  }
});

test('the adaptive rule finds a jump, takes waves, and owns up to a pole', () => {
  const f = (x) => (x < 0.3 ? 0 : 2);
  const { nodes, weights, error } = adaptiveGaussLegendre({ f, from: -1, to: 1, wavenumber: 500 });
  const integral = nodes.reduce((sum, x, i) => sum + weights[i] * f(x) * Math.cos(500 * x), 0);
  expect([integral, error]).toEqual([expect.closeTo((Math.sin(500) - Math.sin(150)) / 250, 14), expect.closeTo(0, 14)]);
  expect(adaptiveGaussLegendre({ f: (x) => x ** -0.9, from: 0, to: 1, endWidth: 1e-6 }).error).toBeGreaterThan(1e-3);
});

test.each([1e-300, 0.5, 11.9, 12.1, 170])('ln Γ is the logarithm of Γ at %d', (x) => {
  expect(logGamma(x) / Math.log(gamma(x))).toBeCloseTo(1, 14);
});
