// Complex numbers and vectors in double-double. A Toeplitz eigenvalue of 1e-15 is below the rounding of its matrix
// in plain doubles, so the moments, Levinson's recursion and the eigenpolynomial all use these.

import {
  addDoubleDouble,
  type Complex,
  complex,
  type DoubleDouble,
  doubleDouble,
  multiplyDoubleDouble,
  negateDoubleDouble,
  productError,
  sumError,
} from '@prolate/core';

export interface LongComplex {
  readonly re: DoubleDouble;
  readonly im: DoubleDouble;
}

/** The real and imaginary parts, each as high, low, high, low, … A real vector has no `im`. */
export interface LongVector {
  readonly re: Float64Array;
  readonly im?: Float64Array;
}

export function longVector(length: number, isReal: boolean): LongVector {
  return { re: new Float64Array(2 * length), im: isReal ? undefined : new Float64Array(2 * length) };
}

export function partOf(parts: Float64Array | undefined, index: number): DoubleDouble {
  return parts ? { high: parts[2 * index], low: parts[2 * index + 1] } : doubleDouble(0);
}

export function setPart(parts: Float64Array | undefined, index: number, { high, low }: DoubleDouble): void {
  parts?.set([high, low], 2 * index);
}

/** Σ a[j]·b[offset + j] for j below `count`. */
function realDot(
  a: Float64Array | undefined,
  b: Float64Array | undefined,
  offset: number,
  count: number,
): DoubleDouble {
  if (!a || !b) return doubleDouble(0);
  let high = 0;
  let low = 0;
  for (let i = 0, j = 2 * offset; i < 2 * count; i += 2, j += 2) {
    const product = a[i] * b[j];
    const sum = high + product;
    low += sumError(high, product, sum) + (productError(a[i], b[j], product) + (a[i] * b[j + 1] + a[i + 1] * b[j]));
    high = sum;
  }
  return doubleDouble(high, low);
}

/** Σ a[j]·b[offset + j] for j below `count`, with no conjugate. */
export function longDot(a: LongVector, b: LongVector, offset: number, count: number): LongComplex {
  return {
    re: addDoubleDouble(realDot(a.re, b.re, offset, count), negateDoubleDouble(realDot(a.im, b.im, offset, count))),
    im: addDoubleDouble(realDot(a.re, b.im, offset, count), realDot(a.im, b.re, offset, count)),
  };
}

/** target[j] += factor·source[last − j], for j up to `last`. */
export function addReversed(
  target: Float64Array | undefined,
  factor: DoubleDouble,
  source: Float64Array | undefined,
  last: number,
): void {
  if (!target || !source) return;
  const { high, low } = factor;
  for (let i = 0, j = 2 * last; j >= 0; i += 2, j -= 2) {
    const product = high * source[j];
    const sum = target[i] + product;
    const rest =
      sumError(target[i], product, sum) +
      (productError(high, source[j], product) + (high * source[j + 1] + low * source[j]) + target[i + 1]);
    target[i] = sum + rest;
    target[i + 1] = rest - (target[i] - sum);
  }
}

/** exp(iθ), with a modulus of 1 to 32 digits. */
export function longPhasor(theta: number): LongComplex {
  const [cos, sin] = [doubleDouble(Math.cos(theta)), doubleDouble(Math.sin(theta))];
  const square = addDoubleDouble(multiplyDoubleDouble(cos, cos), multiplyDoubleDouble(sin, sin));
  const shrink = (1 - square.high - square.low) / 2;
  return { re: doubleDouble(cos.high, cos.high * shrink), im: doubleDouble(sin.high, sin.high * shrink) };
}

/** Writes 1, z, z², … to a complex vector. */
export function fillPowers({ re, im }: Required<LongVector>, z: LongComplex): void {
  const { high: cos, low: cosLow } = z.re;
  const { high: sin, low: sinLow } = z.im;
  let [x, xLow, y, yLow] = [1, 0, 0, 0];
  for (let at = 0; at < re.length; at += 2) {
    re[at] = x;
    re[at + 1] = xLow;
    im[at] = y;
    im[at + 1] = yLow;
    const xCos = x * cos;
    const ySin = -y * sin;
    const xSin = x * sin;
    const yCos = y * cos;
    const xSum = xCos + ySin;
    const ySum = xSin + yCos;
    const xRest =
      sumError(xCos, ySin, xSum) +
      productError(x, cos, xCos) +
      productError(-y, sin, ySin) +
      (x * cosLow - y * sinLow) +
      (xLow * cos - yLow * sin);
    const yRest =
      sumError(xSin, yCos, ySum) +
      productError(x, sin, xSin) +
      productError(y, cos, yCos) +
      (x * sinLow + y * cosLow) +
      (xLow * sin + yLow * cos);
    // Without this the low parts would grow with the power, and their own rounding with its square.
    x = xSum + xRest;
    y = ySum + yRest;
    xLow = sumError(xSum, xRest, x);
    yLow = sumError(ySum, yRest, y);
  }
}

/** Evaluates polynomials of up to `length` coefficients on the unit circle. */
export function circleEvaluator(length: number): (theta: number, polynomials: readonly LongVector[]) => Complex[] {
  const powers = { re: new Float64Array(2 * length), im: new Float64Array(2 * length) };
  return (theta, polynomials) => {
    fillPowers(powers, longPhasor(theta));
    return polynomials.map((polynomial) => {
      const { re, im } = longDot(polynomial, powers, 0, polynomial.re.length / 2);
      return complex(re.high, im.high);
    });
  };
}
