// Legendre's integrals of any amplitude φ and the parameter m = k² < 1, from Carlson's (DLMF 19.25).

import { checkNumber, InputError } from '@prolate/core';
import { carlsonRD, carlsonRF, carlsonRJ } from './carlson';

function checkBelowOne(name: string, value: number): number {
  if (checkNumber(name, value) < 1) return value;
  throw new InputError(`${name} must be below 1; received ${value}`);
}

/** An integral of a function of period π, from its values for |φ| ≤ π/2. Those get sin φ, cos²φ and 1 − m·sin²φ. */
function byPeriods(phi: number, m: number, within: (s: number, c2: number, d2: number) => number): number {
  checkBelowOne('m', m);
  const [sin, cos] = [Math.sin(checkNumber('phi', phi)), Math.cos(phi)];
  const s = cos < 0 ? -sin : sin;
  const periods = Math.round((phi - Math.asin(s)) / Math.PI);
  return within(s, cos * cos, cos * cos + (1 - m) * s * s) + (periods === 0 ? 0 : 2 * periods * within(1, 0, 1 - m));
}

/** F(φ | m) = ∫ dθ/√(1 − m·sin²θ) from 0 to φ. */
export function incompleteEllipticF(phi: number, m: number): number {
  return byPeriods(phi, m, (s, c2, d2) => s * carlsonRF(c2, d2, 1));
}

/** E(φ | m) = ∫ √(1 − m·sin²θ) dθ from 0 to φ. */
export function incompleteEllipticE(phi: number, m: number): number {
  return byPeriods(phi, m, (s, c2, d2) => {
    const [f, third] = [carlsonRF(c2, d2, 1), (m * s * s) / 3];
    // Each form has terms of one sign on its side.
    return (
      s *
      (m <= 0
        ? f - third * carlsonRD(c2, d2, 1)
        : (1 - m) * (f + third * carlsonRD(c2, 1, d2)) + m * Math.sqrt(c2 / d2))
    );
  });
}

function thirdKind(n: number, s: number, c2: number, d2: number): number {
  return s * (carlsonRF(c2, d2, 1) + ((n * s * s) / 3) * carlsonRJ(c2, d2, 1, c2 + (1 - n) * s * s));
}

/** Π(n; φ | m) = ∫ dθ/((1 − n·sin²θ)·√(1 − m·sin²θ)) from 0 to φ, for n below 1. Far below 0 it loses a factor √|n|. */
export function incompleteEllipticPi(n: number, phi: number, m: number): number {
  checkBelowOne('n', n);
  return byPeriods(phi, m, (s, c2, d2) => thirdKind(n, s, c2, d2));
}

/** The same up to π/2. */
export function ellipticPi(n: number, m: number): number {
  return thirdKind(checkBelowOne('n', n), 1, 0, 1 - checkBelowOne('m', m));
}
