// How well a T-matrix obeys the laws that no solver enforces. A breach proves an error, but their keeping proves no
// convergence: a rounded cube can conserve energy to 1e-9 while it still changes by 1e-4.

import { adjoint, complexMatrix, matrixProduct, singularValues } from '@prolate/linalg';
import type { Block } from '../matrix/blocks';
import { checkTMatrix } from '../matrix/check';
import { addIdentity, addInto, scaleInPlace } from '../matrix/dense';
import { multiplicity, norm, reciprocalPlaces, skewness } from '../matrix/norms';
import { operatorOf, type TMatrix } from '../matrix/t-matrix';

export interface Reciprocity {
  /** ‖T − its reciprocal image‖/‖T‖. */
  readonly normwise: number;
  /** The largest breach relative to its own element, among the elements above 1e-6 of the largest. */
  readonly elementwise: number;
}

/** Of the matrix A = −T − T† − 2T†T, for which a†A·a/2 is the power that an incident field a loses to heat. */
export interface EnergyBalance {
  /** ‖A‖/‖T‖, which is 0 for a lossless particle. */
  readonly imbalance: number;
  /** The most negative eigenvalue of A, negated, over ‖T‖. It is 0 for any passive particle. */
  readonly gain: number;
}

/** Elements this far below the largest are left out of the elementwise measure, since they may be rounding alone. */
const ELEMENT_FLOOR = 1e-6;

function share(part: number, whole: number): number {
  return part === 0 ? 0 : part / whole;
}

/** The relations of Doicu and Wriedt 1999, eqs. 11-14. */
export function reciprocity(t: TMatrix): Reciprocity {
  const { elements } = checkTMatrix('t', t);
  if (elements.type === 'diagonal') return { normwise: 0, elementwise: 0 };
  const { blocks } = elements;
  const largest = blocks.reduce(
    (most, { matrix }) => matrix.data.reduce((top, part) => Math.max(top, Math.abs(part)), most),
    0,
  );
  let elementwise = 0;
  for (const block of blocks) {
    const { rows, data } = block.matrix;
    const { places, signs } = reciprocalPlaces(block);
    for (let at = 0; at < rows * rows; at++) {
      const [i, j] = [Math.floor(at / rows), at % rows];
      const [partner, sign, size] = [
        2 * (places[j] * rows + places[i]),
        signs[i] * signs[j],
        Math.hypot(data[2 * at], data[2 * at + 1]),
      ];
      if (size <= ELEMENT_FLOOR * largest) continue;
      elementwise = Math.max(
        elementwise,
        Math.hypot(data[2 * at] - sign * data[partner], data[2 * at + 1] - sign * data[partner + 1]) / size,
      );
    }
  }
  return { normwise: share(skewness(blocks), norm(blocks)), elementwise };
}

/** The blocks of T, and how often each occurs. A sphere has one of size 1 for each degree and kind. */
function weightedBlocks({ elements }: TMatrix): [Block, number][] {
  if (elements.type === 'blocks')
    return elements.blocks.map((block) => [{ ...block, pairing: 'none' }, multiplicity(block)]);
  return [elements.electric, elements.magnetic].flatMap(({ data }) =>
    Array.from({ length: data.length / 2 }, (_, i): [Block, number] => [
      { waves: [0], pairing: 'none', matrix: complexMatrix(1, 1, data.slice(2 * i, 2 * i + 2)) },
      2 * i + 3,
    ]),
  );
}

export function energyBalance(t: TMatrix): EnergyBalance {
  let [square, lossSquare, gain] = [0, 0, 0];
  for (const [block, weight] of weightedBlocks(checkTMatrix('t', t))) {
    const dagger = adjoint(block.matrix);
    const negatedLoss = addInto(addInto(scaleInPlace(matrixProduct(dagger, block.matrix), 2), block.matrix), dagger);
    const size = norm([{ ...block, matrix: negatedLoss }]);
    square += weight * norm([block]) ** 2;
    lossSquare += weight * size ** 2;
    // The shift makes all eigenvalues positive, so that the largest is the largest singular value.
    if (size > gain) gain = Math.max(gain, singularValues(addIdentity(negatedLoss, size))[0] - size);
  }
  return { imbalance: share(Math.sqrt(lossSquare), Math.sqrt(square)), gain: share(gain, Math.sqrt(square)) };
}

/** ‖A − B‖/‖A‖ in the Frobenius norm, the measure of `error`. The two may differ in degree, method and symmetry. */
export function tMatrixDifference(a: TMatrix, b: TMatrix): number {
  const [first, second] = [operatorOf(checkTMatrix('a', a)), operatorOf(checkTMatrix('b', b))];
  const column = new Float64Array(2 * Math.max(first.count, second.count));
  /** The squared length of `column` on some waves, which it leaves zero. */
  const drain = (support: readonly (readonly number[])[]): number => {
    let sum = 0;
    for (const waves of support) {
      for (const wave of waves) {
        sum += column[2 * wave] ** 2 + column[2 * wave + 1] ** 2;
        column[2 * wave] = column[2 * wave + 1] = 0;
      }
    }
    return sum;
  };
  let [square, gapSquare] = [0, 0];
  for (let wave = 0; wave < column.length / 2; wave++) {
    const present = [first, second].filter(({ count }) => wave < count);
    if (wave < first.count) {
      first.addColumn(wave, 1, 0, column);
      square += drain(first.supportOf(wave));
      first.addColumn(wave, 1, 0, column);
    }
    if (wave < second.count) second.addColumn(wave, -1, 0, column);
    gapSquare += drain(present.flatMap((operator) => operator.supportOf(wave)));
  }
  return share(Math.sqrt(gapSquare), Math.sqrt(square));
}
