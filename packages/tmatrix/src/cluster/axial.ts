// Translation along z: a wave about one centre as a sum of regular waves about a centre a distance t further on.
//
// The scalar coefficients S^m_ln start from S^0_l0 = (−1)^l·√(2l+1)·z_l(t), and recur in m and n because translation
// commutes with ∇ (Chew 1992). With a_l = √(((l+1)² − m²)/((2l+1)(2l+3))), the vector ones follow (Mackowski 1991):
//
//   A_ln ∝ S_ln + t·(a_l·S_{l+1,n}/(l+1) + a_{l−1}·S_{l−1,n}/l),   B_ln ∝ i·m·t·S_ln/(l(l+1)).
//
// A keeps the kind of a wave and B changes it, so the waves N ± M of one helicity are only multiplied, by A ± B.

import { complex, pooledDoubles, unscaleComplex } from '@prolate/core';
import { besselRun, type WaveKind } from '../waves/radial';

export class AxialTranslation {
  /** For each m ≥ 0, where its square of l and n starts in a table. Each entry is A + B and A − B, in four doubles. */
  readonly starts: number[] = [0];
  private readonly degree: number;
  private readonly ladders: Float64Array[];
  /** S for one m: a row of l for each n. */
  private readonly scalar: Float64Array;

  constructor(degree: number) {
    this.degree = degree;
    for (let m = 0; m <= degree; m++) this.starts.push(this.starts[m] + 4 * (degree + 1 - Math.max(1, m)) ** 2);
    this.ladders = Array.from({ length: degree + 1 }, (_, m) =>
      new Float64Array(2 * degree + 2).map((_, l) =>
        l < m ? 0 : Math.sqrt(((l + 1) ** 2 - m * m) / ((2 * l + 1) * (2 * l + 3))),
      ),
    );
    this.scalar = new Float64Array(4 * (degree + 1) ** 2);
  }

  /** @param kind of the waves that are translated. */
  table(kind: WaveKind, t: number): Float64Array {
    const { degree, scalar } = this;
    const last = 2 * degree + 1;
    const width = 2 * (last + 1);
    const table = pooledDoubles(this.starts[degree + 1]);
    besselRun(kind, last, complex(t)).forEach(({ mantissa, exponent }, l) => {
      const { re, im } = unscaleComplex(mantissa, exponent);
      const factor = (l & 1 ? -1 : 1) * Math.sqrt(2 * l + 1);
      scalar[2 * l] = factor * re;
      scalar[2 * l + 1] = factor * im;
    });
    for (let m = 0; m <= degree; m++) {
      const a = this.ladders[m];
      for (let l = m; m > 0 && l <= last - m; l++) {
        const overFirst = (2 * m + 1) / (2 * m * (2 * l + 1));
        const below = Math.sqrt((overFirst * (l + m - 1) * (l + m)) / (2 * l - 1));
        const above = Math.sqrt((overFirst * (l - m + 2) * (l - m + 1)) / (2 * l + 3));
        for (let at = m * width + 2 * l, end = at + 2; at < end; at++)
          scalar[at] = below * scalar[at - width - 2] + above * scalar[at - width + 2];
      }
      for (let n = m; n < degree; n++) {
        for (let l = n + 1; l < last - n; l++) {
          for (let at = n * width + 2 * l, end = at + 2; at < end; at++) {
            scalar[at + width] =
              ((n > m ? a[n - 1] * scalar[at - width] : 0) - a[l] * scalar[at + 2] + a[l - 1] * scalar[at - 2]) / a[n];
          }
        }
      }
      this.addOrder(table, m, t);
    }
    return table;
  }

  /** Only l ≥ n is worked out: exchanging them multiplies any of the coefficients by (−1)^(l+n). */
  private addOrder(table: Float64Array, m: number, t: number): void {
    const { degree, scalar } = this;
    const [a, width, first] = [this.ladders[m], 4 * degree + 4, Math.max(1, m)];
    const side = degree + 1 - first;
    for (let n = first; n <= degree; n++) {
      for (let l = n; l <= degree; l++) {
        const at = n * width + 2 * l;
        const norm = Math.sqrt((l * (l + 1)) / (n * (n + 1)));
        const up = (t * a[l]) / (l + 1);
        const down = ((l > n ? t : -t) * a[l - 1]) / l;
        const before = l > n ? at - 2 : at - width;
        const sameRe = norm * (scalar[at] + up * scalar[at + 2] + down * scalar[before]);
        const sameIm = norm * (scalar[at + 1] + up * scalar[at + 3] + down * scalar[before + 1]);
        const cross = (norm * m * t) / (l * (l + 1));
        const to = this.starts[m] + 4 * ((l - first) * side + n - first);
        const mirror = this.starts[m] + 4 * ((n - first) * side + l - first);
        table[to] = sameRe - cross * scalar[at + 1];
        table[to + 1] = sameIm + cross * scalar[at];
        table[to + 2] = sameRe + cross * scalar[at + 1];
        table[to + 3] = sameIm - cross * scalar[at];
        for (let part = 0; part < 4; part++) table[mirror + part] = (l + n) & 1 ? -table[to + part] : table[to + part];
      }
    }
  }
}
