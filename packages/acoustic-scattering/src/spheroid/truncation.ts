// The first guess at how many orders and degrees a spheroid needs.
//
// Degrees must outnumber the wavelengths along a meridian, with the interior wavelength for a slow fluid, and orders
// those around the equator. Furusawa's rule (1988) stops far short of that for slender bodies, and is wrong by up to
// several dB.

import { complex, modulus, subtract } from '@prolate/core';
import { lastDegree } from '../solution';
import type { Problem } from './problem';

export interface Goal {
  readonly field: 'far' | 'near';
  /** What may be left out: against the largest entry of T for the far field, and the incident pressure for the near one. */
  readonly cutoff: number;
}

const FEWEST_DEGREES = 6;

/** How many degrees of one order to solve for. */
export interface Plan {
  readonly outside: number;
  /** For a fluid: the interior degrees beyond those. */
  readonly extraInside: number;
}

/** @param headroom the largest weight expected in this order, over the threshold. */
export function planOrder(problem: Problem, { field }: Goal, m: number, headroom: number): Plan {
  const digits = 2 + Math.log10(Math.max(1, headroom));
  const needed = field === 'near' ? 2 * digits : digits;
  // The waves that fit along a length, given that m of them go round the equator; and then a margin for their decay.
  const reach = (index: number, length: number, wanted: number): number => {
    const size = index * problem.size;
    const along = index * length * Math.sqrt(Math.max(0, 1 - (m / (index * problem.equatorialSize)) ** 2));
    return Math.ceil(Math.min(size - m, along) + lastDegree(size, wanted) - size);
  };
  const radiating = reach(1, problem.meridianSize, needed);

  // A slow fluid traps shorter waves than the outside can radiate. They count by their square, and a light fluid
  // magnifies them.
  const { material, indexModulus } = problem;
  const traps = material.type === 'fluid' && indexModulus > 1 && m < indexModulus * problem.equatorialSize + 2;
  const trapped = traps
    ? reach(indexModulus, problem.size, (needed + Math.max(0, -Math.log10(material.densityRatio))) / 2)
    : 0;
  return {
    outside: Math.max(FEWEST_DEGREES, radiating, trapped),
    // The interior modes must span the exterior ones, from which they differ by a band about |c₁ − c|/8 wide.
    extraInside: 2 * Math.ceil(needed / 3 + modulus(subtract(problem.interiorC, complex(problem.c))) / 8),
  };
}

/** About the last order that will be needed. */
export function lastOrder(problem: Problem, { field, cutoff }: Goal): number {
  return lastDegree(problem.equatorialSize, -Math.log10(cutoff) * (field === 'near' ? 2 : 1));
}
