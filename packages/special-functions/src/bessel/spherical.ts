// The spherical Bessel functions of DLMF 10.47, anywhere in the complex plane. Everything is made from j, and from
// the Hankel function that decays on the argument's side of the real axis, so nothing large is subtracted.

import {
  addScaled,
  type Complex,
  checkComplex,
  checkInteger,
  checkLimit,
  conjugate,
  InputError,
  modulus,
  type Scaled,
  scale,
  scaled,
  timesPowerOfI,
  unscale,
} from '@prolate/core';
import { outgoingRun, regularRun } from './spherical-runs';

const MAX_ORDER = 1e6;
const MAX_IMAGINARY_PART = 1e8;
const SMALLEST_ARGUMENT = 1e-290;

function checkArguments(orderName: string, order: number, z: number | Complex): Complex {
  checkLimit(orderName, checkInteger(orderName, order, 0), MAX_ORDER);
  const argument = checkComplex('z', z);
  checkLimit('|Im z|', Math.abs(argument.im), MAX_IMAGINARY_PART);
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
  const argument = checkArguments('n', n, z);
  if (argument.im < 0) return conjugate(sphericalBesselY(n, conjugate(argument)));
  const hankel = hankel1Run(n, argument)[n];
  if (typeof z === 'number') return unscale(hankel).im;
  if (argument.im === 0) return { re: unscale(hankel).im, im: 0 };
  const difference = addScaled(
    regularRun(n, argument)[n],
    mapMantissa(hankel, (h) => scale(h, -1)),
  );
  return timesPowerOfI(unscale(difference), 1);
}

/** h⁽¹⁾_n(z) = j_n(z) + i·y_n(z), the outgoing wave for the time factor exp(−iωt). */
export function sphericalHankel1(n: number, z: number | Complex): Complex {
  const argument = checkArguments('n', n, z);
  const value = unscale(hankel1Run(n, argument)[n]);
  // On the real axis the real part can be far below the rounding error of the imaginary one.
  return argument.im === 0 ? { re: sphericalBesselJ(n, argument.re), im: value.im } : value;
}
