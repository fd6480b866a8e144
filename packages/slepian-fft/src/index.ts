/** @module @prolate/slepian-fft */

export { type BandProjection, type BandProjectionOptions, bandProjection } from './applications/bands';
export {
  type FourierExtension,
  type FourierExtensionOptions,
  fourierExtension,
} from './applications/fourier-extension';
export { type FilledSignal, type FillGapsOptions, fillGaps } from './applications/gaps';
export {
  type ExtrapolatedSignal,
  extrapolateSignal,
  type LinearPredictor,
  type LinearPredictorOptions,
  linearPredictor,
  type NoisyBandOptions,
} from './applications/prediction';
export { type BandOptions, SLEPIAN_LIMITS } from './arguments';
export type { CrossSpectra } from './multitaper/cross';
export { type FastMultitaperOptions, type FastPsd, fastMultitaperPsd } from './multitaper/fast';
export type { HarmonicTest } from './multitaper/harmonic';
export {
  crossSpectra,
  type Eigenspectra,
  harmonicTest,
  type Multitaper,
  multitaper,
  multitaperPsd,
} from './multitaper/multitaper';
export type { MultitaperOptions, SpectrumOptions, TaperOptions } from './multitaper/options';
export type { IntervalOptions, Psd } from './multitaper/psd';
export { type LinesRemoved, type RemoveLinesOptions, removeLines, type SpectralLine } from './multitaper/remove-lines';
export { type Spectrogram, type SpectrogramOptions, spectrogram } from './multitaper/spectrogram';
export { type ProlateFactorization, prolateFactorization } from './operators/factorization';
export { type FastSlepian, type FastSlepianOptions, fastSlepian } from './operators/fast-slepian';
export { type ProlateMatrixOptions, type TransitionBand, transitionBand } from './operators/transition';
export { type Dpss, type DpssOptions, dpss } from './sequences/dpss';
export type { Signal, SignalMap } from './signal';
