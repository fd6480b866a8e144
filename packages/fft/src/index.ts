/** @module @prolate/fft */

export { type FftPlan, fft, fftPlan, inverseFft } from './complex';
export { fastFftLength, fftEngine } from './kernels/engine';
export { inverseRealFft, type RealFftPlan, realFft, realFftPlan } from './real';
export { type Toeplitz, type ToeplitzOptions, toeplitz } from './toeplitz';
