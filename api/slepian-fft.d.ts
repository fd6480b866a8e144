import { ComplexArray, Complex, ProgressListener } from "@prolate/core";
export {
    type BandOptions,
    type BandProjection,
    type BandProjectionOptions,
    type CrossSpectra,
    type Dpss,
    type DpssOptions,
    type Eigenspectra,
    type ExtrapolatedSignal,
    type FastMultitaperOptions,
    type FastPsd,
    type FastSlepian,
    type FastSlepianOptions,
    type FillGapsOptions,
    type FilledSignal,
    type FourierExtension,
    type FourierExtensionOptions,
    type HarmonicTest,
    type IntervalOptions,
    type LinearPredictor,
    type LinearPredictorOptions,
    type LinesRemoved,
    type Multitaper,
    type MultitaperOptions,
    type NoisyBandOptions,
    type ProlateFactorization,
    type ProlateMatrixOptions,
    type Psd,
    type RemoveLinesOptions,
    SLEPIAN_LIMITS,
    type Signal,
    type SignalMap,
    type SpectralLine,
    type Spectrogram,
    type SpectrogramOptions,
    type SpectrumOptions,
    type TaperOptions,
    type TransitionBand,
    bandProjection,
    crossSpectra,
    dpss,
    extrapolateSignal,
    fastMultitaperPsd,
    fastSlepian,
    fillGaps,
    fourierExtension,
    harmonicTest,
    linearPredictor,
    multitaper,
    multitaperPsd,
    prolateFactorization,
    removeLines,
    spectrogram,
    transitionBand,
};
interface BandOptions {
    readonly nw?: number;
    readonly bandwidth?: number;
    readonly sampleRate?: number;
}
interface BandProjection {
    readonly project: SignalMap;
}
interface BandProjectionOptions {
    readonly length: number;
    readonly bands: readonly (readonly [
        low: number,
        high: number
    ])[];
    readonly sampleRate?: number;
    readonly margin?: number;
    readonly tolerance?: number;
}
interface CrossSpectra {
    readonly frequencies: Float64Array;
    readonly count: number;
    psd(channel: number): Float64Array;
    csd(i: number, j: number): ComplexArray;
    coherence(i: number, j: number): Float64Array;
    phase(i: number, j: number): Float64Array;
    transfer(input: number, output: number): ComplexArray;
}
interface Dpss {
    readonly tapers: Float64Array[];
    readonly concentrations: Float64Array;
    readonly leakages: Float64Array;
    readonly log10Concentrations: Float64Array;
    readonly log10Leakages: Float64Array;
    readonly error: number;
}
interface DpssOptions extends BandOptions {
    readonly length: number;
    readonly count?: number;
    readonly first?: number;
    readonly periodic?: boolean;
    readonly normalization?: "unit" | "approximate" | "subsample";
    readonly sign?: "scipy" | "slepian";
}
interface Eigenspectra {
    readonly frequencies: Float64Array;
    readonly spectra: ComplexArray[];
}
interface ExtrapolatedSignal<Value> {
    readonly noise: number;
    at(time: number): Value;
    errorAt(time: number): number;
}
interface FastMultitaperOptions extends SpectrumOptions {
    readonly tolerance?: number;
}
interface FastPsd {
    readonly frequencies: Float64Array;
    readonly psd: Float64Array;
    readonly count: number;
    readonly absoluteError: number;
}
interface FastSlepian {
    readonly length: number;
    readonly nw: number;
    readonly count: number;
    readonly error: number;
    readonly method: "fast" | "direct";
    readonly prolate: SignalMap;
    readonly project: SignalMap;
    readonly pseudoinverse: SignalMap;
    tikhonov(x: ArrayLike<number>, alpha: number): Float64Array;
    tikhonov(x: ComplexArray, alpha: number): ComplexArray;
    readonly coefficients: SignalMap;
    readonly synthesize: SignalMap;
    readonly compress: SignalMap;
    readonly decompress: SignalMap;
    readonly compressedLength: number;
}
interface FastSlepianOptions extends ProlateMatrixOptions {
    readonly count?: number;
}
interface FillGapsOptions extends NoisyBandOptions {
    readonly missing: ArrayLike<boolean | number>;
}
interface FilledSignal<Samples> {
    readonly signal: Samples;
    readonly noise: number;
    readonly error: number;
}
interface FourierExtension {
    readonly coefficients: ComplexArray;
    readonly error: number;
    at(t: number): number;
}
interface FourierExtensionOptions {
    readonly f: (t: number) => number;
    readonly harmonics: number;
    readonly halfPeriod?: number;
    readonly cutoff?: number;
    readonly alpha?: number;
}
interface HarmonicTest {
    readonly frequencies: Float64Array;
    readonly fStatistic: Float64Array;
    readonly pValue: Float64Array;
    readonly amplitude: ComplexArray;
}
interface IntervalOptions {
    readonly interval?: "chi-square" | "jackknife";
    readonly confidence?: number;
}
interface LinearPredictor {
    readonly coefficients: Float64Array;
    readonly error: number;
}
interface LinearPredictorOptions extends NoisyBandOptions {
    readonly length: number;
    readonly ahead?: number;
}
interface LinesRemoved<Samples> {
    readonly signal: Samples;
    readonly lines: SpectralLine[];
}
interface Multitaper {
    readonly length: number;
    readonly nw: number;
    readonly count: number;
    psd(x: Signal, options?: IntervalOptions): Psd;
    eigenspectra(x: Signal): Eigenspectra;
    harmonicTest(x: Signal): HarmonicTest;
    crossSpectra(channels: readonly Signal[]): CrossSpectra;
}
interface MultitaperOptions extends TaperOptions {
    readonly weights?: "uniform" | "eigenvalue" | "adaptive";
}
interface NoisyBandOptions extends BandOptions {
    readonly noise?: number;
}
interface ProlateFactorization {
    readonly fourierCount: number;
    readonly rank: number;
    readonly weights: Float64Array;
    vector(j: number): Float64Array;
    readonly apply: SignalMap;
}
interface ProlateMatrixOptions extends BandOptions {
    readonly length: number;
    readonly tolerance?: number;
}
interface Psd {
    readonly frequencies: Float64Array;
    readonly psd: Float64Array;
    readonly count: number;
    readonly degreesOfFreedom: Float64Array;
    readonly lower?: Float64Array;
    readonly upper?: Float64Array;
    readonly logVariance?: Float64Array;
}
interface RemoveLinesOptions extends Omit<TaperOptions, "nfft" | "sides"> {
    readonly frequencies?: ArrayLike<number>;
    readonly significance?: number;
}
declare const SLEPIAN_LIMITS: Readonly<{
    maxLength: 30000000;
    maxOperatorLength: number;
    maxStored: 400000000;
    minNw: 1e-12;
}>;
type Signal = ArrayLike<number> | ComplexArray;
interface SignalMap {
    (x: ArrayLike<number>): Float64Array;
    (x: ComplexArray): ComplexArray;
}
interface SpectralLine {
    readonly frequency: number;
    readonly amplitude: number;
    readonly phase: number;
    readonly pValue: number;
}
interface Spectrogram {
    readonly times: Float64Array;
    readonly frequencies: Float64Array;
    readonly psd: Float64Array[];
}
interface SpectrogramOptions extends MultitaperOptions {
    readonly frameLength: number;
    readonly step?: number;
    readonly band?: readonly [
        low: number,
        high: number
    ];
    readonly onProgress?: ProgressListener;
}
interface SpectrumOptions extends BandOptions {
    readonly count?: number;
    readonly nfft?: number;
    readonly detrend?: "none" | "mean" | "linear";
    readonly sides?: "one" | "two";
}
interface TaperOptions extends SpectrumOptions {
    readonly minConcentration?: number;
    readonly periodic?: boolean;
}
interface TransitionBand {
    readonly first: number;
    readonly last: number;
    readonly count: number;
    readonly asymptotic: number;
    readonly bound: number;
    readonly sharperBound: number;
    readonly rankBound: number;
}
declare function bandProjection(options: BandProjectionOptions): BandProjection;
declare function crossSpectra(channels: readonly Signal[], options?: MultitaperOptions): CrossSpectra;
declare function dpss(options: DpssOptions): Dpss;
declare function extrapolateSignal(x: ArrayLike<number>, options: NoisyBandOptions): ExtrapolatedSignal<number>;
declare function extrapolateSignal(x: ComplexArray, options: NoisyBandOptions): ExtrapolatedSignal<Complex>;
declare function fastMultitaperPsd(signal: Signal, options?: FastMultitaperOptions): FastPsd;
declare function fastSlepian(options: FastSlepianOptions): FastSlepian;
declare function fillGaps(x: ArrayLike<number>, options: FillGapsOptions): FilledSignal<Float64Array>;
declare function fillGaps(x: ComplexArray, options: FillGapsOptions): FilledSignal<ComplexArray>;
declare function fourierExtension(options: FourierExtensionOptions): FourierExtension;
declare function harmonicTest(x: Signal, options?: TaperOptions): HarmonicTest;
declare function linearPredictor(options: LinearPredictorOptions): LinearPredictor;
declare function multitaper(options: MultitaperOptions & {
    readonly length: number;
}): Multitaper;
declare function multitaperPsd(x: Signal, options?: MultitaperOptions & IntervalOptions): Psd;
declare function prolateFactorization(options: ProlateMatrixOptions): ProlateFactorization;
declare function removeLines(x: ArrayLike<number>, options?: RemoveLinesOptions): LinesRemoved<Float64Array>;
declare function removeLines(x: ComplexArray, options?: RemoveLinesOptions): LinesRemoved<ComplexArray>;
declare function spectrogram(x: Signal, options: SpectrogramOptions): Spectrogram;
declare function transitionBand(options: ProlateMatrixOptions): TransitionBand;
