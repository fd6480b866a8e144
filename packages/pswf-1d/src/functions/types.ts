import type { Scaled } from '@prolate/core';
import type { DerivativeEvaluator, Evaluator } from '../arguments';
import type { PswfNormalization } from './normalization';

export interface PswfOptions {
  /** The bandlimit, for the interval [−1, 1]. For a duration T and a one-sided bandwidth F in hertz it is πFT. */
  readonly c: number;
  /** The order, from 0, which is also the number of zeros in (−1, 1). */
  readonly n: number;
  /** Default `unit`. In all of them ψ(1) is positive. */
  readonly normalization?: PswfNormalization;
}

/** The prolate spheroidal wave function ψ_n(x; c). What needs more than its coefficients is computed on first use. */
export interface Pswf {
  readonly c: number;
  readonly n: number;
  readonly normalization: PswfNormalization;
  /** χ in ((1 − x²)ψ′)′ + (χ − c²x²)ψ = 0. */
  readonly chi: number;
  /** |λ| in ∫exp(icxt)·ψ(t) dt = iⁿ|λ|·ψ(x). */
  readonly absLambda: number;
  /** This stays in range when |λ| does not. */
  readonly log10AbsLambda: number;
  /** μ = c|λ|²/2π, the share of ψ's energy that lies in [−1, 1]. */
  readonly concentration: number;
  /** 1 − μ, to nine digits or more however small it is. */
  readonly leakage: number;
  readonly log10Leakage: number;
  /** dχ/dc. */
  readonly chiDerivative: number;
  /** d|λ|/dc. */
  readonly absLambdaDerivative: number;
  /** The error of a value in [−1, 1], against the local amplitude. Outside, it grows in proportion to |x|. */
  readonly error: number;
  /** ψ anywhere on the line. */
  readonly at: Evaluator;
  readonly derivativeAt: DerivativeEvaluator;
  /** ψ or a derivative with an exponent of its own, for tails that leave the range of a double. */
  scaledAt(x: number, order?: number): Scaled;
  /** ∂ψ/∂c on [−1, 1], right against its largest value. The normalisation must be one of the two in ∫ψ² on [−1, 1]. */
  readonly bandlimitDerivativeAt: Evaluator;
  /** The n zeros in (−1, 1), in increasing order. */
  zeros(): Float64Array;
  /** ∫ψ dx between two points of [−1, 1], by default its ends. */
  integral(from?: number, to?: number): number;
  /** The coefficients of √(k + ½)·P_k, at index k. */
  legendreCoefficients(): Float64Array;
}
