// The shape matrices of a body of revolution (Doicu and Mishchenko 2020, appendix 2): its integrals against powers
// of r̄ = r/r_max, which depend on neither size nor index,
//
//   Ω_nk(e) = −∫r̄^e·d(ln r)/dμ·p_n·p_k dμ,   V_n(e) = ∫r̄^e·p_n² dμ.
//
// Each power is expanded in Legendre polynomials, in 48 digits (their eqs. 132, 133). Gaunt's coefficients then pick
// out the polynomials of degree |n − k| and above (eqs. 130, 131), so the large low ones never have to cancel.

import type { Body, Generatrix } from '@prolate/geometry';
import { wigner3jRun } from '@prolate/special-functions';
import { integerPower, inverse } from '../precision/functions';
import { type Vector, Workspace } from '../precision/workspace';
import { generatrixNodes, staticResidual } from '../revolution/nodes';
import { legendreFunctions } from '../revolution/wave-functions';

/** The powers that a series may use beyond those of its first term. */
export const MOST_TERMS = 90;
const MAX_NODES = 600;

export class Moments {
  /** The error of the nodes on two integrals that are known. */
  readonly staticResidual: number;
  /** The power at index 0 of every run of moments. */
  readonly lowestPower: number;
  private readonly degree: number;
  /** The Legendre coefficients of −r̄^e·d(ln r)/dμ and of r̄^e: for each polynomial, a run over e. */
  private readonly sloped: Float64Array[];
  private readonly level: Float64Array[];
  private readonly cache = new Map<number, Float64Array>();

  constructor(body: Body, generatrix: Generatrix, degree: number) {
    const { circumscribed, inscribed } = body.extent;
    const hasMirror = body.symmetry.equatorialMirror;
    const space = new Workspace(3);
    const wanted = (hasMirror ? 1 : 2) * (2 * degree + 40) * (1 + 0.5 * Math.log(circumscribed / inscribed));
    const nodes = generatrixNodes(space, generatrix, Math.min(MAX_NODES, Math.ceil(wanted)), hasMirror, true);
    const count = nodes.mu.length;
    const polynomialCount = 4 * Math.ceil((2 * degree + 3) / 4);
    const table = space.zeros(polynomialCount * count);
    legendreFunctions(space, nodes, 0, polynomialCount - 1)
      .values.slice(0, polynomialCount)
      .forEach((values, p) => {
        space.assign(space.slice(table, p * count, (p + 1) * count), values);
      });

    this.degree = degree;
    this.staticResidual = staticResidual(space, nodes);
    this.lowestPower = -degree - 1;
    const powerCount = 3 * degree + 2 * MOST_TERMS + 5;
    [this.sloped, this.level] = [0, 1].map(() =>
      Array.from({ length: polynomialCount }, () => new Float64Array(powerCount)),
    );
    const radius = space.scaled(nodes.radius, 1, circumscribed);
    const weights = [space.times(nodes.weight, nodes.slope), nodes.weight];
    let power: Vector = integerPower(space, inverse(space, radius), -this.lowestPower);
    for (let at = 0; at < powerCount; at++, power = space.times(power, radius)) {
      [this.sloped, this.level].forEach((runs, kind) => {
        const sums = space.zeros(polynomialCount);
        for (let p = 0; p < polynomialCount; p += 4) {
          const [first, second] = [p, p + 2].map((row) => space.slice(table, row * count, (row + 2) * count).realAt);
          space.kernels.addDots(
            space.heap,
            space.slice(sums, p, p + 4).realAt,
            space.one.realAt,
            power.realAt,
            weights[kind].realAt,
            first,
            second,
            count,
          );
        }
        // Under a mirror the first expansion is odd and the second even.
        for (let p = 0; p < polynomialCount; p++)
          runs[p][at] = hasMirror && (p + kind) % 2 === 0 ? 0 : space.real(sums, p);
      });
    }

    // For an even exponent P, r̄^(−jP) is a polynomial of degree jP, and its derivative one of degree jP − 1 (eqs. 148-153).
    if (generatrix.type !== 'superellipse' || generatrix.exponent % 2 !== 0) return;
    for (let e = -generatrix.exponent; e >= this.lowestPower; e -= generatrix.exponent) {
      for (let p = -e; p < polynomialCount; p++) this.sloped[p][e - this.lowestPower] = 0;
    }
  }

  /** Σ_p ∫p_n·p_k·P_p dμ·runs[p]. */
  private project(runs: readonly Float64Array[], m: number, n: number, k: number): Float64Array {
    const key =
      (((runs === this.level ? 1 : 0) * (this.degree + 2) + m) * (this.degree + 2) + Math.max(n, k)) *
        (this.degree + 2) +
      Math.min(n, k);
    const known = this.cache.get(key);
    if (known !== undefined) return known;
    const moments = new Float64Array(runs[0].length);
    if (Math.min(n, k) >= m) {
      const [axial, own] = [wigner3jRun(n, k, 0, 0), wigner3jRun(n, k, m, -m)];
      for (let i = 0, p = own.jMin; i < own.values.length; i += 2, p += 2) {
        const gaunt =
          (m & 1 ? -1 : 1) * Math.sqrt((2 * n + 1) * (2 * k + 1) * (p + 0.5)) * axial.values[i] * own.values[i];
        for (let at = 0; at < moments.length; at++) moments[at] += gaunt * runs[p][at];
      }
    }
    this.cache.set(key, moments);
    return moments;
  }

  /** Ω_nk of the order m, for n and k up to one above the degree. */
  omega(m: number, n: number, k: number): Float64Array {
    return this.project(this.sloped, m, n, k);
  }

  /** V_n of the order m. */
  volume(m: number, n: number): Float64Array {
    return this.project(this.level, m, n, n);
  }
}
