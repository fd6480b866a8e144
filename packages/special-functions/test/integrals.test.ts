import { expect, test } from 'vitest';
import { ellipticE, ellipticK, gamma, gaussLaguerre, gaussLegendre } from '../src';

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
