// Ferrers functions, the Legendre functions on the cut, with the Condon-Shortley phase and no normalisation (DLMF 14.6).
// Q climbs in the degree at order 0, then in the order, in which it grows, and comes down in the degree again.

import { checkNumber, checkOptions, InputError, type Scaled, timesPowerOfTwo } from '@prolate/core';
import { type Pair, pair, unscaleTable } from '../pair';
import { checkIndices, downward, firstKind, type LegendreTable, type Place, tableOf, upward } from './degree-steps';

export interface FerrersOptions {
  readonly m: number;
  readonly nMax: number;
  /** Strictly between −1 and 1. */
  readonly x: number;
}

function placeOf(x: number): Place {
  return { x: checkNumber('x', x, -1, 1), sigma: 1, s: (x - 1) * (x + 1) };
}

function secondKind(place: Place, m: number, nMax: number): Pair[] {
  const { x, s } = place;
  if (s === 0) throw new InputError(`x must not be ±1, where Q is infinite; received ${x}`);
  const [n, root] = [Math.max(nMax, m), Math.sqrt(-s)];
  let top = upward(place, 0, 0, pair(Math.atanh(x), -1, 0), n)[n];
  for (let order = 0; order < m; order++) {
    const next = (top.slope - order * x * top.value) / root;
    top = pair(next, -root * (n - order) * (n + order + 1) * top.value - (order + 1) * x * next, top.exponent);
  }
  return downward(place, m, n, top, n);
}

export function ferrersP(n: number, m: number, x: number): number {
  checkIndices('n', n, m);
  const { value, exponent } = firstKind(placeOf(x), m, n, m & 1 ? -1 : 1)[n];
  return timesPowerOfTwo(value, exponent);
}

export function ferrersQ(n: number, m: number, x: number): number {
  checkIndices('n', n, m);
  const { value, exponent } = secondKind(placeOf(x), m, n)[n];
  return timesPowerOfTwo(value, exponent);
}

/** P and Q of one order for all degrees, each with an exponent of its own. */
export function ferrersFunctionsScaled(options: FerrersOptions): LegendreTable<Scaled[]> {
  const { m, nMax, x } = checkOptions('options', options, ['m', 'nMax', 'x']);
  checkIndices('nMax', nMax, m);
  const place = placeOf(x);
  return tableOf(place, nMax, firstKind(place, m, nMax, m & 1 ? -1 : 1), secondKind(place, m, nMax));
}

export function ferrersFunctions(options: FerrersOptions): LegendreTable {
  return unscaleTable(ferrersFunctionsScaled(options));
}
