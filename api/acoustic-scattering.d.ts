import { Complex, ProgressListener, Point } from "@prolate/core";
import { ComplexMatrix } from "@prolate/linalg";
import { Direction, Shape, Spheroid } from "@prolate/geometry";
export {
    ACOUSTIC_LIMITS,
    type AcousticMethod,
    type AcousticScatterer,
    type AcousticScattererOptions,
    type AcousticTMatrix,
    type AcousticTMatrixOptions,
    type BornLimit,
    type BornOptions,
    type CharacteristicMode,
    type Contour,
    type CrossSections,
    type Fluid,
    type Homogeneous,
    type Material,
    type RayleighLimit,
    type RayleighOptions,
    type Scatterer2d,
    type Scatterer2dOptions,
    type Shell,
    type TiltDistribution,
    type VekuaFunction,
    type VekuaOptions,
    type VekuaScattering,
    type VekuaScatteringOptions,
    type VekuaValue,
    type Wave,
    type WaveBlock,
    type WaveName,
    acousticScatterer,
    acousticScatterer2d,
    acousticTMatrix,
    bornLimit,
    eigenphases,
    rayleighLimit,
    symmetryDefect,
    tMatrixElement,
    unitarityDefect,
    vekuaFunction,
    vekuaScattering,
};
declare const ACOUSTIC_LIMITS: Readonly<{
    minKa: 1e-20;
    maxSphereKa: 100000;
    maxSphereInteriorKa: 1000000;
    maxSpheroidKa: 400;
    maxSpheroidInteriorKa: 1000;
    maxAxisRatio: 100000000;
    maxContrast: 1000000000000000;
    maxNearFieldBytes: 1500000000;
    maxShells: 100;
    minNullFieldKa: 1e-8;
    maxNullFieldKa: 100;
    maxDegree: 200;
    maxOperations: 200000000000;
    maxContourPoints: 512;
    maxContourRatio: 10000;
    maxVekuaDegree: 40;
}>;
type AcousticMethod = "modal" | "null-field" | "integral-equation";
interface AcousticScatterer {
    readonly shape: Shape;
    readonly material: Material;
    readonly wavenumber: number;
    readonly error: number;
    amplitude(incident: Direction, scattered: Direction): Complex;
    targetStrength(theta: number): number;
    targetStrength(theta: ArrayLike<number>): Float64Array;
    averageTargetStrength(tilt: TiltDistribution): number;
    crossSections(incident: Direction): CrossSections;
    pressure(incident: Direction, point: Point): Complex;
    pressure(incident: Direction, points: readonly Point[]): Complex[];
}
interface AcousticScattererOptions extends WaveOptions {
    readonly shape: Shape;
    readonly material: Material;
}
interface AcousticTMatrix {
    readonly wavenumber: number;
    readonly method: AcousticMethod;
    readonly degree: number;
    readonly error: number;
    readonly isLossless: boolean;
    readonly blocks: readonly WaveBlock[];
}
interface AcousticTMatrixOptions extends AcousticScattererOptions {
    readonly method?: "modal" | "null-field";
}
interface BornLimit {
    amplitude(incident: Direction, scattered: Direction): Complex;
}
interface BornOptions {
    readonly shape: Shape;
    readonly material: Fluid;
    readonly wavenumber: number;
}
interface CharacteristicMode {
    readonly phase: number;
    readonly waves: readonly Wave[];
    readonly coefficients: Float64Array;
}
type Contour = {
    readonly type: "circle";
    readonly radius: number;
} | {
    readonly type: "ellipse";
    readonly semiX: number;
    readonly semiY: number;
} | {
    readonly type: "curve";
    readonly points: readonly (readonly [
        x: number,
        y: number
    ])[];
} | {
    readonly type: "strip";
    readonly halfWidth: number;
};
interface CrossSections {
    readonly scattering: number;
    readonly absorption: number;
    readonly extinction: number;
}
interface Fluid {
    readonly type: "fluid";
    readonly densityRatio: number;
    readonly speedRatio: number;
    readonly lossParameter?: number;
}
type Homogeneous = {
    readonly type: "rigid";
} | {
    readonly type: "pressure-release";
} | Fluid;
declare const METHODS: readonly [
    "null-field",
    "integral-equation"
];
type Material = Homogeneous | Shell;
type Method = (typeof METHODS)[number];
interface RayleighLimit {
    readonly capacitance: number;
    readonly monopole: Complex;
    amplitude(incident: Direction, scattered: Direction): Complex;
}
interface RayleighOptions {
    readonly shape: Shape;
    readonly material: Homogeneous;
    readonly wavenumber: number;
}
interface Scatterer2d {
    readonly tMatrix: AcousticTMatrix;
    readonly error: number;
    amplitude(incident: number, scattered: number): Complex;
    widths(incident: number): CrossSections;
}
interface Scatterer2dOptions extends WaveOptions {
    readonly contour: Contour;
    readonly material: Homogeneous;
    readonly method?: Method;
}
interface Shell extends Omit<Fluid, "type"> {
    readonly type: "shell";
    readonly thickness: number;
    readonly core: Material;
}
type TiltDistribution = {
    readonly type: "normal";
    readonly mean: number;
    readonly standardDeviation: number;
} | {
    readonly type: "uniform";
    readonly from: number;
    readonly to: number;
} | {
    readonly type: "isotropic";
} | {
    readonly type: "binned";
    readonly angles: ArrayLike<number>;
    readonly weights: ArrayLike<number>;
};
interface VekuaFunction {
    regular(point: Point): VekuaValue;
    outgoing(point: Point): VekuaValue;
    farField(direction: Direction): VekuaValue;
}
interface VekuaOptions {
    readonly n: number;
    readonly m: number;
    readonly wavenumber: number;
    readonly interfocalDistance: number;
}
interface VekuaScattering {
    readonly residual: {
        readonly l2: number;
        readonly maxRe: number;
        readonly maxIm: number;
    };
    readonly error: number;
    amplitude(scattered: Direction): Complex;
    pressure(point: Point): Complex;
}
interface VekuaScatteringOptions {
    readonly shape: Spheroid;
    readonly wavenumber: number;
    readonly incident: Direction;
    readonly degree: number;
    readonly method?: "least-squares" | "collocation";
}
interface VekuaValue {
    readonly value: Complex;
    readonly error: number;
}
interface Wave {
    readonly n: number;
    readonly m: number;
    readonly isSine: boolean;
}
interface WaveBlock {
    readonly waves: readonly Wave[];
    readonly matrix: ComplexMatrix;
}
type WaveName = Pick<Wave, "n"> & Partial<Wave>;
interface WaveOptions {
    readonly wavenumber: number;
    readonly tolerance?: number;
    readonly onProgress?: ProgressListener;
}
declare function acousticScatterer(options: AcousticScattererOptions): AcousticScatterer;
declare function acousticScatterer2d(options: Scatterer2dOptions): Scatterer2d;
declare function acousticTMatrix(options: AcousticTMatrixOptions): AcousticTMatrix;
declare function bornLimit(options: BornOptions): BornLimit;
declare function eigenphases(t: AcousticTMatrix): CharacteristicMode[];
declare function rayleighLimit(options: RayleighOptions): RayleighLimit;
declare function symmetryDefect(t: AcousticTMatrix): number;
declare function tMatrixElement(t: AcousticTMatrix, scattered: WaveName, incident: WaveName): Complex;
declare function unitarityDefect(t: AcousticTMatrix): number;
declare function vekuaFunction(options: VekuaOptions): VekuaFunction;
declare function vekuaScattering(options: VekuaScatteringOptions): VekuaScattering;
