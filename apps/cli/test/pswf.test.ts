import { prolateQuadrature, pswf } from '@prolate/pswf-1d';
import { expect, test } from 'vitest';
import { prolate, rowsOf } from './run';

test('gives eigenvalues, with logarithms for those out of range', () => {
  const [row] = rowsOf('pswf --c 1000 --n 0');
  expect(row).toMatchObject({ c: 1000, n: 0, chi: pswf({ c: 1000, n: 0 }).chi, leakage: 0 });
  expect(row.log10Leakage).toBeCloseTo(Math.log10(5.77405609) - 867, 8);
});

test('gives values on the whole line, a tail as text, and zeros', () => {
  const f = pswf({ c: 5, n: 2, normalization: 'peak' });
  expect(rowsOf('pswf --c 5 --n 2 --x -3,0.5 --normalization peak').map((row) => row.psi)).toEqual([
    ...f.at([-3, 0.5]),
  ]);
  expect(rowsOf('pswf --c 1000 --n 0 --x 1')[0].psi).toMatch(/^2\.4\d*e-432$/);
  expect(rowsOf('pswf --c 5 --n 2 --zeros').map((row) => row.x)).toEqual([...f.zeros()]);
});

test('gives a rule, or a row for each of several', () => {
  const { nodes, weights } = prolateQuadrature({ c: 50, tolerance: 1e-7 });
  const rows = rowsOf('quadrature --c 50 --tolerance 1e-7');
  expect([rows.map((row) => row.node), rows.map((row) => row.weight)]).toEqual([[...nodes], [...weights]]);
  expect(rowsOf('quadrature --c 10,50 --tolerance 1e-7 --summary').map((row) => row.nodes)).toEqual([9, 24]);
});

test.each([
  ['pswf --c 2e6 --n 0', /above the limit/],
  ['pswf --c 1 --n 1 --x 0 --zeros', /does not go with/],
  ['pswf --c 1 --n 1 --normalization peak', /needs --x/],
  ['pswf --c 1 --n 900000:900005 --zeros', /number of rows/],
  ['quadrature --c 5 --count 4 --tolerance 1e-3', /does not go with/],
  ['quadrature --c 5 --count 0', /at least 1/],
  ['quadrature --c 100 --count 5 --kind lobatto', /too few/],
])('%s is refused', (args, message) => {
  const { status, stderr } = prolate(args);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
