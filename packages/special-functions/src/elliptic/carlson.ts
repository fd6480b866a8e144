// Carlson's symmetric integrals, by duplication (DLMF 19.26.18 to 19.26.25). Each step brings the arguments four times
// closer together, and a short Taylor series about their mean finishes (DLMF 19.36.1 and 19.36.2).

import { checkLimit, checkNumber, checkPositive, InputError } from '@prolate/core';

/** The series leave out the sixth power of this. */
const CLOSE = 1e-3;
/** Within these, no product of three square roots leaves the range of a double. */
const [SMALLEST, LARGEST] = [1e-100, 1e100];

function checkArguments(given: Readonly<Record<string, number>>): void {
  const zeros = Object.entries(given).filter(
    ([name, value]) => checkNumber(name, value, 0) === 0 || !checkLimit(name, value, LARGEST, SMALLEST),
  );
  if (zeros.length > 1)
    throw new InputError(`${zeros[0][0]} and ${zeros[1][0]} must not both be 0, where the integral diverges`);
}

function first(x: number, y: number, z: number): number {
  for (;;) {
    const mean = (x + y + z) / 3;
    const [X, Y] = [1 - x / mean, 1 - y / mean];
    if (Math.abs(X) + Math.abs(Y) < CLOSE) {
      const [e2, e3] = [X * Y - (X + Y) ** 2, -X * Y * (X + Y)];
      return (1 - e2 / 10 + e3 / 14 + (e2 * e2) / 24 - (3 * e2 * e3) / 44) / Math.sqrt(mean);
    }
    const [a, b, c] = [Math.sqrt(x), Math.sqrt(y), Math.sqrt(z)];
    const lambda = a * b + b * c + c * a;
    [x, y, z] = [(x + lambda) / 4, (y + lambda) / 4, (z + lambda) / 4];
  }
}

/** R_C(x, y) for y above 0, in closed form. */
function degenerate(x: number, y: number): number {
  if (x === y) return 1 / Math.sqrt(x);
  const gap = Math.sqrt(Math.abs(x - y));
  return (x < y ? Math.atan2(gap, Math.sqrt(x)) : Math.asinh(gap / Math.sqrt(y))) / gap;
}

function third(x: number, y: number, z: number, p: number): number {
  for (let sum = 0, weight = 1; ; weight /= 4) {
    const mean = (x + y + z + 2 * p) / 5;
    const [X, Y, Z] = [1 - x / mean, 1 - y / mean, 1 - z / mean];
    if (Math.abs(X) + Math.abs(Y) + Math.abs(Z) < CLOSE) {
      const [P, product] = [-(X + Y + Z) / 2, X * Y * Z];
      const e2 = X * Y + Y * Z + Z * X - 3 * P * P;
      const [e3, e4, e5] = [
        product + 2 * e2 * P + 4 * P ** 3,
        (2 * product + e2 * P + 3 * P ** 3) * P,
        product * P * P,
      ];
      const series =
        1 - (3 * e2) / 14 + e3 / 6 + (9 * e2 * e2) / 88 - (3 * e4) / 22 - (9 * e2 * e3) / 52 + (3 * e5) / 26;
      return sum + (weight * series) / (mean * Math.sqrt(mean));
    }
    const [a, b, c] = [Math.sqrt(x), Math.sqrt(y), Math.sqrt(z)];
    const lambda = a * b + b * c + c * a;
    const [alpha, beta] = [p * (a + b + c) + a * b * c, Math.sqrt(p) * (p + lambda)];
    sum += (3 * weight * degenerate((alpha / beta) ** 2, 1)) / beta;
    [x, y, z, p] = [(x + lambda) / 4, (y + lambda) / 4, (z + lambda) / 4, (p + lambda) / 4];
  }
}

/** R_F = ½∫ dt/√((t + x)(t + y)(t + z)) from 0 to ∞. */
export function carlsonRF(x: number, y: number, z: number): number {
  checkArguments({ x, y, z });
  return first(x, y, z);
}

/** R_J = 3/2·∫ dt/((t + p)·√((t + x)(t + y)(t + z))), for p above 0. */
export function carlsonRJ(x: number, y: number, z: number, p: number): number {
  checkArguments({ x, y, z, p: checkPositive('p', p) });
  return third(x, y, z, p);
}

/** R_D(x, y, z) = R_J(x, y, z, z). */
export function carlsonRD(x: number, y: number, z: number): number {
  checkArguments({ x, y, z: checkPositive('z', z) });
  return third(x, y, z, z);
}

/** R_C(x, y) = R_F(x, y, y), for y above 0. */
export function carlsonRC(x: number, y: number): number {
  checkArguments({ x, y: checkPositive('y', y) });
  return degenerate(x, y);
}

/** R_G, the mean of √(x·u² + y·v² + z·w²) over the unit sphere. */
export function carlsonRG(x: number, y: number, z: number): number {
  for (const [name, value] of Object.entries({ x, y, z })) checkArguments({ [name]: value });
  // With the middle argument in the last place of DLMF 19.21.10, no term is negative.
  const [low, middle, high] = [x, y, z].sort((a, b) => a - b);
  if (middle === 0) return Math.sqrt(high) / 2;
  const bend = (((middle - low) * (high - middle)) / 3) * third(low, high, middle, middle);
  return (middle * first(low, middle, high) + bend + Math.sqrt((low * high) / middle)) / 2;
}
