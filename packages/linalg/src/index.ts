/** @module @prolate/linalg */

export { type BandedEigenpair, bandedEigenpair, type SymmetricBanded } from './banded/eigenpair';
export { eigenvalues } from './dense/eigenvalues';
export { denseEngine } from './dense/engine';
export { leastSquares } from './dense/least-squares';
export { factorLu, type LuFactorization, type RealLuFactorization } from './dense/lu';
export { type ComplexMatrix, complexMatrix, sideBySide } from './dense/matrix';
export { matrixProduct, matrixTimesVector } from './dense/product';
export { factorQr, type QrFactorization } from './dense/qr';
export { type RealMatrix, realMatrix } from './dense/real';
export { singularValues } from './dense/singular-values';
export { factorSvd, type SvdFactorization } from './dense/svd';
export { type SymmetricEigensystem, symmetricEigen } from './dense/symmetric-eigen';
export { adjoint, transpose } from './dense/transpose';
export { type GmresOptions, type GmresResult, gmres } from './gmres';
export type { ComplexEigenpair } from './tridiagonal/complex-twisted';
export { tridiagonalEigenpairDerivative } from './tridiagonal/derivative';
export {
  type Eigenpair,
  type EigenpairsOptions,
  tridiagonalEigenpair,
  tridiagonalEigenpairs,
} from './tridiagonal/eigenpairs';
export type { SymmetricTridiagonal } from './tridiagonal/matrix';
