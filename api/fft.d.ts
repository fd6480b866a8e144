import { ComplexArray } from "@prolate/core";
export {
    type FftPlan,
    type RealFftPlan,
    type Toeplitz,
    type ToeplitzOptions,
    fastFftLength,
    fft,
    fftEngine,
    fftPlan,
    inverseFft,
    inverseRealFft,
    realFft,
    realFftPlan,
    toeplitz,
};
interface FftPlan {
    readonly length: number;
    forward(x: ComplexArray, out?: ComplexArray): ComplexArray;
    inverse(spectrum: ComplexArray, out?: ComplexArray): ComplexArray;
}
interface RealFftPlan {
    readonly length: number;
    forward(x: ArrayLike<number>, out?: ComplexArray): ComplexArray;
    inverse(spectrum: ComplexArray, out?: Float64Array): Float64Array;
}
interface Toeplitz {
    readonly rows: number;
    readonly columns: number;
    apply(x: ArrayLike<number>): Float64Array;
    apply(x: ComplexArray): ComplexArray;
}
interface ToeplitzOptions {
    readonly column: ArrayLike<number>;
    readonly row?: ArrayLike<number>;
}
declare function fastFftLength(least: number): number;
declare function fft(x: ComplexArray): ComplexArray;
declare function fftEngine(): "simd" | "plain";
declare function fftPlan(length: number): FftPlan;
declare function inverseFft(spectrum: ComplexArray): ComplexArray;
declare function inverseRealFft(length: number, spectrum: ComplexArray): Float64Array;
declare function realFft(x: ArrayLike<number>): ComplexArray;
declare function realFftPlan(length: number): RealFftPlan;
declare function toeplitz(options: ToeplitzOptions): Toeplitz;
