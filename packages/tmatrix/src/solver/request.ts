// What the methods for non-spherical particles are asked, and what they answer. The medium's wavenumber is 1.

import type { Complex, ProgressListener } from '@prolate/core';
import type { Body } from '@prolate/geometry';
import type { Block } from '../matrix/blocks';
import type { FieldAt } from '../waves/field';

/** How hard to try. */
export interface Goal {
  /** The `error` to aim at. */
  readonly aim: number;
  /** Whether the user has asked for the aim. If not, a usable result is refined only while that is cheap. */
  readonly isDemanded: boolean;
  /** The solution must reach at least this degree. */
  readonly leastDegree: number;
  readonly onProgress: ProgressListener;
}

/** The index relative to the medium. */
export type Material = Complex | 'perfect-conductor';

export interface Task extends Goal {
  /** The outer surface. */
  readonly body: Body;
  readonly isLossy: boolean;
}

/** For a homogeneous particle. */
export interface Request<Of extends Material = Material> extends Task {
  readonly index: Of;
}

export interface Solution {
  readonly blocks: readonly Block[];
  readonly degree: number;
  /** The estimated error of T in the Frobenius norm, relative to T, or that of the extinction if it is larger. */
  readonly error: number;
  /**
   * The field inside for the coefficients of an incident one, and then that of the coarser solution against which
   * this one was judged. For a conductor they are stand-ins whose tangential H is that on the surface.
   */
  readonly interior?: (incident: Float64Array) => [fine: FieldAt, coarse: FieldAt];
}
