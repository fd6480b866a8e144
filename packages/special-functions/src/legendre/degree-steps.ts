// Steps in the degree for any Legendre function f of order m, together with u = s·f′, where s = x² − σ. σ is 1, or −1 for
// the real forms at an imaginary argument. From DLMF 14.10.4 and 14.10.5, with g = k²s + σm²:
//
//   (k − m)·f_k = kx·f_{k−1} + u_{k−1},   (k − m)·u_k = kx·u_{k−1} + g·f_{k−1},
//   (k + m)·f_{k−1} = kx·f_k − u_k,       (k + m)·u_{k−1} = kx·u_k − g·f_k.
//
// Unlike the three-term recurrence these lose nothing as x approaches 1. The first kind goes up and the second down.

import { checkInteger, checkLimit, type Scaled, scaledHalfPower } from '@prolate/core';
import { risingProduct } from '../gamma';
import { type Pair, pair, slopesOf, timesScaled, valuesOf } from '../pair';

export interface Place {
  readonly x: number;
  readonly sigma: number;
  /** x² − σ, with all its digits. */
  readonly s: number;
}

/** Both kinds and their derivatives in x, indexed by n from 0. */
export interface LegendreTable<Column = Float64Array> {
  readonly p: Column;
  readonly q: Column;
  readonly pDerivative: Column;
  readonly qDerivative: Column;
}

const MAX_DEGREE = 1e6;

export function checkIndices(degreeName: string, n: number, m: number): void {
  checkLimit(degreeName, checkInteger(degreeName, n, 0), MAX_DEGREE);
  checkLimit('m', checkInteger('m', m, 0), MAX_DEGREE);
}

/** The start and `steps` further degrees. */
export function upward({ x, s, sigma }: Place, m: number, degree: number, start: Pair, steps: number): Pair[] {
  const run = [start];
  for (let i = 0, k = degree + 1; i < steps; i++, k++) {
    const { value: f, slope: u, exponent } = run[i];
    run.push(pair((k * x * f + u) / (k - m), (k * x * u + (k * k * s + sigma * m * m) * f) / (k - m), exponent));
  }
  return run;
}

/** The `steps` degrees below the start, and then the start. */
export function downward({ x, s, sigma }: Place, m: number, degree: number, start: Pair, steps: number): Pair[] {
  const run = [start];
  for (let i = 0, k = degree; i < steps; i++, k--) {
    const { value: f, slope: u, exponent } = run[i];
    run.push(pair((k * x * f - u) / (k + m), (k * x * u - (k * k * s + sigma * m * m) * f) / (k + m), exponent));
  }
  return run.reverse();
}

/** The first kind for n from 0 to nMax, from sign·(2m − 1)!!·|s|^(m/2) at n = m. Below that it is 0. */
export function firstKind(place: Place, m: number, nMax: number, sign = 1): Pair[] {
  const zeros = new Array<Pair>(Math.min(m, nMax + 1)).fill(pair(0, 0, 0));
  if (nMax < m) return zeros;
  const power = timesScaled(pair(sign, sign * m * place.x, 0), scaledHalfPower(Math.abs(place.s), m));
  return zeros.concat(upward(place, m, m, timesScaled(power, risingProduct(1, m, 2)), nMax - m));
}

export function tableOf({ s }: Place, nMax: number, first: Pair[], second: Pair[]): LegendreTable<Scaled[]> {
  const [p, q] = [first.slice(0, nMax + 1), second.slice(0, nMax + 1)];
  return { p: valuesOf(p), q: valuesOf(q), pDerivative: slopesOf(p, s), qDerivative: slopesOf(q, s) };
}
