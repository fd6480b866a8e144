import type { Point } from '@prolate/core';

/** Lengths are in metres. What is left out is chosen from the data. */
interface Placed {
  /** Default: the origin. */
  readonly center?: Point;
  /** Regular waves, for sound that comes from outside the array. Add them to outgoing ones, with two layers of microphones. */
  readonly incoming?: boolean;
}

/** For a long source (`prolate`) or a flat one (`oblate`). Give `length` or `interfocalDistance`. */
export interface SpheroidalBasis extends Placed {
  readonly type: 'prolate' | 'oblate';
  /** The source's length along the axis, or for `oblate` its diameter. The foci are put 1.1 times as far apart. */
  readonly length?: number;
  readonly interfocalDistance?: number;
  /** Default: z. */
  readonly axis?: Point;
  /** The source's half-width, or half-thickness. It only decides which targets are flagged as inside. */
  readonly halfWidth?: number;
  readonly nMax?: number;
  readonly mMax?: number;
  /** ξ0, the spheroid on which the waves have equal size. It belongs well inside the source. */
  readonly referenceXi?: number;
}

/** For a compact source. */
export interface SphericalBasis extends Placed {
  readonly type: 'spherical';
  readonly nMax?: number;
  readonly referenceRadius?: number;
}

/** A grid of wavenumbers along the axis, or in the plane. */
interface Periodic {
  /** Their step is 2π over this. Default: twice the extent of the array. */
  readonly period?: number;
  /** In rad/m. */
  readonly maxWavenumber?: number;
}

export interface CylindricalBasis extends Placed, Periodic {
  readonly type: 'cylindrical';
  readonly axis?: Point;
  readonly mMax?: number;
  readonly referenceRadius?: number;
}

/** A plane just behind the source. */
interface Planar {
  readonly origin?: Point;
  /** From the source towards the microphones. Default: z. */
  readonly normal?: Point;
}

export interface PlaneWaveBasis extends Planar, Periodic {
  readonly type: 'plane';
}

/** Classic SONAH: a continuum of plane waves. */
export interface SonahBasis extends Planar {
  readonly type: 'sonah';
}

/** Monopoles at `positions`, or on a thin spheroid for a source of the given `length`. */
export interface EquivalentSourceBasis {
  readonly type: 'equivalent-sources';
  readonly positions?: readonly Point[];
  readonly length?: number;
  readonly center?: Point;
  readonly axis?: Point;
  /** The spheroid's smaller semi-axis. Default: a thirtieth of the length, and at most halfway to the microphones. */
  readonly referenceRadius?: number;
}

export type Basis =
  SpheroidalBasis | SphericalBasis | CylindricalBasis | PlaneWaveBasis | SonahBasis | EquivalentSourceBasis;
