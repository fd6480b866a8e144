// One translation in O(N³): turn the line of centres onto z, translate along it, and turn back (Mackowski 1991).
//
// Vectors here hold the helicity waves N + M and N − M in the places of N and M. The rotation d^n_{mm′}(β) is unchanged,
// up to a sign, when both orders change theirs. So it acts on the sums and on the differences of c_m and (−1)^m·c_−m
// apart, which halves its cost.

import { pooledDoubles } from '@prolate/core';
import { type WignerBasis, wignerBasis } from '@prolate/special-functions';
import { waveCount } from '../waves/numbering';
import { AxialTranslation } from './axial';

export class PairTranslation {
  readonly axial: AxialTranslation;
  private readonly degree: number;
  private readonly bases: WignerBasis[][];
  private readonly phases: Float64Array;
  private readonly first: Float64Array;
  private readonly second: Float64Array;
  /** The sums and then the differences of one degree, eight doubles to an order. */
  private readonly folded: Float64Array;

  constructor(degree: number) {
    this.degree = degree;
    this.axial = new AxialTranslation(degree);
    this.bases = Array.from({ length: degree + 1 }, (_, m1) =>
      Array.from({ length: 2 * m1 + 1 }, (_, i) => wignerBasis({ m1, m2: i - m1, jMax: degree })),
    );
    this.phases = new Float64Array(2 * degree + 2);
    [this.first, this.second] = [0, 1].map(() => new Float64Array(2 * waveCount(degree)));
    this.folded = new Float64Array(8 * degree + 8);
  }

  /** For each n, a square of m and m′ from 0, with (d_{mm′} ± (−1)^m′·d_{m,−m′})/2 side by side. */
  tiltTable(beta: number): Float64Array {
    const { degree } = this;
    const startOf = (n: number): number => (n * (n + 1) * (2 * n + 1)) / 3;
    const table = pooledDoubles(startOf(degree + 1));
    const [plus, minus] = [this.first, this.second];
    for (let m1 = 0; m1 <= degree; m1++) {
      for (let m2 = 0; m2 <= m1; m2++) {
        this.bases[m1][m1 + m2].fill(beta, plus);
        this.bases[m1][m1 - m2].fill(beta, minus);
        for (let n = m1; n <= degree; n++) {
          const mirrored = m2 & 1 ? -minus[n - m1] : minus[n - m1];
          const [at, other] = [startOf(n) + 2 * (m1 * (n + 1) + m2), startOf(n) + 2 * (m2 * (n + 1) + m1)];
          table[at] = (plus[n - m1] + mirrored) / 2;
          table[at + 1] = (plus[n - m1] - mirrored) / 2;
          table[other] = (m1 - m2) & 1 ? -table[at] : table[at];
          table[other + 1] = (m1 - m2) & 1 ? -table[at + 1] : table[at + 1];
        }
      }
    }
    return table;
  }

  /** Sets the azimuth of the line of centres. */
  turnTo(cos: number, sin: number): void {
    const { phases } = this;
    phases[0] = 1;
    for (let at = 2; at < phases.length; at += 2) {
      phases[at] = phases[at - 2] * cos - phases[at - 1] * sin;
      phases[at + 1] = phases[at - 2] * sin + phases[at - 1] * cos;
    }
  }

  /** Adds the waves up to a degree at `from` in the source, translated, to those at `to` in the target. */
  add(
    source: Float64Array,
    from: number,
    target: Float64Array,
    to: number,
    degree: number,
    tilt: Float64Array,
    axial: Float64Array,
  ): void {
    const { first, second, phases } = this;
    for (let n = 1, at = 0; n <= degree; n++) {
      for (let m = -n; m <= n; m++, at += 4) {
        const cos = phases[2 * Math.abs(m)];
        const sin = m < 0 ? -phases[1 - 2 * m] : phases[2 * m + 1];
        first[at] = cos * source[from + at] - sin * source[from + at + 1];
        first[at + 1] = cos * source[from + at + 1] + sin * source[from + at];
        first[at + 2] = cos * source[from + at + 2] - sin * source[from + at + 3];
        first[at + 3] = cos * source[from + at + 3] + sin * source[from + at + 2];
      }
    }
    this.tilt(first, degree, tilt, true);
    this.shift(degree, axial);
    this.tilt(second, degree, tilt, false);
    for (let n = 1, at = 0; n <= degree; n++) {
      for (let m = -n; m <= n; m++, at += 4) {
        const cos = phases[2 * Math.abs(m)];
        const sin = m < 0 ? -phases[1 - 2 * m] : phases[2 * m + 1];
        target[to + at] += cos * second[at] + sin * second[at + 1];
        target[to + at + 1] += cos * second[at + 1] - sin * second[at];
        target[to + at + 2] += cos * second[at + 2] + sin * second[at + 3];
        target[to + at + 3] += cos * second[at + 3] - sin * second[at + 2];
      }
    }
  }

  /** In place, by d or by its transpose. */
  private tilt(vector: Float64Array, degree: number, table: Float64Array, isTransposed: boolean): void {
    const { folded } = this;
    for (let n = 1, start = 2; n <= degree; start += 2 * (n + 1) * (n + 1), n++) {
      const centre = 4 * (n * n + n - 1);
      for (let part = 0; part < 4; part++) folded[part] = vector[centre + part];
      for (let m = 1, sign = -1; m <= n; m++, sign = -sign) {
        for (let part = 0; part < 4; part++) {
          const upper = vector[centre + 4 * m + part];
          const lower = sign * vector[centre - 4 * m + part];
          folded[8 * m + part] = upper + lower;
          folded[8 * m + 4 + part] = upper - lower;
        }
      }
      const rowStep = isTransposed ? 2 : 2 * n + 2;
      const columnStep = isTransposed ? 2 * n + 2 : 2;
      for (let m = 0, sign = 1; m <= n; m++, sign = -sign) {
        let at = start + m * rowStep;
        let sum0 = table[at] * folded[0];
        let sum1 = table[at] * folded[1];
        let sum2 = table[at] * folded[2];
        let sum3 = table[at] * folded[3];
        let gap0 = 0;
        let gap1 = 0;
        let gap2 = 0;
        let gap3 = 0;
        for (let place = 8; place <= 8 * n; place += 8) {
          at += columnStep;
          const even = table[at];
          const odd = table[at + 1];
          sum0 += even * folded[place];
          sum1 += even * folded[place + 1];
          sum2 += even * folded[place + 2];
          sum3 += even * folded[place + 3];
          gap0 += odd * folded[place + 4];
          gap1 += odd * folded[place + 5];
          gap2 += odd * folded[place + 6];
          gap3 += odd * folded[place + 7];
        }
        const upper = centre + 4 * m;
        const lower = centre - 4 * m;
        vector[lower] = sign * (sum0 - gap0);
        vector[lower + 1] = sign * (sum1 - gap1);
        vector[lower + 2] = sign * (sum2 - gap2);
        vector[lower + 3] = sign * (sum3 - gap3);
        vector[upper] = sum0 + gap0;
        vector[upper + 1] = sum1 + gap1;
        vector[upper + 2] = sum2 + gap2;
        vector[upper + 3] = sum3 + gap3;
      }
    }
  }

  /** From the first buffer to the second. B changes its sign with m, so −m takes the factors of the other helicity. */
  private shift(degree: number, table: Float64Array): void {
    const { first: source, second: target } = this;
    for (let m = -degree; m <= degree; m++) {
      const lowest = Math.max(1, Math.abs(m));
      const own = m < 0 ? 2 : 0;
      const other = 2 - own;
      for (
        let l = lowest, row = this.axial.starts[Math.abs(m)];
        l <= degree;
        l++, row += 4 * (this.degree + 1 - lowest)
      ) {
        let plusRe = 0;
        let plusIm = 0;
        let minusRe = 0;
        let minusIm = 0;
        for (let n = lowest, at = row; n <= degree; n++, at += 4) {
          const from = 4 * (n * n + n + m - 1);
          const aRe = table[at + own];
          const aIm = table[at + own + 1];
          const bRe = table[at + other];
          const bIm = table[at + other + 1];
          plusRe += aRe * source[from] - aIm * source[from + 1];
          plusIm += aRe * source[from + 1] + aIm * source[from];
          minusRe += bRe * source[from + 2] - bIm * source[from + 3];
          minusIm += bRe * source[from + 3] + bIm * source[from + 2];
        }
        const to = 4 * (l * l + l + m - 1);
        target[to] = plusRe;
        target[to + 1] = plusIm;
        target[to + 2] = minusRe;
        target[to + 3] = minusIm;
      }
    }
  }
}
