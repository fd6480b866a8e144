// Gaussian elimination with row pivoting, in the precision of a workspace.

import { type ComplexMatrix, complexMatrix } from '@prolate/linalg';
import { inverse } from './functions';
import type { Vector, Workspace } from './workspace';

/**
 * Solves A·X = B, and rounds X to doubles.
 * @param rows the complex rows of [A | B]; they are overwritten.
 */
export function eliminate(space: Workspace, rows: Vector[]): ComplexMatrix {
  const size = rows.length;
  const width = rows[0].length;
  const subtractRow = (i: number, pivot: number, from: number): void => {
    const multiplier = space.slice(rows[i], pivot, pivot + 1);
    space.addProduct(space.slice(rows[i], from, width), space.slice(rows[pivot], from, width), multiplier, -1);
  };

  for (let pivot = 0; pivot < size; pivot++) {
    let best = pivot;
    for (let i = pivot + 1; i < size; i++) if (space.size(rows[i], pivot) > space.size(rows[best], pivot)) best = i;
    [rows[pivot], rows[best]] = [rows[best], rows[pivot]];
    space.scope(() => {
      const rest = space.slice(rows[pivot], pivot + 1, width);
      space.assign(rest, space.times(rest, inverse(space, space.slice(rows[pivot], pivot, pivot + 1))));
    });
    for (let i = pivot + 1; i < size; i++) subtractRow(i, pivot, pivot + 1);
  }
  for (let pivot = size - 1; pivot > 0; pivot--) for (let i = 0; i < pivot; i++) subtractRow(i, pivot, size);

  const solution = complexMatrix(size, width - size);
  for (let i = 0, at = 0; i < size; i++) {
    for (let j = size; j < width; j++, at += 2) {
      solution.data[at] = space.real(rows[i], j);
      solution.data[at + 1] = space.imaginary(rows[i], j);
    }
  }
  return solution;
}
