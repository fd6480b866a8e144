// Bessel functions of real order on their principal branches (DLMF 10.2 and 10.25). A number gives a number, except for
// the Hankel functions. The cut is the negative real axis, where the sign of a zero imaginary part picks the side.

import {
  type Complex,
  type ComplexArray,
  checkBoolean,
  checkChoice,
  checkComplex,
  checkInteger,
  checkLimit,
  checkNumber,
  checkOptions,
  complex,
  conjugate,
  divide,
  InputError,
  modulus,
  multiply,
  phasor,
  type Scaled,
  scale,
  scaledComplex,
  unscale,
} from '@prolate/core';
import { phasorPi } from '../half-turns';
import { BESSEL_KINDS, type BesselKind, cylinderRun, isBelow, rotated } from './connection';
import { MAX_GROWTH, MAX_ORDER, SMALLEST_ARGUMENT } from './limits';
import { lowOrderI } from './low-order-i';
import { type BesselRun, combine, type Entries, plainRun, scaledRun } from './run';

export interface BesselOptions<Kind extends BesselKind = BesselKind, Argument = number | Complex> {
  readonly kind: Kind;
  /** The first of ν, ν + 1, … */
  readonly nu: number;
  /** Default 1. */
  readonly count?: number;
  readonly z: Argument;
  /**
   * Multiplies values and derivatives alike: J and Y by exp(−|Im z|), I by exp(−|Re z|), K by exp(z), H1 by exp(−iz) and
   * H2 by exp(iz).
   */
  readonly exponentiallyScaled?: boolean;
}

type RealKind = Exclude<BesselKind, 'H1' | 'H2'>;

const isHankel = (kind: BesselKind): boolean => kind === 'H1' || kind === 'H2';
const isRegular = (kind: BesselKind): boolean => kind === 'J' || kind === 'I';

function checkArguments(kind: BesselKind, nu: number, given: number | Complex): Complex {
  checkLimit('nu', checkNumber('nu', nu), MAX_ORDER, -MAX_ORDER);
  const z = checkComplex('z', given);
  if (modulus(z) > 0) checkLimit('|z|', modulus(z), Number.MAX_VALUE, SMALLEST_ARGUMENT);
  else if (!isRegular(kind) || (nu < 0 && !Number.isInteger(nu))) {
    throw new InputError(`z must not be 0, where ${kind} of order ${nu} is infinite`);
  }
  if (typeof given === 'number' && given < 0 && !isHankel(kind) && !(isRegular(kind) && Number.isInteger(nu))) {
    throw new InputError(
      `${kind} of order ${nu} is not real at ${given}; pass { re: ${given}, im: 0 } for its complex value`,
    );
  }
  return z;
}

/** J or I. */
function runAtZero(kind: BesselKind, nu: number, count: number): BesselRun<Entries> {
  const column = (entry: (order: number) => number): Entries =>
    Array.from({ length: count }, (_, k) => scaledComplex(complex(entry(nu + k))));
  return {
    values: column((order) => Number(order === 0)),
    derivatives: column((order) => {
      if (Math.abs(order) === 1) return kind === 'J' ? order / 2 : 0.5;
      return order > 0 && order < 1 ? Infinity : 0;
    }),
  };
}

/** What rounding leaves in the imaginary part of a real value is taken out. */
function tidy(kind: BesselKind, nu: number, z: Complex, value: Complex): Complex {
  const isReal = z.im === 0 && !isHankel(kind) && (z.re > 0 || (isRegular(kind) && Number.isInteger(nu)));
  return isReal ? complex(value.re) : value;
}

function runOf(options: BesselOptions): BesselRun<Entries> {
  const {
    kind,
    nu,
    count = 1,
    exponentiallyScaled = false,
  } = checkOptions('options', options, ['kind', 'nu', 'count', 'z', 'exponentiallyScaled']);
  const z = checkArguments(checkChoice('kind', kind, BESSEL_KINDS), nu, options.z);
  checkLimit('count', checkInteger('count', count, 1), MAX_ORDER);
  checkBoolean('exponentiallyScaled', exponentiallyScaled);
  if (modulus(z) === 0) return runAtZero(kind, nu, count);
  const run = cylinderRun(kind, nu, count + 1, z, exponentiallyScaled).map(({ mantissa, exponent }) => ({
    mantissa: tidy(kind, nu, z, mantissa),
    exponent,
  }));
  // f′_ν = (ν/z)·f_ν − f_{ν+1}, with a plus for I.
  const values = run.slice(0, count);
  return {
    values,
    derivatives: values.map((f, k) =>
      combine(divide(complex(nu + k), z), f, complex(kind === 'I' ? 1 : -1), run[k + 1]),
    ),
  };
}

const isRealRun = ({ kind, z }: BesselOptions): boolean => typeof z === 'number' && !isHankel(kind);

/** One kind of function and its derivative, for one order or a run of them. The Hankel functions are right against their modulus. */
export function besselRun(options: BesselOptions<RealKind, number>): BesselRun<Float64Array>;
export function besselRun(
  options: BesselOptions<'H1' | 'H2'> | BesselOptions<BesselKind, Complex>,
): BesselRun<ComplexArray>;
export function besselRun(options: BesselOptions): BesselRun<Float64Array | ComplexArray> {
  return plainRun(runOf(options), isRealRun(options));
}

/** The same, with an exponent for each entry. */
export function besselRunScaled(options: BesselOptions<RealKind, number>): BesselRun<Scaled[]>;
export function besselRunScaled(
  options: BesselOptions<'H1' | 'H2'> | BesselOptions<BesselKind, Complex>,
): BesselRun<Entries>;
export function besselRunScaled(options: BesselOptions): BesselRun<Scaled[] | Entries> {
  checkLimit('|z|', modulus(checkComplex('z', options?.z)), MAX_GROWTH);
  return scaledRun(runOf(options), isRealRun(options));
}

/** J or I of a low order, which need no K. */
function quickValue(kind: BesselKind, nu: number, z: Complex): Complex | undefined {
  const upper = complex(z.re, Math.abs(z.im));
  const w = rotated(kind, upper);
  const damped = lowOrderI(nu, w);
  if (damped === undefined) return undefined;
  const turn = phasorPi(kind === 'J' ? nu / 2 : z.re < 0 ? nu : 0);
  const value = multiply(multiply(damped, turn), scale(phasor(w.im), Math.exp(w.re)));
  return isBelow(z) ? conjugate(value) : value;
}

function complexValue(kind: BesselKind, nu: number, given: number | Complex): Complex {
  const z = checkArguments(kind, nu, given);
  if (z.re === 0 && z.im === 0) return complex(Number(nu === 0));
  // On the positive axis one part of a Hankel function can be far below the rounding error of the other.
  if (isHankel(kind) && z.im === 0 && z.re > 0)
    return complex(besselJ(nu, z.re), (kind === 'H1' ? 1 : -1) * besselY(nu, z.re));
  const quick = isRegular(kind) ? quickValue(kind, nu, z) : undefined;
  return tidy(kind, nu, z, quick ?? unscale(cylinderRun(kind, nu, 1, z, false)[0]));
}

export interface CylinderFunction {
  (nu: number, x: number): number;
  (nu: number, z: Complex): Complex;
}

function functionOf(kind: RealKind): CylinderFunction {
  return ((nu: number, z: number | Complex) => {
    const value = complexValue(kind, nu, z);
    return typeof z === 'number' ? value.re : value;
  }) as CylinderFunction;
}

export const besselJ: CylinderFunction = /* @__PURE__ */ functionOf('J');
export const besselY: CylinderFunction = /* @__PURE__ */ functionOf('Y');
export const besselI: CylinderFunction = /* @__PURE__ */ functionOf('I');
export const besselK: CylinderFunction = /* @__PURE__ */ functionOf('K');

/** J + iY, the outgoing wave for the time factor exp(−iωt). */
export function hankel1(nu: number, z: number | Complex): Complex {
  return complexValue('H1', nu, z);
}

/** J − iY. */
export function hankel2(nu: number, z: number | Complex): Complex {
  return complexValue('H2', nu, z);
}
