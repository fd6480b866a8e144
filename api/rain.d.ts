import { Complex, ProgressListener } from "@prolate/core";
export {
    AXIS_RATIO_LAWS,
    type AxisRatio,
    type AxisRatioLaw,
    type BeamOptions,
    type DropDistribution,
    type DropScattering,
    type DropTable,
    type DropTableOptions,
    type ItuAttenuation,
    type ItuOptions,
    RAIN_LIMITS,
    type RainScattering,
    WATER_MODELS,
    type WaterModel,
    type WaterOptions,
    axisRatioAt,
    dropScattering,
    dropTable,
    ituAttenuation,
    rainScattering,
    waterIndex,
};
declare const AXIS_RATIO_LAWS: readonly [
    "beard-chuang",
    "thurai",
    "pruppacher-beard",
    "linear"
];
type AxisRatio = AxisRatioLaw | ((diameterMm: number) => number);
type AxisRatioLaw = (typeof AXIS_RATIO_LAWS)[number];
interface BeamOptions {
    readonly frequencyGHz: number;
    readonly refractiveIndex?: number | Complex;
    readonly temperatureC?: number;
    readonly waterModel?: WaterModel;
    readonly axisRatio?: AxisRatio;
    readonly elevation?: number;
    readonly cantingDeviation?: number;
    readonly tolerance?: number;
}
type DropDistribution = ((diameterMm: number) => number) | {
    readonly type: "marshall-palmer";
    readonly rainRate: number;
} | {
    readonly type: "gamma";
    readonly intercept: number;
    readonly mu: number;
    readonly slope: number;
} | {
    readonly type: "normalized-gamma";
    readonly intercept: number;
    readonly mu: number;
    readonly medianDiameterMm: number;
} | {
    readonly type: "log-normal";
    readonly concentration: number;
    readonly medianDiameterMm: number;
    readonly geometricDeviation: number;
} | {
    readonly type: "binned";
    readonly edgesMm: ArrayLike<number>;
    readonly densities: ArrayLike<number>;
};
interface DropScattering {
    readonly extinctionH: number;
    readonly extinctionV: number;
    readonly backscatterH: number;
    readonly backscatterV: number;
    readonly phaseDifference: number;
    readonly error: number;
}
interface DropTable {
    readonly refractiveIndex: Complex;
    readonly maxDiameterMm: number;
    readonly solvedDrops: number;
    dropAt(diameterMm: number): DropScattering;
    scattering(distribution: DropDistribution): RainScattering;
}
interface DropTableOptions extends BeamOptions {
    readonly maxDiameterMm?: number;
    readonly dielectricFactor?: number;
    readonly onProgress?: ProgressListener;
}
interface ItuAttenuation {
    readonly k: number;
    readonly alpha: number;
    readonly attenuation: number;
}
interface ItuOptions {
    readonly frequencyGHz: number;
    readonly rainRate: number;
    readonly elevation?: number;
    readonly tilt?: number;
}
declare const RAIN_LIMITS: Readonly<{
    minFrequencyGHz: 0.1;
    maxFrequencyGHz: 1000;
    minTemperatureC: -20;
    maxTemperatureC: 50;
    maxDiameterMm: 10;
    maxBins: 10000;
}>;
interface RainScattering {
    readonly attenuationH: number;
    readonly attenuationV: number;
    readonly kdp: number;
    readonly zh: number;
    readonly zv: number;
    readonly zdr: number;
    readonly ldr: number;
    readonly rhoHv: number;
    readonly deltaDeg: number;
    readonly rainRate: number;
    readonly waterContent: number;
    readonly error: number;
}
declare const WATER_MODELS: readonly [
    "double-debye",
    "ray"
];
type WaterModel = (typeof WATER_MODELS)[number];
interface WaterOptions {
    readonly frequencyGHz: number;
    readonly temperatureC: number;
    readonly waterModel?: WaterModel;
}
declare function axisRatioAt(diameterMm: number, law?: AxisRatio): number;
declare function dropScattering(options: BeamOptions & {
    readonly diameterMm: number;
}): DropScattering;
declare function dropTable(options: DropTableOptions): DropTable;
declare function ituAttenuation(options: ItuOptions): ItuAttenuation;
declare function rainScattering(options: DropTableOptions & {
    readonly distribution: DropDistribution;
}): RainScattering;
declare function waterIndex(options: WaterOptions): Complex;
