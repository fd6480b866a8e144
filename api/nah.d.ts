import { ComplexMatrix } from "@prolate/linalg";
import { Direction } from "@prolate/geometry";
import { Point, Complex, ProgressListener } from "@prolate/core";
export {
    type ArrayOptions,
    type ArrayPlane,
    type ArrayPlaneOptions,
    type Band,
    type Basis,
    type Choices,
    type ComplexVector,
    type CylindricalBasis,
    type EquivalentSourceBasis,
    FILTERS,
    type FieldPoint,
    type Hologram,
    type IncoherentField,
    type LevelOptions,
    type MeasuredHologram,
    NAH_LIMITS,
    PARAMETER_CHOICES,
    type Patch,
    type PlaneGrid,
    type PlaneWaveBasis,
    type ReconstructOptions,
    type Reconstruction,
    type RecordOptions,
    type Regularization,
    type SonahBasis,
    type SoundField,
    type SphericalBasis,
    type SpheroidalBasis,
    type SweepOptions,
    TIME_CONVENTIONS,
    type TimeConvention,
    arrayPlane,
    hologramsFromRecords,
    incoherentSum,
    joinPatches,
    octaveBands,
    reconstruct,
    reconstructSweep,
};
interface ArrayOptions {
    readonly microphones: readonly Point[];
    readonly soundSpeed: number;
    readonly density: number;
    readonly basis: Basis | readonly Basis[];
    readonly regularization?: Regularization;
    readonly timeConvention?: TimeConvention;
}
interface ArrayPlane {
    readonly normal: Point;
    readonly axes: readonly Point[];
    readonly axisNames: readonly string[];
    readonly spacing: number;
    readonly centerDistance: number;
    grid(options: {
        readonly distance: number;
        readonly count: number;
    }): PlaneGrid;
    wavePlane(distance: number): {
        readonly origin: Point;
        readonly normal: Point;
    };
}
interface ArrayPlaneOptions {
    readonly microphones: readonly Point[];
    readonly center?: Point;
}
interface Band extends IncoherentField {
    readonly center: number;
    readonly low: number;
    readonly high: number;
    readonly count: number;
}
type Basis = SpheroidalBasis | SphericalBasis | CylindricalBasis | PlaneWaveBasis | SonahBasis | EquivalentSourceBasis;
type Choices = Readonly<Record<string, number>>;
type ComplexVector = readonly [
    x: Complex,
    y: Complex,
    z: Complex
];
interface CylindricalBasis extends Placed, Periodic {
    readonly type: "cylindrical";
    readonly axis?: Point;
    readonly mMax?: number;
    readonly referenceRadius?: number;
}
interface EquivalentSourceBasis {
    readonly type: "equivalent-sources";
    readonly positions?: readonly Point[];
    readonly length?: number;
    readonly center?: Point;
    readonly axis?: Point;
    readonly referenceRadius?: number;
}
declare const FILTERS: readonly [
    "modified-tikhonov",
    "tikhonov",
    "truncated"
];
interface FieldPoint {
    readonly pressure: Complex;
    readonly velocity: ComplexVector;
    readonly intensity: Point;
    readonly levelDb: number;
    readonly isInside: boolean;
}
interface Hologram {
    readonly frequency: number;
    readonly pressure: readonly (Complex | number)[];
}
interface IncoherentField {
    levelDbAt(points: readonly Point[], options?: LevelOptions): Float64Array;
    intensityAt(points: readonly Point[]): Point[];
    power(): number;
}
interface LevelOptions {
    readonly referencePressure?: number;
}
interface MeasuredHologram {
    readonly frequency: number;
    readonly pressure: Complex[];
    readonly source: number;
    readonly referenceAmplitude: number;
    readonly coherence: number;
}
declare const NAH_LIMITS: Readonly<{
    maxMicrophones: 20000;
    maxWaves: 2000;
    maxEntries: 10000000;
    maxTargets: 1000000;
    maxOrder: 150;
    maxDistance: 1000000;
}>;
declare const PARAMETER_CHOICES: readonly [
    "gcv",
    "likelihood",
    "l-curve",
    "discrepancy",
    "snr"
];
interface Patch {
    readonly microphones: readonly Point[];
    readonly holograms: readonly MeasuredHologram[];
}
interface Periodic {
    readonly period?: number;
    readonly maxWavenumber?: number;
}
interface Placed {
    readonly center?: Point;
    readonly incoming?: boolean;
}
interface Planar {
    readonly origin?: Point;
    readonly normal?: Point;
}
interface PlaneGrid {
    readonly lines: readonly (readonly number[])[];
    readonly points: readonly Point[];
}
interface PlaneWaveBasis extends Planar, Periodic {
    readonly type: "plane";
}
interface ReconstructOptions extends ArrayOptions {
    readonly frequency: number;
    readonly pressure: readonly (Complex | number)[];
}
interface Reconstruction extends SoundField {
    readonly error: number;
    readonly residual: number;
    readonly alpha: number;
    readonly effectiveRank: number;
    readonly singularValues: Float64Array;
    readonly parts: readonly (SoundField & {
        readonly choices: Choices;
    })[];
    transferMatrix(points: readonly Point[]): ComplexMatrix;
}
interface RecordOptions {
    readonly channels: readonly ArrayLike<number>[];
    readonly references?: readonly ArrayLike<number>[];
    readonly sampleRate: number;
    readonly frequencies?: ArrayLike<number>;
    readonly band?: readonly [
        low: number,
        high: number
    ];
    readonly segmentLength?: number;
    readonly sources?: number;
}
interface Regularization {
    readonly filter?: (typeof FILTERS)[number];
    readonly choice?: (typeof PARAMETER_CHOICES)[number];
    readonly snrDb?: number;
    readonly alpha?: number;
}
interface SonahBasis extends Planar {
    readonly type: "sonah";
}
interface SoundField {
    readonly frequency: number;
    at(points: readonly Point[], options?: LevelOptions): FieldPoint[];
    pressureAt(points: readonly Point[]): Complex[];
    farField(directions: readonly Direction[]): Complex[];
    directivityDb(directions: readonly Direction[]): Float64Array;
    power(): number;
    powerThrough(points: readonly Point[], areas: readonly Point[]): number;
}
interface SphericalBasis extends Placed {
    readonly type: "spherical";
    readonly nMax?: number;
    readonly referenceRadius?: number;
}
interface SpheroidalBasis extends Placed {
    readonly type: "prolate" | "oblate";
    readonly length?: number;
    readonly interfocalDistance?: number;
    readonly axis?: Point;
    readonly halfWidth?: number;
    readonly nMax?: number;
    readonly mMax?: number;
    readonly referenceXi?: number;
}
interface SweepOptions extends ArrayOptions {
    readonly holograms: readonly Hologram[];
    readonly onProgress?: ProgressListener;
}
declare const TIME_CONVENTIONS: readonly [
    "exp(-iwt)",
    "exp(+iwt)"
];
type TimeConvention = (typeof TIME_CONVENTIONS)[number];
declare function arrayPlane(options: ArrayPlaneOptions): ArrayPlane | undefined;
declare function hologramsFromRecords(options: RecordOptions): MeasuredHologram[];
declare function incoherentSum(fields: readonly SoundField[]): IncoherentField;
declare function joinPatches(patches: readonly Patch[]): {
    microphones: Point[];
    holograms: Pick<MeasuredHologram, "frequency" | "pressure">[];
};
declare function octaveBands(fields: readonly SoundField[], perOctave?: number): Band[];
declare function reconstruct(options: ReconstructOptions): Reconstruction;
declare function reconstructSweep(options: SweepOptions): Reconstruction[];
