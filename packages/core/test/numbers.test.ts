import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { distance, relativeError } from '../../../tools/testing/reference.mjs';
import * as core from '../src';

const { complex } = core;
const seed = 1;
const moderate = fc.integer({ min: -1e6, max: 1e6 }).map((k) => k / 977);
const nonzero = fc.record({ re: moderate, im: moderate }).filter(({ re, im }) => re !== 0 || im !== 0);

describe('complex numbers', () => {
  test('division undoes multiplication, and the square root undoes the square', () => {
    fc.assert(
      fc.property(nonzero, nonzero, (a, b) => {
        expect(relativeError(core.divide(core.multiply(a, b), b), a)).toBeLessThan(1e-15);
        const root = core.squareRoot(a);
        expect(root.re).toBeGreaterThanOrEqual(0);
        expect(relativeError(core.multiply(root, root), a)).toBeLessThan(1e-15);
      }),
      { seed },
    );
  });

  test('modulus and division survive where squares would not', () => {
    expect(core.modulus(complex(3e200, 4e200)) / 5e200).toBeCloseTo(1, 15);
    expect(core.modulus(complex(3e-200, 4e-200)) / 5e-200).toBeCloseTo(1, 15);
    expect(core.divide(complex(1e300, 1e300), complex(1e300, -1e300))).toEqual(complex(0, 1));
  });

  test('a signed zero picks the side of the cut of the square root', () => {
    expect(core.squareRoot(complex(-4, 0))).toEqual(complex(0, 2));
    expect(core.squareRoot(complex(-4, -0))).toEqual(complex(0, -2));
  });

  test.each([-5, -2, -1, 0, 1, 2, 3, 6])('i to the power %i', (power) => {
    const expected = core.multiply(complex(2, 3), core.phasor((power * Math.PI) / 2));
    expect(distance(core.timesPowerOfI(complex(2, 3), power), expected)).toBeLessThan(1e-14);
  });
});

describe('scaled numbers', () => {
  test('every double, subnormals included, comes back exactly', () => {
    fc.assert(
      fc.property(fc.double({ noNaN: true }), (x) => {
        const { mantissa } = core.scaled(x);
        expect(core.unscale(core.scaled(x))).toBe(x);
        if (x !== 0 && Number.isFinite(x)) expect(Math.floor(Math.abs(mantissa))).toBe(1);
      }),
      { seed },
    );
  });

  test('the plain value overflows and underflows as IEEE arithmetic does', () => {
    expect(core.timesPowerOfTwo(-1, 5000)).toBe(-Infinity);
    expect(core.timesPowerOfTwo(1, -1074)).toBe(Number.MIN_VALUE);
    expect(core.timesPowerOfTwo(Number.MIN_VALUE, 2097)).toBe(2 ** 1023);
    expect(core.timesPowerOfTwo(0, 1e9)).toBe(0);
  });

  test('powers and exponentials leave the range of a double', () => {
    expect(relativeError(core.scaledHalfPower(100, 1001), '1.0e1001')).toBeLessThan(1e-13);
    expect(relativeError(core.scaledExp(1000), '1.9700711140170469939e434')).toBeLessThan(1e-15);
    expect(core.scaledHalfPower(0, 0)).toEqual({ mantissa: 1, exponent: 0 });
  });

  test('sums, products and quotients keep their exponents, and a zero swamps nothing', () => {
    const tiny = core.scaledComplex(complex(1, 1), -5000);
    expect(core.unscale(core.divideScaled(core.addScaled(tiny, tiny), tiny))).toEqual(complex(2));
    expect(core.multiplyScaled(tiny, tiny)).toEqual({ mantissa: complex(0, 1), exponent: -9999 });
    expect(core.addScaled(core.scaledComplex(complex(0)), tiny)).toEqual(tiny);
  });
});

test('pooled arrays arrive as zeros and never overlap', () => {
  const arrays = Array.from({ length: 400 }, (_, i) =>
    (i % 2 ? core.pooledDoubles : core.pooledIntegers)(1 + ((i * 37) % 3000)),
  );
  arrays.forEach((array, i) => {
    expect(array.every((entry) => entry === 0)).toBe(true);
    array.fill(i + 1);
  });
  expect(arrays.every((array, i) => array.every((entry) => entry === i + 1))).toBe(true);
});
