// The fast path in real arithmetic, for runs of integer order and a positive argument. Y and K recur upward from orders 0 and 1, and J
// and I downward (Miller), since those are the stable directions. The first orders come from Hankel's expansion for
// large x (DLMF 10.17), from Neumann's series for Y otherwise (10.23), and from the trapezoidal rule for K (10.32.9).

import { checkInteger, checkLimit, checkPositive } from '@prolate/core';
import { MAX_ORDER } from './limits';

/** From here on the least term of Hankel's expansion is below rounding. */
const ASYMPTOTIC_FROM = 20;
const EULER_GAMMA = 0.5772156649015329;

function checkArguments(nMax: number, x: number, largest: number): void {
  checkLimit('nMax', checkInteger('nMax', nMax, 0), MAX_ORDER);
  checkLimit('x', checkPositive('x', x), largest, 1e-150);
}

/** J and Y of order 0 or 1. */
function byHankel(order: number, x: number): [j: number, y: number] {
  let [p, q] = [1, 0];
  for (let k = 1, term = 1; Math.abs(term) > 1e-17; k++) {
    term *= (4 * order * order - (2 * k - 1) ** 2) / (8 * k * x);
    if (k & 1) q += k & 2 ? -term : term;
    else p += k & 2 ? -term : term;
  }
  const [cos, sin] = [Math.cos(x), Math.sin(x)];
  const [along, across] = order === 0 ? [cos + sin, sin - cos] : [sin - cos, -cos - sin];
  const size = 1 / Math.sqrt(Math.PI * x);
  return [size * (p * along - q * across), size * (p * across + q * along)];
}

/** f_n/f_{n−1} at index n, for J (sign −1) or I (sign 1), from an order where both are negligible. */
function minimalRatios(nMax: number, x: number, sign: number): Float64Array {
  const turning = Math.max(nMax, sign < 0 ? x : 0);
  const start = Math.ceil(turning + 16 + (sign < 0 ? 12 * Math.cbrt(x) : 7 * Math.sqrt(x)));
  const ratios = new Float64Array(start + 2);
  for (let n = start; n >= 1; n--) ratios[n] = x / (2 * n + sign * x * ratios[n + 1] || 1e-150);
  return ratios;
}

/** f_{n+1} = (2n/x)·f_n + sign·f_{n−1}. An overflow stays infinite. */
function upward(nMax: number, x: number, sign: number, zeroth: number, first: number): Float64Array {
  const values = new Float64Array(nMax + 1);
  values[0] = zeroth;
  for (let n = 1; n <= nMax; n++) {
    const last = values[n - 1];
    values[n] = n === 1 ? first : Number.isFinite(last) ? ((2 * n - 2) / x) * last + sign * values[n - 2] : last;
  }
  return values;
}

/** J_n(x) and Y_n(x) for n from 0 to nMax. They are right against √(J² + Y²) for n below x, and in relative terms above. */
export function besselJYRun(nMax: number, x: number): { j: Float64Array; y: Float64Array } {
  checkArguments(nMax, x, Infinity);
  if (x >= ASYMPTOTIC_FROM && nMax < x) {
    const [[j0, y0], [j1, y1]] = [byHankel(0, x), byHankel(1, x)];
    return { j: upward(nMax, x, -1, j0, j1), y: upward(nMax, x, -1, y0, y1) };
  }
  // J over J_0, then scaled by J_0 + 2J_2 + 2J_4 + … = 1.
  const j = minimalRatios(nMax, x, -1);
  j[0] = 1;
  let sum = 1;
  for (let n = 1; n < j.length; n++) {
    j[n] *= j[n - 1];
    if (n % 2 === 0) sum += 2 * j[n];
  }
  for (let n = 0; n < j.length; n++) j[n] /= sum;
  const logarithm = Math.log(x / 2) + EULER_GAMMA;
  let [y0, y1] = [logarithm * j[0], logarithm * j[1] - j[0] / x];
  for (let k = 1; 2 * k + 1 < j.length; k++) {
    const weight = (k & 1 ? 1 : -1) / k;
    y0 += 2 * weight * j[2 * k];
    y1 -= weight * (j[2 * k - 1] - j[2 * k + 1]);
  }
  return { j: j.slice(0, nMax + 1), y: upward(nMax, x, -1, (2 / Math.PI) * y0, (2 / Math.PI) * y1) };
}

/** e^−x·I_n(x) and e^x·K_n(x) for n from 0 to nMax, and x up to 1e10. */
export function besselIKRunExponentiallyScaled(nMax: number, x: number): { i: Float64Array; k: Float64Array } {
  checkArguments(nMax, x, 1e10);
  const step = Math.min(0.2, 0.6 / Math.sqrt(x));
  let [k0, k1] = [step / 2, step / 2];
  for (let n = 1, decay = 0; decay < 45; n++) {
    decay = 2 * x * Math.sinh((n * step) / 2) ** 2;
    k0 += step * Math.exp(-decay);
    k1 += step * Math.exp(-decay) * Math.cosh(n * step);
  }
  // The Wronskian is I_0·K_1 + I_1·K_0 = 1/x.
  const i = minimalRatios(nMax, x, 1);
  i[0] = 1 / (x * (k1 + i[1] * k0));
  for (let n = 1; n <= nMax; n++) i[n] *= i[n - 1];
  return { i: i.slice(0, nMax + 1), k: upward(nMax, x, 1, k0, k1) };
}
