// Parabolic cylinder functions for all real a and x. A run takes V up in a and U down, which are the stable directions
// (Segura and Gil 1999; DLMF 12.8). Negative x follows by reflection (DLMF 12.2.15 and 12.2.16).

import {
  checkInteger,
  checkLimit,
  checkNumber,
  checkOptions,
  type Scaled,
  scaled,
  timesPowerOfTwo,
} from '@prolate/core';
import { reciprocalGamma } from '../gamma';
import { sinPi } from '../half-turns';
import { addPairs, type Pair, pair, slopesOf, timesScaled, unscaleTable, valuesOf } from '../pair';
import { decaying, growing, type Parameter, sumOf } from './right-half';

export interface ParabolicCylinderOptions {
  /** The first of a, a + 1, … */
  readonly a: number;
  /** Default 1. */
  readonly count?: number;
  readonly x: number;
}

/** Entry k belongs to a + k. The derivatives are in x. */
export interface ParabolicCylinderRun<Column = Float64Array> {
  readonly u: Column;
  readonly v: Column;
  readonly uDerivative: Column;
  readonly vDerivative: Column;
}

const MAX_PARAMETER = 1e5;
/** By then every function has long left the range of a double. */
const MAX_ARGUMENT = 2e4;

function rightHalf(a: Parameter, count: number, x: number): { u: Pair[]; v: Pair[] } {
  const v = [growing(a, x)];
  for (let k = 1; k < count; k++) {
    const above = (x / 2) * v[k - 1].value + v[k - 1].slope;
    v.push(pair(above, (x / 2) * above + (sumOf(a) + (k - 0.5)) * v[k - 1].value, v[k - 1].exponent));
  }
  const u = [decaying({ ...a, halves: a.halves + 2 * (count - 1) }, x, v[count - 1])];
  for (let k = 1; k < count; k++) {
    const below = (x / 2) * u[k - 1].value - u[k - 1].slope;
    u.push(pair(below, -(x / 2) * below - (sumOf(a) + (count - k - 0.5)) * u[k - 1].value, u[k - 1].exponent));
  }
  return { u: u.reverse(), v };
}

/** 1/Γ(top − k) at index k. */
function fallingReciprocals(base: number, quarters: number, count: number): Scaled[] {
  const run = [reciprocalGamma(base, quarters)];
  for (let k = 1; k < count; k++)
    run.push(scaled(run[k - 1].mantissa * (base + (quarters / 4 - k)), run[k - 1].exponent));
  return run;
}

function runAt(a: Parameter, count: number, x: number): { u: Pair[]; v: Pair[] } {
  const { u, v } = rightHalf(a, count, Math.abs(x));
  if (x >= 0) return { u, v };
  const quarters = 2 * a.halves;
  const [sin, cos] = [sinPi(a.base, quarters), sinPi(a.base, quarters + 2)];
  const ofPlus = fallingReciprocals(a.base, quarters + 4 * count - 2, count).reverse();
  const ofMinus = fallingReciprocals(-a.base, 2 - quarters, count);
  const mirrored = (own: Pair, share: number, other: Pair, factor: number, over: Scaled): Pair => {
    const sum = addPairs(timesScaled(own, scaled(share)), timesScaled(timesScaled(other, over), scaled(factor)));
    return { ...sum, slope: -sum.slope };
  };
  return {
    u: u.map((own, k) => mirrored(own, k & 1 ? sin : -sin, v[k], Math.PI, ofPlus[k])),
    v: v.map((own, k) => mirrored(own, k & 1 ? -sin : sin, u[k], k & 1 ? -cos : cos, ofMinus[k])),
  };
}

const checkParameter = (name: string, a: number): number =>
  checkLimit(name, checkNumber(name, a), MAX_PARAMETER, -MAX_PARAMETER);
const clamped = (x: number): number => Math.max(-MAX_ARGUMENT, Math.min(MAX_ARGUMENT, checkNumber('x', x)));

function single(kind: 'u' | 'v', a: Parameter, x: number): number {
  const [{ value, exponent }] = runAt(a, 1, clamped(x))[kind];
  return timesPowerOfTwo(value, exponent);
}

export function parabolicCylinderU(a: number, x: number): number {
  return single('u', { base: checkParameter('a', a), halves: 0 }, x);
}

export function parabolicCylinderV(a: number, x: number): number {
  return single('v', { base: checkParameter('a', a), halves: 0 }, x);
}

/** Whittaker's D_ν(x) = U(−ν − ½, x). */
export function parabolicCylinderD(nu: number, x: number): number {
  return single('u', { base: -checkParameter('nu', nu), halves: -1 }, x);
}

/** U, V and their derivatives, each with an exponent of its own. */
export function parabolicCylinderRunScaled(options: ParabolicCylinderOptions): ParabolicCylinderRun<Scaled[]> {
  const { a, count = 1, x } = checkOptions('options', options, ['a', 'count', 'x']);
  checkParameter('the last a', checkParameter('a', a) + checkInteger('count', count, 1) - 1);
  const { u, v } = runAt(
    { base: a, halves: 0 },
    count,
    checkLimit('x', checkNumber('x', x), MAX_ARGUMENT, -MAX_ARGUMENT),
  );
  return { u: valuesOf(u), v: valuesOf(v), uDerivative: slopesOf(u), vDerivative: slopesOf(v) };
}

export function parabolicCylinderRun(options: ParabolicCylinderOptions): ParabolicCylinderRun {
  return unscaleTable(parabolicCylinderRunScaled(options));
}
