import { add, complex, InputError, LimitError, multiply, phasor, scale, subtract, unscale } from '@prolate/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { relativeError } from '../../../tools/testing/reference.mjs';
import * as api from '../src';

const { besselI, besselJ, besselK, besselRun, besselRunScaled, besselY, hankel1, hankel2 } = api;
const SINGLE = { J: besselJ, Y: besselY, I: besselI, K: besselK, H1: hankel1, H2: hankel2 };
const KINDS = Object.keys(SINGLE);
const entry = ({ data }, k) => complex(data[2 * k], data[2 * k + 1]);
const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((k) => min + ((max - min) * k) / 1e6);
const points = fc
  .tuple(between(-1, 2), between(-3.14, 3.14))
  .map(([power, angle]) => scale(phasor(angle), 10 ** power));
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 300 });

test('inputs that other libraries get wrong', () => {
  expect(relativeError(besselI(3, -13.2), -42092.8416624478)).toBeLessThan(1e-14);
  expect(
    relativeError(
      api.sphericalBesselRunScaled({ kind: 'y', nMax: 720, z: 3 }).values[720],
      '-2.99495751968665887e+1617',
    ),
  ).toBeLessThan(1e-13);
});

test('a run, across the order 0 too, equals its single values, and its derivative the mean of its neighbours', () => {
  holds(fc.constantFrom(...KINDS), between(-12, 20), points, (kind, nu, z) => {
    const { values, derivatives } = besselRun({ kind, nu, count: 12, z });
    for (const k of [1, 6, 10]) expect(relativeError(entry(values, k), SINGLE[kind](nu + k, z))).toBeLessThan(1e-11);
    const [below, above] = [entry(values, 4), entry(values, 6)];
    const twice = kind === 'I' || kind === 'K' ? add(below, above) : subtract(below, above);
    expect(relativeError(entry(derivatives, 5), scale(twice, kind === 'K' ? -0.5 : 0.5))).toBeLessThan(1e-11);
  });
});

test('exponential scaling multiplies by its factor', () => {
  holds(fc.constantFrom(...KINDS), between(-5, 5), points, (kind, nu, z) => {
    const { re, im } = z;
    const [size, angle] = {
      J: [-Math.abs(im), 0],
      Y: [-Math.abs(im), 0],
      I: [-Math.abs(re), 0],
      K: [re, im],
      H1: [im, -re],
      H2: [-im, re],
    }[kind];
    const wanted = multiply(SINGLE[kind](nu, z), scale(phasor(angle), Math.exp(size)));
    expect(relativeError(entry(besselRun({ kind, nu, z, exponentiallyScaled: true }).values, 0), wanted)).toBeLessThan(
      1e-12,
    );
  });
  const [i, k] = ['I', 'K'].map((kind) => besselRun({ kind, nu: 3, z: 1e300, exponentiallyScaled: true }).values[0]);
  expect(2e300 * i * k).toBeCloseTo(1, 14);
});

test.each([0.3, 15, 21, 400])('the real runs of integer order equal the general ones at %d', (x) => {
  const quick = { ...api.besselJYRun(30, x), ...api.besselIKRunExponentiallyScaled(30, x) };
  for (const kind of ['J', 'Y', 'I', 'K']) {
    const { values } = besselRun({ kind, nu: 0, count: 31, z: x, exponentiallyScaled: true });
    for (const n of [0, 1, 17, 30]) expect(relativeError(values[n], quick[kind.toLowerCase()][n])).toBeLessThan(1e-12);
  }
});

test('the Wronskian holds at the largest order, about its turning point', () => {
  for (const z of [0.99e6, 1e6, 3e6]) {
    const [j, y] = ['J', 'Y'].map((kind) => besselRunScaled({ kind, nu: 1e6 - 0.3, z }));
    const product = (a, b) =>
      unscale({ mantissa: a[0].mantissa * b[0].mantissa, exponent: a[0].exponent + b[0].exponent });
    expect(((product(j.values, y.derivatives) - product(j.derivatives, y.values)) * Math.PI * z) / 2).toBeCloseTo(
      1,
      10,
    );
  }
});

test('the cut, the origin, and the ends of the range', () => {
  expect(besselK(0, complex(-1, 0)).im).toBeCloseTo(-Math.PI * besselI(0, 1), 14);
  expect(besselK(0, complex(-1, -0)).im).toBeCloseTo(Math.PI * besselI(0, 1), 14);
  expect([besselJ(0, 0), besselJ(-2, 0), besselI(0.5, 0), besselJ(2.5, complex(3)).im]).toEqual([1, 0, 0, 0]);
  expect([...besselRun({ kind: 'J', nu: -1, count: 4, z: 0 }).derivatives]).toEqual([-0.5, 0, 0.5, 0]);
  expect([besselI(1, 1e300), besselK(1, 1e300), besselY(400, 0.1), besselJ(400, 0.1)]).toEqual([
    Infinity,
    0,
    -Infinity,
    0,
  ]);
  expect(hankel1(40, 1).re).toBe(besselJ(40, 1));
});

test('spherical and Riccati runs follow from the cylinder functions', () => {
  holds(fc.constantFrom('j', 'y', 'h1', 'h2'), points, (kind, z) => {
    const [plain, riccati] = [false, true].map((flag) => api.sphericalBesselRun({ kind, nMax: 7, z, riccati: flag }));
    const [f, slope, cylinder] = [
      entry(plain.values, 7),
      entry(plain.derivatives, 7),
      SINGLE[kind.toUpperCase()](7.5, z),
    ];
    expect(relativeError(multiply(z, multiply(f, f)), scale(multiply(cylinder, cylinder), Math.PI / 2))).toBeLessThan(
      1e-11,
    );
    expect(relativeError(entry(riccati.values, 7), multiply(z, f))).toBeLessThan(1e-14);
    expect(relativeError(entry(riccati.derivatives, 7), add(f, multiply(z, slope)))).toBeLessThan(1e-12);
  });
  expect(api.sphericalHankel2(3, 2).im).toBe(-api.sphericalBesselY(3, 2));
  expect([...api.sphericalBesselRun({ kind: 'j', nMax: 2, z: 0 }).derivatives]).toEqual([0, 1 / 3, 0]);
});

test.each([
  [() => besselY(1, -2), InputError, /re: -2, im: 0/],
  [() => besselJ(0.5, -2), InputError, /not real/],
  [() => besselK(0, 0), InputError, /infinite/],
  [() => besselJ(-0.5, 0), InputError, /infinite/],
  [() => besselJ(Number.NaN, 1), InputError, /nu/],
  [() => besselJ(2e6, 1), LimitError, /nu/],
  [() => besselRun({ kind: 'Z', nu: 0, z: 1 }), InputError, /kind/],
  [() => besselRunScaled({ kind: 'I', nu: 0, z: 1e9 }), LimitError, /z/],
  [() => api.riccatiLogDerivatives(3, 0), InputError, /pole/],
])('bad input is refused (%#)', (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});
