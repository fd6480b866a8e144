import { InputError, LimitError } from '@prolate/core';
import { describe, expect, test } from 'vitest';
import { relativeError } from '../../../tools/testing/reference.mjs';
import * as api from '../src';

const near = (got, want, goal = 1e-14) => expect(relativeError(got, want)).toBeLessThan(goal);

describe('Legendre functions', () => {
  test('have their closed forms', () => {
    near(api.prolateHarmonic(0, 0, 2).q, 0.5493061443340549);
    near(api.prolateHarmonic(0, 0, { xMinusOne: 1e-20 }).q, Math.log(2e20) / 2);
    near(api.oblateHarmonic(0, 0, 0).q, Math.PI / 2);
    near(api.oblateHarmonic(1, 0, 3).q, 1 - 3 * Math.atan(1 / 3));
    near(api.toroidalHarmonic(0, 0, 3).q, api.ellipticK(0.5) / Math.SQRT2);
    near(api.ferrersP(2, 1, 0.6), -3 * 0.6 * 0.8);
    expect([api.ferrersP(7, 0, -1), Math.abs(api.ferrersP(7, 2, 1)), api.ferrersP(1, 2, 0.3)]).toEqual([-1, 0, 0]);
  });

  test('of the second kind exist below the order', () => {
    near(api.ferrersQ(1, 4, 0.3), 14.007970051926096);
    near(api.ferrersFunctions({ m: 3, nMax: 0, x: -0.6 }).q[0], -8.125);
  });

  const tables = { prolate: api.prolateHarmonics, oblate: api.oblateHarmonics, toroidal: api.toroidalHarmonics };
  test.each(Object.keys(tables))('keep the Wronskian through a whole %s table', (kind) => {
    for (const x of [1 + 1e-9, 1.0001, 1.3]) {
      const { p, q, pDerivative, qDerivative } = tables[kind]({ m: 1, nMax: 60, x });
      const s = kind === 'oblate' ? x * x + 1 : (x - 1) * (x + 1);
      for (let n = 1; n <= 60; n++) {
        const degree = kind === 'toroidal' ? n - 0.5 : n;
        near(s * (p[n] * qDerivative[n] - pDerivative[n] * q[n]), degree * (degree + 1), 1e-13);
      }
    }
  });

  test('sum to Heine’s 1/(x − t), on both sides of the switch near 1', () => {
    const { p } = api.ferrersFunctions({ m: 0, nMax: 400, x: 0.3 });
    const { q } = api.prolateHarmonics({ m: 0, nMax: 400, x: 1.01 });
    near(
      q.reduce((sum, value, n) => sum + (2 * n + 1) * value * p[n], 0),
      1 / 0.71,
      1e-13,
    );
    const [short, long] = [10, 400].map((nMax) => api.prolateHarmonics({ m: 0, nMax, xMinusOne: 1e-3 }).q[7]);
    near(short, long, 1e-13);
  });

  test('refuse bad input', () => {
    expect(() => api.prolateHarmonics({ m: 0, nMax: 2, x: 1 })).toThrow(/above 1/);
    expect(() => api.toroidalHarmonics({ m: 0, nMax: 2, x: 2, xMinusOne: 1 })).toThrow(/either/);
    expect(() => api.oblateHarmonic(1, 0, -1)).toThrow(InputError);
    expect(() => api.prolateHarmonic(1, 0, null)).toThrow(InputError);
    expect(() => api.ferrersQ(1, 0, 1)).toThrow(/infinite/);
    expect(() => api.prolateHarmonic(1e7, 0, 2)).toThrow(LimitError);
  });
});

describe('spherical harmonics', () => {
  const { sphericalHarmonic: y } = api;

  test('have mpmath’s values, and the addition theorem at a high degree', () => {
    near(y(40, -7, 1.1, 0.4), [0.02915263661958702, 0.010364631989549672], 1e-13);
    near(y(5, 3, 2, 1), [0.14383316998778697, -0.020502921161173995]);
    let sum = 0;
    for (let m = -2500; m <= 2500; m++) sum += Math.hypot(...Object.values(y(2500, m, 0.5, 1))) ** 2;
    near(sum, 5001 / (4 * Math.PI), 1e-12);
  });

  test.each([
    [2, 3, 3, 1, -2, 1],
    [6, 4, 8, 0, 3, -3],
    [2, 3, 4, 1, -2, 1],
  ])('integrate in threes to Gaunt’s coefficient (%#)', (...indices) => {
    const { nodes, weights } = api.gaussLegendre(12);
    const product = (x) => [0, 1, 2].reduce((all, i) => all * y(indices[i], indices[i + 3], Math.acos(x), 0).re, 1);
    expect(api.gaunt(...indices)).toBeCloseTo(
      2 * Math.PI * nodes.reduce((sum, x, i) => sum + weights[i] * product(x), 0),
      14,
    );
  });
});

describe('parabolic cylinder functions', () => {
  const { parabolicCylinderD: d, parabolicCylinderU: u, parabolicCylinderV: v } = api;

  test('depend on the last bit of an order next to a whole one', () => {
    near(d(49.99999999999999, -22.360679774997894), 3.14292845578541e37, 1e-13);
    near(d(63.99999999999999, -20), 2.761826898598435e37, 1e-13);
    near(d(3, -20), (-8000 + 60) * Math.exp(-100), 1e-13);
  });

  test.each([0, 0.01, 3, 15, -3, -15])('in a run equal their single values at %d', (x) => {
    for (const a of [-30.25, -30.5, -30]) {
      const run = api.parabolicCylinderRun({ a, count: 60, x });
      for (let k = 0; k < 60; k += 7) {
        for (const [key, f] of Object.entries({ u, v })) {
          const size = Math.abs(run[key][k]) + Math.abs(run[`${key}Derivative`][k]) / 6;
          expect(Math.abs(run[key][k] - f(a + k, x))).toBeLessThan(2e-13 * size);
        }
      }
    }
  });

  test('leave the range of a double as IEEE numbers do, and refuse bad input', () => {
    expect([u(1, 1e300), u(1, -1e300), v(-1e5, 1e9)]).toEqual([0, Infinity, Infinity]);
    expect(() => u(Number.NaN, 1)).toThrow(InputError);
    expect(() => u(1e6, 1)).toThrow(LimitError);
  });
});

test('the Gauss-Hermite and Gauss-Jacobi rules integrate their powers', () => {
  const moment = ({ nodes, weights }, f) => nodes.reduce((sum, x, i) => sum + weights[i] * f(x), 0);
  near(
    moment(api.gaussHermite(31), (x) => x ** 60),
    api.gamma(30.5),
    1e-13,
  );
  for (const [alpha, beta] of [
    [-0.5, -0.5],
    [2.3, -0.9],
    [40, 7],
  ]) {
    const exact =
      (2 ** (alpha + beta + 20) * api.gamma(alpha + 1) * api.gamma(beta + 20)) / api.gamma(alpha + beta + 21);
    near(
      moment(api.gaussJacobi(10, alpha, beta), (x) => (1 + x) ** 19),
      exact,
      1e-13,
    );
  }
  expect(() => api.gaussJacobi(3, -1, 0)).toThrow(/alpha/);
});

test('elliptic integrals refuse arguments for which they diverge', () => {
  expect(() => api.carlsonRF(0, 0, 1)).toThrow(/diverges/);
  expect(() => api.carlsonRJ(1, 1, 1, -1)).toThrow(InputError);
  expect(() => api.incompleteEllipticF(2, 1)).toThrow(InputError);
  expect(api.carlsonRG(0, 0, 4)).toBe(1);
});
