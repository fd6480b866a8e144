// The power series of the products of Riccati-Bessel functions (Doicu and Mishchenko 2020, eqs. 109-122), at r = X·r̄.
// The coefficients of a product cancel within themselves, so they are multiplied out in 32 digits.

import { type Complex, modulus } from '@prolate/core';
import { inverse } from '../precision/functions';
import { type Vector, Workspace } from '../precision/workspace';
import { MOST_TERMS } from './moments';

/** Σ_q terms[q]·r̄^(power + 2q), with complex terms. */
export interface PowerSeries {
  readonly power: number;
  readonly terms: Float64Array;
}

/** For z = ψ_n(r) or χ_n(r), and ψ = ψ_k(s·r). */
export interface Products {
  /** zψ. */
  readonly plain: PowerSeries;
  /** zψ′, z′ψ and z′ψ′. */
  readonly inner: PowerSeries;
  readonly outer: PowerSeries;
  readonly both: PowerSeries;
}

interface Factor {
  readonly power: number;
  readonly value: Vector;
  /** That of the derivative, whose power is one less. */
  readonly derivative: Vector;
}

export class ProductSeries {
  private readonly space = new Workspace(2);
  private readonly termCount: number;
  private readonly regular: Factor[];
  private readonly irregular: Factor[];
  private readonly interior: Factor[];

  constructor(size: number, index: Complex, degree: number) {
    const { space } = this;
    const reach = (1 + modulus(index)) * size;
    let count = 1;
    for (let term = 1; term > 1e-18 && count < MOST_TERMS; count++) term *= reach ** 2 / (2 * count * (2 * count - 1));
    this.termCount = count;
    const [outer, inner] = [space.constant(size), space.scaled(space.constant(index), size)];
    this.regular = this.factors(outer, degree, true);
    this.irregular = this.factors(outer, degree, false);
    this.interior = this.factors(inner, degree, true);
  }

  /** ψ_n = x^(n+1)/(2n+1)!!·(1 − …) or χ_n = −(2n−1)!!/x^n·(1 + …), for n = 0 … degree. */
  private factors(x: Vector, degree: number, isRegular: boolean): Factor[] {
    const { space } = this;
    const count = this.termCount + degree;
    const [square, overX] = [space.times(x, x), inverse(space, x)];
    let lead = isRegular ? x : space.constant(-1);
    return Array.from({ length: degree + 1 }, (_, n) => {
      if (n > 0)
        lead = isRegular
          ? space.scaled(space.times(lead, x), 1, 2 * n + 1)
          : space.scaled(space.times(lead, overX), 2 * n - 1);
      const power = isRegular ? n + 1 : -n;
      const value = space.zerosLike({ ...x, length: count });
      space.add(space.slice(value, 0, 1), lead);
      for (let i = 1; i < count; i++) {
        space.addScaled(
          space.slice(value, i, i + 1),
          space.times(space.slice(value, i - 1, i), square),
          -1,
          2 * i * (2 * i + 2 * power - 1),
        );
      }
      return {
        power,
        value,
        derivative: space.times(
          space.times(
            value,
            space.tabulate(count, (i) => power + 2 * i),
          ),
          overX,
        ),
      };
    });
  }

  private multiply(power: number, real: Vector, other: Vector, count: number): PowerSeries {
    const { space } = this;
    const terms = new Float64Array(2 * count);
    space.scope(() => {
      const product = space.zerosLike({ ...other, length: count });
      for (let i = 0; i < count; i++)
        space.addProduct(space.slice(product, i, count), space.slice(other, 0, count - i), space.slice(real, i, i + 1));
      for (let q = 0; q < count; q++) {
        terms[2 * q] = space.real(product, q);
        terms[2 * q + 1] = space.imaginary(product, q);
      }
    });
    return { power, terms };
  }

  products(n: number, k: number, isRegular: boolean): Products {
    const [z, psi] = [(isRegular ? this.regular : this.irregular)[n], this.interior[k]];
    const power = z.power + psi.power;
    const count = this.termCount + (isRegular ? 0 : Math.max(0, n - k));
    return {
      plain: this.multiply(power, z.value, psi.value, count),
      inner: this.multiply(power - 1, z.value, psi.derivative, count),
      outer: this.multiply(power - 1, z.derivative, psi.value, count),
      both: this.multiply(power - 2, z.derivative, psi.derivative, count),
    };
  }
}
