import {
  checkChoice,
  checkLimit,
  checkNumber,
  checkOptions,
  InputError,
  lazy,
  type Scaled,
  type ScaledArray,
  scaled,
  timesPowerOfTwo,
  unscale,
} from '@prolate/core';
import {
  checkBandlimit,
  checkCount,
  checkDerivativeOrder,
  type DerivativeEvaluator,
  derivativeEvaluator,
  type Evaluator,
  evaluator,
  PSWF_LIMITS,
  UNIT_INTERVAL,
  WHOLE_LINE,
} from '../arguments';
import {
  absLambdaOf,
  byDegree,
  type Expansion,
  lambdaLogSlope,
  log10Of,
  seriesOf,
  slopeInSigma,
  solveOne,
} from '../expansion/expansion';
import { familyOf } from '../expansion/matrix';
import { definiteIntegral, seriesFunction } from '../legendre/calculus';
import type { Sample } from '../marching/chain';
import { type Equation, equationOf } from '../marching/equation';
import { mirrored, type Profile, symmetricProfile } from '../marching/profile';
import { derivativeOf } from './higher-derivatives';
import { concentrationOf, concentrationRate, LEAST_BY_SUBTRACTION, smallLeakage } from './leakage';
import { normalizationFactor, PSWF_NORMALIZATIONS, type PswfNormalization } from './normalization';
import { outsideFunction } from './outside';
import type { Pswf, PswfOptions } from './types';
import { halfZeros, unfold } from './zeros';

/** The error of a marched value against its local amplitude. Most of it is the rounding of the phase. */
export function marchingError(c: number, n: number): number {
  return Number.EPSILON * (10 + n + c);
}

/** The values of one function, in its normalisation. */
class Values {
  readonly equation: Equation;
  readonly profile: Profile;
  readonly factor: Scaled;
  private readonly n: number;
  private readonly outside: () => (x: number) => Sample;

  constructor(expansion: Expansion, c: number, normalization: PswfNormalization) {
    this.n = expansion.n;
    this.equation = equationOf(expansion);
    this.profile = symmetricProfile(expansion);
    this.factor = normalizationFactor(normalization, expansion, c, this.profile);
    this.outside = lazy(() => {
      const { value, exponent } = this.profile(1);
      return outsideFunction(expansion, c, scaled(value, exponent));
    });
  }

  plain(order: number): (x: number) => number {
    if (order > 1) return (x) => unscale(this.scaled(x, order));
    const { mantissa, exponent } = this.factor;
    return (x) => {
      const sample = this.unitSample(x);
      return timesPowerOfTwo((order ? sample.derivative : sample.value) * mantissa, sample.exponent + exponent);
    };
  }

  scaled(x: number, order: number): Scaled {
    const { mantissa, exponent } = derivativeOf(this.equation, this.n & 1, (at) => this.unitSample(at), x, order);
    return scaled(mantissa * this.factor.mantissa, exponent + this.factor.exponent);
  }

  private unitSample(x: number): Sample {
    if (Math.abs(x) <= 1) return this.profile(x);
    const sample = this.outside()(checkLimit('|x|', Math.abs(x), PSWF_LIMITS.maxX));
    return x < 0 ? mirrored(sample, this.n) : sample;
  }
}

export class ProlateFunction implements Pswf {
  readonly c: number;
  readonly n: number;
  readonly normalization: PswfNormalization;
  readonly chi: number;
  readonly absLambda: number;
  readonly log10AbsLambda: number;
  readonly concentration: number;
  readonly error: number;
  readonly #expansion: Expansion;
  #values: Values | undefined;
  #rate: Scaled | undefined;
  #leakage: Scaled | undefined;
  #slope: { value: number; vector: ScaledArray } | undefined;

  constructor(expansion: Expansion, c: number, normalization: PswfNormalization) {
    const lambda = absLambdaOf(expansion);
    this.c = c;
    this.n = expansion.n;
    this.normalization = normalization;
    this.chi = expansion.chi.high;
    this.absLambda = unscale(lambda);
    this.log10AbsLambda = log10Of(lambda);
    this.concentration = concentrationOf(c, lambda);
    this.error = marchingError(c, expansion.n);
    this.#expansion = expansion;
  }

  get leakage(): number {
    // The leakage is within a small factor of the rate, so an underflow is known without the integral.
    const isOutOfRange = 1 - this.concentration < LEAST_BY_SUBTRACTION && this.#concentrationRate().exponent < -1100;
    return isOutOfRange ? 0 : unscale(this.#scaledLeakage());
  }

  get log10Leakage(): number {
    return log10Of(this.#scaledLeakage());
  }

  get chiDerivative(): number {
    return this.c === 0 ? 0 : 2 * this.c * this.#slopeInSigma().value;
  }

  get absLambdaDerivative(): number {
    if (this.c === 0) return this.n === 1 ? 2 / 3 : 0;
    const { mantissa, exponent } = absLambdaOf(this.#expansion);
    return timesPowerOfTwo(
      (mantissa * lambdaLogSlope(this.#expansion, this.#slopeInSigma().vector)) / this.c,
      exponent,
    );
  }

  get at(): Evaluator {
    return evaluator(WHOLE_LINE, this.#allValues().plain(0));
  }

  get derivativeAt(): DerivativeEvaluator {
    return derivativeEvaluator(WHOLE_LINE, (order) => this.#allValues().plain(order));
  }

  get bandlimitDerivativeAt(): Evaluator {
    const derivative = lazy(() => {
      if (this.normalization !== 'unit' && this.normalization !== 'meixner-schafke') {
        throw new InputError(
          `∂ψ/∂c needs the normalization "unit" or "meixner-schafke"; it is "${this.normalization}"`,
        );
      }
      return seriesFunction(this.#normalized(bandlimitSlope(this.#expansion, this.c)));
    });
    return evaluator(UNIT_INTERVAL, (x) => derivative()(x));
  }

  scaledAt(x: number, order = 0): Scaled {
    return this.#allValues().scaled(checkNumber('x', x), checkDerivativeOrder(order));
  }

  zeros(): Float64Array {
    const { equation, profile } = this.#allValues();
    return unfold(halfZeros(equation, profile, this.n), this.n, -1);
  }

  integral(from = -1, to = 1): number {
    return definiteIntegral(
      this.legendreCoefficients(),
      checkNumber('from', from, -1, 1),
      checkNumber('to', to, -1, 1),
    );
  }

  legendreCoefficients(): Float64Array {
    return this.#normalized(seriesOf(this.#expansion));
  }

  #normalized(series: Float64Array): Float64Array {
    const { mantissa, exponent } = this.#allValues().factor;
    return series.map((entry) => timesPowerOfTwo(entry * mantissa, exponent));
  }

  #allValues(): Values {
    this.#values ??= new Values(this.#expansion, this.c, this.normalization);
    return this.#values;
  }

  #concentrationRate(): Scaled {
    this.#rate ??= concentrationRate(this.c, this.n);
    return this.#rate;
  }

  #scaledLeakage(): Scaled {
    if (1 - this.concentration >= LEAST_BY_SUBTRACTION) return scaled(1 - this.concentration);
    this.#leakage ??= smallLeakage(this.c, this.n, this.#concentrationRate());
    return this.#leakage;
  }

  #slopeInSigma(): { value: number; vector: ScaledArray } {
    this.#slope ??= slopeInSigma(this.#expansion);
    return this.#slope;
  }
}

/** The Legendre series of ∂ψ/∂c, at unit norm. */
export function bandlimitSlope(expansion: Expansion, c: number): Float64Array {
  if (c === 0) return new Float64Array(1);
  return byDegree(slopeInSigma(expansion).vector, expansion.n & 1).map((entry) => 2 * c * entry);
}

/** One prolate spheroidal wave function, with its eigenvalues. */
export function pswf(options: PswfOptions): Pswf {
  const { normalization = 'unit' } = checkOptions('options', options, ['c', 'n', 'normalization']);
  const c = checkBandlimit(options.c);
  const n = checkCount('n', options.n, 0, PSWF_LIMITS.maxN);
  checkChoice('normalization', normalization, PSWF_NORMALIZATIONS);
  return new ProlateFunction(solveOne(familyOf(c), n), c, normalization);
}
