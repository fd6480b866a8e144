// The correlation of all plane waves, with the weight k/|k_z|, at two points (Hald 2009). At heights z and z′, and a
// distance ρ apart along the plane, all times k,
//
//   K = ∫₀¹ J₀(ρ√(1 − t²))·exp(it(z − z′)) dt + ∫₀^∞ J₀(ρ√(1 + q²))·exp(−q(z + z′)) dq.
//
// Sommerfeld's identity removes the infinite integral. With R± the length of (ρ, z ± z′),
//
//   K = sin R₋/R₋ + cos R₊/R₊ + S(ρ, z + z′) + i·S(ρ, z − z′),   S(ρ, h) = ∫₀¹ J₀(ρ√(1 − t²))·sin(th) dt,
//
// and the expansion of a plane wave gives S = Σ (2n + 1)·(n − 2)!!/(n + 1)!!·j_n(R)·P_n(h/R), over odd n.

import { type Complex, checkLimit, complex } from '@prolate/core';

/** In radians. */
const MAX_DISTANCE = 1e4;
/** Below it S is its first term, to rounding. */
const TINY = 1e-8;

/** Returns K, from lengths times k. It keeps one buffer for its sums. */
export function sonahKernel(): (rho: number, z: number, otherZ: number) => Complex {
  let terms = new Float64Array(64);
  /** By Miller's method: the sum is gathered while j_n recurs downward, and is scaled by j_0 and j_1 at the end. */
  const sineIntegral = (h: number, r: number): number => {
    if (h === 0 || r < TINY) return h / 2;
    const last = Math.ceil(r + 10 * Math.cbrt(r)) + 5;
    if (last >= terms.length)
      terms = new Float64Array(2 * checkLimit('the distance between two points in radians', r, MAX_DISTANCE) + 256);
    for (let n = 1, before = 1, legendre = h / r, weight = 0.5; n <= last; n++) {
      terms[n] = n & 1 ? (2 * n + 1) * weight * legendre : 0;
      if (n & 1) weight *= n / (n + 3);
      const next = ((2 * n + 1) * (h / r) * legendre - n * before) / (n + 1);
      before = legendre;
      legendre = next;
    }
    let sum = 0;
    let above = 0;
    let bessel = 1;
    for (let n = last; n >= 1; n--) {
      sum += terms[n] * bessel;
      const below = ((2 * n + 1) / r) * bessel - above;
      above = bessel;
      bessel = below;
    }
    const zeroth = Math.sin(r) / r;
    return sum * (Math.abs(bessel) > Math.abs(above) ? zeroth / bessel : (zeroth - Math.cos(r)) / r / above);
  };
  return (rho, z, otherZ) => {
    const direct = Math.sqrt(rho * rho + (z - otherZ) ** 2);
    const mirrored = Math.sqrt(rho * rho + (z + otherZ) ** 2);
    const closed = (direct === 0 ? 1 : Math.sin(direct) / direct) + Math.cos(mirrored) / mirrored;
    return complex(closed + sineIntegral(z + otherZ, mirrored), sineIntegral(z - otherZ, direct));
  };
}
