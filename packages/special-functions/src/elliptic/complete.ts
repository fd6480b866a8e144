// The complete elliptic integrals of the parameter m = k², by the arithmetic-geometric mean (DLMF 19.8).

import { checkNumber } from '@prolate/core';

/** K, and (K − E)/K as Gauss's sum, from the mean of 1 and √(1 − m). */
function byMeans(m: number, complement: number): { first: number; deficit: number } {
  let a = 1;
  let b = Math.sqrt(complement);
  let deficit = m / 2;
  for (let weight = 1, isLast = false; !isLast; weight *= 2) {
    const half = (a - b) / 2;
    isLast = Math.abs(half) <= 1e-9 * a;
    deficit += weight * half * half;
    b = Math.sqrt(a * b);
    a -= half;
  }
  return { first: Math.PI / (2 * a), deficit };
}

/** K(m) = ∫ dθ/√(1 − m·sin²θ) from 0 to π/2, for m ≤ 1. K(1) is infinite. */
export function ellipticK(m: number): number {
  return checkNumber('m', m, -Infinity, 1) === 1 ? Infinity : byMeans(m, 1 - m).first;
}

/** E(m) = ∫ √(1 − m·sin²θ) dθ from 0 to π/2, for m ≤ 1. */
export function ellipticE(m: number): number {
  if (checkNumber('m', m, -Infinity, 1) === 1) return 1;
  if (m < 0) return Math.sqrt(1 - m) * ellipticE(-m / (1 - m));
  const here = byMeans(m, 1 - m);
  if (m <= 0.5) return here.first * (1 - here.deficit);
  // Towards m = 1 that difference cancels, and Legendre's relation does not.
  const other = byMeans(1 - m, m);
  return Math.PI / (2 * other.first) + here.first * other.deficit;
}

/** The arithmetic-geometric mean of 1 and b. */
export function meanOfOneAnd(b: number): number {
  return Math.PI / (2 * byMeans(1 - b * b, b * b).first);
}
