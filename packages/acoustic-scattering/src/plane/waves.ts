// The waves √ε_n·Z_n(kr)·cos nθ and sin nθ (Waterman 1969, equation 33).

import { modulus } from '@prolate/core';
import { besselRunScaled } from '@prolate/special-functions';
import type { Wave } from '../t-matrix/blocks';
import type { RadialRun, SurfaceNode } from '../t-matrix/surface-waves';
import type { CurvePoint } from './contour';

export const cylinderRun: RadialRun = (isOutgoing, degree, z) =>
  besselRunScaled({ kind: isOutgoing ? 'H1' : 'J', nu: 0, count: degree + 1, z });

export function planeWavesUpTo(degree: number): Wave[] {
  return Array.from({ length: 2 * degree + 1 }, (_, i) => ({ n: (i + 1) >> 1, m: 0, isSine: i > 0 && i % 2 === 0 }));
}

export function towards(theta: number): (wave: Wave) => number {
  return ({ n, isSine }) => (n === 0 ? 1 : Math.SQRT2 * (isSine ? Math.sin(n * theta) : Math.cos(n * theta)));
}

/** The normal is as long as the velocity, so the weight is still to be the step in t. */
export function nodeAt([place, velocity]: CurvePoint): SurfaceNode {
  const [radius, angular] = [modulus(place), towards(Math.atan2(place.im, place.re))];
  const turning = -(place.re * velocity.re + place.im * velocity.im) / (radius * radius);
  return {
    radius,
    along: (place.re * velocity.im - place.im * velocity.re) / radius,
    angular,
    across: ({ n, isSine }) => turning * n * (isSine ? 1 : -1) * angular({ n, m: 0, isSine: !isSine }),
  };
}
