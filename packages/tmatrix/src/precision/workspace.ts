// Real and complex vectors in a precision of one, two or three doubles, so that an algorithm is written once for all.
//
// The vectors lie in one heap and are freed by scope. A quantity is usually a vector over the nodes of a quadrature
// rule, so the cost of a call is spread over many numbers. A vector of length 1 acts as a scalar.

import { type Complex, productError } from '@prolate/core';
import { type Kernels, kernelsFor, LONGEST_DOT, type Words } from './kernels';

/** The place of a part that is known to be zero. */
export const ABSENT = -1;

/** The places of the two parts in the heap of a workspace. */
export interface Vector {
  readonly realAt: number;
  readonly imaginaryAt: number;
  readonly length: number;
}

export function realPart({ realAt, length }: Vector): Vector {
  return { realAt, imaginaryAt: ABSENT, length };
}

export function imaginaryPart({ imaginaryAt, length }: Vector): Vector {
  return { realAt: imaginaryAt, imaginaryAt: ABSENT, length };
}

/** real + i·imaginary, for two real vectors. Nothing is copied. */
export function joined(real: Vector | undefined, imaginary: Vector): Vector {
  return { realAt: real?.realAt ?? ABSENT, imaginaryAt: imaginary.realAt, length: imaginary.length };
}

/** out += sign·a·b in doubles, for a complex a and a b with a real part: one loop in place of two or four. */
function addComplexProduct(heap: Float64Array, out: Vector, a: Vector, b: Vector, bStep: number, sign: number): void {
  const { realAt, imaginaryAt, length } = out;
  for (let i = 0, j = 0; i < length; i++, j += bStep) {
    const aRe = heap[a.realAt + i];
    const aIm = heap[a.imaginaryAt + i];
    const bRe = sign * heap[b.realAt + j];
    const bIm = b.imaginaryAt === ABSENT ? 0 : sign * heap[b.imaginaryAt + j];
    heap[realAt + i] += aRe * bRe - aIm * bIm;
    heap[imaginaryAt + i] += aRe * bIm + aIm * bRe;
  }
}

export class Workspace {
  readonly words: Words;
  readonly kernels: Kernels;
  /** Replaced when it grows, so read it anew after making a vector. */
  heap: Float64Array;
  readonly one: Vector;
  private readonly factor: Vector;
  private used: number;

  /** @param room the numbers to make room for at first. */
  constructor(words: Words, room = 0) {
    this.words = words;
    this.kernels = kernelsFor(words);
    this.used = words === 1 ? 0 : words * (LONGEST_DOT + 1);
    this.heap = new Float64Array(this.used + words * (room + 2));
    this.one = this.constant(1);
    this.factor = this.zeros(1);
  }

  /** The relative size of a rounding error. */
  get epsilon(): number {
    return 2 ** (-52 * this.words);
  }

  /** Makes room for this many more real numbers in one step, which is cheaper than growing by degrees. */
  reserve(count: number): void {
    if (this.used + this.words * count <= this.heap.length) return;
    const larger = new Float64Array(this.used + this.words * count);
    larger.set(this.heap.subarray(0, this.used));
    this.heap = larger;
  }

  private take(length: number): number {
    const at = this.used;
    if (at + this.words * length > this.heap.length) this.reserve(length + Math.ceil(at / (2 * this.words)));
    this.used += this.words * length;
    return at;
  }

  /** Runs `work`, and then frees the vectors that it made. */
  scope<Result>(work: () => Result): Result {
    const { used } = this;
    const result = work();
    this.heap.fill(0, used, this.used);
    this.used = used;
    return result;
  }

  /** The imaginary part follows the real one directly. */
  zeros(length: number, hasImaginary = false, hasReal = true): Vector {
    const realAt = hasReal ? this.take(length) : ABSENT;
    return { realAt, imaginaryAt: hasImaginary ? this.take(length) : ABSENT, length };
  }

  zerosLike({ realAt, imaginaryAt, length }: Vector): Vector {
    return this.zeros(length, imaginaryAt !== ABSENT, realAt !== ABSENT);
  }

  /** A real vector of doubles. */
  tabulate(length: number, valueAt: (i: number) => number): Vector {
    const result = this.zeros(length);
    for (let i = 0; i < length; i++) this.heap[result.realAt + i * this.words] = valueAt(i);
    return result;
  }

  constant(value: number | Complex): Vector {
    const result = this.zeros(1, typeof value !== 'number' && value.im !== 0);
    this.heap[result.realAt] = typeof value === 'number' ? value : value.re;
    if (typeof value !== 'number' && value.im !== 0) this.heap[result.imaginaryAt] = value.im;
    return result;
  }

  /** Overwrites a scalar with the quotient of two doubles, by long division. */
  setRatio(scalar: Vector, numerator: number, denominator: number): Vector {
    let remainder = numerator;
    let digit = numerator / denominator;
    this.heap[scalar.realAt] = digit;
    for (let word = 1; word < this.words; word++) {
      remainder = remainder - digit * denominator - productError(digit, denominator, digit * denominator);
      digit = remainder / denominator;
      this.heap[scalar.realAt + word] = digit;
    }
    return scalar;
  }

  ratio(numerator: number, denominator: number): Vector {
    return this.setRatio(this.zeros(1), numerator, denominator);
  }

  /** The entries from `from` up to `to`. Nothing is copied. */
  slice({ realAt, imaginaryAt }: Vector, from: number, to: number): Vector {
    return {
      realAt: realAt === ABSENT ? ABSENT : realAt + from * this.words,
      imaginaryAt: imaginaryAt === ABSENT ? ABSENT : imaginaryAt + from * this.words,
      length: to - from,
    };
  }

  /** The real part of an entry, rounded to a double. */
  real({ realAt }: Vector, i: number): number {
    return realAt === ABSENT ? 0 : this.heap[realAt + i * this.words];
  }

  imaginary({ imaginaryAt }: Vector, i: number): number {
    return imaginaryAt === ABSENT ? 0 : this.heap[imaginaryAt + i * this.words];
  }

  /** |re| + |im| of an entry. */
  size(vector: Vector, i: number): number {
    return Math.abs(this.real(vector, i)) + Math.abs(this.imaginary(vector, i));
  }

  largestSize(vector: Vector): number {
    let largest = 0;
    for (let i = 0; i < vector.length; i++) largest = Math.max(largest, this.size(vector, i));
    return largest;
  }

  clear({ realAt, imaginaryAt, length }: Vector): void {
    if (realAt !== ABSENT) this.heap.fill(0, realAt, realAt + length * this.words);
    if (imaginaryAt !== ABSENT) this.heap.fill(0, imaginaryAt, imaginaryAt + length * this.words);
  }

  /** Overwrites `out` with a vector that has the same parts, and may lie in a workspace of at least this precision. */
  assign(out: Vector, source: Vector, owner: Workspace = this): Vector {
    const copyPart = (to: number, from: number): void => {
      for (let i = 0; i < out.length; i++) {
        for (let word = 0; word < this.words; word++) {
          this.heap[to + i * this.words + word] = owner.heap[from + i * owner.words + word];
        }
      }
    };
    if (source.realAt !== ABSENT) copyPart(out.realAt, source.realAt);
    if (source.imaginaryAt !== ABSENT) copyPart(out.imaginaryAt, source.imaginaryAt);
    return out;
  }

  /** out += sign·a·b, entry by entry; b may be a scalar. `out` must have the parts that the product has. */
  addProduct(out: Vector, a: Vector, b: Vector, sign: 1 | -1 = 1): Vector {
    const { heap, kernels } = this;
    const { length } = out;
    const step = b.length === 1 ? 0 : this.words;
    if (this.words === 1 && a.realAt !== ABSENT && a.imaginaryAt !== ABSENT && b.realAt !== ABSENT) {
      addComplexProduct(heap, out, a, b, step, sign);
      return out;
    }
    if (a.realAt !== ABSENT) {
      if (b.realAt !== ABSENT) kernels.multiplyAdd(heap, out.realAt, a.realAt, b.realAt, length, step, sign);
      if (b.imaginaryAt !== ABSENT)
        kernels.multiplyAdd(heap, out.imaginaryAt, a.realAt, b.imaginaryAt, length, step, sign);
    }
    if (a.imaginaryAt !== ABSENT) {
      if (b.realAt !== ABSENT) kernels.multiplyAdd(heap, out.imaginaryAt, a.imaginaryAt, b.realAt, length, step, sign);
      if (b.imaginaryAt !== ABSENT)
        kernels.multiplyAdd(heap, out.realAt, a.imaginaryAt, b.imaginaryAt, length, step, -sign);
    }
    return out;
  }

  /** out += a·numerator/denominator. */
  addScaled(out: Vector, a: Vector, numerator: number, denominator = 1): Vector {
    return this.addProduct(out, a, this.setRatio(this.factor, numerator, denominator));
  }

  /** a·b; either may be a scalar. */
  times(a: Vector, b: Vector): Vector {
    if (a.length < b.length) return this.times(b, a);
    const [aReal, aImaginary] = [a.realAt !== ABSENT, a.imaginaryAt !== ABSENT];
    const [bReal, bImaginary] = [b.realAt !== ABSENT, b.imaginaryAt !== ABSENT];
    const hasImaginary = (aReal && bImaginary) || (aImaginary && bReal);
    return this.addProduct(this.zeros(a.length, hasImaginary, (aReal && bReal) || (aImaginary && bImaginary)), a, b);
  }

  /** a·numerator/denominator. */
  scaled(a: Vector, numerator: number, denominator = 1): Vector {
    return this.addScaled(this.zerosLike(a), a, numerator, denominator);
  }

  /** a + sign·b; either may be a scalar. */
  plus(a: Vector, b: Vector, sign: 1 | -1 = 1): Vector {
    const length = Math.max(a.length, b.length);
    const hasImaginary = a.imaginaryAt !== ABSENT || b.imaginaryAt !== ABSENT;
    const sum = this.zeros(length, hasImaginary, a.realAt !== ABSENT || b.realAt !== ABSENT);
    return this.add(this.add(sum, a), b, sign);
  }

  minus(a: Vector, b: Vector): Vector {
    return this.plus(a, b, -1);
  }

  /** out += sign·a; a may be a scalar. */
  add(out: Vector, a: Vector, sign: 1 | -1 = 1): Vector {
    if (a.length === out.length) return this.addProduct(out, a, this.one, sign);
    return this.addProduct(
      out,
      this.tabulate(out.length, () => 1),
      a,
      sign,
    );
  }
}
