// The angular functions of the vector spherical waves: y = Y_nm(θ, 0)/√(n(n+1)), π = m·y/sin θ and τ = dy/dθ.
//
// They come from Wigner's functions, which need no special case at the poles. With c = √((2n+1)/4π),
// π ± τ = −c·d^n_{m,±1} and y = c·d^n_{m0}/√(n(n+1)). Those of −m are (−1)^m times y, −π and τ.

import { type WignerBasis, wignerBasis } from '@prolate/special-functions';

/** The place of n and m ≥ 0 in the tables. */
export function angularPlace(n: number, m: number): number {
  return (n * (n + 1)) / 2 + m;
}

/** The functions of all degrees and orders up to a limit, at one angle after another. */
export class AngularFunctions {
  readonly degree: number;
  readonly lastOrder: number;
  readonly y: Float64Array;
  readonly pi: Float64Array;
  readonly tau: Float64Array;
  /** For each m, d_{m,−1}, d_{m0} and d_{m1}. */
  private readonly bases: WignerBasis[][];
  private readonly values: Float64Array[];

  constructor(degree: number, lastOrder = degree) {
    this.degree = degree;
    this.lastOrder = Math.min(degree, lastOrder);
    const size = angularPlace(degree + 1, 0);
    [this.y, this.pi, this.tau] = [new Float64Array(size), new Float64Array(size), new Float64Array(size)];
    this.bases = Array.from({ length: this.lastOrder + 1 }, (_, m1) =>
      [-1, 0, 1].map((m2) => wignerBasis({ m1, m2, jMax: degree })),
    );
    this.values = [0, 1, 2].map(() => new Float64Array(degree + 1));
  }

  moveTo(theta: number): this {
    const [minus, zero, plus] = this.values;
    this.bases.forEach((bases, m) => {
      for (let i = 0; i < 3; i++) bases[i].fill(theta, this.values[i]);
      const first = Math.max(1, m);
      for (let n = first; n <= this.degree; n++) {
        const c = Math.sqrt((2 * n + 1) / (4 * Math.PI));
        const at = angularPlace(n, m);
        this.y[at] = (c * zero[n - m]) / Math.sqrt(n * (n + 1));
        this.pi[at] = m === 0 ? 0 : (-c * (plus[n - first] + minus[n - first])) / 2;
        this.tau[at] = (-c * (plus[n - first] - minus[n - first])) / 2;
      }
    });
    return this;
  }
}
