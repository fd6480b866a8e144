import { InputError, LimitError } from '@prolate/core';
import { expect, test } from 'vitest';
import * as api from '../src';

const f = api.pswf({ c: 3, n: 1 });
const flow = { speed: 1, initial: 0, inflow: 0, duration: 1 };

test.each([
  [() => api.pswf({ c: -1, n: 0 }), /c must be a finite number of at least 0/],
  [() => api.pswf({ c: 1, n: 0.5 }), /n must be an integer/],
  [() => api.pswf({ c: 1 }), /n is missing/],
  [() => api.pswf({ c: 1, n: 0, normalisation: 'peak' }), /did you mean "normalization"/],
  [() => api.pswf({ c: 0, n: 0, normalization: 'slepian' }).at(0), /needs c above 0/],
  [() => api.pswf({ c: 1, n: 0, normalization: 'peak' }).bandlimitDerivativeAt(0), /needs the normalization/],
  [() => f.at(Number.NaN), /x must be a finite number/],
  [() => f.at([0, '1']), /x\[1\]/],
  [() => f.integral(0, 2), /to must be/],
  [() => api.prolateBasis({ c: 1, count: 3, tolerance: 0.1 }), /not both/],
  [() => api.prolateBasis({ c: 1, count: 3 }).tabulate([0, 1.5]), /points\[1\]/],
  [() => api.prolateBasis({ c: 1, count: 3 }).series([1, 2, 3, 4]), /number of coefficients/],
  [() => api.prolateBasis({ c: 1, count: 3 }).expand(Math.log), /f\(-0.9/],
  [() => api.prolateQuadrature({ c: 1, tolerance: 0 }), /above 0/],
  [() => api.prolateQuadrature({ c: 1, kind: 'lobatto', count: 1 }), /at least 2/],
  [() => api.prolateInterpolation({ c: 1, count: 4 }).fit([1, 2]), /must have 4 entries/],
  [() => api.prolateBandlimit({ n: 50, tolerance: 0.9 }), /must be below/],
  [() => api.exponentialQuadrature({ c: 5, weight: (x) => x }), /must not be negative/],
  [() => api.exponentialQuadrature({ c: 5, weight: () => 0 }), /integral above 0/],
  [() => api.caratheodory([1, Number.NaN]), /sequence\[1\]/],
  [() => api.differentiationMatrix({ c: 40, degree: 10 }), /too few/],
  [() => api.solveTwoPoint({ interval: [1, 0] }), /from below to/],
  [() => api.solveTwoPoint({ left: { value: 1 } }), /needs a u or a derivative/],
  [() => api.solveSturmLiouville({ count: 2, a: (x) => x }), /a must be above 0/],
  [() => api.solveAdvection({ ...flow, speed: (x) => x + 0.5 }), /one sign/],
  [() => api.solveAdvection({ ...flow, penalty: 0.2 }), /at least 0.5/],
  [() => api.solveElements({ breakpoints: [0, 0] }), /increasing/],
  [() => api.gegenbauerPswf({ c: 1, n: 0, alpha: -1 }), /above −1/],
  [() => api.jacobiPswf({ c: 1, n: 1, alpha: -1, beta: -1 }), /at least/],
  [() => api.mathieu({ kind: 'se', n: 0, q: 1 }), /at least 1/],
  [() => api.mathieuRadial({ kind: 'Mc', n: 0, q: -1 }), /above 0/],
])('bad input is named: %s', (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

test.each([
  () => api.pswf({ c: 2e6, n: 0 }),
  () => api.pswf({ c: 1e-200, n: 0 }),
  () => api.pswf({ c: 1, n: 1e9 }),
  () => f.at(1e200),
  () => f.derivativeAt(0, 9),
  () => api.prolateBasis({ c: 1, count: 1e6 }),
  () => api.prolateQuadrature({ c: 1e4, kind: 'gauss' }),
  () => api.prolateQuadrature({ c: 1, count: 1e5 }),
  () => api.prolateInterpolation({ c: 1e5 }),
  () => api.exponentialQuadrature({ c: 1e5 }),
  () => api.hermiteExpansion({ c: 100, n: 0, order: 99 }),
  () => api.solveTwoPoint({ degree: 1e5 }),
  () => api.mathieu({ kind: 'ce', n: 0, q: 1e12 }),
])('input past a limit is refused: %s', (call) => {
  expect(call).toThrow(LimitError);
});
