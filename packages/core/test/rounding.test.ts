import fc from 'fast-check';
import { expect, test } from 'vitest';
import { productError, sumError } from '../src';

// Whole numbers, so that BigInt gives the exact answer.
const large = fc
  .tuple(fc.integer({ min: -(2 ** 52), max: 2 ** 52 }), fc.nat(70))
  .map(([digits, shift]) => digits * 2 ** shift);

test('a sum and its error add up to the exact sum', () => {
  fc.assert(
    fc.property(large, large, (a, b) => {
      expect(BigInt(a + b) + BigInt(sumError(a, b, a + b))).toBe(BigInt(a) + BigInt(b));
    }),
    { seed: 1 },
  );
});

test('a product and its error add up to the exact product', () => {
  fc.assert(
    fc.property(large, large, (a, b) => {
      expect(BigInt(a * b) + BigInt(productError(a, b, a * b))).toBe(BigInt(a) * BigInt(b));
    }),
    { seed: 1 },
  );
});
