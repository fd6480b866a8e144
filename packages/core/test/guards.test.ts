import { expect, test } from 'vitest';
import * as core from '../src';

test.each([
  [() => core.checkNumber('eta', 1.5, -1, 1), 'eta must be a finite number from -1 to 1; received 1.5'],
  [() => core.checkNumber('x', Number.NaN), 'x must be a finite number; received NaN'],
  [() => core.checkNumber('x', '1'), 'x must be a finite number; received "1"'],
  [() => core.checkPositive('radius', 0), 'radius must be a finite number above 0; received 0'],
  [() => core.checkInteger('m', 0.5, 0), 'm must be an integer of at least 0; received 0.5'],
  [() => core.checkInteger('m', undefined, 0), 'm is missing; it must be an integer of at least 0'],
  [
    () => core.checkComplex('c', { re: 1 }),
    'c must be a finite number or a complex number { re, im }; received an object',
  ],
  [() => core.checkComplex('c', null), 'c must be a finite number or a complex number { re, im }; received null'],
  [() => core.checkChoice('kind', 'x', ['a', 'b']), 'kind must be one of "a", "b"; received "x"'],
  [() => core.checkFunction('f', 3), 'f must be a function; received 3'],
  [() => core.checkNumbers('v', [1, Infinity]), 'v[1] must be a finite number; received Infinity'],
  [() => core.checkPoint('p', [1, 2]), 'p must be a point [x, y, z]; received an array of length 2'],
  [() => core.checkOptions('o', { nmax: 1 }, ['m', 'nMax']), 'o has an unknown option "nmax"; did you mean "nMax"?'],
  [
    () => core.checkOptions('o', { colour: 1 }, ['m', 'n']),
    'o has an unknown option "colour"; the known ones are m, n',
  ],
  [() => core.checkVariant('s', { type: 'b' }, { a: [] }), 's.type must be one of "a"; received "b"'],
])('a guard names the argument, the value and what would work (%#)', (call, message) => {
  expect(call).toThrow(new core.InputError(message));
});

test('errors have a common base and stable codes', () => {
  const errors = [core.InputError, core.LimitError, core.ConvergenceError, core.FormatError].map(
    (Kind) => new Kind('m'),
  );
  expect(errors.map(({ code }) => code)).toEqual(['INPUT', 'LIMIT', 'CONVERGENCE', 'FORMAT']);
  expect(errors.every((error) => error instanceof core.ProlateError && error instanceof Error)).toBe(true);
});

test('a limit includes its ends', () => {
  expect(core.checkLimit('c', 10, 10, 10)).toBe(10);
  expect(() => core.checkLimit('c', 1e10, 1e4)).toThrow(new core.LimitError('c is 1e+10, above the limit of 10000'));
  expect(() => core.checkLimit('c', 1, 10, 2)).toThrow(/below the limit of 2/);
});

test('a result passes within its tolerance, or within 1e-2 if there is none, and is kept in the error otherwise', () => {
  const result = { error: 1e-3 };
  expect(core.requireAccuracy(result, undefined, () => 'it')).toBe(result);
  expect(() => core.requireAccuracy(result, 1e-4, () => 'it')).toThrow(
    expect.objectContaining({ code: 'CONVERGENCE', best: result }),
  );
  expect(() => core.requireAccuracy({ error: 0.1 }, undefined, () => 'it')).toThrow(core.ConvergenceError);
  expect(() => core.requireAccuracy({ error: Number.NaN }, undefined, () => 'it')).toThrow(core.ConvergenceError);
});

test('switches and tolerances are checked', () => {
  expect([core.checkBoolean('flag', false), core.checkTolerance(1)]).toEqual([false, 1]);
  expect(() => core.checkBoolean('flag', 'no')).toThrow(/flag must be true or false/);
  for (const tolerance of [0, 2]) expect(() => core.checkTolerance(tolerance)).toThrow(/tolerance must be/);
});

test('a best effort is the result that a ConvergenceError holds, if it holds one', () => {
  const failing = (best) => () => {
    throw new core.ConvergenceError('short', best);
  };
  expect(core.bestEffort(failing(7))).toBe(7);
  expect(() => core.bestEffort(failing(undefined))).toThrow('short');
});
