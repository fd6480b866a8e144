import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  addDoubleDouble,
  divideDoubleDouble,
  doubleDouble,
  multiplyDoubleDouble,
  negateDoubleDouble,
  squareRootDoubleDouble,
} from '../src';

const ONE = 2n ** 200n;
const exactly = ({ high, low }) => BigInt(high * 2 ** 200) + BigInt(low * 2 ** 200);
const numbers = fc.integer({ min: 1, max: 1e9 }).map((k) => doubleDouble(k / 7e4, k / 3e21));

test('double-double arithmetic keeps 31 digits', () => {
  const expectNear = (got, wanted, size = wanted) =>
    expect(Math.abs(Number(got - wanted) / Number(size))).toBeLessThan(1e-31);
  fc.assert(
    fc.property(numbers, numbers, (a, b) => {
      const [x, y] = [exactly(a), exactly(b)];
      expectNear(exactly(addDoubleDouble(a, negateDoubleDouble(b))), x - y, x + y);
      expectNear(exactly(multiplyDoubleDouble(a, b)), (x * y) / ONE);
      expectNear(exactly(divideDoubleDouble(a, b)), (x * ONE) / y);
      expectNear(exactly(squareRootDoubleDouble(a)) ** 2n / ONE, x);
    }),
    { seed: 2 },
  );
});
