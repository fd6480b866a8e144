import { InputError, LimitError } from '@prolate/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { relativeError } from '../../../tools/testing/reference.mjs';
import { ANGLE, DENSITY, FREQUENCY, LENGTH, NO_UNITS, parseComplexes, parseReals } from '../src/input/quantity';
import { cellOf } from '../src/output/table';

test.each([
  ['7cm', LENGTH, [0.07]],
  ['532 nm', LENGTH, [5.32e-7]],
  ['1.1µm', LENGTH, [1.1e-6]],
  ['−2.5e1mm', LENGTH, [-0.025]],
  ['38KHZ', FREQUENCY, [38000]],
  ['1.03g/cm³', DENSITY, [1030]],
  ['90°', ANGLE, [90]],
  [`${Math.PI}rad`, ANGLE, [180]],
  ['12kHz:17kHz:2kHz', FREQUENCY, [12e3, 14e3, 16e3]],
  ['0:2cm:1cm, 1m', LENGTH, [0, 0.01, 0.02, 1]],
  ['-0.3:0.3:0.1', NO_UNITS, [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]],
  ['1,0.5,0', NO_UNITS, [1, 0.5, 0]],
  ['3:1:-1', NO_UNITS, [3, 2, 1]],
  ['2:4', NO_UNITS, [2, 3, 4]],
])('%s is read exactly', (text, units, values) => {
  expect(parseReals(text, units)).toEqual(values);
});

test.each([
  ['7kHz', LENGTH, /one of the units m, km/],
  ['1mHz', FREQUENCY, /one of the units/],
  ['1Mm', LENGTH, /one of the units/],
  ['12:400:2kHz', FREQUENCY, /on every number or on none/],
  ['7,5cm', LENGTH, /point for decimals/],
  ['0,07', LENGTH, /point for decimals/],
  ['1kHz:2kHz', FREQUENCY, /start:stop:step/],
  ['1:2:0', NO_UNITS, /step that leads/],
  ['2:1:1', NO_UNITS, /step that leads/],
  ['0x10', NO_UNITS, /plain number/],
  ['1e999', NO_UNITS, /range of a double/],
  ['1e-999', NO_UNITS, /range of a double/],
  ['Infinity', NO_UNITS, /must be a number/],
  ['', NO_UNITS, /must be a number/],
  ['1,', NO_UNITS, /must be a number/],
])('"%s" is refused', (text, units, reason) => {
  expect(() => parseReals(text, units)).toThrow(InputError);
  expect(() => parseReals(text, units)).toThrow(reason);
});

test('a huge range is refused before it is made', () => {
  expect(() => parseReals('0:1:1e-12', NO_UNITS)).toThrow(LimitError);
});

test('every double is read back from its own text', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (x) => parseReals(String(x), NO_UNITS)[0] === x),
    { seed: 1, numRuns: 500 },
  );
});

test('complex numbers stand in lists beside real ones', () => {
  expect(parseComplexes('1.5+0.02i, 3 - 1e-2j, -i, 2e1i, 1:2')).toEqual([
    { re: 1.5, im: 0.02 },
    { re: 3, im: -0.01 },
    { re: 0, im: -1 },
    { re: 0, im: 20 },
    1,
    2,
  ]);
});

test('a number beyond the range of a double is written with its 17 digits', () => {
  expect([cellOf(1, 1024), cellOf(-1, -1074), cellOf(3, 10)]).toEqual([
    '1.7976931348623159e+308',
    '-4.9406564584124654e-324',
    3072,
  ]);
  fc.assert(
    fc.property(
      fc.double({ min: 1, max: 2, noNaN: true }),
      fc.integer({ min: 1030, max: 30000 }),
      fc.constantFrom(1, -1),
      (mantissa, size, sign) => {
        expect(relativeError({ mantissa, exponent: sign * size }, cellOf(mantissa, sign * size))).toBeLessThan(3e-16);
      },
    ),
    { seed: 2 },
  );
});
