import type { Complex, Scaled } from '@prolate/core';
import type { ComplexMatrix } from '@prolate/linalg';
import type { Normalization } from './angular/normalization';
import type { SpheroidalKind } from './family';

interface FamilyOptions<Value extends number | Complex> {
  readonly kind: SpheroidalKind;
  /** The order, from 0. */
  readonly m: number;
  /** The wavenumber times half the distance between the foci. Re c ≥ 0. Results are complex if it is. */
  readonly c: Value;
  /** Of the angular function and its coefficients; the radial functions do not depend on it. Default `unit`. */
  readonly normalization?: Normalization;
}

export interface ModeOptions<Value extends number | Complex = number> extends FamilyOptions<Value> {
  /** The degree, from m. */
  readonly n: number;
}

export interface ModesOptions<Value extends number | Complex = number> extends FamilyOptions<Value> {
  /** The last degree of the run, which starts at m. */
  readonly nMax: number;
}

/** ξ, or ξ − 1. As a double, ξ = 1 + 1e-8 has already lost half the digits of its distance from the focal line. */
export type RadialArgument<Xi = number> = Xi | { readonly xiMinusOne: Xi };

/** Real numbers in a Float64Array, anything else in an array. */
export type Column<Entry> = [Entry] extends [number] ? Float64Array : Entry[];

/** A result for many points or many degrees: the same fields, each as an array. */
export type Columns<Row> = { readonly [Field in keyof Row]: Column<Row[Field]> };

export interface AngularValues<Value> {
  /** S. */
  readonly value: Value;
  /** dS/dη. It is infinite for m = 1 at η = ±1. */
  readonly derivative: Value;
}

export interface FirstKindValues<Value, Plain = Value> {
  /** The regular solution, R1 → cos(cξ − (n + 1)π/2)/(cξ) for large ξ. */
  readonly r1: Value;
  readonly r1Derivative: Value;
  /** R1′/R1, which stays in range when R1 does not. It is infinite where R1 is zero. */
  readonly r1LogDerivative: Plain;
  /** The estimated error of each value, against the local amplitude of its function. */
  readonly error: number;
}

export interface RadialValues<Value, Wave = Complex, Plain = Value> extends FirstKindValues<Value, Plain> {
  /** R2 → sin(cξ − (n + 1)π/2)/(cξ) for large ξ. It is infinite at the prolate ξ = 1. */
  readonly r2: Value;
  readonly r2Derivative: Value;
  /** R1 + iR2, outgoing for the time factor exp(−iωt). */
  readonly r3: Wave;
  readonly r3Derivative: Wave;
  /** R3′/R3. */
  readonly r3LogDerivative: Complex;
  /** R1 − iR2. */
  readonly r4: Wave;
  readonly r4Derivative: Wave;
}

export type ScaledFirstKindValues<Value extends number | Complex> = FirstKindValues<Scaled<Value>, Value>;
export type ScaledRadialValues<Value extends number | Complex> = RadialValues<Scaled<Value>, Scaled<Complex>, Value>;

/** Evaluates at one point, or over an array of them. */
export interface Evaluator<One, Many, AtOne, AtMany> {
  (at: One): AtOne;
  (at: Many): AtMany;
}

type OfEta<AtOne, AtMany> = Evaluator<number, ArrayLike<number>, AtOne, AtMany>;
type OfXi<AtOne, AtMany> = Evaluator<RadialArgument, RadialArgument<ArrayLike<number>>, AtOne, AtMany>;
/** One mode: a row at a point, and columns indexed by point over an array. */
type ModeOfEta<Row> = OfEta<Row, Columns<Row>>;
type ModeOfXi<Row> = OfXi<Row, Columns<Row>>;
/** A run: columns indexed by n − m at a point, and one such result for each point of an array. */
type RunOfEta<Row> = OfEta<Columns<Row>, Columns<Row>[]>;
type RunOfXi<Row> = OfXi<Columns<Row>, Columns<Row>[]>;

interface FamilyMembers<Value> {
  readonly kind: SpheroidalKind;
  readonly m: number;
  readonly c: Value;
  readonly normalization: Normalization;
}

/**
 * One spheroidal wave function. Plain results overflow and underflow as IEEE arithmetic does; the `…Scaled` ones
 * carry an exponent and do not.
 */
export interface SpheroidalMode<Value extends number | Complex = number> extends FamilyMembers<Value> {
  readonly n: number;
  /** λ, which tends to n(n + 1) as c → 0. DLMF's is λ − c² for prolate and λ + c² for oblate functions. */
  readonly eigenvalue: Value;
  /** dλ/dc. */
  readonly eigenvalueDerivative: Value;
  /** The estimated error of the eigenvalue, and of S against its local amplitude. */
  readonly error: number;

  readonly angular: ModeOfEta<AngularValues<Value>>;
  readonly angularScaled: ModeOfEta<AngularValues<Scaled<Value>>>;
  readonly radial: ModeOfXi<RadialValues<Value>>;
  readonly radialScaled: ModeOfXi<ScaledRadialValues<Value>>;
  /** R1 alone, at a fraction of the cost. */
  readonly radialFirstKind: ModeOfXi<FirstKindValues<Value>>;
  readonly radialFirstKindScaled: ModeOfXi<ScaledFirstKindValues<Value>>;

  /**
   * The v_i in S = Σ v_i·p_l, where p_l are the orthonormal Legendre functions of order m and l = m + 2i + (n − m)
   * mod 2. Each is right in relative terms. By default there are as many as the functions need.
   */
  legendreCoefficients(count?: number): Column<Value>;
  legendreCoefficientsScaled(count?: number): Scaled<Value>[];
  /** Flammer's d_r in S = Σ d_r·P_{m+r}^m, for r = 2i + (n − m) mod 2. His tables use the `flammer` normalization. */
  flammerCoefficients(count?: number): Column<Value>;
  flammerCoefficientsScaled(count?: number): Scaled<Value>[];
}

/** The modes n = m … nMax, which share their set-up. Arrays are indexed by n − m. */
export interface SpheroidalModes<Value extends number | Complex = number> extends FamilyMembers<Value> {
  readonly nMax: number;
  readonly eigenvalues: Column<Value>;
  readonly eigenvalueDerivatives: Column<Value>;
  /** For each degree, the `error` of its mode. */
  readonly errors: Float64Array;

  readonly angular: RunOfEta<AngularValues<Value>>;
  readonly angularScaled: RunOfEta<AngularValues<Scaled<Value>>>;
  readonly radial: RunOfXi<RadialValues<Value>>;
  readonly radialScaled: RunOfXi<ScaledRadialValues<Value>>;
  readonly radialFirstKind: RunOfXi<FirstKindValues<Value>>;
  readonly radialFirstKindScaled: RunOfXi<ScaledFirstKindValues<Value>>;

  /** One mode of the run, at no further set-up. */
  mode(n: number): SpheroidalMode<Value>;
  /**
   * The change of basis for the modes whose n − m has the given parity: entry (k, i) is the coefficient of p_l,
   * l = m + parity + 2i, in the unit-norm mode n = m + parity + 2k. Entries are right to rounding of 1. By default
   * there are as many columns as the modes need.
   */
  legendreMatrix(parity: 0 | 1, columns?: number): ComplexMatrix;
}
