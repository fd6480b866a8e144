import { InputError, multiply, toComplex } from '@prolate/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { spheroidalCoordinates, vectorSpheroidalWaves } from '../src';

const STEP = 1e-5;
const shifted = (point, axis, by) => point.map((part, i) => (i === axis ? part + by : part));
const gap = (a, b) => Math.hypot(...a.map((part, i) => part - b[i])) / Math.hypot(...b);
/** Of a function with any list of numbers as its value: its derivative along each axis. */
const slopes = (f, point) =>
  [0, 1, 2].map((axis) =>
    f(shifted(point, axis, STEP)).map((ahead, i) => (ahead - f(shifted(point, axis, -STEP))[i]) / (2 * STEP)),
  );
/** Vectors are [x.re, x.im, y.re, …]. */
const crossed = (entry) =>
  [0, 1, 2].flatMap((axis) =>
    [0, 1].map((part) => entry((axis + 1) % 3, (axis + 2) % 3, part) - entry((axis + 2) % 3, (axis + 1) % 3, part)),
  );

/** The last wave of a run, in Cartesian components, and its ψ. */
function fields({ kind, m, c }, radial) {
  const [waves, coordinates] = [
    vectorSpheroidalWaves({ kind, m, nMax: Math.abs(m) + 2, c }),
    spheroidalCoordinates({ kind, interfocalDistance: 2 }),
  ];
  const cartesian = (name) => (point) => {
    const { xi, eta, phi } = coordinates.fromCartesian(point);
    const units = slopes(([a, b, c]) => coordinates.toCartesian({ eta: a, xi: b, phi: c }), [eta, xi, phi]).map(
      (tangent) => tangent.map((part) => part / Math.hypot(...tangent)),
    );
    const components = Object.values(waves[radial]({ xi, eta, phi })[name]);
    return [0, 1, 2].flatMap((axis) =>
      [4, 5].map((at) => components.reduce((sum, { data }, i) => sum + units[i][axis] * data[at], 0)),
    );
  };
  const psi = (point) => {
    const { xi, eta, phi } = coordinates.fromCartesian(point);
    const factors = [
      waves.modes.radial(xi)[radial === 'regular' ? 'r1' : 'r3'][2],
      waves.modes.angular(eta).value[2],
    ].map(toComplex);
    return Object.values(factors.reduce(multiply, { re: Math.cos(m * phi), im: Math.sin(m * phi) }));
  };
  return { M: cartesian('M'), N: cartesian('N'), psi };
}

test('M is ∇ψ × r, and the curl takes each of M and N to c times the other', () => {
  const family = fc.record({
    kind: fc.constantFrom('prolate', 'oblate'),
    m: fc.integer({ min: -3, max: 3 }),
    c: fc.constantFrom(0.7, 4, { re: 3, im: 1.5 }),
  });
  const part = fc.constantFrom(-1.3, -0.6, 0.4, 0.9);
  const property = fc.property(
    family,
    fc.constantFrom('regular', 'outgoing'),
    fc.tuple(part, part, part),
    (options, radial, point) => {
      const { M, N, psi } = fields(options, radial);
      const gradient = slopes(psi, point);
      expect(
        gap(
          crossed((i, j, part) => gradient[i][part] * point[j]),
          M(point),
        ),
      ).toBeLessThan(1e-7);
      for (const [one, other] of [
        [M, N],
        [N, M],
      ]) {
        const [jacobian, value] = [slopes(one, point), other(point)];
        const timesC = [0, 2, 4].flatMap((at) =>
          Object.values(multiply(toComplex(options.c), { re: value[at], im: value[at + 1] })),
        );
        expect(
          gap(
            crossed((i, j, part) => jacobian[i][2 * j + part]),
            timesC,
          ),
        ).toBeLessThan(2e-5);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test.each([0, 1, -1, 2])('the waves of order %i have their limits on the axis', (m) => {
  const { outgoing } = vectorSpheroidalWaves({ kind: 'prolate', m, nMax: 3, c: 2 });
  const [on, near] = [1, 1 - 1e-14].map((eta) =>
    Object.values(outgoing({ xi: 1.5, eta, phi: 1 })).flatMap((wave) =>
      Object.values(wave).flatMap(({ data }) => [...data]),
    ),
  );
  expect(on).toEqual(near.map((part) => (Math.abs(part) < 1e-4 ? expect.closeTo(0, 13) : expect.closeTo(part, 10))));
});

test('the focal line and c = 0 are refused', () => {
  const options = { kind: 'prolate', m: 1, nMax: 2, c: 2 };
  expect(() => vectorSpheroidalWaves(options).regular({ xi: 1, eta: 0.3, phi: 0 })).toThrow(/focal line/);
  expect(() => vectorSpheroidalWaves({ ...options, c: 0 })).toThrow(InputError);
});
