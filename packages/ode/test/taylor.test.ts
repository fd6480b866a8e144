import { ConvergenceError, complex, InputError, LimitError, phasor } from '@prolate/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { distance, relativeError } from '../../../tools/testing/reference.mjs';
import { recessiveLogDerivative, taylorMarch } from '../src';

const equation = (p, q, r) => ({ p, q, r: r.map((entry) => (typeof entry === 'number' ? complex(entry) : entry)) });
const heightOf = ({ value, exponent }) => ({ mantissa: value, exponent });
const slopeOf = ({ derivative, exponent }) => ({ mantissa: derivative, exponent });

const HARMONIC = equation([1, 0, 0], [0, 0], [1, 0, 0]);
const AIRY = equation([1, 0, 0], [0, 0], [0, -1, 0]);
const BESSEL = equation([0, 1, 0], [1, 0], [0, 1, 0]);

describe('a march', () => {
  test('gives the sine anywhere on its way, in either direction and in any order', () => {
    const paths = [500, -500].map((to) =>
      taylorMarch({ equation: HARMONIC, from: 0, to, start: { value: 0, derivative: 1 } }),
    );
    fc.assert(
      fc.property(fc.double({ min: -500, max: 500, noNaN: true }), (x) => {
        const solution = paths[x < 0 ? 1 : 0].at(x);
        expect(relativeError(heightOf(solution), Math.sin(x), 1)).toBeLessThan(5e-14);
        expect(relativeError(slopeOf(solution), Math.cos(x), 1)).toBeLessThan(5e-14);
      }),
      { seed: 1 },
    );
  });

  test('starts at a turning point, where most terms vanish', () => {
    const start = { value: 0.6149266274460007, derivative: 0.4482883573538264 };
    // Bi(10), DLMF table 9.9.
    expect(
      relativeError(heightOf(taylorMarch({ equation: AIRY, from: 0, to: 10, start }).at(10)), 455641153.548225),
    ).toBeLessThan(1e-14);
    // exp(x²/2) has y″ = (1 + x²)·y.
    const gauss = taylorMarch({
      equation: equation([1, 0, 0], [0, 0], [-1, 0, -1]),
      from: 0,
      to: 4,
      start: { value: 1, derivative: 0 },
    });
    expect(relativeError(heightOf(gauss.at(4)), Math.exp(8))).toBeLessThan(1e-14);
  });

  test('does not overflow', () => {
    const growing = equation([1, 0, 0], [0, 0], [-1, 0, 0]);
    const path = taylorMarch({ equation: growing, from: 0, to: 1000, start: { value: 1, derivative: 1 } });
    expect(relativeError(heightOf(path.at(1000)), '1.9700711140170469939e434')).toBeLessThan(1e-13);
  });

  test('leaves a singular point on the regular solution', () => {
    const path = taylorMarch({ equation: BESSEL, from: 0, to: 10, start: 'regular' });
    expect(distance(path.at(0).value, 1)).toBe(0);
    expect(distance(path.at(0.5).value, 0.9384698072408129)).toBeLessThan(1e-15);
    expect(distance(path.at(10).derivative, -0.04347274616886144)).toBeLessThan(2e-15);
  });

  test('takes complex coefficients', () => {
    // exp((1 + 2i)x).
    const path = taylorMarch({
      equation: equation([1, 0, 0], [0, 0], [complex(3, -4), 0, 0]),
      from: 0,
      to: 3,
      start: { value: 1, derivative: complex(1, 2) },
    });
    expect(relativeError(heightOf(path.at(3)), [Math.exp(3) * Math.cos(6), Math.exp(3) * Math.sin(6)])).toBeLessThan(
      1e-14,
    );
  });

  const start = { value: 1, derivative: 0 };
  test.each([
    [{ equation: BESSEL, from: -1, to: 1, start }, InputError, /singular point/],
    [{ equation: HARMONIC, from: 0, to: 1, start: 'regular' }, InputError, /zero of p/],
    [{ equation: { ...HARMONIC, q: [0, Number.NaN] }, from: 0, to: 1, start }, InputError, /equation/],
    [{ equation: HARMONIC, from: 0, to: 1e300, start }, LimitError, /steps/],
  ])('refuses what it cannot do (%#)', (options, kind, reason) => {
    expect(() => taylorMarch(options)).toThrow(kind);
    expect(() => taylorMarch(options)).toThrow(reason);
  });

  test('is not evaluated beyond its ends', () => {
    expect(() => taylorMarch({ equation: HARMONIC, from: 0, to: 1, start }).at(1.1)).toThrow(InputError);
  });
});

describe('the recessive solution', () => {
  test('of the Airy equation is Ai', () => {
    expect(
      relativeError(recessiveLogDerivative(AIRY, 0, complex(1)), -0.2588194037928068 / 0.3550280538878172),
    ).toBeLessThan(2e-15);
  });

  test.each([1e-3, 0.3, 7, 1e6])(
    'of the spherical Bessel equation is the Hankel function of each half plane, at %f',
    (x) => {
      const spherical = equation([0, 1, 0], [2, 0], [0, 1, 0]);
      for (const side of [1, -1]) {
        expect(relativeError(recessiveLogDerivative(spherical, x, phasor(side)), [-1 / x, side])).toBeLessThan(1e-14);
      }
    },
  );

  test('does not exist along a line of oscillation', () => {
    expect(() => recessiveLogDerivative(HARMONIC, 0, complex(1))).toThrow(ConvergenceError);
    expect(() => recessiveLogDerivative(HARMONIC, 0, complex(0))).toThrow(InputError);
  });
});
