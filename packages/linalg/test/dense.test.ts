import { InputError, LimitError } from '@prolate/core';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { complexMatrix, denseEngine, factorLu, matrixProduct, transpose } from '../src';
import { plainKernels } from '../src/dense/plain-kernels';
import { createSimdKernels } from '../src/dense/simd-kernels';

const simd = createSimdKernels();
const filled = (rows, columns, seed, isReal = false) =>
  complexMatrix(
    rows,
    columns,
    Float64Array.from({ length: 2 * rows * columns }, (_, i) => (isReal && i & 1 ? 0 : Math.sin(seed + i * i))),
  );
const literal = (rows, columns, ...entries) => complexMatrix(rows, columns, Float64Array.from(entries));
const gap = (a, b) => a.data.reduce((largest, entry, i) => Math.max(largest, Math.abs(entry - b.data[i])), 0);

function productBy(kernels, a, b) {
  const result = complexMatrix(a.rows, b.columns);
  kernels.multiply(a, b, result);
  return result;
}

describe('the product', () => {
  test('of a small pair is exact', () => {
    expect(matrixProduct(literal(1, 2, 1, 2, 3, -1), literal(2, 1, 0, 1, 2, 2)).data).toEqual(Float64Array.of(6, 5));
  });

  test('agrees with its plain twin at every ragged size, for a complex and a real left factor', () => {
    const size = fc.integer({ min: 1, max: 23 });
    fc.assert(
      fc.property(size, size, size, fc.boolean(), (rows, inner, columns, isReal) => {
        const [a, b] = [filled(rows, inner, 1, isReal), filled(inner, columns, 2)];
        expect(gap(productBy(simd, a, b), productBy(plainKernels, a, b))).toBeLessThan(2e-14);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('is subtracted as its twin subtracts it', () => {
    const [a, b] = [filled(7, 5, 1), filled(5, 9, 2)];
    for (const kernels of [simd, plainKernels]) {
      const result = matrixProduct(a, b);
      kernels.subtractProduct(a, b, result);
      expect(gap(result, complexMatrix(7, 9))).toBeLessThan(1e-14);
    }
  });

  test.each([175, 176, 177, 400])('is right across the strips of an inner size of %i', (inner) => {
    const [a, b] = [filled(7, inner, 1), filled(inner, 9, 2)];
    expect(gap(productBy(simd, a, b), productBy(plainKernels, a, b))).toBeLessThan(3e-13);
  });

  test.each([252, 253, 257, 266])(
    'is right on both sides of the switch to three real products, at %i columns',
    (columns) => {
      const [a, b] = [filled(258, 355, 1), filled(355, columns, 2)];
      expect(gap(productBy(simd, a, b), productBy(plainKernels, a, b))).toBeLessThan(5e-13);
    },
  );

  test('is right when it needs a memory of its own, and leaves nothing behind for the next', () => {
    const [a, b] = [filled(1500, 1, 1), filled(1, 1500, 2)];
    expect(gap(matrixProduct(a, b), productBy(plainKernels, a, b))).toBe(0);
    matrixProduct(filled(8, 8, 1), filled(8, 8, 2));
    expect(matrixProduct(literal(1, 1, 2, 0), literal(1, 1, 0, 3)).data).toEqual(Float64Array.of(0, 6));
  });

  test('transposes as (AB)ᵀ = BᵀAᵀ', () => {
    const [a, b] = [filled(3, 5, 1), filled(5, 2, 2)];
    expect(gap(transpose(matrixProduct(a, b)), matrixProduct(transpose(b), transpose(a)))).toBeLessThan(1e-14);
  });
});

describe('LU', () => {
  test.each([1, 2, 3, 4, 5, 7, 8, 9, 12, 13, 31, 64, 101, 363])(
    'of size %i picks the pivots of its twin, and solves',
    (size) => {
      const [a, b] = [filled(size, size, size), filled(size, 3, 1)];
      const [fast, plain] = [simd, plainKernels].map((kernels) => {
        const factors = filled(size, size, size);
        const pivots = new Int32Array(size);
        const solution = filled(size, 3, 1);
        kernels.factor(factors, pivots);
        kernels.substitute(factors, solution);
        return { factors, pivots, solution };
      });
      expect(fast.pivots).toEqual(plain.pivots);
      expect(gap(fast.factors, plain.factors)).toBeLessThan(1e-10);
      expect(gap(fast.solution, plain.solution)).toBeLessThan(1e-9);
      expect(gap(matrixProduct(a, factorLu(a).solve(b)), b)).toBeLessThan(1e-11);
      expect([a, b]).toEqual([filled(size, size, size), filled(size, 3, 1)]);
    },
  );

  test('exchanges rows past a zero on the diagonal', () => {
    const solution = factorLu(literal(2, 2, 0, 0, 0, 1, 2, 0, 0, 0)).solve(literal(2, 1, 1, 0, 4, 0));
    expect(gap(solution, literal(2, 1, 2, 0, 0, -1))).toBe(0);
  });
});

test.each([
  [() => factorLu(literal(2, 2, 1, 0, 2, 0, 2, 0, 4, 0)), /singular: column 1/],
  [() => factorLu(complexMatrix(6, 6)), /singular: column 0/],
  [() => factorLu(filled(2, 3, 1)), /square/],
  [() => factorLu(literal(2, 2, 1, 0, 0, 0, 0, Number.NaN, 1, 0)), /NaN in row 1, column 0/],
  [() => factorLu(filled(2, 2, 1)).solve(filled(3, 1, 1)), /2 rows/],
  [() => factorLu(literal(1, 1, 1e-300, 0)).solve(literal(1, 1, 1e300, 0)), /overflows/],
  [() => matrixProduct(filled(2, 3, 1), filled(2, 3, 1)), /3 columns/],
  [() => matrixProduct(complexMatrix(1, 1), literal(1, 1, 0, Infinity)), /b must be finite/],
  [() => matrixProduct(literal(1, 1, 1e200, 0), literal(1, 1, 1e200, 0)), /overflows/],
  [() => matrixProduct([[1]], filled(1, 1, 1)), /a must be a ComplexMatrix/],
  [() => complexMatrix(2, 2, new Float64Array(4)), /needs 8 numbers/],
  [() => complexMatrix(0, 2), /rows/],
])('bad input is an InputError that says why (%#)', (call, reason) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(reason);
});

test('a matrix past the limit is refused before it is allocated', () => {
  expect(() => complexMatrix(1e6, 1e6)).toThrow(LimitError);
});

describe('the engine', () => {
  afterEach(() => vi.unstubAllGlobals());

  test('is SIMD in Node', () => {
    expect(denseEngine()).toBe('simd');
  });

  const forbidden = {
    Module: class {
      constructor() {
        throw new Error('refused by a content security policy');
      }
    },
  };
  test.each([undefined, forbidden])(
    'falls back to the plain twin where WebAssembly is absent or forbidden (%#)',
    async (host) => {
      vi.resetModules();
      const fresh = await import('../src');
      vi.stubGlobal('WebAssembly', host);
      const [a, b] = [filled(9, 9, 1), filled(9, 2, 2)];
      expect(fresh.denseEngine()).toBe('plain');
      expect(gap(fresh.matrixProduct(a, fresh.factorLu(a).solve(b)), b)).toBeLessThan(1e-13);
    },
  );
});
