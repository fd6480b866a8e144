// The six cylinder functions of any real order, anywhere in the plane, as a·I + b·K of the order |ν| at a point w with
// Re w ≥ 0 (DLMF 10.4, 10.27 and 10.34). a and b are formed in closed form, so that a term that vanishes is exactly 0,
// and the Hankel function that decays is never a difference.

import {
  add,
  addScaled,
  type Complex,
  complex,
  conjugate,
  multiply,
  multiplyScaled,
  phasor,
  type Scaled,
  scale,
  scaledComplex,
  scaledExp,
  timesPowerOfI,
} from '@prolate/core';
import { phasorPi } from '../half-turns';
import { modifiedRuns } from './modified-runs';

export const BESSEL_KINDS = ['J', 'Y', 'I', 'K', 'H1', 'H2'] as const;
export type BesselKind = (typeof BESSEL_KINDS)[number];

/** A function that has grown by more than this power of e is out of range at any order. */
const FARTHEST_GROWTH = 1e9;

/** A zero with a minus sign lies below the cut. */
export const isBelow = (z: Complex): boolean => z.im < 0 || Object.is(z.im, -0);

/** w, for z in the upper half-plane. */
export function rotated(kind: BesselKind, z: Complex): Complex {
  if (kind !== 'I' && kind !== 'K') return complex(z.im, -z.re);
  return z.re < 0 ? complex(-z.re, -z.im) : z;
}

/** @param half exp(iπ|ν|/2). @param full its square, with exact zeros. */
function coefficients(
  kind: BesselKind,
  isNegative: boolean,
  half: Complex,
  full: Complex,
  isLeft: boolean,
): [a: Complex, b: Complex] {
  const { re: cos, im: sin } = isNegative ? full : complex(1);
  if (kind === 'K') return isLeft ? [complex(0, -Math.PI), conjugate(full)] : [complex(0), complex(1)];
  if (kind === 'I') {
    const turn = !isLeft ? complex(1) : isNegative ? conjugate(full) : full;
    return [turn, scale(turn, (2 * sin) / Math.PI)];
  }
  // First in terms of J and H⁽¹⁾ of the order |ν|.
  const [ofJ, ofH] = {
    J: [complex(cos, -sin), complex(0, sin)],
    Y: [complex(sin, cos), complex(0, -cos)],
    H1: [complex(0), complex(cos, sin)],
    H2: [complex(2 * cos, -2 * sin), complex(-cos, sin)],
  }[kind];
  return [multiply(ofJ, half), multiply(ofH, multiply(complex(0, -2 / Math.PI), conjugate(half)))];
}

function exponential({ re, im }: Complex): Scaled<Complex> {
  const { mantissa, exponent } = scaledExp(Math.max(-FARTHEST_GROWTH, Math.min(FARTHEST_GROWTH, re)));
  return scaledComplex(scale(phasor(im), mantissa), exponent);
}

/** exp(sign·w + shift). Twice a huge w would overflow, so that case is a square. */
function growthOf(sign: number, w: Complex, shift: Complex): Scaled<Complex> {
  const own = scale(w, sign);
  if (own.re !== shift.re || own.im !== shift.im) return exponential(add(own, shift));
  return multiplyScaled(exponential(own), exponential(own));
}

/** The logarithm of the factor that takes the exponential growth out of a function, for Im z ≥ 0. */
function shiftOf(kind: BesselKind, z: Complex): Complex {
  if (kind === 'K') return z;
  if (kind === 'H1' || kind === 'H2') return timesPowerOfI(z, kind === 'H1' ? -1 : 1);
  return complex(-Math.abs(kind === 'I' ? z.re : z.im));
}

function upperRun(kind: BesselKind, nu: number, count: number, z: Complex, isDamped: boolean): Scaled<Complex>[] {
  const [w, shift] = [rotated(kind, z), isDamped ? shiftOf(kind, z) : complex(0)];
  const [rising, falling] = [growthOf(1, w, shift), growthOf(-1, w, shift)];
  const part = (lowest: number, length: number, isNegative: boolean): Scaled<Complex>[] => {
    if (length === 0) return [];
    const [half, full] = [phasorPi(lowest / 2), phasorPi(lowest)];
    return modifiedRuns(lowest, length, w).map(({ i, k }, n) => {
      const [a, b] = coefficients(kind, isNegative, timesPowerOfI(half, n), timesPowerOfI(full, 2 * n), z.re < 0);
      return addScaled(
        multiplyScaled(scaledComplex(a), multiplyScaled(i, rising)),
        multiplyScaled(scaledComplex(b), multiplyScaled(k, falling)),
      );
    });
  };
  const negative = Math.max(0, Math.min(count, Math.ceil(-nu)));
  return part(-(nu + (negative - 1)), negative, true)
    .reverse()
    .concat(part(nu + negative, count - negative, false));
}

/** The orders ν … ν + count − 1 at z ≠ 0. */
export function cylinderRun(
  kind: BesselKind,
  nu: number,
  count: number,
  z: Complex,
  isDamped: boolean,
): Scaled<Complex>[] {
  if (!isBelow(z)) return upperRun(kind, nu, count, z, isDamped);
  const mirror = kind === 'H1' ? 'H2' : kind === 'H2' ? 'H1' : kind;
  return upperRun(mirror, nu, count, conjugate(z), isDamped).map(({ mantissa, exponent }) => ({
    mantissa: conjugate(mantissa),
    exponent,
  }));
}
