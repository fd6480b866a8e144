// The linear equations of relaxation: conditions on the first point, a block that ties each point to the next, and
// conditions on the last. One point is eliminated at a time, with row exchanges among all rows that hold it.

import type { RealMatrix } from '@prolate/linalg';
import { largestOf } from '../vectors';

/**
 * @param blocks each has the columns of one point and then those of the next; the first and the last have one point only.
 * @param right the right sides of all their rows in turn.
 */
export function solveStaircase(blocks: readonly RealMatrix[], right: Float64Array): Float64Array {
  const size = blocks[0].columns;
  let read = 0;
  const rowsOf = ({ rows, columns, data }: RealMatrix): Float64Array[] =>
    Array.from({ length: rows }, (_, i) => {
      const row = new Float64Array(2 * size + 1);
      row.set(data.subarray(i * columns, (i + 1) * columns));
      row[2 * size] = right[read++];
      return row;
    });
  const balanced = (row: Float64Array): Float64Array => {
    const largest = largestOf(row.subarray(0, 2 * size)) || 1;
    for (let j = 0; j < row.length; j++) row[j] /= largest;
    return row;
  };

  const pivotRows: Float64Array[] = [];
  let carried = rowsOf(blocks[0]);
  for (const block of blocks.slice(1)) {
    const rows = [...carried, ...rowsOf(block)].map(balanced);
    for (let k = 0; k < size; k++) {
      const best = rows.reduce((at, row, i) => (Math.abs(row[k]) > Math.abs(rows[at][k]) ? i : at), 0);
      const [pivot] = rows.splice(best, 1);
      for (const row of rows) {
        const factor = row[k] / pivot[k];
        for (let j = k; j < row.length; j++) row[j] -= factor * pivot[j];
      }
      pivotRows.push(pivot);
    }
    carried = rows.map((row) => row.copyWithin(0, size, 2 * size).fill(0, size, 2 * size));
  }

  const solution = new Float64Array(pivotRows.length + size);
  for (let at = pivotRows.length - 1; at >= 0; at--) {
    const [row, k] = [pivotRows[at], at % size];
    let rest = row[2 * size];
    for (let j = k + 1; j < 2 * size; j++) rest -= row[j] * solution[at - k + j];
    solution[at] = rest / row[k];
  }
  return solution.subarray(0, pivotRows.length);
}
