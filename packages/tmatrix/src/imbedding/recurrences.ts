// Three ways to add a shell to a T-matrix (Doicu and Wriedt 2018). In these waves their jk/π is i, and the Green
// function on the shell is the mean of its two limits, g = (i/2)(HJᵀ + JHᵀ). All are of second order in the thickness.

import { type ComplexMatrix, complexMatrix, matrixProduct } from '@prolate/linalg';
import { addIdentity, addInto, leadingPart, scaleInPlace, solve, solveFromRight } from '../matrix/dense';
import type { RadialMatrix } from './radial-matrix';

export interface Shell {
  /** U times the thickness. */
  readonly u: ComplexMatrix;
  readonly j: RadialMatrix;
  readonly h: RadialMatrix;
}

export type Recurrence = (t: ComplexMatrix, shell: Shell) => ComplexMatrix;

/** I − U·g. */
function selfCoupling({ u, j, h }: Shell): ComplexMatrix {
  const sum = addInto(j.transposeAfter(h.after(u)), h.transposeAfter(j.after(u)));
  return addIdentity(scaleInPlace(sum, 0, -0.5));
}

/** i·JᵀQJ, i·JᵀQH, i·HᵀQJ and i·HᵀQH, from QJ and QH. */
function projections({ j, h }: Shell, qj: ComplexMatrix, qh: ComplexMatrix): ComplexMatrix[] {
  return [j.transposeTimes(qj), j.transposeTimes(qh), h.transposeTimes(qj), h.transposeTimes(qh)].map((q) =>
    scaleInPlace(q, 0, 1),
  );
}

/** Johnson's recurrence, eqs. 2.29 and 2.40: T ← Q₁₁ + (I + Q₁₂)(I − T·Q₂₂)⁻¹·T·(I + Q₂₁). */
export const johnson: Recurrence = (t, shell) => {
  const q = solve(selfCoupling(shell), shell.u);
  const [q11, q12, q21, q22] = projections(shell, shell.j.after(q), shell.h.after(q));
  const echoes = addIdentity(scaleInPlace(matrixProduct(t, q22), -1));
  return addInto(q11, matrixProduct(addIdentity(q12), solve(echoes, matrixProduct(t, addIdentity(q21)))));
};

/** Eq. 2.52, which is the same algebraically: T ← T + i(T·Hᵀ + Jᵀ)(I − U·g − i·U·H·T·Hᵀ)⁻¹·U·(J + H·T). */
export const integralMatrix: Recurrence = (t, shell) => {
  const { u, j, h } = shell;
  const reflected = matrixProduct(h.after(u), t);
  const source = addInto(j.after(u), reflected);
  const amplitudes = solve(addInto(selfCoupling(shell), scaleInPlace(h.transposeAfter(reflected), 0, -1)), source);
  const added = addInto(matrixProduct(t, h.transposeTimes(amplitudes)), j.transposeTimes(amplitudes));
  return addInto(scaleInPlace(added, 0, 1), t);
};

/** Copies a matrix into a larger one, times a factor. */
function place(target: ComplexMatrix, part: ComplexMatrix, row: number, column: number, factor: number): void {
  for (let i = 0, from = 0; i < part.rows; i++) {
    for (let to = 2 * ((row + i) * target.columns + column), end = to + 2 * part.columns; to < end; )
      target.data[to++] = factor * part.data[from++];
  }
}

/**
 * The Möbius step for the Riccati equation 2.24. With T = X·Y⁻¹ the equation is linear, of matrix
 * A = [Q₁₂ Q₁₁; −Q₂₂ −Q₂₁]. Their eq. 2.26 takes I + A for exp A; this takes the Padé form (I − A/2)⁻¹(I + A/2).
 */
export const riccati: Recurrence = (t, shell) => {
  const size = t.rows;
  const [q11, q12, q21, q22] = projections(shell, shell.j.after(shell.u), shell.h.after(shell.u));
  const [backward, start] = [complexMatrix(2 * size, 2 * size), complexMatrix(2 * size, size)];
  place(backward, q12, 0, 0, -0.5);
  place(backward, q11, 0, size, -0.5);
  place(backward, q22, size, 0, 0.5);
  place(backward, q21, size, size, 0.5);
  place(start, t, 0, 0, 1);
  place(start, addIdentity(complexMatrix(size, size)), size, 0, 1);
  // (I − A/2)⁻¹(I + A/2) = 2(I − A/2)⁻¹ − I.
  const end = addInto(scaleInPlace(solve(addIdentity(backward), start), 2), start, -1);
  return solveFromRight(leadingPart(end, size), complexMatrix(size, size, end.data.subarray(2 * size * size)));
};
