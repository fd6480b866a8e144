import { type ComplexMatrix, checkMatrix, complexMatrix } from './matrix';
import { checkRealMatrix, isReal, type RealMatrix, realMatrix } from './real';

/** The transpose, with no conjugation. */
export function transpose(matrix: ComplexMatrix): ComplexMatrix;
export function transpose(matrix: RealMatrix): RealMatrix;
export function transpose(matrix: ComplexMatrix | RealMatrix): ComplexMatrix | RealMatrix {
  if (isReal(matrix)) {
    const { rows, columns, data } = checkRealMatrix('matrix', matrix);
    return realMatrix(columns, rows, (i, j) => data[j * columns + i]);
  }
  const { rows, columns, data } = checkMatrix('matrix', matrix);
  const result = complexMatrix(columns, rows);
  for (let i = 0, from = 0; i < rows; i++) {
    for (let j = 0, to = 2 * i; j < columns; j++, from += 2, to += 2 * rows) {
      result.data[to] = data[from];
      result.data[to + 1] = data[from + 1];
    }
  }
  return result;
}

/** The conjugate transpose. */
export function adjoint(matrix: ComplexMatrix): ComplexMatrix {
  const result = transpose(checkMatrix('matrix', matrix));
  for (let at = 1; at < result.data.length; at += 2) result.data[at] = -result.data[at];
  return result;
}
