// The radial half of the null-field integrals of a body of revolution, which does not depend on the order m.
//
// The integrals are the reduced ones of Doicu and Mishchenko 2020, eqs. 98-107 (without the prime in their 105).
// Let z = z_n(r) be ξ = ψ + iχ for Q and ψ for its regular part P, let ψ = ψ_k(s·r), ν = n(n+1), κ = k(k+1), and
// ω = −(s − 1/s)·r·d(ln r)/dμ. With the Legendre functions p and t = sin θ·dp/dθ, and up to a factor 1/√(νκ):
//
//   MN = m∫ω·p_n·p_k·zψ′ dμ                  NM = m∫ω·p_n·p_k·z′ψ dμ
//   MM = ∫ω·(ν·p_n·t_k − κ·t_n·p_k)·zψ dμ/(κ − ν)
//   NN = ∫ω·(ν·p_n·t_k·(z′ψ′ + κ·zψ/sr²) − κ·t_n·p_k·(z′ψ′ + ν·zψ/sr²)) dμ/(κ − ν)
//
// and for n = k, with g = (m²p² + t²)/sin²θ,
//
//   MM = ∫g·(z′ψ/s − zψ′) dμ                 NN = ∫g·(z′ψ − zψ′/s) dμ + ν∫ω·p·t·zψ/sr² dμ.

import type { Complex } from '@prolate/core';
import { inverse } from '../precision/functions';
import { joined, type Vector, type Workspace } from '../precision/workspace';
import type { Nodes } from './nodes';
import { type PositiveParts, positiveParts } from './positive-part';
import { irregularRiccati, regularRiccati } from './wave-functions';

/** Three complex vectors over the nodes, weights included. Each method below says what it adds to them. */
export type Rows = readonly [Vector, Vector, Vector];

interface Outer {
  readonly value: Vector[];
  readonly derivative: Vector[];
}

/** z_n′ = z_{n−1} − n·z_n/x, from n = 1 on. */
function derivativesOf(space: Workspace, values: readonly Vector[], overArgument: Vector): Vector[] {
  return values.map((value, n) =>
    n === 0 ? value : space.add(space.times(value, space.scaled(overArgument, -n)), values[n - 1]),
  );
}

export class Integrands {
  private readonly space: Workspace;
  private readonly regular: Outer;
  private readonly outgoing: Outer;
  /** ω·ψ, ω·ψ′ and ω·ψ/sr². */
  private readonly inner: Vector[];
  private readonly innerDerivative: Vector[];
  private readonly innerRadial: Vector[];
  /** ψ/sin²θ and ψ/(s·sin²θ), for the diagonal. */
  private readonly spread: Vector[];
  private readonly spreadOverIndex: Vector[];
  /** (s − 1/s)/(s·r·sin²θ). */
  private readonly contrast: Vector;
  private readonly interior: Vector[];
  private readonly scratch: Vector;
  private readonly positive: PositiveParts | undefined;

  /** @param isStable whether to use F⁺, which is right for spheroids only. */
  constructor(space: Workspace, nodes: Nodes, index: Complex, degree: number, isStable: boolean) {
    const { radius } = nodes;
    const s = space.constant(index);
    const overIndex = inverse(space, s);
    const overRadius = inverse(space, radius);
    const overArgument = space.times(overRadius, overIndex);
    const difference = space.minus(s, overIndex);
    const weight = space.times(space.times(nodes.weight, nodes.slope), difference);
    const omega = space.times(weight, radius);

    const psi = regularRiccati(space, radius, degree + 1);
    const chi = irregularRiccati(space, radius, degree + 1);
    const interior = regularRiccati(space, space.times(radius, s), degree + 1);
    const [psiDerivative, chiDerivative] = [psi, chi].map((values) => derivativesOf(space, values, overRadius));
    this.space = space;
    this.regular = { value: psi, derivative: psiDerivative };
    this.outgoing = {
      value: psi.map((real, n) => joined(real, chi[n])),
      derivative: psiDerivative.map((real, n) => joined(real, chiDerivative[n])),
    };

    const timesAll = (vectors: readonly Vector[], factor: Vector): Vector[] =>
      vectors.map((one) => space.times(one, factor));
    this.interior = interior;
    this.inner = timesAll(interior, omega);
    this.innerDerivative = derivativesOf(space, this.inner, overArgument);
    this.innerRadial = timesAll(this.inner, space.times(overArgument, overRadius));
    const spread = space.times(nodes.weight, inverse(space, space.times(nodes.sin, nodes.sin)));
    this.spread = timesAll(interior, spread);
    this.spreadOverIndex = timesAll(this.spread, overIndex);
    this.contrast = space.times(space.times(spread, overArgument), difference);
    this.scratch = space.zeros(radius.length, true);
    const outer = chi.map((imaginary) => joined(undefined, imaginary));
    this.positive = isStable ? positiveParts(space, { index, radius, weight, outer, inner: this.inner }) : undefined;
  }

  /** F⁺ for an integral of Q, if that makes its most singular product, F_nk, smaller. */
  private positiveFor(isOutgoing: boolean, n: number, k: number): Vector[][] | undefined {
    return isOutgoing && this.positive?.isSmaller[n][k] ? this.positive.values : undefined;
  }

  /** ω·zψ′ and ω·z′ψ. */
  addCrossed([first, second]: Rows, n: number, k: number, isOutgoing: boolean): void {
    const { space } = this;
    const f = this.positiveFor(isOutgoing, n, k - 1);
    const z = isOutgoing && !f ? this.outgoing : this.regular;
    space.addProduct(first, this.innerDerivative[k], z.value[n]);
    space.addProduct(second, this.inner[k], z.derivative[n]);
    if (!f) return;
    space.addScaled(first, f[n][k - 1], k + 1, 2 * k + 1);
    space.addScaled(first, f[n][k + 1], -k, 2 * k + 1);
    space.addScaled(second, f[n - 1][k], n + 1, 2 * n + 1);
    space.addScaled(second, f[n + 1][k], -n, 2 * n + 1);
  }

  /** ω·zψ, ω·(z′ψ′ + κ·zψ/sr²) and ω·(z′ψ′ + ν·zψ/sr²), for n ≠ k. */
  addAlike([plain, withKappa, withNu]: Rows, n: number, k: number, isOutgoing: boolean): void {
    const { space, scratch } = this;
    const f = this.positiveFor(isOutgoing, n + 1, k - 1);
    const z = isOutgoing && !f ? this.outgoing : this.regular;
    space.addProduct(plain, this.inner[k], z.value[n]);
    space.clear(scratch);
    space.addProduct(scratch, this.innerRadial[k], z.value[n]);
    space.addProduct(withKappa, this.innerDerivative[k], z.derivative[n]);
    space.addScaled(space.add(withNu, withKappa), scratch, n * (n + 1));
    space.addScaled(withKappa, scratch, k * (k + 1));
    if (!f) return;
    space.add(plain, f[n][k]);
    const denominator = (2 * n + 1) * (2 * k + 1);
    for (let dn = -1; dn < 2; dn += 2) {
      for (let dk = -1; dk < 2; dk += 2) {
        const neighbour = f[n + dn][k + dk];
        space.addScaled(withKappa, neighbour, (dk < 0 ? k + 1 : k) * (dn === dk ? n + k + 1 : k - n), denominator);
        space.addScaled(withNu, neighbour, (dn < 0 ? n + 1 : n) * (dn === dk ? n + k + 1 : n - k), denominator);
      }
    }
  }

  /**
   * (z′ψ/s − zψ′)/sin²θ, (z′ψ − zψ′/s)/sin²θ and ω·zψ/sr², for n = k. The derivatives are written with degree n + 1,
   * which keeps their leading terms from cancelling at small r.
   */
  addDiagonal([magnetic, electric, radial]: Rows, n: number, isOutgoing: boolean): void {
    const { space, spread, spreadOverIndex, scratch } = this;
    const z = (isOutgoing ? this.outgoing : this.regular).value;
    space.addProduct(magnetic, spread[n + 1], z[n]);
    space.addProduct(magnetic, spreadOverIndex[n], z[n + 1], -1);
    space.clear(scratch);
    space.addScaled(space.addProduct(scratch, this.interior[n], this.contrast), scratch, n);
    space.addProduct(electric, z[n], space.add(scratch, spreadOverIndex[n + 1]));
    space.addProduct(electric, spread[n], z[n + 1], -1);
    space.addProduct(radial, this.innerRadial[n], z[n]);
  }
}
