// The singular values of a real bidiagonal matrix, by implicit QR steps (Golub and Reinsch 1970). The rotations are
// recorded and not multiplied out, since most uses need U and V on a few vectors only.

import { ConvergenceError } from '@prolate/core';

const MAX_STEPS_PER_VALUE = 80;

/** A product of plane rotations, to be applied to interleaved complex vectors. */
export class Rotations {
  private entries = new Float64Array(1024);
  private used = 0;

  /** (x_i, x_j) ← (cos·x_i + sin·x_j, cos·x_j − sin·x_i). */
  push(i: number, j: number, cos: number, sin: number): void {
    if (this.used === this.entries.length) {
      const longer = new Float64Array(2 * this.used);
      longer.set(this.entries);
      this.entries = longer;
    }
    const { entries } = this;
    entries[this.used++] = 2 * i;
    entries[this.used++] = 2 * j;
    entries[this.used++] = cos;
    entries[this.used++] = sin;
  }

  /** In their order for the direction 1, and undone for −1. */
  apply(x: Float64Array, direction: number): void {
    const { entries, used } = this;
    for (let at = direction > 0 ? 0 : used - 4; at >= 0 && at < used; at += 4 * direction) {
      const i = entries[at] | 0;
      const j = entries[at + 1] | 0;
      const cos = entries[at + 2];
      const sin = direction * entries[at + 3];
      const re = x[i];
      const im = x[i + 1];
      x[i] = cos * re + sin * x[j];
      x[i + 1] = cos * im + sin * x[j + 1];
      x[j] = cos * x[j] - sin * re;
      x[j + 1] = cos * x[j + 1] - sin * im;
    }
  }
}

function qrStep(
  d: Float64Array,
  e: Float64Array,
  first: number,
  last: number,
  left: Rotations,
  right: Rotations,
): void {
  // Wilkinson's shift, from the corner of BᵀB.
  const corner = d[last] ** 2 + e[last - 1] ** 2;
  const coupling = d[last - 1] * e[last - 1];
  const half = (d[last - 1] ** 2 + (last - 1 > first ? e[last - 2] ** 2 : 0) - corner) / 2;
  const shift = corner - coupling ** 2 / (half + (half < 0 ? -1 : 1) * Math.hypot(half, coupling));
  let kept = d[first] ** 2 - shift;
  let bulge = d[first] * e[first];
  for (let k = first; k < last; k++) {
    let radius = Math.sqrt(kept * kept + bulge * bulge);
    let cos = radius === 0 ? 1 : kept / radius;
    let sin = radius === 0 ? 0 : bulge / radius;
    right.push(k, k + 1, cos, sin);
    if (k > first) e[k - 1] = radius;
    kept = cos * d[k] + sin * e[k];
    e[k] = cos * e[k] - sin * d[k];
    bulge = sin * d[k + 1];
    d[k + 1] *= cos;

    radius = Math.sqrt(kept * kept + bulge * bulge);
    cos = radius === 0 ? 1 : kept / radius;
    sin = radius === 0 ? 0 : bulge / radius;
    left.push(k, k + 1, cos, sin);
    d[k] = radius;
    kept = cos * e[k] + sin * d[k + 1];
    d[k + 1] = cos * d[k + 1] - sin * e[k];
    bulge = sin * e[k + 1];
    e[k + 1] *= cos;
  }
  e[last - 1] = kept;
}

/** Clears a row whose diagonal entry is zero, which splits the matrix there. */
function clearRow(d: Float64Array, e: Float64Array, row: number, last: number, left: Rotations): void {
  let entry = e[row];
  d[row] = e[row] = 0;
  for (let k = row + 1; k <= last && entry !== 0; k++) {
    const radius = Math.hypot(d[k], entry);
    const [cos, sin] = [d[k] / radius, entry / radius];
    left.push(k, row, cos, sin);
    d[k] = radius;
    entry = -sin * e[k];
    e[k] *= cos;
  }
}

/** Makes the matrix diagonal in place, with entries of either sign. `e` has a last entry of 0. */
export function diagonalizeBidiagonal(d: Float64Array, e: Float64Array): { left: Rotations; right: Rotations } {
  const [left, right] = [new Rotations(), new Rotations()];
  const tiny = Number.EPSILON * d.reduce((largest, entry, k) => Math.max(largest, entry + e[k]), 0);
  for (let last = d.length - 1; last > 0; last--) {
    for (let step = 0; Math.abs(e[last - 1]) > tiny * (1 + (step >> 3)); step++) {
      if (step === MAX_STEPS_PER_VALUE) throw new ConvergenceError(`a singular value did not settle in ${step} steps`);
      let first = last;
      while (first > 0 && Math.abs(e[first - 1]) > tiny && Math.abs(d[first - 1]) > tiny) first--;
      if (first > 0 && Math.abs(e[first - 1]) > tiny) clearRow(d, e, first - 1, last, left);
      else qrStep(d, e, first, last, left, right);
    }
    e[last - 1] = 0;
  }
  return { left, right };
}
