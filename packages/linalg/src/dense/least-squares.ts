import { InputError } from '@prolate/core';
import { factorLu } from './lu';
import { type ComplexMatrix, checkMatrix, complexMatrix } from './matrix';
import { factorQr } from './qr';
import { transpose } from './transpose';

/**
 * The X that makes A·X − B least, for an A of full rank with at least as many rows as columns. Its columns may differ
 * in size as they like, since each is scaled first.
 */
export function leastSquares(a: ComplexMatrix, b: ComplexMatrix): ComplexMatrix {
  const { rows, columns, data } = checkMatrix('a', a);
  if (checkMatrix('b', b).rows !== rows)
    throw new InputError(`a has ${rows} rows, so b must have as many; it has ${b.rows}`);
  const sizes = new Float64Array(columns);
  for (let at = 0; at < data.length; at++)
    sizes[(at >> 1) % columns] = Math.max(sizes[(at >> 1) % columns], Math.abs(data[at]));
  if (sizes.includes(0)) throw new InputError(`a must have full rank, but its column ${sizes.indexOf(0)} is zero`);
  const { r, applyQAdjoint } = factorQr(
    complexMatrix(
      rows,
      columns,
      data.map((part, at) => part / sizes[(at >> 1) % columns]),
    ),
  );

  const sides = transpose(b).data;
  const rotated = complexMatrix(b.columns, columns);
  for (let j = 0; j < b.columns; j++) {
    const side = applyQAdjoint({ type: 'complex', data: sides.subarray(2 * j * rows, 2 * (j + 1) * rows) });
    rotated.data.set(side.data.subarray(0, 2 * columns), 2 * j * columns);
  }
  const x = factorLu(r).solve(transpose(rotated));
  for (let at = 0; at < x.data.length; at++) x.data[at] /= sizes[Math.floor(at / 2 / b.columns)];
  return x;
}
