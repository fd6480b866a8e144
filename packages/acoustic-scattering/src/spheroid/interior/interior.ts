import type { ComplexMatrix } from '@prolate/linalg';
import type { Parity, Side } from '../side';

/** What the interior of a fluid body makes of the pressure on its surface, for one order m. */
export interface Interior extends Side {
  coupling(parity: Parity): Coupling;
}

export interface Coupling {
  /**
   * D, which takes the total pressure on the surface to its outside derivative in ξ, both in the exterior modes. It
   * may be bordered by the rows and columns of further unknowns.
   */
  readonly operator: ComplexMatrix;
  /** The size of its largest ordinary entries. */
  readonly entrySize: number;
  /**
   * @param pressure the total pressure on the surface, a column for each incident mode.
   * @param solution the solution of the block, whose last rows are the further unknowns.
   */
  transmit(pressure: ComplexMatrix, solution: ComplexMatrix): Transmission;
}

export interface Transmission {
  /** Of the interior waves, a column for each incident mode. */
  readonly amplitudes: ComplexMatrix;
  /** The surface pressure in the last interior wave. */
  readonly tail: number;
  /** Σ|w|²·δD, for the surface pressures w and the rounding errors δD of the operator. */
  readonly rounding: number;
}
