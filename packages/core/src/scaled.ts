// Numbers with an exponent of their own. Wave functions leave the range of a double in ordinary use
// (R1 can be 1e-4136) while the products that a solver needs do not. Scaling by powers of two is exact.

import type { Complex } from './complex';

/** The number mantissa·2^exponent. */
export interface Scaled<Mantissa extends number | Complex = number> {
  readonly mantissa: Mantissa;
  readonly exponent: number;
}

/** Many scaled numbers: entry i is mantissas[i]·2^exponents[i]. */
export interface ScaledArray<Mantissas = Float64Array> {
  readonly mantissas: Mantissas;
  readonly exponents: Int32Array;
}

const asDouble = /* @__PURE__ */ new Float64Array(1);
const asWords = /* @__PURE__ */ new Uint32Array(asDouble.buffer);
/** Which 32-bit half of a double holds its exponent on this machine. */
const HIGH = /* @__PURE__ */ new Uint32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;

/** 2^k for k = -1022..1023, at index k + 1022. */
const POWERS_OF_TWO = /* @__PURE__ */ (() => {
  const powers = new Float64Array(2046);
  powers[1022] = 1;
  for (let i = 1023; i < 2046; i++) powers[i] = 2 * powers[i - 1];
  for (let i = 1021; i >= 0; i--) powers[i] = 0.5 * powers[i + 1];
  return powers;
})();

/** ⌊log₂|x|⌋, exactly; 0 for zero, the infinities and NaN. */
export function binaryExponent(x: number): number {
  asDouble[0] = x;
  const biased = (asWords[HIGH] >>> 20) & 0x7ff;
  if (biased === 0) return x === 0 ? 0 : binaryExponent(x * 2 ** 64) - 64;
  return biased === 0x7ff ? 0 : biased - 1023;
}

/** x·2^exponent for any integer exponent; it overflows and underflows as IEEE arithmetic does. */
export function timesPowerOfTwo(x: number, exponent: number): number {
  if (exponent >= -1022 && exponent <= 1023) return x * POWERS_OF_TWO[exponent + 1022];
  // Three factors span the distance from the smallest double to the largest.
  const total = Math.max(-2200, Math.min(2200, exponent));
  const third = Math.trunc(total / 3);
  const factor = POWERS_OF_TWO[third + 1022];
  return x * factor * factor * POWERS_OF_TWO[total - 2 * third + 1022];
}

/** x·2^exponent with 1 ≤ |mantissa| < 2. Zero and the infinities get the exponent 0. */
export function scaled(x: number, exponent = 0): Scaled {
  if (x === 0 || !Number.isFinite(x)) return { mantissa: x, exponent: 0 };
  const shift = binaryExponent(x);
  return { mantissa: timesPowerOfTwo(x, -shift), exponent: exponent + shift };
}

/** z·2^exponent with the larger part of the mantissa between 1 and 2 in size. */
export function scaledComplex(z: Complex, exponent = 0): Scaled<Complex> {
  const size = Math.max(Math.abs(z.re), Math.abs(z.im));
  if (size === 0 || !Number.isFinite(size)) return { mantissa: z, exponent: 0 };
  const shift = binaryExponent(size);
  return { mantissa: unscaleComplex(z, -shift), exponent: exponent + shift };
}

/** z·2^exponent as a plain complex number. */
export function unscaleComplex(z: Complex, exponent: number): Complex {
  return { re: timesPowerOfTwo(z.re, exponent), im: timesPowerOfTwo(z.im, exponent) };
}

/** The plain value of a scaled number, which may overflow to infinity or underflow to zero. */
export function unscale(value: Scaled): number;
export function unscale(value: Scaled<Complex>): Complex;
export function unscale({ mantissa, exponent }: Scaled<number | Complex>): number | Complex {
  return typeof mantissa === 'number' ? timesPowerOfTwo(mantissa, exponent) : unscaleComplex(mantissa, exponent);
}

/** x^(halves/2) for x ≥ 0 and a whole number of halves ≥ 0, by repeated squaring. */
export function scaledHalfPower(x: number, halves: number): Scaled {
  let result = scaled(halves & 1 ? Math.sqrt(x) : 1);
  let square = scaled(x);
  for (let rest = halves >> 1; rest > 0; rest >>= 1) {
    if (rest & 1) result = scaled(result.mantissa * square.mantissa, result.exponent + square.exponent);
    square = scaled(square.mantissa * square.mantissa, 2 * square.exponent);
  }
  return result;
}

// ln 2 in two parts, the first short enough for its multiples to be exact (Cody and Waite 1980).
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;

/** e^x. */
export function scaledExp(x: number): Scaled {
  const doublings = Math.round(x / Math.LN2);
  return scaled(Math.exp(x - doublings * LN2_HIGH - doublings * LN2_LOW), doublings);
}
