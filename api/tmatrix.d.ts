import { Complex, ProgressListener, Point, ComplexArray } from "@prolate/core";
import { ComplexMatrix } from "@prolate/linalg";
import { Shape, Symmetry, Direction, Orientation, Spheroid, Sphere } from "@prolate/geometry";
export {
    type AccuracyOptions,
    type AmplitudeMatrix,
    type Block,
    type Cluster,
    type ClusterOptions,
    type ClusterParticle,
    type ComplexVector,
    type CrossSections,
    type DenseOptions,
    type Diagonal,
    type DrudeLorentzModel,
    type Elements,
    type EnergyBalance,
    type Extraction,
    type ExtractionOptions,
    type Extremes,
    type Field,
    type GaussianBeam,
    type GradedIndex,
    type Illumination,
    type LengthUnit,
    type Light,
    type LightOptions,
    type Method,
    type Mie,
    type MieOptions,
    type NearField,
    type NearFieldOptions,
    type OrientationAverage,
    type Pairing,
    type ParticleLayer,
    type ParticleOptions,
    type Polarization,
    type Reciprocity,
    type RefractiveIndex,
    type ScatteringExpansion,
    type ScatteringGeometry,
    type ScatteringMatrix,
    type ShapeMatrices,
    type ShapeMatrixOptions,
    type SizeAverage,
    type SizeAverageOptions,
    type SizeDistribution,
    type SolvedParticle,
    type SourceFamily,
    type SpheroidalTMatrix,
    type SplitIntegralOptions,
    type StabilityOptions,
    type StabilityStep,
    type StabilityStudy,
    TMATRIX_LIMITS,
    TMATRIX_METHODS,
    type TMatrix,
    type TMatrixOptions,
    type Wave,
    type WaveClass,
    amplitudeMatrix,
    cluster,
    clusterTMatrix,
    crossSections,
    denseTMatrix,
    denseWaves,
    drudeLorentzIndex,
    energyBalance,
    farField,
    mie,
    nearField,
    orientationAverage,
    phaseMatrix,
    reciprocity,
    rotateTMatrix,
    scatteringExpansion,
    scatteringMatrix,
    shapeMatrices,
    sizeAverage,
    stabilityStudy,
    tMatrix,
    tMatrixDifference,
    tMatrixElement,
    tMatrixExtraction,
    tMatrixFromDense,
    toSphericalBasis,
    toSpheroidalBasis,
};
interface AccuracyOptions {
    readonly tolerance?: number;
    readonly onProgress?: ProgressListener;
}
interface AmplitudeMatrix {
    readonly s11: Complex;
    readonly s12: Complex;
    readonly s21: Complex;
    readonly s22: Complex;
}
type AnyTMatrix = TMatrix | SpheroidalTMatrix;
interface Block extends WaveClass {
    readonly matrix: ComplexMatrix;
}
interface Cluster extends Light {
    readonly type: "cluster";
    readonly particles: readonly SolvedParticle[];
    readonly degree: number;
    readonly error: number;
    readonly residual: number;
}
interface ClusterOptions extends LightOptions, AccuracyOptions {
    readonly particles: readonly ClusterParticle[];
    readonly degree?: number;
    readonly basis?: "spherical" | "spheroidal";
}
interface ClusterParticle extends SpeciesOptions {
    readonly position: Point;
    readonly orientation?: Orientation;
}
type ComplexVector = readonly [
    x: Complex,
    y: Complex,
    z: Complex
];
interface CrossSections {
    readonly extinction: number;
    readonly scattering: number;
    readonly absorption: number;
}
interface DenseOptions extends LightOptions {
    readonly matrix: ComplexMatrix;
    readonly radius?: number;
    readonly error?: number;
    readonly method?: TMatrix["method"];
    readonly isLossless?: boolean;
    readonly symmetry?: Symmetry;
    readonly particle?: readonly ParticleLayer[];
}
interface Diagonal {
    readonly electric: ComplexArray;
    readonly magnetic: ComplexArray;
}
interface DrudeLorentzModel {
    readonly plasmaEv: number;
    readonly oscillators: readonly {
        readonly strength: number;
        readonly resonanceEv: number;
        readonly dampingEv: number;
    }[];
    readonly background?: number;
}
type Elements = ({
    readonly type: "diagonal";
} & Diagonal) | {
    readonly type: "blocks";
    readonly blocks: readonly Block[];
};
interface EnergyBalance {
    readonly imbalance: number;
    readonly gain: number;
}
interface Extraction<Result> {
    readonly illuminations: readonly {
        readonly incident: Direction;
        readonly polarization: "theta" | "phi";
    }[];
    readonly points: readonly Point[];
    tMatrix(fields: readonly (readonly Sample[])[]): Result;
}
interface ExtractionOptions<Surface extends Sphere | Spheroid> extends LightOptions {
    readonly surface: Surface;
    readonly degree: number;
}
type Extremes = readonly [
    least: number,
    largest: number
];
interface Field {
    readonly electric: ComplexVector;
    readonly magnetic: ComplexVector;
}
interface GaussianBeam {
    readonly waist: number;
    readonly focus?: Point;
    readonly model?: "exact" | "localized";
}
type GradedIndex = (point: Point) => number | Complex;
interface Illumination {
    readonly incident: Direction;
    readonly polarization: Polarization;
    readonly beam?: GaussianBeam;
    readonly orientation?: Orientation;
}
declare const LENGTH_UNITS: readonly [
    "pm",
    "nm",
    "um",
    "mm",
    "cm",
    "m"
];
type LengthUnit = (typeof LENGTH_UNITS)[number];
interface Light {
    readonly wavelength: number;
    readonly wavenumber: number;
    readonly mediumIndex: number;
    readonly lengthUnit?: LengthUnit;
}
interface LightOptions {
    readonly wavelength?: number;
    readonly wavenumber?: number;
    readonly mediumIndex?: number;
    readonly lengthUnit?: LengthUnit;
}
type Method = (typeof TMATRIX_METHODS)[number];
interface Mie {
    readonly qExt: number;
    readonly qSca: number;
    readonly qAbs: number;
    readonly qBack: number;
    readonly asymmetry: number;
    readonly a: ComplexArray;
    readonly b: ComplexArray;
    readonly degree: number;
    readonly error: number;
    amplitudes(theta: number): {
        s1: Complex;
        s2: Complex;
    };
}
interface MieOptions {
    readonly sizeParameter: number | readonly number[];
    readonly relativeIndex: RefractiveIndex | readonly RefractiveIndex[];
}
interface NearField {
    readonly total: Field[];
    readonly scattered: Field[];
    readonly isInside: boolean[];
    readonly error: number;
}
interface NearFieldOptions extends Illumination, AccuracyOptions {
    readonly points: readonly Point[];
}
interface OrientationAverage extends CrossSections {
    readonly asymmetry: number;
}
type Pairing = "none" | "twin" | "even" | "odd";
interface ParticleLayer<Index = RefractiveIndex> {
    readonly shape: Shape;
    readonly refractiveIndex: Index;
}
interface ParticleOptions {
    readonly shape?: Shape;
    readonly refractiveIndex?: RefractiveIndex | GradedIndex;
    readonly layers?: readonly ParticleLayer<RefractiveIndex | GradedIndex>[];
    readonly indexSymmetry?: "none" | "shape";
}
type Polarization = "theta" | "phi" | readonly [
    theta: number | Complex,
    phi: number | Complex
];
interface RadiusBounds {
    readonly minRadius?: number;
    readonly maxRadius?: number;
}
interface Reciprocity {
    readonly normwise: number;
    readonly elementwise: number;
}
type RefractiveIndex = number | Complex | "perfect-conductor";
declare const SOURCE_FAMILIES: readonly [
    "localized-sources",
    "axial-sources",
    "complex-sources",
    "multiple-multipoles"
];
type Sample = readonly (number | Complex)[];
interface ScatteringExpansion {
    readonly alpha1: Float64Array;
    readonly alpha2: Float64Array;
    readonly alpha3: Float64Array;
    readonly alpha4: Float64Array;
    readonly beta1: Float64Array;
    readonly beta2: Float64Array;
}
interface ScatteringGeometry {
    readonly incident: Direction;
    readonly scattered: Direction;
    readonly orientation?: Orientation;
}
interface ScatteringMatrix {
    readonly f11: number;
    readonly f22: number;
    readonly f33: number;
    readonly f44: number;
    readonly f12: number;
    readonly f34: number;
}
interface ShapeMatrices {
    readonly shape: Shape;
    readonly degree: number;
    tMatrix(options: ShapeMatrixOptions): TMatrix;
    splitIntegral(options: SplitIntegralOptions): {
        negative: Complex;
        positive: Complex;
    };
}
interface ShapeMatrixOptions extends LightOptions, AccuracyOptions {
    readonly refractiveIndex: number | Complex;
    readonly scale?: number;
}
interface SizeAverage extends OrientationAverage {
    readonly expansion?: ScatteringExpansion;
    readonly error: number;
}
interface SizeAverageOptions extends LightOptions, AccuracyOptions {
    readonly shape?: Shape;
    readonly refractiveIndex?: RefractiveIndex;
    readonly layers?: readonly ParticleLayer[];
    readonly distribution: SizeDistribution;
    readonly method?: Method;
    readonly withExpansion?: boolean;
}
type SizeDistribution = ({
    readonly type: "gamma";
    readonly effectiveRadius: number;
    readonly effectiveVariance: number;
} & RadiusBounds) | ({
    readonly type: "log-normal";
    readonly medianRadius: number;
    readonly geometricDeviation: number;
} & RadiusBounds) | ({
    readonly type: "power-law";
    readonly exponent: number;
} & Required<RadiusBounds>) | {
    readonly type: "binned";
    readonly radii: ArrayLike<number>;
    readonly counts: ArrayLike<number>;
};
interface SolvedParticle {
    readonly position: Point;
    readonly orientation: Required<Orientation>;
    readonly tMatrix: AnyTMatrix;
    readonly degree: number;
}
type SourceFamily = (typeof SOURCE_FAMILIES)[number];
interface SpeciesOptions extends ParticleOptions {
    readonly tMatrix?: AnyTMatrix;
}
interface SpheroidalTMatrix extends Omit<TMatrix, "basis" | "elements"> {
    readonly basis: "spheroidal";
    readonly surface: Spheroid;
    readonly elements: {
        readonly type: "blocks";
        readonly blocks: readonly Block[];
    };
}
interface SplitIntegralOptions {
    readonly m: number;
    readonly n: number;
    readonly k: number;
    readonly sizeParameter: number;
    readonly relativeIndex: number | Complex;
}
interface StabilityOptions extends LightOptions {
    readonly shape: Shape;
    readonly refractiveIndex: RefractiveIndex;
    readonly degrees: ArrayLike<number>;
    readonly method?: SourceFamily;
    readonly tolerance?: number;
}
interface StabilityStep {
    readonly degree: number;
    readonly conditionNumber: number;
    readonly log10ConditionBound: number;
    readonly singularValues: Extremes;
    readonly outgoingGram: Extremes;
    readonly interiorGram: Extremes;
    readonly change: number;
}
interface StabilityStudy {
    readonly steps: StabilityStep[];
    readonly convergedDegree: number | undefined;
    readonly unstableDegree: number | undefined;
}
declare const TMATRIX_LIMITS: Readonly<{
    minSizeParameter: 1e-8;
    maxSphereSizeParameter: 500000;
    maxSphereInteriorSizeParameter: 10000000;
    maxLayersTimesSize: 2000000;
    maxSizeParameter: 200;
    maxInteriorSizeParameter: 500;
    maxAspectRatio: 10000;
    maxIndex: 1000000;
    maxDegree: 260;
    maxBlockSize: 2000;
    maxOperations: 1000000000000;
    maxSpheroidalDegree: 160;
    maxParticles: 5000;
    maxClusterDegree: 60;
    maxClusterSizeParameter: 45;
    maxClusterReach: 10000000;
    maxDirectUnknowns: 4096;
    maxAveragedWaves: 2500;
    maxCloseEntries: 60000000;
    maxExtractionDegree: 20;
    maxShapeMatrixDegree: 40;
    maxShapeMatrixReach: 52;
    maxDenseDegree: 40;
    maxExpansionDegree: 600;
    maxScatteringExpansionDegree: 4000;
}>;
declare const TMATRIX_METHODS: readonly [
    "mie",
    "null-field",
    "stable-spheroid",
    "shape-matrix",
    "localized-sources",
    "axial-sources",
    "complex-sources",
    "multiple-multipoles",
    "imbedding",
    "imbedding-riccati",
    "imbedding-integral",
    "null-field-3d",
    "spheroidal"
];
interface TMatrix extends Light {
    readonly type: "t-matrix";
    readonly basis: "spherical";
    readonly degree: number;
    readonly method: Method | "cluster" | "imported";
    readonly error: number;
    readonly radius: number;
    readonly isLossless: boolean;
    readonly particle?: readonly ParticleLayer[];
    readonly symmetry: Symmetry;
    readonly elements: Elements;
}
interface TMatrixOptions extends ParticleOptions, LightOptions, AccuracyOptions {
    readonly method?: Method;
    readonly degree?: number;
}
interface Wave {
    readonly n: number;
    readonly m: number;
    readonly kind: "electric" | "magnetic";
}
interface WaveClass {
    readonly waves: readonly number[];
    readonly pairing: Pairing;
}
declare function amplitudeMatrix(t: TMatrix | Cluster, geometry: ScatteringGeometry): AmplitudeMatrix;
declare function cluster(options: ClusterOptions): Cluster;
declare function clusterTMatrix(group: Cluster, options?: {
    readonly degree?: number;
}): TMatrix;
declare function crossSections(t: TMatrix | Cluster, options: Omit<Illumination, "polarization"> & {
    readonly polarization?: Polarization;
}): CrossSections;
declare function denseTMatrix(t: TMatrix, degree?: number): ComplexMatrix;
declare function denseWaves(degree: number): Wave[];
declare function drudeLorentzIndex(model: DrudeLorentzModel, wavelengthNm: number): Complex;
declare function energyBalance(t: TMatrix): EnergyBalance;
declare function farField(t: TMatrix | Cluster, options: Illumination & {
    readonly scattered: Direction;
}): {
    theta: Complex;
    phi: Complex;
};
declare function mie(options: MieOptions): Mie;
declare function nearField(t: TMatrix, options: NearFieldOptions): NearField;
declare function orientationAverage(t: TMatrix | Cluster): OrientationAverage;
declare function phaseMatrix(t: TMatrix | Cluster, geometry: ScatteringGeometry): number[][];
declare function reciprocity(t: TMatrix): Reciprocity;
declare function rotateTMatrix(t: TMatrix, orientation: Orientation): TMatrix;
declare function scatteringExpansion(t: TMatrix): ScatteringExpansion;
declare function scatteringMatrix(source: TMatrix | ScatteringExpansion, theta: number): ScatteringMatrix;
declare function shapeMatrices(options: {
    readonly shape: Shape;
    readonly degree: number;
}): ShapeMatrices;
declare function sizeAverage(options: SizeAverageOptions): SizeAverage;
declare function stabilityStudy(options: StabilityOptions): StabilityStudy;
declare function tMatrix(options: TMatrixOptions): TMatrix;
declare function tMatrixDifference(a: TMatrix, b: TMatrix): number;
declare function tMatrixElement(t: TMatrix, scattered: Wave, incident: Wave): Complex;
declare function tMatrixExtraction(options: ExtractionOptions<Sphere>): Extraction<TMatrix>;
declare function tMatrixExtraction(options: ExtractionOptions<Spheroid>): Extraction<SpheroidalTMatrix>;
declare function tMatrixFromDense(options: DenseOptions): TMatrix;
declare function toSphericalBasis(t: SpheroidalTMatrix, options?: {
    readonly degree?: number;
}): TMatrix;
declare function toSpheroidalBasis(t: TMatrix, options: {
    readonly surface: Spheroid;
    readonly degree?: number;
}): SpheroidalTMatrix;
