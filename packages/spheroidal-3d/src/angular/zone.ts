// Where on [0, 1] an angular function is near its peak, so that the Legendre sum is right in relative terms.

import { modulus } from '@prolate/core';
import type { ScaledSolution } from '@prolate/ode';
import type { Family } from '../family';

export interface Zone {
  readonly inner: number;
  readonly outer: number;
}

export function isInZone({ inner, outer }: Zone, eta: number): boolean {
  return Math.abs(eta) >= inner && Math.abs(eta) <= outer;
}

/**
 * For real c: between the turning points. In the variable artanh η the equation is S″ + QS = 0, with
 * Q = (λ − σc²w)(1 − w) − m² and w = η², so these are the roots of σc²w² − (λ + σc²)w + λ − m².
 */
export function oscillatingZone({ sigma, m, signedSquare }: Family, eigenvalue: number): Zone {
  const gamma = signedSquare.re;
  const sum = eigenvalue + gamma;
  const root = Math.sqrt(Math.max(0, (eigenvalue - gamma) ** 2 + 4 * gamma * m * m));
  const half = (sum < 0 ? sum - root : sum + root) / 2;
  const near = (eigenvalue - m * m) / half;
  const far = half / gamma;
  const [low, high] = sigma > 0 || sum >= 0 ? [0, near] : [near, far];
  const reachesPole = m === 0 && eigenvalue >= gamma;
  return { inner: Math.sqrt(Math.max(0, low)), outer: reachesPole ? 1 : Math.sqrt(high) };
}

/** Points, evenly spaced in angle, that resolve the narrowest peak for this c. */
export function scanPoints({ m, c }: Family): number[] {
  const count = 16 + Math.ceil(2 * Math.sqrt(modulus(c) + m));
  return Array.from({ length: count }, (_, i) => Math.sin(((i + 0.5) * Math.PI) / (2 * count)));
}

/** For complex c the turning points leave the axis: the zone is where samples of |S| come within a factor 4 of the largest. */
export function sampledZone(points: readonly number[], samples: readonly ScaledSolution[]): Zone {
  const sizes = samples.map(({ value }) => modulus(value));
  const threshold = Math.max(...sizes) / 4;
  const large = points.filter((_, i) => sizes[i] >= threshold);
  return { inner: large[0], outer: large[large.length - 1] };
}
