// The radial factors of the vector spherical waves. For z_n = j_n or h_n, the wave M has z_n, the tangential part of N
// has (z·z_n)′/z, and its radial part has n(n+1)·z_n/z.

import { type Complex, complex, divide, multiply, type Scaled, scale, subtract, unscaleComplex } from '@prolate/core';
import { sphericalBesselJRunScaled, sphericalHankel1RunScaled } from '@prolate/special-functions';

export interface RadialFactors {
  readonly magnetic: Complex;
  readonly tangential: Complex;
  readonly radial: Complex;
}

export type WaveKind = 'regular' | 'outgoing';

/** Stands in for the origin, where the factors have limits but the formulas divide by zero. */
export const NEARLY_ZERO = 1e-100;

export function besselRun(kind: WaveKind, nMax: number, z: Complex): Scaled<Complex>[] {
  return kind === 'regular' ? sphericalBesselJRunScaled(nMax, z) : sphericalHankel1RunScaled(nMax, z);
}

/** The factors of degree n ≥ 1 times 2^shift, from a run of z_n at the argument z. */
export function radialFactors(run: readonly Scaled<Complex>[], n: number, z: Complex, shift = 0): RadialFactors {
  const value = unscaleComplex(run[n].mantissa, run[n].exponent + shift);
  const before = unscaleComplex(run[n - 1].mantissa, run[n - 1].exponent + shift);
  const overZ = multiply(value, divide(complex(1), z));
  return { magnetic: value, tangential: subtract(before, scale(overZ, n)), radial: scale(overZ, n * (n + 1)) };
}

/** The factors of the degrees 1 … degree, at index n − 1. */
export function radialRun(kind: WaveKind, degree: number, z: Complex): RadialFactors[] {
  const run = besselRun(kind, degree, z);
  return Array.from({ length: degree }, (_, i) => radialFactors(run, i + 1, z));
}
