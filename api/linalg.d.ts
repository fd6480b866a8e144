import { ComplexArray, Complex, ScaledArray } from "@prolate/core";
export {
    type BandedEigenpair,
    type ComplexEigenpair,
    type ComplexMatrix,
    type Eigenpair,
    type EigenpairsOptions,
    type GmresOptions,
    type GmresResult,
    type LuFactorization,
    type QrFactorization,
    type RealLuFactorization,
    type RealMatrix,
    type SvdFactorization,
    type SymmetricBanded,
    type SymmetricEigensystem,
    type SymmetricTridiagonal,
    adjoint,
    bandedEigenpair,
    complexMatrix,
    denseEngine,
    eigenvalues,
    factorLu,
    factorQr,
    factorSvd,
    gmres,
    leastSquares,
    matrixProduct,
    matrixTimesVector,
    realMatrix,
    sideBySide,
    singularValues,
    symmetricEigen,
    transpose,
    tridiagonalEigenpair,
    tridiagonalEigenpairDerivative,
    tridiagonalEigenpairs,
};
interface BandedEigenpair {
    readonly value: number;
    readonly vector: Float64Array;
    readonly error: number;
}
interface ComplexEigenpair {
    readonly value: Complex;
    readonly vector: ScaledArray<ComplexArray>;
    readonly condition: number;
}
interface ComplexMatrix extends ComplexArray {
    readonly rows: number;
    readonly columns: number;
}
interface Eigenpair {
    readonly index: number;
    readonly value: number;
    readonly valueRemainder: number;
    readonly vector: ScaledArray;
}
interface EigenpairsOptions {
    readonly first?: number;
    readonly count?: number;
    readonly guess?: (index: number) => number;
    readonly size?: (index: number) => number;
    readonly remainder?: SymmetricTridiagonal;
}
interface GmresOptions {
    readonly apply: (vectors: ComplexArray[]) => ComplexArray[];
    readonly rightSides: readonly ComplexArray[];
    readonly tolerance: number;
    readonly restart?: number;
    readonly maxSteps?: number;
}
interface GmresResult {
    readonly solutions: ComplexArray[];
    readonly error: number;
    readonly steps: number;
}
interface LuFactorization {
    readonly size: number;
    solve(b: ComplexMatrix): ComplexMatrix;
}
interface QrFactorization {
    readonly r: ComplexMatrix;
    applyQ(x: ComplexArray): ComplexArray;
    applyQAdjoint(x: ComplexArray): ComplexArray;
}
interface RealLuFactorization {
    readonly size: number;
    solve(b: RealMatrix): RealMatrix;
    solve(b: Float64Array): Float64Array;
}
interface RealMatrix {
    readonly type: "real";
    readonly rows: number;
    readonly columns: number;
    readonly data: Float64Array;
}
interface SvdFactorization {
    readonly values: Float64Array;
    applyU(x: ComplexArray): ComplexArray;
    applyUAdjoint(x: ComplexArray): ComplexArray;
    applyV(x: ComplexArray): ComplexArray;
    applyVAdjoint(x: ComplexArray): ComplexArray;
}
interface SymmetricBanded {
    readonly diagonals: readonly Float64Array[];
}
interface SymmetricEigensystem {
    readonly values: Float64Array;
    readonly vectors: RealMatrix;
}
interface SymmetricTridiagonal<Entries = Float64Array> {
    readonly diagonal: Entries;
    readonly offDiagonal: Entries;
}
declare function adjoint(matrix: ComplexMatrix): ComplexMatrix;
declare function bandedEigenpair(matrix: SymmetricBanded, options: {
    readonly index: number;
    readonly remainder?: SymmetricBanded;
}): BandedEigenpair;
declare function complexMatrix(rows: number, columns: number, data?: Float64Array): ComplexMatrix;
declare function denseEngine(): "simd" | "plain";
declare function eigenvalues(matrix: ComplexMatrix | RealMatrix): Complex[];
declare function factorLu(matrix: ComplexMatrix): LuFactorization;
declare function factorLu(matrix: RealMatrix): RealLuFactorization;
declare function factorQr(matrix: ComplexMatrix): QrFactorization;
declare function factorSvd(matrix: ComplexMatrix): SvdFactorization;
declare function gmres(options: GmresOptions): GmresResult;
declare function leastSquares(a: ComplexMatrix, b: ComplexMatrix): ComplexMatrix;
declare function matrixProduct(a: ComplexMatrix, b: ComplexMatrix): ComplexMatrix;
declare function matrixProduct(a: RealMatrix, b: RealMatrix): RealMatrix;
declare function matrixTimesVector(a: RealMatrix, x: Float64Array): Float64Array;
declare function realMatrix(rows: number, columns: number, entries?: Float64Array | ((row: number, column: number) => number)): RealMatrix;
declare function sideBySide(parts: readonly ComplexMatrix[]): ComplexMatrix;
declare function singularValues(matrix: ComplexMatrix): Float64Array;
declare function symmetricEigen(matrix: RealMatrix, options?: {
    readonly mass?: RealMatrix;
}): SymmetricEigensystem;
declare function transpose(matrix: ComplexMatrix): ComplexMatrix;
declare function transpose(matrix: RealMatrix): RealMatrix;
declare function tridiagonalEigenpair(matrix: SymmetricTridiagonal, which: {
    readonly index: number;
} | {
    readonly near: number;
}): Eigenpair;
declare function tridiagonalEigenpair(matrix: SymmetricTridiagonal<ComplexArray>, which: {
    readonly near: number | Complex;
}): ComplexEigenpair;
declare function tridiagonalEigenpairDerivative(matrix: SymmetricTridiagonal, pair: Pick<Eigenpair, "value" | "vector">, slope: SymmetricTridiagonal): {
    readonly value: number;
    readonly vector: ScaledArray;
};
declare function tridiagonalEigenpairs(matrix: SymmetricTridiagonal, options?: EigenpairsOptions): Eigenpair[];
