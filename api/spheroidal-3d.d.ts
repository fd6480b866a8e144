import { Complex, Scaled, Point, ComplexArray } from "@prolate/core";
import { ComplexMatrix } from "@prolate/linalg";
export {
    type AngularMode,
    type AngularOptions,
    type AngularValues,
    type Column,
    type Columns,
    type FirstKindValues,
    type GeneralizedOptions,
    type HarmonicOptions,
    type ModeOptions,
    type ModesOptions,
    type Normalization,
    type RadialArgument,
    type RadialValues,
    SPHEROIDAL_LIMITS,
    type ScaledFirstKindValues,
    type ScaledRadialValues,
    type SecondKindAngular,
    type SpheroidalCoordinates,
    type SpheroidalKind,
    type SpheroidalMode,
    type SpheroidalModes,
    type SpheroidalPoint,
    type VectorComponents,
    type VectorWaves,
    type VectorWavesOptions,
    type WavePoint,
    angularSecondKind,
    generalizedAngularMode,
    spheroidalCoordinates,
    spheroidalHarmonic,
    spheroidalMode,
    spheroidalModes,
    vectorSpheroidalWaves,
};
interface AngularMode {
    readonly eigenvalue: number;
    readonly error: number;
    angular(eta: number): AngularValues<number>;
}
interface AngularOptions {
    readonly m: number;
    readonly n: number;
    readonly cSquared: number;
}
interface AngularValues<Value> {
    readonly value: Value;
    readonly derivative: Value;
}
type Column<Entry> = [
    Entry
] extends [
    number
] ? Float64Array : Entry[];
type Columns<Row> = {
    readonly [Field in keyof Row]: Column<Row[Field]>;
};
interface Evaluator<One, Many, AtOne, AtMany> {
    (at: One): AtOne;
    (at: Many): AtMany;
}
interface FamilyMembers<Value> {
    readonly kind: SpheroidalKind;
    readonly m: number;
    readonly c: Value;
    readonly normalization: Normalization;
}
interface FamilyOptions<Value extends number | Complex> {
    readonly kind: SpheroidalKind;
    readonly m: number;
    readonly c: Value;
    readonly normalization?: Normalization;
}
interface FirstKindValues<Value, Plain = Value> {
    readonly r1: Value;
    readonly r1Derivative: Value;
    readonly r1LogDerivative: Plain;
    readonly error: number;
}
interface GeneralizedOptions extends AngularOptions {
    readonly r1?: number;
    readonly method?: "five-term" | "dvr";
    readonly size?: number;
}
interface HarmonicOptions extends AngularOptions {
    readonly method?: (typeof METHODS)[number];
    readonly tolerance?: number;
}
declare const METHODS: readonly [
    "fitting-point",
    "shooting",
    "relaxation"
];
type ModeOfEta<Row> = OfEta<Row, Columns<Row>>;
type ModeOfXi<Row> = OfXi<Row, Columns<Row>>;
interface ModeOptions<Value extends number | Complex = number> extends FamilyOptions<Value> {
    readonly n: number;
}
interface ModesOptions<Value extends number | Complex = number> extends FamilyOptions<Value> {
    readonly nMax: number;
}
type Normalization = "unit" | "meixner-schafke" | "flammer";
type OfEta<AtOne, AtMany> = Evaluator<number, ArrayLike<number>, AtOne, AtMany>;
type OfXi<AtOne, AtMany> = Evaluator<RadialArgument, RadialArgument<ArrayLike<number>>, AtOne, AtMany>;
type RadialArgument<Xi = number> = Xi | {
    readonly xiMinusOne: Xi;
};
interface RadialValues<Value, Wave = Complex, Plain = Value> extends FirstKindValues<Value, Plain> {
    readonly r2: Value;
    readonly r2Derivative: Value;
    readonly r3: Wave;
    readonly r3Derivative: Wave;
    readonly r3LogDerivative: Complex;
    readonly r4: Wave;
    readonly r4Derivative: Wave;
}
type RunOfEta<Row> = OfEta<Columns<Row>, Columns<Row>[]>;
type RunOfXi<Row> = OfXi<Columns<Row>, Columns<Row>[]>;
declare const SPHEROIDAL_LIMITS: Readonly<{
    minC: 1e-50;
    maxC: 10000;
    maxImaginaryC: 100;
    maxM: 1000;
    maxNMinusM: 3000;
    minXiMinusOne: 1e-100;
    maxXi: 1e+50;
    maxPhase: 1000000000000;
    maxGrowth: 10000000;
    maxValues: 10000000;
    generalized: {
        m: number;
        nMinusM: number;
        cSquared: number;
        terms: number;
        nodes: number;
    };
    twoPoint: {
        m: number;
        nMinusM: number;
        cSquared: number;
    };
}>;
type ScaledFirstKindValues<Value extends number | Complex> = FirstKindValues<Scaled<Value>, Value>;
type ScaledRadialValues<Value extends number | Complex> = RadialValues<Scaled<Value>, Scaled<Complex>, Value>;
interface SecondKindAngular {
    at(eta: number): AngularValues<number> & {
        readonly error: number;
    };
}
interface SpheroidalCoordinates {
    fromCartesian(point: Point): SpheroidalPoint;
    toCartesian(point: Pick<SpheroidalPoint, "eta" | "phi"> & Partial<SpheroidalPoint>): Point;
}
type SpheroidalKind = "prolate" | "oblate";
interface SpheroidalMode<Value extends number | Complex = number> extends FamilyMembers<Value> {
    readonly n: number;
    readonly eigenvalue: Value;
    readonly eigenvalueDerivative: Value;
    readonly error: number;
    readonly angular: ModeOfEta<AngularValues<Value>>;
    readonly angularScaled: ModeOfEta<AngularValues<Scaled<Value>>>;
    readonly radial: ModeOfXi<RadialValues<Value>>;
    readonly radialScaled: ModeOfXi<ScaledRadialValues<Value>>;
    readonly radialFirstKind: ModeOfXi<FirstKindValues<Value>>;
    readonly radialFirstKindScaled: ModeOfXi<ScaledFirstKindValues<Value>>;
    legendreCoefficients(count?: number): Column<Value>;
    legendreCoefficientsScaled(count?: number): Scaled<Value>[];
    flammerCoefficients(count?: number): Column<Value>;
    flammerCoefficientsScaled(count?: number): Scaled<Value>[];
}
interface SpheroidalModes<Value extends number | Complex = number> extends FamilyMembers<Value> {
    readonly nMax: number;
    readonly eigenvalues: Column<Value>;
    readonly eigenvalueDerivatives: Column<Value>;
    readonly errors: Float64Array;
    readonly angular: RunOfEta<AngularValues<Value>>;
    readonly angularScaled: RunOfEta<AngularValues<Scaled<Value>>>;
    readonly radial: RunOfXi<RadialValues<Value>>;
    readonly radialScaled: RunOfXi<ScaledRadialValues<Value>>;
    readonly radialFirstKind: RunOfXi<FirstKindValues<Value>>;
    readonly radialFirstKindScaled: RunOfXi<ScaledFirstKindValues<Value>>;
    mode(n: number): SpheroidalMode<Value>;
    legendreMatrix(parity: 0 | 1, columns?: number): ComplexMatrix;
}
interface SpheroidalPoint {
    readonly xi: number;
    readonly xiMinusOne: number;
    readonly eta: number;
    readonly etaSine: number;
    readonly phi: number;
}
interface VectorComponents {
    readonly eta: ComplexArray;
    readonly xi: ComplexArray;
    readonly phi: ComplexArray;
}
interface VectorWaves {
    readonly modes: SpheroidalModes | SpheroidalModes<Complex>;
    regular(point: WavePoint): {
        M: VectorComponents;
        N: VectorComponents;
    };
    outgoing(point: WavePoint): {
        M: VectorComponents;
        N: VectorComponents;
    };
}
interface VectorWavesOptions {
    readonly kind: SpheroidalKind;
    readonly m: number;
    readonly nMax: number;
    readonly c: number | Complex;
}
type WavePoint = Pick<SpheroidalPoint, "eta" | "phi"> & Partial<SpheroidalPoint>;
declare function angularSecondKind(options: ModeOptions): SecondKindAngular;
declare function generalizedAngularMode(options: GeneralizedOptions): AngularMode;
declare function spheroidalCoordinates(options: {
    readonly kind: SpheroidalKind;
    readonly interfocalDistance: number;
}): SpheroidalCoordinates;
declare function spheroidalHarmonic(options: HarmonicOptions): AngularMode;
declare function spheroidalMode(options: ModeOptions<number>): SpheroidalMode<number>;
declare function spheroidalMode(options: ModeOptions<Complex>): SpheroidalMode<Complex>;
declare function spheroidalMode(options: ModeOptions<number | Complex>): SpheroidalMode<number> | SpheroidalMode<Complex>;
declare function spheroidalModes(options: ModesOptions<number>): SpheroidalModes<number>;
declare function spheroidalModes(options: ModesOptions<Complex>): SpheroidalModes<Complex>;
declare function spheroidalModes(options: ModesOptions<number | Complex>): SpheroidalModes<number> | SpheroidalModes<Complex>;
declare function vectorSpheroidalWaves(options: VectorWavesOptions): VectorWaves;
