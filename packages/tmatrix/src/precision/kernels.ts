// The two inner loops of the null-field method, in one, two and three doubles to a number (16, 32 and 48 digits).
//
// A number is the unevaluated sum of its words, the largest first. The error of each operation is one unit of the
// last word against the size of the operands, which is all that a sum with cancellation can use.

import { productError, sumError } from '@prolate/core';

/** The doubles to a number. */
export type Words = 1 | 2 | 3;

/** Arguments between `heap` and `count` are places in the heap. */
export interface Kernels {
  /** out[i] += sign·a[i]·b[i], or sign·a[i]·b[0] if `bStep` is 0. Otherwise `bStep` is the number of words. */
  multiplyAdd(heap: Float64Array, out: number, a: number, b: number, count: number, bStep: number, sign: number): void;
  /**
   * out[j] += factor·Σ a[i]·b[i]·row_j[i] for four rows: the two that follow each other at `first`, and the two
   * at `second`.
   */
  addDots(
    heap: Float64Array,
    out: number,
    factor: number,
    a: number,
    b: number,
    first: number,
    second: number,
    count: number,
  ): void;
}

const single: Kernels = {
  multiplyAdd(heap, out, a, b, count, bStep, sign) {
    if (bStep === 0) {
      const factor = sign * heap[b];
      for (let i = 0; i < count; i++) heap[out + i] += factor * heap[a + i];
    } else {
      for (let i = 0; i < count; i++) heap[out + i] += sign * heap[a + i] * heap[b + i];
    }
  },

  addDots(heap, out, factor, a, b, first, second, count) {
    let sum0 = 0;
    let sum1 = 0;
    let sum2 = 0;
    let sum3 = 0;
    const firstNext = first + count;
    const secondNext = second + count;
    for (let i = 0; i < count; i++) {
      const weight = heap[a + i] * heap[b + i];
      sum0 += weight * heap[first + i];
      sum1 += weight * heap[firstNext + i];
      sum2 += weight * heap[second + i];
      sum3 += weight * heap[secondNext + i];
    }
    heap[out] += heap[factor] * sum0;
    heap[out + 1] += heap[factor] * sum1;
    heap[out + 2] += heap[factor] * sum2;
    heap[out + 3] += heap[factor] * sum3;
  },
};

/** The first places of a heap are the kernels' own: a number, and then a vector of up to this many. */
export const LONGEST_DOT = 4096;

/** The longer precisions form a·b once, and then one dot product after another. */
function dotsBy(
  words: Words,
  multiplyAdd: Kernels['multiplyAdd'],
  dotWithScratch: (heap: Float64Array, row: number, count: number) => void,
): Kernels['addDots'] {
  return (heap, out, factor, a, b, first, second, count) => {
    heap.fill(0, words, words * (count + 1));
    multiplyAdd(heap, words, a, b, count, words, 1);
    for (let j = 0; j < 4; j++) {
      dotWithScratch(heap, (j < 2 ? first : second) + (j & 1) * words * count, count);
      multiplyAdd(heap, out + j * words, 0, factor, 1, 0, 1);
    }
  };
}

function multiplyAdd2(
  heap: Float64Array,
  out: number,
  a: number,
  b: number,
  count: number,
  bStep: number,
  sign: number,
): void {
  for (const end = out + 2 * count; out < end; out += 2, a += 2, b += bStep) {
    const a0 = sign * heap[a];
    const b0 = heap[b];
    const old = heap[out];
    const product = a0 * b0;
    const sum = old + product;
    const small = productError(a0, b0, product) + (a0 * heap[b + 1] + sign * heap[a + 1] * b0);
    const rest = sumError(old, product, sum) + (heap[out + 1] + small);
    const high = sum + rest;
    heap[out] = high;
    heap[out + 1] = rest - (high - sum);
  }
}

function dot2(heap: Float64Array, row: number, count: number): void {
  let high = 0;
  let low = 0;
  for (let at = 2, end = 2 + 2 * count; at < end; at += 2, row += 2) {
    const a0 = heap[at];
    const b0 = heap[row];
    const product = a0 * b0;
    const sum = high + product;
    low += sumError(high, product, sum) + (productError(a0, b0, product) + (a0 * heap[row + 1] + heap[at + 1] * b0));
    high = sum;
  }
  heap[0] = high + low;
  heap[1] = sumError(high, low, heap[0]);
}

/** Stores high + middle + low so that no word overlaps the one before it. */
function store3(heap: Float64Array, at: number, high: number, middle: number, low: number): void {
  const top = high + middle;
  const left = sumError(high, middle, top);
  const second = left + low;
  const first = top + second;
  heap[at] = first;
  heap[at + 1] = second - (first - top);
  heap[at + 2] = sumError(left, low, second);
}

function multiplyAdd3(
  heap: Float64Array,
  out: number,
  a: number,
  b: number,
  count: number,
  bStep: number,
  sign: number,
): void {
  for (const end = out + 3 * count; out < end; out += 3, a += 3, b += bStep) {
    const a0 = sign * heap[a];
    const a1 = sign * heap[a + 1];
    const b0 = heap[b];
    const b1 = heap[b + 1];
    const p00 = a0 * b0;
    const p01 = a0 * b1;
    const p10 = a1 * b0;
    const e00 = productError(a0, b0, p00);
    const high = heap[out] + p00;
    const carry = sumError(heap[out], p00, high);
    const crossed = p01 + p10;
    const own = crossed + e00;
    const kept = heap[out + 1] + carry;
    const middle = own + kept;
    const low =
      heap[out + 2] +
      (a0 * heap[b + 2] + a1 * b1 + sign * heap[a + 2] * b0) +
      (productError(a0, b1, p01) + productError(a1, b0, p10)) +
      (sumError(p01, p10, crossed) + sumError(crossed, e00, own)) +
      (sumError(heap[out + 1], carry, kept) + sumError(own, kept, middle));
    store3(heap, out, high, middle, low);
  }
}

function dot3(heap: Float64Array, row: number, count: number): void {
  let high = 0;
  let middle = 0;
  let low = 0;
  for (let at = 3, end = 3 + 3 * count; at < end; at += 3, row += 3) {
    const a0 = heap[at];
    const a1 = heap[at + 1];
    const b0 = heap[row];
    const b1 = heap[row + 1];
    const p00 = a0 * b0;
    const p01 = a0 * b1;
    const p10 = a1 * b0;
    const e00 = productError(a0, b0, p00);
    const nextHigh = high + p00;
    const carry = sumError(high, p00, nextHigh);
    const crossed = p01 + p10;
    const own = crossed + e00;
    const added = own + carry;
    const nextMiddle = middle + added;
    low +=
      a0 * heap[row + 2] +
      a1 * b1 +
      heap[at + 2] * b0 +
      (productError(a0, b1, p01) + productError(a1, b0, p10)) +
      (sumError(p01, p10, crossed) + sumError(crossed, e00, own)) +
      (sumError(own, carry, added) + sumError(middle, added, nextMiddle));
    high = nextHigh;
    middle = nextMiddle;
  }
  store3(heap, 0, high, middle, low);
}

export function kernelsFor(words: Words): Kernels {
  if (words === 1) return single;
  const [multiplyAdd, dot] = words === 2 ? [multiplyAdd2, dot2] : [multiplyAdd3, dot3];
  return { multiplyAdd, addDots: dotsBy(words, multiplyAdd, dot) };
}
