// The vector spheroidal waves of a spheroid, numbered and scaled so that they become the spherical ones as it grows
// round: those of spheroidal-3d over √(2π·n(n+1)), with the Condon-Shortley phase. So they share the symmetries, and the
// blocks, of the spherical waves. The degree 0 is left out, since its waves are sums of the others.

import { type Complex, complex, type Point, scale } from '@prolate/core';
import {
  type SpheroidalCoordinates,
  spheroidalCoordinates,
  type VectorWaves,
  vectorSpheroidalWaves,
} from '@prolate/spheroidal-3d';
import { besselCutoff } from '../solver/truncation';
import { waveCount, waveIndex } from '../waves/numbering';
import type { WaveKind } from '../waves/radial';

/** Semi-axes, times the wavenumber. */
export interface Axes {
  readonly polar: number;
  readonly equatorial: number;
}

/** A sphere is given foci this share of its radius from the centre. Its waves are then spherical to rounding. */
const LEAST_FOCUS = 1e-9;
/** Points whose ξ differs by no more than this are on one spheroid, and share its radial functions. */
const SAME_XI = 2e-14;

/** The degree beyond which the waves on the surface are further from 1 than this factor. */
export function degreeWithin({ polar, equatorial }: Axes, range: number, indexSize = 1): number {
  return besselCutoff(((polar + equatorial) / 2) * Math.min(1, indexSize), 1 / range) - 2;
}

export class SpheroidalWaves {
  readonly degree: number;
  readonly lastOrder: number;
  readonly runs: readonly VectorWaves[];
  private readonly coordinates: SpheroidalCoordinates;
  private readonly sigma: number;
  private surface = { xi: 0, xiMinusOne: -1 };

  /** @param index that of the interior, for the waves inside. */
  constructor({ polar, equatorial }: Axes, degree: number, lastOrder: number, index?: Complex) {
    const kind = polar >= equatorial ? 'prolate' : 'oblate';
    const focus = Math.max(Math.sqrt(Math.abs(polar - equatorial) * (polar + equatorial)), LEAST_FOCUS * polar);
    const c = index === undefined ? focus : index.im === 0 ? focus * index.re : scale(index, focus);
    this.degree = degree;
    this.lastOrder = Math.min(degree, lastOrder);
    this.sigma = kind === 'prolate' ? 1 : -1;
    this.coordinates = spheroidalCoordinates({ kind, interfocalDistance: 2 * focus });
    this.runs = Array.from({ length: this.lastOrder + 1 }, (_, m) =>
      vectorSpheroidalWaves({ kind, m, nMax: degree, c }),
    );
  }

  /** For each of some unit vectors, the component of every wave at a point. */
  along(kind: WaveKind, point: Point, directions: readonly Point[]): Float64Array[] {
    const { eta, etaSine, phi, ...place } = this.coordinates.fromCartesian(point);
    const radialOf = ({ xi, xiMinusOne }: typeof place): number => (this.sigma > 0 ? xiMinusOne : xi);
    if (!(Math.abs(radialOf(place) - radialOf(this.surface)) <= SAME_XI * radialOf(place))) this.surface = place;
    const { xi, xiMinusOne } = this.surface;
    // ξ̂ has the components ξ·sine and η·√(ξ² − σ) along ρ and z, and η̂ is at right angles to it.
    const tilt = Math.atan2(
      xi * etaSine,
      eta * (this.sigma > 0 ? Math.sqrt(xiMinusOne * (xi + 1)) : Math.hypot(xi, 1)),
    );
    const projections = directions.map(([x, y, z]) => {
      const outward = x * Math.cos(phi) + y * Math.sin(phi);
      return [
        z * Math.sin(tilt) - outward * Math.cos(tilt),
        outward * Math.sin(tilt) + z * Math.cos(tilt),
        y * Math.cos(phi) - x * Math.sin(phi),
      ];
    });
    const tables = directions.map(() => new Float64Array(2 * waveCount(this.degree)));
    this.runs.forEach((run, m) => {
      const { M, N } = run[kind]({ xi, xiMinusOne, eta, phi: 0 });
      const turn = complex(Math.cos(m * phi), Math.sin(m * phi));
      for (const [isMagnetic, { eta: onEta, xi: onXi, phi: onPhi }] of [
        [false, N],
        [true, M],
      ] as const) {
        projections.forEach(([a, b, c], axis) => {
          const table = tables[axis];
          for (let n = Math.max(1, m); n <= this.degree; n++) {
            const from = 2 * (n - m);
            const size = 1 / Math.sqrt(2 * Math.PI * n * (n + 1));
            const meridianRe = a * onEta.data[from] + b * onXi.data[from];
            const meridianIm = a * onEta.data[from + 1] + b * onXi.data[from + 1];
            // The wave −m is the mirror image, in which the part along φ changes sign for N, and the rest for M.
            for (let side = 1; side >= (m === 0 ? 1 : -1); side -= 2) {
              const sign = side > 0 ? (m & 1 ? -size : size) : isMagnetic ? -size : size;
              const re = sign * (meridianRe + side * c * onPhi.data[from]);
              const im = sign * (meridianIm + side * c * onPhi.data[from + 1]);
              const to = 2 * waveIndex(n, side * m, isMagnetic);
              table[to] = turn.re * re - side * turn.im * im;
              table[to + 1] = turn.re * im + side * turn.im * re;
            }
          }
        });
      }
    });
    return tables;
  }
}
