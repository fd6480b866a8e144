// How an eigenpair of a symmetric tridiagonal matrix answers, to first order, a force f: the solution of
//
//   (A − λ)·δz = δλ·z − f,   zᵀδz = 0.
//
// Summing z_i times row i from either end leaves e_i(z_i·δz_{i+1} − z_{i+1}·δz_i), so δz follows from the largest
// coordinate outward, and tiny coordinates keep their digits. With f = A′z this is the derivative of the pair. With
// f the residual, formed in twice the precision, it removes the rounding errors of the solver and of the matrix.

import { productError, type ScaledArray, sumError, timesPowerOfTwo } from '@prolate/core';
import type { SymmetricTridiagonal } from './matrix';

/** Coordinate `other`, in the units of coordinate `row`; 0 beyond the ends. */
function beside({ mantissas, exponents }: ScaledArray, other: number, row: number): number {
  if (other < 0 || other >= mantissas.length) return 0;
  const shift = exponents[other] - exponents[row];
  return shift === 0 ? mantissas[other] : timesPowerOfTwo(mantissas[other], shift);
}

/** Writes B·z, each entry in the units of its coordinate. */
export function applyTridiagonal(b: SymmetricTridiagonal, vector: ScaledArray, force: Float64Array): void {
  const { mantissas } = vector;
  const last = mantissas.length - 1;
  for (let i = 0; i <= last; i++) {
    const above = i > 0 ? b.offDiagonal[i - 1] * beside(vector, i - 1, i) : 0;
    const below = i < last ? b.offDiagonal[i] * beside(vector, i + 1, i) : 0;
    force[i] = above + b.diagonal[i] * mantissas[i] + below;
  }
}

/** Adds (A − λ)·z, with the rounding errors of its terms. */
function addResidual(a: SymmetricTridiagonal, value: number, vector: ScaledArray, force: Float64Array): void {
  const { diagonal, offDiagonal } = a;
  const { mantissas } = vector;
  const last = mantissas.length - 1;
  for (let i = 0; i <= last; i++) {
    const upCoupling = i > 0 ? offDiagonal[i - 1] : 0;
    const downCoupling = i < last ? offDiagonal[i] : 0;
    const up = beside(vector, i - 1, i);
    const down = beside(vector, i + 1, i);
    const shifted = diagonal[i] - value;
    const above = upCoupling * up;
    const middle = shifted * mantissas[i];
    const below = downCoupling * down;
    const outer = above + below;
    force[i] +=
      outer +
      middle +
      (sumError(above, below, outer) +
        sumError(diagonal[i], -value, shifted) * mantissas[i] +
        productError(upCoupling, up, above) +
        productError(shifted, mantissas[i], middle) +
        productError(downCoupling, down, below));
  }
}

/** δz from one end up to the peak, where it is 0. `force` holds δλ·z − f, and δz is written to `change`. */
function sweep(
  { diagonal, offDiagonal }: SymmetricTridiagonal,
  value: number,
  vector: ScaledArray,
  force: Float64Array,
  change: Float64Array,
  end: number,
  peak: number,
): void {
  const { mantissas: z, exponents } = vector;
  const step = peak > end ? 1 : -1;
  const link = step > 0 ? 0 : -1;
  // Inward: the sum of z_j·force_j so far, over z_i.
  for (let i = end, flux = 0; i !== peak; i += step) {
    if (i !== end && exponents[i - step] !== exponents[i]) {
      flux = timesPowerOfTwo(flux, exponents[i - step] - exponents[i]);
    }
    flux = z[i] === 0 ? 0 : flux * (beside(vector, i - step, i) / z[i]) + force[i];
    change[i] = flux;
  }
  for (let inner = peak; inner !== end; inner -= step) {
    const i = inner - step;
    const coupling = offDiagonal[i + link];
    const next = beside(vector, inner, i);
    if (z[i] === 0) change[i] = 0;
    else if (Math.abs(z[i]) > 8 * Math.abs(next) && exponents[i] === exponents[inner + step]) {
      // Past a coordinate that nearly vanishes the sum would cancel, and the row of that coordinate does not.
      const known = (diagonal[inner] - value) * change[inner] - force[inner];
      const rest = offDiagonal[inner + link] * change[inner + step];
      change[i] = -(timesPowerOfTwo(known, exponents[inner] - exponents[i]) + rest) / coupling;
    } else change[i] = z[i] * (change[inner] / z[inner] - change[i] / (coupling * next));
  }
}

/** Returns δλ and writes δz to `change`, in the units of z. It overwrites `force`. */
export function respond(
  matrix: SymmetricTridiagonal,
  value: number,
  vector: ScaledArray,
  force: Float64Array,
  change: Float64Array,
): number {
  const { mantissas: z, exponents } = vector;
  const size = z.length;
  let valueChange = 0;
  let peak = 0;
  for (let i = 0, largest = 0; i < size; i++) {
    if (exponents[i] !== 0) continue;
    valueChange += z[i] * force[i];
    if (Math.abs(z[i]) > largest) {
      largest = Math.abs(z[i]);
      peak = i;
    }
  }
  for (let i = 0; i < size; i++) force[i] = valueChange * z[i] - force[i];
  change[peak] = 0;
  sweep(matrix, value, vector, force, change, 0, peak);
  sweep(matrix, value, vector, force, change, size - 1, peak);
  let overlap = 0;
  for (let i = 0; i < size; i++) if (exponents[i] === 0) overlap += z[i] * change[i];
  for (let i = 0; i < size; i++) change[i] -= overlap * z[i];
  return valueChange;
}

/** Σz² − 1, without the rounding errors of the sum. */
function normExcess({ mantissas, exponents }: ScaledArray): number {
  let sum = -1;
  let lost = 0;
  for (let i = 0; i < mantissas.length; i++) {
    const square = exponents[i] === 0 ? mantissas[i] * mantissas[i] : 0;
    const next = sum + square;
    lost += sumError(sum, square, next);
    sum = next;
  }
  return sum + lost;
}

/** Corrects a vector in place to that of matrix + remainder, and returns the correction of its eigenvalue. */
export function refine(
  matrix: SymmetricTridiagonal,
  remainder: SymmetricTridiagonal,
  value: number,
  vector: ScaledArray,
  force: Float64Array,
  change: Float64Array,
): number {
  applyTridiagonal(remainder, vector, force);
  addResidual(matrix, value, vector, force);
  const correction = respond(matrix, value, vector, force, change);
  const shrink = normExcess(vector) / 2;
  const { mantissas } = vector;
  for (let i = 0; i < mantissas.length; i++) mantissas[i] += change[i] - shrink * mantissas[i];
  return correction;
}
