// The radial parts of the solutions of Laplace's equation in prolate, oblate and toroidal coordinates. They have
// Hobson's phase: P = (x² − 1)^(m/2)·d^mP/dx^m, and Q likewise, so that Q has the sign (−1)^m.

import { checkLimit, checkNumber, checkOptions, checkPositive, InputError, type Scaled, unscale } from '@prolate/core';
import { unscaleTable } from '../pair';
import { checkIndices, type LegendreTable, tableOf } from './degree-steps';
import { aboveOne, type Beyond, halfOddDegrees, imaginary, wholeDegrees } from './off-cut';

/** x above 1, or x − 1, which keeps its digits next to 1. */
export type AboveOne = { readonly x: number } | { readonly xMinusOne: number };

export interface HarmonicIndices {
  readonly m: number;
  readonly nMax: number;
}

const [NEAREST, FARTHEST] = [1e-40, 1e40];

function checkAboveOne({ x, xMinusOne }: { x?: number; xMinusOne?: number }): Beyond {
  if ((x === undefined) === (xMinusOne === undefined)) throw new InputError('give either x or xMinusOne');
  if (x !== undefined && checkNumber('x', x) <= 1) throw new InputError(`x must be above 1; received ${x}`);
  return aboveOne(
    checkLimit('x − 1', x === undefined ? checkPositive('xMinusOne', xMinusOne) : x - 1, FARTHEST, NEAREST),
  );
}

function tableAt(place: Beyond, { m, nMax }: HarmonicIndices, runs: typeof wholeDegrees): LegendreTable<Scaled[]> {
  checkIndices('nMax', nMax, m);
  return tableOf(place, nMax, ...runs(place, m, nMax));
}

const KEYS = ['m', 'nMax', 'x', 'xMinusOne'];

/** P_n^m(x) and Q_n^m(x), each with an exponent of its own. */
export function prolateHarmonicsScaled(options: HarmonicIndices & AboveOne): LegendreTable<Scaled[]> {
  return tableAt(checkAboveOne(checkOptions('options', options, KEYS)), options, wholeDegrees);
}

/** The same of the degrees n − ½. */
export function toroidalHarmonicsScaled(options: HarmonicIndices & AboveOne): LegendreTable<Scaled[]> {
  return tableAt(checkAboveOne(checkOptions('options', options, KEYS)), options, halfOddDegrees);
}

/** The real functions i^−n·P_n^m(ix) and i^(n+1)·Q_n^m(ix), for x ≥ 0 (Segura and Gil 1999, equation 2.7). */
export function oblateHarmonicsScaled(options: HarmonicIndices & { readonly x: number }): LegendreTable<Scaled[]> {
  const { x } = checkOptions('options', options, ['m', 'nMax', 'x']);
  return tableAt(imaginary(checkLimit('x', checkNumber('x', x, 0), FARTHEST)), options, wholeDegrees);
}

export function prolateHarmonics(options: HarmonicIndices & AboveOne): LegendreTable {
  return unscaleTable(prolateHarmonicsScaled(options));
}

export function toroidalHarmonics(options: HarmonicIndices & AboveOne): LegendreTable {
  return unscaleTable(toroidalHarmonicsScaled(options));
}

export function oblateHarmonics(options: HarmonicIndices & { readonly x: number }): LegendreTable {
  return unscaleTable(oblateHarmonicsScaled(options));
}

function rowOf(
  n: number,
  m: number,
  tableUpTo: (indices: HarmonicIndices) => LegendreTable<Scaled[]>,
): LegendreTable<number> {
  checkIndices('n', n, m);
  const table = tableUpTo({ m, nMax: n });
  const [p, q, pDerivative, qDerivative] = [table.p, table.q, table.pDerivative, table.qDerivative].map((column) =>
    unscale(column[n]),
  );
  return { p, q, pDerivative, qDerivative };
}

type Argument = number | { readonly xMinusOne: number };
const asOptions = (x: Argument): AboveOne => (typeof x === 'object' ? checkOptions('x', x, ['xMinusOne']) : { x });

export function prolateHarmonic(n: number, m: number, x: Argument): LegendreTable<number> {
  return rowOf(n, m, (indices) => prolateHarmonicsScaled({ ...indices, ...asOptions(x) }));
}

/** Of the degree n − ½. */
export function toroidalHarmonic(n: number, m: number, x: Argument): LegendreTable<number> {
  return rowOf(n, m, (indices) => toroidalHarmonicsScaled({ ...indices, ...asOptions(x) }));
}

export function oblateHarmonic(n: number, m: number, x: number): LegendreTable<number> {
  return rowOf(n, m, (indices) => oblateHarmonicsScaled({ ...indices, x }));
}
