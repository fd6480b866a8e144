// Signals as one real array, or as two. Every operator here is real, so it acts on each part by itself.

import {
  type ComplexArray,
  checkNumber,
  checkNumbers,
  describeValue,
  InputError,
  isList,
  LimitError,
} from '@prolate/core';

/** Real samples, or complex ones. */
export type Signal = ArrayLike<number> | ComplexArray;

/** The real part, and the imaginary one if there is one. They may be the caller's own arrays. */
export type Parts = readonly Float64Array[];

/** A linear map that gives a real result for a real signal. */
export interface SignalMap {
  (x: ArrayLike<number>): Float64Array;
  (x: ComplexArray): ComplexArray;
}

export type RealOperator = (x: Float64Array) => Float64Array;

/** Squares of sums of samples must stay in range. */
const LARGEST_SAMPLE = 1e100;

/** The parts of a signal, whose entries are not checked. */
export function rawParts(name: string, signal: Signal): ArrayLike<number>[] {
  if (isList(signal)) return [signal];
  if (signal?.type !== 'complex' || !(signal.data instanceof Float64Array) || signal.data.length % 2 !== 0) {
    throw new InputError(`${name} must be an array of numbers or a ComplexArray; received ${describeValue(signal)}`);
  }
  const { data } = signal;
  return [0, 1].map((part) => {
    const values = new Float64Array(data.length / 2);
    for (let n = 0; n < values.length; n++) values[n] = data[2 * n + part];
    return values;
  });
}

export function checkSignal(name: string, signal: Signal, length?: number): Parts {
  const parts = rawParts(name, signal).map((part) => (part instanceof Float64Array ? part : checkNumbers(name, part)));
  const found = parts[0].length;
  if (length === undefined ? found === 0 : found !== length) {
    throw new InputError(`${name} must have ${length ?? 'some'} samples; it has ${found}`);
  }
  for (const part of parts) {
    for (let n = 0; n < found; n++) {
      if (Math.abs(part[n]) <= LARGEST_SAMPLE) continue;
      throw new LimitError(`${name}[${n}] is ${checkNumber(`${name}[${n}]`, part[n])}, above the limit of 1e100`);
    }
  }
  return parts;
}

export function joinParts(parts: Parts): Float64Array | ComplexArray {
  if (parts.length === 1) return parts[0];
  const [re, im] = parts;
  const data = new Float64Array(2 * re.length);
  for (let n = 0; n < re.length; n++) {
    data[2 * n] = re[n];
    data[2 * n + 1] = im[n];
  }
  return { type: 'complex', data };
}

/** @param length gives the length of the argument; like the operator, it may be costly the first time. */
export function signalMap(name: string, length: () => number, operator: () => RealOperator): SignalMap {
  const map = (x: Signal): Float64Array | ComplexArray => joinParts(checkSignal(name, x, length()).map(operator()));
  return map as SignalMap;
}

/** In blocks, which keeps the rounding error of a long sum small. */
export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let start = 0; start < a.length; start += 1024) {
    const end = Math.min(a.length, start + 1024);
    let sum = 0;
    for (let i = start; i < end; i++) sum += a[i] * b[i];
    total += sum;
  }
  return total;
}

export function energy(parts: Parts): number {
  return parts.reduce((sum, part) => sum + dot(part, part), 0);
}

export function addMultiple(target: Float64Array, factor: number, source: Float64Array): Float64Array {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
  return target;
}

/** Numbers of mean 0 and variance 1 that are the same on every run (Park and Miller's generator). */
export function fixedNoise(): () => number {
  let state = 20170901;
  return () => {
    state = (state * 48271) % 2147483647;
    return Math.sqrt(12) * (state / 2147483647 - 0.5);
  };
}
