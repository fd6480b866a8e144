// Green's function of the plane, G = (i/4)·H₀(z) with z = kr, and the part of it that goes with ln r.

import { type Complex, complex, modulus, scale, timesPowerOfI } from '@prolate/core';
import { besselJ, besselJYRun, hankel1 } from '@prolate/special-functions';

const EULER_GAMMA = 0.5772156649015329;

/** whole − logarithmic·ln r is smooth. */
export interface Kernel {
  readonly whole: Complex;
  readonly logarithmic: Complex;
}

/** G and −dG/dz. */
export function greenAt(z: Complex): Kernel[] {
  const real = z.im === 0 ? besselJYRun(1, z.re) : undefined;
  return [0, 1].map((n) => ({
    whole: timesPowerOfI(scale(real ? complex(real.j[n], real.y[n]) : hankel1(n, z), 0.25), 1),
    logarithmic: scale(real ? complex(real.j[n]) : besselJ(n, z), -1 / (2 * Math.PI)),
  }));
}

/** The limit of G(k·r) + ln(r)/2π at r = 0. */
export function greenRemainder(k: Complex): Complex {
  return complex(
    -(EULER_GAMMA + Math.log(modulus(k) / 2)) / (2 * Math.PI),
    0.25 - Math.atan2(k.im, k.re) / (2 * Math.PI),
  );
}
