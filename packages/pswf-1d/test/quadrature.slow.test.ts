import { expect, test } from 'vitest';
import { fixture } from '../../../tools/testing/reference.mjs';
import { exponentialBasis, exponentialQuadrature, galerkinMatrices, prolateQuadrature } from '../src';
import { ruleError } from './measures';
import { testTables } from './tables';
import { trustedCount } from './trusted';

testTables(({ c }) => c > 500);

test('above c = 5000 the rule is the cardinal one, and keeps its promise', () => {
  const rule = prolateQuadrature({ c: 3e4, tolerance: 1e-10 });
  expect(rule.kind).toBe('cardinal');
  expect(ruleError(rule, 3e4, undefined, 300)).toBeLessThan(1e-10 + 1e-16 * (200 + 3e4));
});

const table = fixture(import.meta.url, 'exponential-quadrature').filter(({ kind }) => kind === 'table2');
test.each(table.filter(({ bandlimit }) => bandlimit > 500))('a Toeplitz rule for c = $bandlimit', (row) => {
  const rule = exponentialQuadrature({ c: row.bandlimit, tolerance: row.printedError / 2 });
  expect(Math.abs(rule.nodes.length - row.n)).toBeLessThanOrEqual(1);
  expect(ruleError(rule, row.bandlimit)).toBeLessThan(row.printedError);
});

test('a basis of exponentials copes with hundreds of equal eigenvalues', () => {
  expect(exponentialBasis({ c: 1000 }).error).toBeLessThan(1e-7);
});

const trusted = fixture(import.meta.url, 'spectral').filter(({ kind, N }) => kind === 'trusted' && N > 200);
test.each(trusted)('Galerkin’s method has $count trusted eigenvalues of $N', ({ c, N, count }) => {
  expect(trustedCount(galerkinMatrices({ c, degree: N }))).toBe(count);
});
