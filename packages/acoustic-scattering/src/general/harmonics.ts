// Real spherical harmonics of unit norm, and their slopes along a surface.

import type { Point } from '@prolate/core';
import { type LegendreBasis, legendreBasis, sphericalBesselRunScaled } from '@prolate/special-functions';
import type { Wave } from '../t-matrix/blocks';
import type { RadialRun, SurfaceNode } from '../t-matrix/surface-waves';

export const sphericalRun: RadialRun = (isOutgoing, nMax, z) =>
  sphericalBesselRunScaled({ kind: isOutgoing ? 'h1' : 'j', nMax, z });

export function wavesUpTo(degree: number, lastOrder = degree): Wave[] {
  const waves: Wave[] = [];
  for (let n = 0; n <= degree; n++) {
    for (let m = 0; m <= Math.min(n, lastOrder); m++)
      waves.push({ n, m, isSine: false }, ...(m > 0 ? [{ n, m, isSine: true }] : []));
  }
  return waves;
}

export class Harmonics {
  private readonly bases: LegendreBasis[];

  constructor(degree: number, lastOrder = degree) {
    this.bases = Array.from({ length: Math.min(degree, lastOrder) + 1 }, (_, m) => legendreBasis({ m, nMax: degree }));
  }

  /** Towards a point. */
  towards(point: Point): (wave: Wave) => number {
    return this.nodeAt(point, point).angular;
  }

  /** Slopes need a point off the axis. */
  nodeAt([x, y, z]: Point, [nx, ny, nz]: Point): SurfaceNode {
    const [rho, phi] = [Math.hypot(x, y), Math.atan2(y, x)];
    const radius = Math.hypot(rho, z);
    const [cos, sin] = [z / radius, rho / radius];
    const [outward, sideways] = [nx * Math.cos(phi) + ny * Math.sin(phi), ny * Math.cos(phi) - nx * Math.sin(phi)];
    const [ofCos, ofPhi] = [(-sin * (outward * cos - nz * sin)) / radius, sideways / rho];
    const tables = this.bases.map((basis) => basis.at({ cos, sin }));
    const [cosines, sines] = [Math.cos, Math.sin].map((f) =>
      this.bases.map(({ m }) => f(m * phi) / Math.sqrt(m === 0 ? 2 * Math.PI : Math.PI)),
    );
    return {
      radius,
      along: outward * sin + nz * cos,
      angular: ({ n, m, isSine }) => tables[m].values[n - m] * (isSine ? sines : cosines)[m],
      across: ({ n, m, isSine }) =>
        ofCos * tables[m].derivatives[n - m] * (isSine ? sines : cosines)[m] +
        ofPhi * m * tables[m].values[n - m] * (isSine ? cosines[m] : -sines[m]),
    };
  }
}
