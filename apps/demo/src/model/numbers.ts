// Grids of numbers, and numbers as text.

import { type Scaled, unscale } from '@prolate/core';
import type { Cell, Pair, Values } from './report';

export function linspace(from: number, to: number, count: number): number[] {
  // This form gives mirror images to the last bit, and both ends exactly.
  return Array.from({ length: count }, (_, i) => from * ((count - 1 - i) / (count - 1)) + to * (i / (count - 1)));
}

export function logspace(from: number, to: number, count: number): number[] {
  return linspace(0, 1, count).map((share) => from ** (1 - share) * to ** share);
}

export function integers(from: number, to: number): number[] {
  return Array.from({ length: to - from + 1 }, (_, i) => from + i);
}

/** The least and the greatest of the finite values. */
export function extent(...lists: readonly Values[]): Pair {
  let [low, high] = [Infinity, -Infinity];
  for (const value of lists.flatMap((list) => Array.from(list)).filter(Number.isFinite)) {
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return low <= high ? [low, high] : [0, 0];
}

export function largestSize(values: Values): number {
  const [low, high] = extent(values);
  return Math.max(-low, high);
}

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;
export const decibels = (powerRatio: number): number => 10 * Math.log10(powerRatio);

export function log10Size({ mantissa, exponent }: Scaled): number {
  return Math.log10(Math.abs(mantissa)) + exponent * Math.log10(2);
}

/** A number if a double holds it, and otherwise nine digits of it as text. */
export function cellOf(value: Scaled): Cell {
  const size = log10Size(value);
  if (!Number.isFinite(size) || Math.abs(size) < 300) return unscale(value);
  return `${value.mantissa < 0 ? '-' : ''}${(10 ** (size - Math.floor(size))).toFixed(8)}e${Math.floor(size)}`;
}

export function rounded(value: Cell, digits = 6): string {
  if (typeof value === 'string') return value;
  if (Number.isNaN(value)) return '';
  const size = Math.abs(value);
  const short = Number(value.toPrecision(digits));
  return size !== 0 && (size < 1e-3 || size >= 1e7) ? short.toExponential() : String(short);
}
