import { type Complex, multiply } from '@prolate/core';
import type { ComplexMatrix } from '@prolate/linalg';
import { addRow, entryAt, workMatrix } from '../matrices';

/** Of n − m, or of l − m for a Legendre function. */
export type Parity = 0 | 1;
export const PARITIES: readonly Parity[] = [0, 1];

/** Takes ξ − 1 (prolate) or ξ (oblate), and returns for each parity a row of the Legendre coefficients of the field there. */
export type Field = (distance: number) => ComplexMatrix[];

/** The waves of one order m on one side of the surface. */
export interface Side {
  /** The field of these waves, given a column of amplitudes for each parity. */
  field(amplitudes: readonly ComplexMatrix[]): Field;
}

/** Σ amplitude·radial·S as Legendre coefficients, for modes whose radial factors are indexed by n − m. */
export function superpose(
  amplitudes: readonly ComplexMatrix[],
  radial: readonly Complex[],
  coefficients: readonly ComplexMatrix[],
): ComplexMatrix[] {
  const rows = coefficients.map(({ columns }) => workMatrix(1, columns));
  radial.forEach((factor, i) => {
    addRow(rows[i & 1], 0, multiply(entryAt(amplitudes[i & 1], i >> 1, 0), factor), coefficients[i & 1], i >> 1);
  });
  return rows;
}
