// Electromagnetic fields. H is in units of E over the medium's impedance, so H = −i·curl E.

import { add, type Complex, complex, modulus, type Point, scale } from '@prolate/core';

/** Cartesian components. */
export type ComplexVector = readonly [x: Complex, y: Complex, z: Complex];

export interface Field {
  readonly electric: ComplexVector;
  readonly magnetic: ComplexVector;
}

export type FieldAt = (point: Point) => Field;

/**
 * A field on a ring around the z axis, as a Fourier series in φ. Each order from −M to M has six complex numbers: E
 * along ρ, φ and z, and then H.
 */
export type Harmonics = Float64Array;

/** The doubles for one order. */
export const HARMONIC_LENGTH = 12;

export function vectorOf(component: (axis: number) => Complex): ComplexVector {
  return [component(0), component(1), component(2)];
}

/** From twelve doubles: E along x, y and z, and then H. */
export function fieldFrom(parts: ArrayLike<number>): Field {
  const vectorAt = (at: number): ComplexVector =>
    vectorOf((axis) => complex(parts[at + 2 * axis], parts[at + 2 * axis + 1]));
  return { electric: vectorAt(0), magnetic: vectorAt(6) };
}

export const ZERO_FIELD: Field = /* @__PURE__ */ fieldFrom(/* @__PURE__ */ new Float64Array(HARMONIC_LENGTH));

/** a + sign·b. */
export function addFields(a: Field, b: Field, sign = 1): Field {
  return {
    electric: vectorOf((axis) => add(a.electric[axis], scale(b.electric[axis], sign))),
    magnetic: vectorOf((axis) => add(a.magnetic[axis], scale(b.magnetic[axis], sign))),
  };
}

/** √(|ΔE|² + |ΔH|²). */
export function fieldDistance(a: Field, b: Field): number {
  const { electric, magnetic } = addFields(a, b, -1);
  return Math.hypot(...[...electric, ...magnetic].map(modulus));
}

/** Points that follow each other on one ring, as on a body of revolution, share its harmonics. */
export function fieldOnRings(harmonicsAt: (rho: number, z: number) => Harmonics): FieldAt {
  let ring = { rho: Number.NaN, z: Number.NaN, harmonics: new Float64Array(0) as Harmonics };
  const sums = new Float64Array(HARMONIC_LENGTH);
  return ([x, y, z]) => {
    const [rho, phi] = [Math.hypot(x, y), Math.atan2(y, x)];
    if (z !== ring.z || !(Math.abs(rho - ring.rho) <= 2 * Number.EPSILON * rho))
      ring = { rho, z, harmonics: harmonicsAt(rho, z) };
    const { harmonics } = ring;
    sums.fill(0);
    for (let at = 0, m = (1 - harmonics.length / HARMONIC_LENGTH) / 2; at < harmonics.length; m++) {
      const cos = Math.cos(m * phi);
      const sin = Math.sin(m * phi);
      for (let to = 0; to < HARMONIC_LENGTH; to += 2, at += 2) {
        sums[to] += cos * harmonics[at] - sin * harmonics[at + 1];
        sums[to + 1] += cos * harmonics[at + 1] + sin * harmonics[at];
      }
    }
    for (const at of [0, 1, 6, 7]) {
      const [alongRho, alongPhi] = [sums[at], sums[at + 2]];
      sums[at] = alongRho * Math.cos(phi) - alongPhi * Math.sin(phi);
      sums[at + 2] = alongRho * Math.sin(phi) + alongPhi * Math.cos(phi);
    }
    return fieldFrom(sums);
  };
}
