import type { ComplexMatrix } from './matrix';

/** The dense operations that exist twice: on WebAssembly SIMD, and in plain loops. They take checked input. */
export interface Kernels {
  /** Writes A·B to `result`, which arrives as zeros. */
  multiply(a: ComplexMatrix, b: ComplexMatrix, result: ComplexMatrix): void;
  /** Takes A·B from `result`. */
  subtractProduct(a: ComplexMatrix, b: ComplexMatrix, result: ComplexMatrix): void;
  /** Overwrites a square matrix with its factors L (unit diagonal) and U. Step k exchanged rows k and pivots[k]. */
  factor(matrix: ComplexMatrix, pivots: Int32Array): void;
  /** Overwrites B, whose rows have been exchanged already, with U⁻¹L⁻¹B. */
  substitute(factors: ComplexMatrix, b: ComplexMatrix): void;
}
