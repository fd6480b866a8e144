// The solutions of Helmholtz's equation that Vekua's transform makes of the prolate harmonics P_n^m(ξ)·P_n^m(η)·exp(imφ)
// (Gergidis and others 2007, equations 13, 34 and 39). Each is a finite sum of spherical waves. With v = n − 2p ≥ m and
// F half the distance between the foci, z_v(kr)·P_v^m(cos θ)·exp(imφ) has the coefficient
//
//   (−1)^p·(n + m)!·(2n − 2p)!·(2v + 1)!!/((n − m)!·(v + m)!·p!·(n − p)!·2ⁿ·(kF)^v).

import {
  add,
  type Complex,
  checkInteger,
  checkLimit,
  checkOptions,
  checkPoint,
  checkPositive,
  complex,
  LimitError,
  modulus,
  multiply,
  type Point,
  phasor,
  scale,
  timesPowerOfI,
} from '@prolate/core';
import { checkDirection, type Direction, unitVector } from '@prolate/geometry';
import { ferrersP, gamma, sphericalBesselJ, sphericalHankel1 } from '@prolate/special-functions';
import { ACOUSTIC_LIMITS } from '../limits';

export interface VekuaOptions {
  readonly n: number;
  /** From 0 to n. */
  readonly m: number;
  readonly wavenumber: number;
  /** The foci lie on the z axis. */
  readonly interfocalDistance: number;
}

/** The sum alternates, and cancels near the foci. */
export interface VekuaValue {
  readonly value: Complex;
  /** Relative. */
  readonly error: number;
}

/** P_n^m has no Condon-Shortley phase here. */
export interface VekuaFunction {
  regular(point: Point): VekuaValue;
  outgoing(point: Point): VekuaValue;
  /** The outgoing function tends to this times exp(ikr)/r. */
  farField(direction: Direction): VekuaValue;
}

const factorial = (n: number): number => gamma(n + 1);

export function vekuaFunction(options: VekuaOptions): VekuaFunction {
  const { n, m, wavenumber, interfocalDistance } = checkOptions('options', options, [
    'n',
    'm',
    'wavenumber',
    'interfocalDistance',
  ]);
  checkInteger('m', m, 0, checkLimit('n', checkInteger('n', n, 0), ACOUSTIC_LIMITS.maxVekuaDegree));
  const c = (checkPositive('wavenumber', wavenumber) * checkPositive('interfocalDistance', interfocalDistance)) / 2;
  const terms = Array.from({ length: ((n - m) >> 1) + 1 }, (_, p) => {
    const v = n - 2 * p;
    const ofOrder = factorial(n + m) / factorial(v + m) / factorial(n - m);
    const ofDegree =
      (factorial(2 * n - 2 * p) / factorial(p) / factorial(n - p)) *
      (factorial(2 * v + 1) / factorial(v) / 2 ** (n + v));
    return { v, weight: ((-1) ** (p + m) * ofOrder * ofDegree) / c ** v };
  });

  function sumAt([x, y, z]: Point, radial: (v: number) => Complex): VekuaValue {
    const cos = z / Math.hypot(x, y, z) || 0;
    const parts = terms.map(({ v, weight }) => scale(radial(v), weight * ferrersP(v, m, cos)));
    const [sum, size] = [parts.reduce(add), parts.reduce((total, part) => total + modulus(part), 0)];
    if (!(size < Infinity)) throw new LimitError(`the function of degree ${n} overflows here, for kF = ${c}`);
    return {
      value: multiply(sum, phasor(m * Math.atan2(y, x))),
      error: ((4 + n) * Number.EPSILON * size) / modulus(sum) || 0,
    };
  }
  const at = (radial: (v: number, z: Complex) => Complex) => (given: Point) => {
    const point = checkPoint('point', given);
    return sumAt(point, (v) => radial(v, complex(wavenumber * Math.hypot(...point))));
  };
  return {
    regular: at(sphericalBesselJ),
    outgoing: at(sphericalHankel1),
    farField: (direction) =>
      sumAt(unitVector(checkDirection('direction', direction)), (v) => timesPowerOfI(complex(1 / wavenumber), -v - 1)),
  };
}
