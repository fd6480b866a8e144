// Numbers of about 32 digits, each the unevaluated sum of two doubles (Dekker 1971). These are for scalar work;
// an inner loop writes the same steps out with `sumError` and `productError`.

import { productError, sumError } from './rounding';

/** The number high + low, where `low` is below the last place of `high`. */
export interface DoubleDouble {
  readonly high: number;
  readonly low: number;
}

/** a + b, exactly. */
export function doubleDouble(a: number, b = 0): DoubleDouble {
  const high = a + b;
  return { high, low: sumError(a, b, high) };
}

/** The error is about 1e-32 of the larger term. */
export function addDoubleDouble(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const sum = a.high + b.high;
  return doubleDouble(sum, sumError(a.high, b.high, sum) + a.low + b.low);
}

export function negateDoubleDouble(a: DoubleDouble): DoubleDouble {
  return { high: -a.high, low: -a.low };
}

export function multiplyDoubleDouble(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const product = a.high * b.high;
  return doubleDouble(product, productError(a.high, b.high, product) + a.high * b.low + a.low * b.high);
}

export function divideDoubleDouble(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const quotient = a.high / b.high;
  const rest = addDoubleDouble(a, multiplyDoubleDouble(b, doubleDouble(-quotient)));
  return doubleDouble(quotient, rest.high / b.high);
}

export function squareRootDoubleDouble(a: DoubleDouble): DoubleDouble {
  const root = Math.sqrt(a.high);
  const square = root * root;
  return doubleDouble(root, root === 0 ? 0 : (a.high - square - productError(root, root, square) + a.low) / (2 * root));
}
