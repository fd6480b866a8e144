import { type Complex, checkInteger, checkNumber, phasor, scale } from '@prolate/core';
import { legendreBasis } from './basis';

/** Y_n^m(θ, φ) of unit norm on the sphere, with the Condon-Shortley phase (DLMF 14.30.1). θ is the polar angle. */
export function sphericalHarmonic(n: number, m: number, theta: number, phi: number): Complex {
  const order = Math.abs(checkInteger('m', m, -checkInteger('n', n, 0), n));
  const angle = { cos: Math.cos(checkNumber('theta', theta, 0, Math.PI)), sin: Math.sin(theta) };
  const value = legendreBasis({ m: order, nMax: n }).at(angle).values[n - order];
  return scale(phasor(m * checkNumber('phi', phi)), (m > 0 && m & 1 ? -value : value) / Math.sqrt(2 * Math.PI));
}
