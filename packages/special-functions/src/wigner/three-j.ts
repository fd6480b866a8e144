// Wigner's 3j symbols for all j3 at once, by their three-term recurrence (the method of Schulten and Gordon):
//
//   j·A(j+1)·f(j+1) + B(j)·f(j) + (j+1)·A(j)·f(j−1) = 0.
//
// The symbols fall off towards both ends of the range, so the recurrence runs inward from each end, and even the
// smallest are right in relative terms. The halves are joined at the first peak and scaled to Σ(2j+1)f² = 1.

import { checkProjection, checkSpin } from './spins';

/** values[i] belongs to j3 = jMin + i. The run ends at j1 + j2. */
export interface Wigner3jRun {
  readonly jMin: number;
  readonly values: Float64Array;
}

const RESCALE_ABOVE = 2 ** 200;

function checkColumn(column: number, j: number, m: number): void {
  checkProjection(`m${column}`, m, `j${column}`, checkSpin(`j${column}`, j, 0));
}

function scaleRange(values: Float64Array, from: number, to: number, factor: number): void {
  for (let i = from; i < to; i++) values[i] *= factor;
}

/** The symbols (j1 j2 j3; m1 m2 −m1−m2) for every j3 that the triangle rule allows. */
export function wigner3jRun(j1: number, j2: number, m1: number, m2: number): Wigner3jRun {
  checkColumn(1, j1, m1);
  checkColumn(2, j2, m2);
  const m3 = -m1 - m2;
  const jMin = Math.max(Math.abs(j1 - j2), Math.abs(m3));
  const last = j1 + j2 - jMin;
  const values = new Float64Array(Math.max(0, last + 1));
  if (Math.abs(m1) > j1 || Math.abs(m2) > j2) return { jMin, values };

  const a = (j: number): number =>
    Math.sqrt((j * j - (j1 - j2) ** 2) * ((j1 + j2 + 1) ** 2 - j * j) * (j * j - m3 * m3));
  const b = (j: number): number => (2 * j + 1) * (j * (j + 1) * (m2 - m1) - (j1 - j2) * (j1 + j2 + 1) * m3);

  let peak = 0;
  let afterPeak = 0;
  values[0] = 1;
  // From j = 0 there is no first step, and nothing falls off.
  for (let j = jMin; peak < last && j > 0; j++, peak++) {
    afterPeak = -(b(j) * values[peak] + (peak > 0 ? (j + 1) * a(j) * values[peak - 1] : 0)) / (j * a(j + 1));
    if (Math.abs(afterPeak) <= Math.abs(values[peak])) break;
    values[peak + 1] = afterPeak;
    if (Math.abs(afterPeak) > RESCALE_ABOVE) scaleRange(values, 0, peak + 2, 1 / RESCALE_ABOVE);
  }

  const atPeak = values[peak];
  values[last] = (j1 - j2 - m3) & 1 ? -1 : 1;
  for (let i = last, j = j1 + j2; i > peak; i--, j--) {
    values[i - 1] = -(b(j) * values[i] + (i < last ? j * a(j + 1) * values[i + 1] : 0)) / ((j + 1) * a(j));
    if (Math.abs(values[i - 1]) > RESCALE_ABOVE) scaleRange(values, i - 1, last + 1, 1 / RESCALE_ABOVE);
  }
  scaleRange(values, 0, peak, values[peak] / atPeak);

  let norm = 0;
  for (let i = 0; i <= last; i++) norm += (2 * (jMin + i) + 1) * values[i] * values[i];
  scaleRange(values, 0, last + 1, 1 / Math.sqrt(norm));
  return { jMin, values };
}

/** The 3j symbol. It is 0 where a selection rule fails. Half-odd j and m are allowed. */
export function wigner3j(j1: number, j2: number, j3: number, m1: number, m2: number, m3: number): number {
  checkColumn(3, j3, m3);
  const { jMin, values } = wigner3jRun(j1, j2, m1, m2);
  // A symbol with two equal columns is its own negative when j1 + j2 + j3 is odd.
  const hasTwins = (j1 === j2 && m1 === m2) || (j2 === j3 && m2 === m3) || (j1 === j3 && m1 === m3);
  if (m1 + m2 + m3 !== 0 || (hasTwins && (j1 + j2 + j3) & 1)) return 0;
  return (values[j3 - jMin] ?? 0) + 0;
}
