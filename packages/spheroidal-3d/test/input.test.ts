import { ConvergenceError, complex, InputError, LimitError } from '@prolate/core';
import { expect, test } from 'vitest';
import { spheroidalMode, spheroidalModes } from '../src';

const good = { kind: 'prolate', m: 1, n: 2, c: 3 };
const mode = spheroidalMode(good);
const run = spheroidalModes({ kind: 'oblate', m: 1, nMax: 2000, c: 3 });
const withOptions = (change) => () => spheroidalMode({ ...good, ...change });

test.each([
  [withOptions({ n: 0 }), /n must be at least m = 1; received 0/],
  [withOptions({ m: 0.5 }), /m must be an integer/],
  [withOptions({ n: 2.5 }), /n must be an integer/],
  [withOptions({ m: -1 }), /m must be/],
  [withOptions({ c: Number.NaN }), /c must be/],
  [withOptions({ c: -1 }), /negative real part/],
  [withOptions({ c: '3' }), /received "3"/],
  [withOptions({ c: undefined }), /c is missing/],
  [withOptions({ kind: 'Prolate' }), /kind must be/],
  [withOptions({ normalisation: 'unit' }), /did you mean "normalization"/],
  [withOptions({ normalization: 'slepian' }), /normalization must be/],
  [() => spheroidalMode(), /options is missing/],
  [() => spheroidalModes(good), /unknown option "n"/],
  [() => mode.angular(1.0000001), /eta must be/],
  [() => mode.angular([0, Number.NaN]), /eta\[1\]/],
  [() => run.angular([]), /empty/],
  [() => mode.radial(0.999), /xi must be a finite number of at least 1/],
  [() => mode.radial({ xiMinusOne: -1e-30 }), /xiMinusOne must be/],
  [() => mode.radial({ ximinusone: 1 }), /did you mean "xiMinusOne"/],
  [() => mode.radial(null), /xi must be/],
  [() => run.radial(-0.1), /xi must be/],
  [() => spheroidalMode({ ...good, c: 0 }).radial(2), /c must not be 0/],
  [() => run.mode(2001), /n must be/],
  [() => run.legendreMatrix(2), /parity/],
  [() => mode.flammerCoefficients(0), /count/],
])('bad input is an InputError that names it (%#)', (call, reason) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(reason);
});

test.each([
  withOptions({ c: 1e10 }),
  withOptions({ c: 1e-200 }),
  withOptions({ c: complex(1, 500) }),
  withOptions({ n: 1e9 }),
  withOptions({ m: 1e9, n: 1e9 }),
  () => mode.radial(1e15),
  () => spheroidalMode({ ...good, c: complex(3, 1) }).radial(1e9),
  () => mode.radial({ xiMinusOne: 1e-200 }),
  () => mode.legendreCoefficients(1e9),
  () => run.angular(new Float64Array(1e5)),
])('input past a limit is a LimitError (%#)', (call) => {
  expect(call).toThrow(LimitError);
});

test('a mode with no digits left is refused, alone or in a run', () => {
  const c = complex(190, 70);
  expect(() => spheroidalMode({ kind: 'prolate', m: 22, n: 108, c })).toThrow(ConvergenceError);
  expect(() => spheroidalModes({ kind: 'prolate', m: 22, nMax: 108, c })).toThrow(ConvergenceError);
});

test('real input gives real output, and no input is kept or changed', () => {
  const c = { re: 3, im: 0 };
  const points = Float64Array.of(0.9, 0.1);
  const asComplex = spheroidalMode({ ...good, c });
  c.re = 99;
  expect(asComplex.eigenvalue).toEqual(complex(mode.eigenvalue));
  expect(asComplex.radial(2).r2).toEqual(complex(mode.radial(2).r2));
  expect(mode.angular(points).value).toEqual(Float64Array.of(mode.angular(0.9).value, mode.angular(0.1).value));
  expect(points).toEqual(Float64Array.of(0.9, 0.1));
});
