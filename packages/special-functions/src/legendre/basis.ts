// The orthonormal associated Legendre functions p_n of one order m, for all degrees up to some n.
//
// With p_n = (1 − x²)^(m/2)·t_n, the polynomials t_n obey a_{n+1}t_{n+1} = x·t_n − a_n·t_{n−1}, where
// a_n² = (n² − m²)/(4n² − 1) (DLMF 14.10.3). They carry an exponent, since the power in front underflows long before
// the product does. Towards x = 1 the recurrence loses digits like n², so there it runs on the differences
// d_{n+1} = t_{n+1} − t_n·t_{n+1}(1)/t_n(1), which need only 1 − x (Reinsch's device; Oliver 1977):
//
//   a_{n+1}d_{n+1} = (x − 1)·t_n + (n − m)/(2n + 1)·d_n.

import {
  checkInteger,
  checkLimit,
  checkNumber,
  checkOptions,
  describeValue,
  InputError,
  scaledHalfPower,
  timesPowerOfTwo,
} from '@prolate/core';

/** x itself, or x = cos θ together with sin θ ≥ 0, which keeps the digits of 1 − |x| next to the poles. */
export type LegendreArgument = number | { readonly cos: number; readonly sin: number };

/** Values and x-derivatives, indexed by n − m. */
export interface LegendreValues {
  readonly values: Float64Array;
  readonly derivatives: Float64Array;
}

/** Entry i of both the values and the derivatives is to be multiplied by 2^exponents[i]. */
export interface ScaledLegendreValues extends LegendreValues {
  readonly exponents: Int32Array;
}

/** The functions p_n^m, n = m … nMax, with ∫p² dx = 1 on [−1, 1] and no Condon-Shortley phase. */
export interface LegendreBasis {
  readonly m: number;
  readonly nMax: number;
  /** For m = 1 the derivatives at x = ±1 are infinite. */
  at(x: LegendreArgument): LegendreValues;
  /** Writes the values, and the derivatives if asked, to the caller's arrays. */
  fill(x: LegendreArgument, values: Float64Array, derivatives?: Float64Array): void;
  /** The polynomials p_n^m/(1 − x²)^(m/2), which do not vanish at the poles. */
  polynomialsAt(x: LegendreArgument): ScaledLegendreValues;
}

const MAX_DEGREE = 1e6;
const RESCALE_EXPONENT = 200;
const RESCALE_ABOVE = 2 ** RESCALE_EXPONENT;

/** Sets up the recurrence once, for evaluation at many points. */
export function legendreBasis(options: { readonly m: number; readonly nMax: number }): LegendreBasis {
  const { m, nMax } = checkOptions('options', options, ['m', 'nMax']);
  checkLimit('nMax', checkInteger('nMax', nMax, checkInteger('m', m, 0)), MAX_DEGREE);
  return new Recurrence(m, nMax);
}

/** a_n, the coefficient in x·p_n = a_{n+1}·p_{n+1} + a_n·p_{n−1} for the orthonormal functions of order m ≤ n. */
export function legendreCoupling(n: number, m: number): number {
  checkInteger('n', n, checkInteger('m', m, 0));
  return n === m ? 0 : Math.sqrt(((n - m) * (n + m)) / (4 * n * n - 1));
}

function toAngle(x: LegendreArgument): { cos: number; sin: number } {
  if (typeof x !== 'object' || x === null) {
    return { cos: checkNumber('x', x, -1, 1), sin: Math.sqrt((1 - x) * (1 + x)) };
  }
  if (x.sin >= 0 && Math.abs(x.cos * x.cos + x.sin * x.sin - 1) < 1e-12) return x;
  throw new InputError(
    `x must have cos² + sin² = 1 and sin ≥ 0; received cos = ${describeValue(x.cos)}, sin = ${describeValue(x.sin)}`,
  );
}

class Recurrence implements LegendreBasis {
  readonly m: number;
  readonly nMax: number;
  /** t_m. */
  private readonly first: number;
  /** a_n at index n − m. */
  private readonly coupling: number[] = [];
  /** The polynomials at the last point. */
  private readonly values: number[] = [];
  private readonly derivatives: number[] = [];
  private readonly exponents: number[] = [];

  constructor(m: number, nMax: number) {
    this.m = m;
    this.nMax = nMax;
    let square = 0.5;
    for (let j = 1; j <= m; j++) square *= (2 * j + 1) / (2 * j);
    this.first = Math.sqrt(square);
    for (let n = m; n <= nMax + 1; n++) this.coupling.push(legendreCoupling(n, m));
  }

  at(x: LegendreArgument): LegendreValues {
    const count = this.nMax - this.m + 1;
    const result = { values: new Float64Array(count), derivatives: new Float64Array(count) };
    this.fill(x, result.values, result.derivatives);
    return result;
  }

  fill(x: LegendreArgument, values: Float64Array, derivatives?: Float64Array): void {
    const { m, exponents } = this;
    const count = this.nMax - m + 1;
    if (!(values?.length >= count) || (derivatives && !(derivatives.length >= count))) {
      throw new InputError(`values and derivatives must be arrays with room for ${count} degrees`);
    }
    const { cos, sin } = toAngle(x);
    this.recur(cos, sin);
    const power = scaledHalfPower(sin, 2 * m);
    for (let i = 0; i < count; i++) {
      values[i] = timesPowerOfTwo(this.values[i] * power.mantissa, exponents[i] + power.exponent);
    }
    if (derivatives === undefined) return;

    // p′ = sin^(m−2)·(sin²·t′ − m·x·t), in which sin² cancels for m = 0.
    const { mantissa, exponent } =
      m === 1 ? { mantissa: 1 / sin, exponent: 0 } : scaledHalfPower(sin, Math.max(0, 2 * m - 4));
    const sinSquared = m === 0 ? 1 : sin * sin;
    for (let i = 0; i < count; i++) {
      const bracket = sinSquared * this.derivatives[i] - m * cos * this.values[i];
      derivatives[i] = timesPowerOfTwo(bracket * mantissa, exponents[i] + exponent);
    }
  }

  polynomialsAt(x: LegendreArgument): ScaledLegendreValues {
    const { cos, sin } = toAngle(x);
    this.recur(cos, sin);
    return {
      values: new Float64Array(this.values),
      derivatives: new Float64Array(this.derivatives),
      exponents: new Int32Array(this.exponents),
    };
  }

  /** Runs at |x|, and gives t_n the parity of n − m. */
  private recur(cos: number, sin: number): void {
    const { m, coupling, values, derivatives, exponents } = this;
    const x = Math.abs(cos);
    const onDifferences = x > 0.7;
    const xMinusOne = -(sin * sin) / (1 + x);
    const flip = cos < 0 ? -1 : 1;
    let sign = 1;
    let exponent = 0;
    let t = this.first;
    let slope = 0;
    // t_{n−1} and its derivative, or d_n and its derivative.
    let other = 0;
    let otherSlope = 0;
    for (let i = 0, n = m; n <= this.nMax; i++, n++, sign *= flip) {
      values[i] = sign * t;
      derivatives[i] = sign * flip * slope;
      exponents[i] = exponent;
      const over = 1 / coupling[i + 1];
      if (onDifferences) {
        const overOdd = 1 / (2 * n + 1);
        const ratioAtPole = (n + 1 + m) * overOdd * over;
        other = (xMinusOne * t + i * overOdd * other) * over;
        otherSlope = (t + xMinusOne * slope + i * overOdd * otherSlope) * over;
        t = ratioAtPole * t + other;
        slope = ratioAtPole * slope + otherSlope;
      } else {
        const next = (x * t - coupling[i] * other) * over;
        const nextSlope = (t + x * slope - coupling[i] * otherSlope) * over;
        other = t;
        otherSlope = slope;
        t = next;
        slope = nextSlope;
      }
      if (Math.abs(t) > RESCALE_ABOVE) {
        t /= RESCALE_ABOVE;
        slope /= RESCALE_ABOVE;
        other /= RESCALE_ABOVE;
        otherSlope /= RESCALE_ABOVE;
        exponent += RESCALE_EXPONENT;
      }
    }
  }
}
