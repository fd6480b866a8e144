// The spherical Bessel functions of DLMF 10.47, anywhere in the complex plane. Everything is made from j, and from
// the Hankel function that decays on the argument's side of the real axis, so nothing large is subtracted.

import {
  addScaled,
  type Complex,
  type ComplexArray,
  checkBoolean,
  checkChoice,
  checkComplex,
  checkInteger,
  checkLimit,
  checkOptions,
  complex,
  conjugate,
  divide,
  divideScaled,
  InputError,
  modulus,
  multiplyScaled,
  type Scaled,
  scale,
  scaled,
  scaledComplex,
  unscale,
} from '@prolate/core';
import { MAX_GROWTH, MAX_ORDER, SMALLEST_ARGUMENT } from './limits';
import { type BesselRun, combine, type Entries, plainRun, scaledRun } from './run';
import { outgoingRun, regularRun } from './spherical-runs';

const KINDS = ['j', 'y', 'h1', 'h2'] as const;
export type SphericalBesselKind = (typeof KINDS)[number];

export interface SphericalBesselOptions<
  Kind extends SphericalBesselKind = SphericalBesselKind,
  Argument = number | Complex,
> {
  readonly kind: Kind;
  readonly nMax: number;
  readonly z: Argument;
  /** Gives z·f(z) and its derivative. */
  readonly riccati?: boolean;
}

function checkArguments(orderName: string, order: number, z: number | Complex): Complex {
  checkLimit(orderName, checkInteger(orderName, order, 0), MAX_ORDER);
  const argument = checkComplex('z', z);
  checkLimit('|Im z|', Math.abs(argument.im), MAX_GROWTH);
  if (modulus(argument) > 0) checkLimit('|z|', modulus(argument), Infinity, SMALLEST_ARGUMENT);
  return argument;
}

function mapMantissa({ mantissa, exponent }: Scaled<Complex>, map: (z: Complex) => Complex): Scaled<Complex> {
  return { mantissa: map(mantissa), exponent };
}

function hankel1Run(nMax: number, z: Complex): Scaled<Complex>[] {
  if (modulus(z) === 0) throw new InputError('z must not be 0, where y and h⁽¹⁾ have a pole');
  if (z.im >= 0) return outgoingRun(nMax, z);
  // h⁽¹⁾(z) = 2j(z) − h⁽²⁾(z), and h⁽²⁾(z) is the conjugate of h⁽¹⁾ at the conjugate point.
  const mirrored = outgoingRun(nMax, conjugate(z));
  return regularRun(nMax, z).map(({ mantissa, exponent }, n) =>
    addScaled(
      { mantissa, exponent: exponent + 1 },
      mapMantissa(mirrored[n], (h) => scale(conjugate(h), -1)),
    ),
  );
}

const conjugated = (run: Entries): Entries => run.map((entry) => mapMantissa(entry, conjugate));

function runOfKind(kind: SphericalBesselKind, nMax: number, z: Complex): Entries {
  if (kind === 'j') return regularRun(nMax, z);
  if (kind === 'h1') return hankel1Run(nMax, z);
  if (kind === 'h2') return conjugated(hankel1Run(nMax, conjugate(z)));
  if (z.im < 0) return conjugated(runOfKind('y', nMax, conjugate(z)));
  const hankel = hankel1Run(nMax, z);
  if (z.im === 0) return hankel.map(({ mantissa, exponent }) => scaledComplex(complex(mantissa.im), exponent));
  return regularRun(nMax, z).map((j, n) => combine(complex(0, 1), j, complex(0, -1), hankel[n]));
}

function runOf(options: SphericalBesselOptions): BesselRun<Entries> {
  const { kind, nMax, riccati = false } = checkOptions('options', options, ['kind', 'nMax', 'z', 'riccati']);
  const z = checkArguments('nMax', nMax, options.z);
  checkBoolean('riccati', riccati);
  const run = runOfKind(checkChoice('kind', kind, KINDS), nMax + 1, z);
  const values = run.slice(0, -1);
  if (riccati) {
    return {
      values: values.map((f) => multiplyScaled(scaledComplex(z), f)),
      derivatives: values.map((f, n) => combine(complex(n + 1), f, scale(z, -1), run[n + 1])),
    };
  }
  if (modulus(z) === 0)
    return { values, derivatives: values.map((_, n) => scaledComplex(complex(n === 1 ? 1 / 3 : 0))) };
  return { values, derivatives: values.map((f, n) => combine(divide(complex(n), z), f, complex(-1), run[n + 1])) };
}

const isRealRun = ({ kind, z }: SphericalBesselOptions): boolean =>
  typeof z === 'number' && (kind === 'j' || kind === 'y');

type RealOptions = SphericalBesselOptions<'j' | 'y', number>;
type ComplexOptions = SphericalBesselOptions<'h1' | 'h2'> | SphericalBesselOptions<SphericalBesselKind, Complex>;

/** One kind of function and its derivative, for the orders from 0 to nMax. */
export function sphericalBesselRun(options: RealOptions): BesselRun<Float64Array>;
export function sphericalBesselRun(options: ComplexOptions): BesselRun<ComplexArray>;
export function sphericalBesselRun(options: SphericalBesselOptions): BesselRun<Float64Array | ComplexArray> {
  return plainRun(runOf(options), isRealRun(options));
}

/** The same, with an exponent for each entry. */
export function sphericalBesselRunScaled(options: RealOptions): BesselRun<Scaled[]>;
export function sphericalBesselRunScaled(options: ComplexOptions): BesselRun<Entries>;
export function sphericalBesselRunScaled(options: SphericalBesselOptions): BesselRun<Scaled[] | Entries> {
  return scaledRun(runOf(options), isRealRun(options));
}

/** ψ′/ψ for ψ = z·j_n(z) and n from 0 to nMax. It stays in range when ψ does not. */
export function riccatiLogDerivatives(nMax: number, z: number | Complex): Complex[] {
  const { values, derivatives } = runOf({ kind: 'j', nMax, z, riccati: true });
  if (modulus(values[0].mantissa) === 0) throw new InputError('z must not be 0, where ψ′/ψ has a pole');
  return values.map((value, n) => unscale(divideScaled(derivatives[n], value)));
}

/** j_0(z) … j_nMax(z), each with an exponent of its own. */
export function sphericalBesselJRunScaled(nMax: number, z: number): Scaled[];
export function sphericalBesselJRunScaled(nMax: number, z: Complex): Scaled<Complex>[];
export function sphericalBesselJRunScaled(nMax: number, z: number | Complex): Scaled<number | Complex>[] {
  const run = regularRun(nMax, checkArguments('nMax', nMax, z));
  return typeof z === 'number' ? run.map(({ mantissa, exponent }) => scaled(mantissa.re, exponent)) : run;
}

/** h⁽¹⁾_0(z) … h⁽¹⁾_nMax(z), each with an exponent of its own and right against its modulus. */
export function sphericalHankel1RunScaled(nMax: number, z: number | Complex): Scaled<Complex>[] {
  return hankel1Run(nMax, checkArguments('nMax', nMax, z));
}

/** j_n(z), the spherical Bessel function of the first kind. */
export function sphericalBesselJ(n: number, z: number): number;
export function sphericalBesselJ(n: number, z: Complex): Complex;
export function sphericalBesselJ(n: number, z: number | Complex): number | Complex {
  const value = unscale(regularRun(n, checkArguments('n', n, z))[n]);
  return typeof z === 'number' ? value.re : value;
}

/** y_n(z), the spherical Bessel function of the second kind. */
export function sphericalBesselY(n: number, z: number): number;
export function sphericalBesselY(n: number, z: Complex): Complex;
export function sphericalBesselY(n: number, z: number | Complex): number | Complex {
  const value = unscale(runOfKind('y', n, checkArguments('n', n, z))[n]);
  return typeof z === 'number' ? value.re : value;
}

/** h⁽¹⁾_n(z) = j_n(z) + i·y_n(z), the outgoing wave for the time factor exp(−iωt). */
export function sphericalHankel1(n: number, z: number | Complex): Complex {
  const argument = checkArguments('n', n, z);
  const value = unscale(hankel1Run(n, argument)[n]);
  // On the real axis the real part can be far below the rounding error of the imaginary one.
  return argument.im === 0 ? { re: sphericalBesselJ(n, argument.re), im: value.im } : value;
}

/** h⁽²⁾_n(z) = j_n(z) − i·y_n(z). */
export function sphericalHankel2(n: number, z: number | Complex): Complex {
  return conjugate(sphericalHankel1(n, conjugate(checkComplex('z', z))));
}
