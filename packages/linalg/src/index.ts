export { denseEngine } from './dense/engine';
export { factorLu, type LuFactorization } from './dense/lu';
export { type ComplexMatrix, complexMatrix, transpose } from './dense/matrix';
export { matrixProduct } from './dense/product';
export { singularValues } from './dense/singular-values';
export type { ComplexEigenpair } from './tridiagonal/complex-twisted';
export {
  type Eigenpair,
  type EigenpairsOptions,
  tridiagonalEigenpair,
  tridiagonalEigenpairs,
} from './tridiagonal/eigenpairs';
export type { SymmetricTridiagonal } from './tridiagonal/matrix';
