// The laws that the scattering matrix S = 1 + 2T obeys, and its eigenvectors (Waterman 1969, equations 23 to 32).

import { InputError } from '@prolate/core';
import { adjoint, matrixProduct, realMatrix, symmetricEigen } from '@prolate/linalg';
import { type AcousticTMatrix, asymmetry, checkTMatrix, type Wave } from './blocks';

/** A combination of waves that scatters into itself: S·v = exp(i·phase)·v. */
export interface CharacteristicMode {
  /** From −π to π. The eigenvalue of T is (exp(i·phase) − 1)/2. */
  readonly phase: number;
  readonly waves: readonly Wave[];
  /** Real, and of unit norm. */
  readonly coefficients: Float64Array;
}

const squaresOf = (data: Float64Array): number => data.reduce((sum, part) => sum + part * part, 0);

/** ‖T − Tᵀ‖/‖T‖. Reciprocity makes it 0 for any body. */
export function symmetryDefect(t: AcousticTMatrix): number {
  return asymmetry(checkTMatrix(t).blocks);
}

/** ‖S†S − 1‖/4‖T‖. It is 0 without loss, and otherwise measures the absorption. */
export function unitarityDefect(t: AcousticTMatrix): number {
  let [defect, size] = [0, 0];
  for (const { matrix } of checkTMatrix(t).blocks) {
    const other = adjoint(matrix);
    defect += squaresOf(
      matrixProduct(other, matrix).data.map((part, at) => part + (matrix.data[at] + other.data[at]) / 2),
    );
    size += squaresOf(matrix.data);
  }
  return defect === 0 ? 0 : Math.sqrt(defect / size);
}

/** Re T and Im T share their eigenvectors. In this mixture of the two, no different phases meet but by accident. */
const MIXTURE = 0.4142;

/** The modes of a body without loss, the strongest first. Phases are right to `error` times the largest. */
export function eigenphases(t: AcousticTMatrix): CharacteristicMode[] {
  if (!checkTMatrix(t).isLossless)
    throw new InputError('t must be that of a body without loss, for which alone S is unitary');
  const modes = t.blocks.flatMap(({ waves, matrix: { rows, data } }) => {
    const [re, im] = [0, 1].map((part) =>
      realMatrix(rows, rows, (i, j) => (data[2 * (i * rows + j) + part] + data[2 * (j * rows + i) + part]) / 2),
    );
    const { vectors } = symmetricEigen(
      realMatrix(
        rows,
        rows,
        im.data.map((part, at) => part + MIXTURE * re.data[at]),
      ),
    );
    const images = [re, im].map((part) => matrixProduct(part, vectors).data);
    return waves.map((_, j) => {
      const coefficients = new Float64Array(rows).map((_part, i) => vectors.data[i * rows + j]);
      const [x, y] = images.map((image) => coefficients.reduce((sum, own, i) => sum + own * image[i * rows + j], 0));
      return { phase: Math.atan2(2 * y, 1 + 2 * x), waves, coefficients };
    });
  });
  return modes.sort((a, b) => Math.abs(b.phase) - Math.abs(a.phase));
}
