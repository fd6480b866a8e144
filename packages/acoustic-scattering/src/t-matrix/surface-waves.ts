// Waves and their normal derivatives at the nodes of a surface or a contour. Lengths are times the outer wavenumber.

import { type Complex, complex, multiply, type Scaled, scale, unscaleComplex } from '@prolate/core';
import type { BesselRun } from '@prolate/special-functions';
import type { Wave } from './blocks';

/** With ν the outward normal, as long as the node's weight, a wave Z(r)·A has ∂/∂ν = Z′·along·A + Z·across. */
export interface SurfaceNode {
  readonly radius: number;
  /** ν·r̂. */
  readonly along: number;
  /** A. */
  angular(wave: Wave): number;
  /** ν·∇A. */
  across(wave: Wave): number;
}

/** The spherical or the cylinder functions, of the orders 0 … degree. */
export type RadialRun = (isOutgoing: boolean, degree: number, z: Complex) => BesselRun<Scaled<Complex>[]>;

/** Radial functions of one kind, each over a power of two that keeps it in range. */
export interface Family {
  readonly exponents: readonly number[];
  /** The value and the normal derivative of any wave at a node. */
  at(node: SurfaceNode): (wave: Wave) => [value: Complex, flux: Complex];
}

export function familyOf(run: RadialRun, isOutgoing: boolean, index: Complex, exponents: readonly number[]): Family {
  return {
    exponents,
    at(node) {
      const { values, derivatives } = run(isOutgoing, exponents.length - 1, scale(index, node.radius));
      const [sizes, slopes] = [values, derivatives].map((column) =>
        column.map(({ mantissa, exponent }, n) => unscaleComplex(mantissa, exponent - exponents[n])),
      );
      const outward = slopes.map((slope) => multiply(slope, scale(index, node.along)));
      return (wave) => {
        const [z, slope, a, across] = [sizes[wave.n], outward[wave.n], node.angular(wave), node.across(wave)];
        return [scale(z, a), complex(slope.re * a + z.re * across, slope.im * a + z.im * across)];
      };
    },
  };
}

/** Those of the functions at one argument. A zero of a function does not count, since its derivative is looked at too. */
export function exponentsAt(run: RadialRun, isOutgoing: boolean, degree: number, z: Complex): number[] {
  const { values, derivatives } = run(isOutgoing, degree, z);
  return values.map(({ exponent }, n) =>
    n < Math.hypot(z.re, z.im) ? Math.max(exponent, derivatives[n].exponent) : exponent,
  );
}
