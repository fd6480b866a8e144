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
  isList,
  pooledDoubles,
  pooledIntegers,
  type Scaled,
  scaled,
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
  checkLimit('n', checkInteger('n', n, checkInteger('m', m, 0)), Number.MAX_SAFE_INTEGER);
  return n === m ? 0 : coupling(n, m);
}

function coupling(n: number, m: number): number {
  return Math.sqrt(((n - m) * (n + m)) / (4 * n * n - 1));
}

function toAngle(x: LegendreArgument): { cos: number; sin: number } {
  if (typeof x !== 'object' || x === null) {
    return { cos: checkNumber('x', x, -1, 1), sin: Math.sqrt((1 - x) * (1 + x)) };
  }
  if (
    typeof x.cos === 'number' &&
    typeof x.sin === 'number' &&
    x.sin >= 0 &&
    Math.abs(x.cos * x.cos + x.sin * x.sin - 1) < 1e-12
  )
    return x;
  throw new InputError(
    `x must have cos² + sin² = 1 and sin ≥ 0; received cos = ${describeValue(x.cos)}, sin = ${describeValue(x.sin)}`,
  );
}

class Recurrence implements LegendreBasis {
  readonly m: number;
  readonly nMax: number;
  /** t_m. */
  private readonly first: number;
  /** The factors of the step to degree n, at index n − m: 1/a_n, a_{n−1}/a_n, t_n(1)/t_{n−1}(1), and that of d_{n−1}. */
  private readonly over: Float64Array;
  private readonly lag: Float64Array;
  private readonly ratioAtPole: Float64Array;
  private readonly differenceLag: Float64Array;
  /** The polynomials at the last point. */
  private readonly values: Float64Array;
  private readonly derivatives: Float64Array;
  private readonly exponents: Int32Array;

  constructor(m: number, nMax: number) {
    this.m = m;
    this.nMax = nMax;
    let square = 0.5;
    for (let j = 1; j <= m; j++) square *= (2 * j + 1) / (2 * j);
    this.first = Math.sqrt(square);
    const count = nMax - m + 1;
    this.over = pooledDoubles(count);
    this.lag = pooledDoubles(count);
    this.ratioAtPole = pooledDoubles(count);
    this.differenceLag = pooledDoubles(count);
    for (let i = 1, n = m + 1, previous = 0; i < count; i++, n++) {
      const a = coupling(n, m);
      this.over[i] = 1 / a;
      this.lag[i] = previous / a;
      this.ratioAtPole[i] = (n + m) / ((2 * n - 1) * a);
      this.differenceLag[i] = (i - 1) / ((2 * n - 1) * a);
      previous = a;
    }
    this.values = pooledDoubles(count);
    this.derivatives = pooledDoubles(count);
    this.exponents = pooledIntegers(count);
  }

  at(x: LegendreArgument): LegendreValues {
    const count = this.nMax - this.m + 1;
    const result = { values: new Float64Array(count), derivatives: new Float64Array(count) };
    this.fill(x, result.values, result.derivatives);
    return result;
  }

  fill(x: LegendreArgument, values: Float64Array, derivatives?: Float64Array): void {
    const { m } = this;
    const count = this.nMax - m + 1;
    if (
      !(isList(values) && values.length >= count) ||
      (derivatives !== undefined && !(isList(derivatives) && derivatives.length >= count))
    ) {
      throw new InputError(`values and derivatives must be arrays with room for ${count} degrees`);
    }
    const { cos, sin } = toAngle(x);
    this.recur(cos, sin);
    this.scaleInto(values, this.values, scaledHalfPower(sin, 2 * m));
    if (derivatives === undefined) return;

    // p′ = sin^(m−2)·(sin²·t′ − m·x·t), in which sin² cancels for m = 0.
    const sinSquared = m === 0 ? 1 : sin * sin;
    for (let i = 0; i < count; i++) this.derivatives[i] = sinSquared * this.derivatives[i] - m * cos * this.values[i];
    this.scaleInto(
      derivatives,
      this.derivatives,
      m === 1 ? scaled(1 / sin) : scaledHalfPower(sin, Math.max(0, 2 * m - 4)),
    );
  }

  /** Writes polynomials of the last point, times a factor, as plain numbers. */
  private scaleInto(target: Float64Array, source: Float64Array, { mantissa, exponent }: Scaled): void {
    const { exponents } = this;
    const count = exponents.length;
    if (exponents[count - 1] === 0 && Math.abs(exponent) < 1000) {
      const factor = timesPowerOfTwo(mantissa, exponent);
      for (let i = 0; i < count; i++) target[i] = source[i] * factor;
    } else {
      for (let i = 0; i < count; i++) target[i] = timesPowerOfTwo(source[i] * mantissa, exponents[i] + exponent);
    }
  }

  polynomialsAt(x: LegendreArgument): ScaledLegendreValues {
    const { cos, sin } = toAngle(x);
    this.recur(cos, sin);
    const count = this.exponents.length;
    const buffer = new ArrayBuffer(20 * count);
    const values = new Float64Array(buffer, 0, count);
    const derivatives = new Float64Array(buffer, 8 * count, count);
    const exponents = new Int32Array(buffer, 16 * count, count);
    values.set(this.values);
    derivatives.set(this.derivatives);
    exponents.set(this.exponents);
    return { values, derivatives, exponents };
  }

  /** Runs at |x|, and then gives t_n the parity of n − m. */
  private recur(cos: number, sin: number): void {
    const { values, derivatives } = this;
    const x = Math.abs(cos);
    this.exponents.fill(0);
    values[0] = this.first;
    derivatives[0] = 0;
    if (x > 0.7) this.recurOnDifferences(-(sin * sin) / (1 + x));
    else this.recurOnValues(x);
    if (cos >= 0) return;
    for (let i = 1; i < values.length; i += 2) values[i] = -values[i];
    for (let i = 2; i < values.length; i += 2) derivatives[i] = -derivatives[i];
  }

  private recurOnValues(x: number): void {
    const { values, derivatives, over, lag } = this;
    let t = this.first;
    let slope = 0;
    let previous = 0;
    let previousSlope = 0;
    for (let i = 1; i < values.length; i++) {
      const factor = x * over[i];
      const next = factor * t - lag[i] * previous;
      const nextSlope = factor * slope + (over[i] * t - lag[i] * previousSlope);
      previous = t;
      previousSlope = slope;
      t = values[i] = next;
      slope = derivatives[i] = nextSlope;
      if (Math.abs(t) > RESCALE_ABOVE) {
        this.raiseExponents(i + 1);
        t /= RESCALE_ABOVE;
        slope /= RESCALE_ABOVE;
        previous /= RESCALE_ABOVE;
        previousSlope /= RESCALE_ABOVE;
      }
    }
  }

  private recurOnDifferences(xMinusOne: number): void {
    const { values, derivatives, over, ratioAtPole, differenceLag } = this;
    let t = this.first;
    let slope = 0;
    let difference = 0;
    let slopeDifference = 0;
    for (let i = 1; i < values.length; i++) {
      const factor = xMinusOne * over[i];
      difference = factor * t + differenceLag[i] * difference;
      slopeDifference = factor * slope + (over[i] * t + differenceLag[i] * slopeDifference);
      t = values[i] = ratioAtPole[i] * t + difference;
      slope = derivatives[i] = ratioAtPole[i] * slope + slopeDifference;
      if (Math.abs(t) > RESCALE_ABOVE) {
        this.raiseExponents(i + 1);
        t /= RESCALE_ABOVE;
        slope /= RESCALE_ABOVE;
        difference /= RESCALE_ABOVE;
        slopeDifference /= RESCALE_ABOVE;
      }
    }
  }

  private raiseExponents(from: number): void {
    this.exponents.fill(this.exponents[from - 1] + RESCALE_EXPONENT, from);
  }
}
