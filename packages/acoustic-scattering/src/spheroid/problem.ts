import { type Complex, checkLimit, complex, modulus, multiply, scale, subtract } from '@prolate/core';
import type { Spheroid } from '@prolate/geometry';
import type { RadialArgument, SpheroidalKind } from '@prolate/spheroidal-3d';
import { ACOUSTIC_LIMITS } from '../limits';
import { type Homogeneous, interiorWavenumber } from '../material';

/** A spheroid in its own coordinates, where its surface is ξ = ξ₀. */
export interface Problem {
  readonly kind: SpheroidalKind;
  readonly material: Homogeneous;
  readonly wavenumber: number;
  /** F, half the distance between the foci. */
  readonly focus: number;
  /** kF. */
  readonly c: number;
  /** k₁F; it equals c where there is no interior. */
  readonly interiorC: Complex;
  /** ξ₀. */
  readonly xi: number;
  /** ξ₀ − 1 for a prolate and ξ₀ for an oblate body. */
  readonly thickness: number;
  /** ξ₀² ∓ 1. */
  readonly u: number;
  /** k times the longer semi-axis, the equatorial one, and the length of a meridian over π. */
  readonly size: number;
  readonly equatorialSize: number;
  readonly meridianSize: number;
  /** |k₁|/k. */
  readonly indexModulus: number;
}

export function spheroidProblem({ polar, equatorial }: Spheroid, material: Homogeneous, wavenumber: number): Problem {
  const longer = Math.max(polar, equatorial);
  const shorter = Math.min(polar, equatorial);
  const focus = Math.sqrt(longer - shorter) * Math.sqrt(longer + shorter);
  const index = material.type === 'fluid' ? interiorWavenumber(material, 1) : complex(1);
  const size = checkLimit('ka', wavenumber * longer, ACOUSTIC_LIMITS.maxSpheroidKa, ACOUSTIC_LIMITS.minKa);
  checkLimit('the interior ka', size * modulus(index), ACOUSTIC_LIMITS.maxSpheroidInteriorKa);
  if (shorter > 0) checkLimit('the axis ratio', longer / shorter, ACOUSTIC_LIMITS.maxAxisRatio);

  const isProlate = polar > equatorial;
  const xi = polar / focus;
  const u = (equatorial / focus) ** 2;
  return {
    kind: isProlate ? 'prolate' : 'oblate',
    material,
    wavenumber,
    focus,
    c: wavenumber * focus,
    interiorC: scale(index, wavenumber * focus),
    xi,
    thickness: isProlate ? u / (1 + xi) : xi,
    u,
    size,
    equatorialSize: wavenumber * equatorial,
    // Ramanujan's perimeter of an ellipse.
    meridianSize:
      (wavenumber / 2) * (3 * (longer + shorter) - Math.sqrt(3 * longer + shorter) * Math.sqrt(longer + 3 * shorter)),
    indexModulus: modulus(index),
  };
}

/** The argument of the radial functions for ξ − 1 (prolate) or ξ (oblate). */
export function radialArgument({ kind }: Problem, thickness: number): RadialArgument {
  return kind === 'prolate' ? { xiMinusOne: thickness } : thickness;
}

/**
 * The size against which R²·(R′/R) is rounded on the surface. It stays finite at a zero of R, and is only |R·R′|
 * where the body is too thin or too small for R to vary.
 */
export function fluxScale(
  { xi, u, thickness }: Problem,
  c: Complex,
  eigenvalue: Complex,
  value: number,
  derivative: number,
): number {
  const rateSquared = modulus(subtract(scale(multiply(c, c), xi * xi), eigenvalue)) / u;
  const length = Math.min(thickness, 1 / Math.sqrt(rateSquared));
  return value * derivative + length * (derivative * derivative + rateSquared * value * value);
}
