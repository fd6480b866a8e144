import { Complex, Scaled } from "@prolate/core";
import { QuadratureRule } from "@prolate/special-functions";
import { RealMatrix } from "@prolate/linalg";
export {
    type AdvectionOptions,
    type AdvectionSolution,
    type BesselExponentials,
    type BesselExponentialsOptions,
    type BoundaryCondition,
    type CaratheodoryDecomposition,
    type Coefficient,
    type DerivativeEvaluator,
    type DifferentiationOptions,
    type ElementOptions,
    type ElementSolution,
    type Evaluator,
    type ExponentialBasis,
    type ExponentialBasisOptions,
    type ExponentialQuadrature,
    type ExponentialQuadratureOptions,
    type ExtrapolateOptions,
    type Extrapolation,
    type Fraction,
    type GalerkinMatrices,
    type GegenbauerPswf,
    type GegenbauerPswfOptions,
    type HankelPswf,
    type HankelPswfOptions,
    type HermiteExpansion,
    type HermiteExpansionOptions,
    type Interval,
    type JacobiPswfOptions,
    type Mathieu,
    type MathieuOptions,
    type MathieuRadial,
    type MathieuRadialOptions,
    type MathieuRadialValues,
    type NodalMatrix,
    PSWF_LIMITS,
    PSWF_NORMALIZATIONS,
    type ProlateBandlimitOptions,
    type ProlateBasis,
    type ProlateBasisOptions,
    type ProlateInterpolation,
    type ProlateInterpolationOptions,
    type ProlateOperator,
    type ProlateOrderOptions,
    type ProlateQuadrature,
    type ProlateQuadratureOptions,
    type ProlateSeries,
    type Pswf,
    type PswfNormalization,
    type PswfOptions,
    QUADRATURE_KINDS,
    type QuadratureKind,
    type Resolution,
    type ResolutionOptions,
    SPECTRAL_BASES,
    type SpectralBasis,
    type SpectralBasisKind,
    type SpectralFunction,
    type SpectralGridOptions,
    type SturmLiouvilleOptions,
    type SturmLiouvilleSolution,
    type TwoPointOptions,
    type TwoPointSolution,
    type WeightedPswf,
    besselExponentials,
    birkhoffPreconditioner,
    caratheodory,
    differentiationMatrix,
    exponentialBasis,
    exponentialQuadrature,
    extrapolate,
    galerkinMatrices,
    gegenbauerPswf,
    hankelPswf,
    hermiteExpansion,
    jacobiPswf,
    mathieu,
    mathieuRadial,
    prolateBandlimit,
    prolateBasis,
    prolateInterpolation,
    prolateOrder,
    prolateQuadrature,
    pswf,
    solveAdvection,
    solveElements,
    solveSturmLiouville,
    solveTwoPoint,
    spectralBasis,
};
interface AdvectionOptions extends ResolutionOptions {
    readonly speed: Coefficient;
    readonly initial: Coefficient;
    readonly inflow: Coefficient;
    readonly duration: number;
    readonly interval?: Interval;
    readonly method?: "penalty" | "collocation";
    readonly penalty?: number;
}
interface AdvectionSolution extends Resolution {
    readonly error: number;
    atTime(t: number): SpectralFunction;
}
interface BesselExponentials {
    readonly frequencies: Float64Array;
    readonly amplitudes: Float64Array;
    readonly error: number;
    readonly at: Evaluator;
}
interface BesselExponentialsOptions {
    readonly n: number;
    readonly xMax: number;
    readonly tolerance?: number;
}
type BoundaryCondition<Value = number> = Value | {
    readonly u?: Value;
    readonly derivative?: Value;
    readonly value?: Value;
};
interface CaratheodoryDecomposition {
    readonly frequencies: Float64Array;
    readonly weights: Float64Array;
    readonly error: number;
}
type Coefficient<Value = number> = Value | ((x: number) => Value);
interface DerivativeEvaluator {
    (x: number, order?: number): number;
    (x: ArrayLike<number>, order?: number): Float64Array;
}
interface DifferentiationOptions extends SpectralGridOptions {
    readonly order?: number;
    readonly kind?: "modal" | "cardinal" | "kong-rokhlin";
}
interface ElementOptions extends ResolutionOptions {
    readonly breakpoints: ArrayLike<number>;
    readonly a?: Coefficient<number | Complex>;
    readonly b?: Coefficient<number | Complex>;
    readonly f?: Coefficient<number | Complex>;
    readonly left?: BoundaryCondition<number | Complex>;
    readonly right?: BoundaryCondition<number | Complex>;
}
interface ElementSolution extends Resolution {
    readonly error: number;
    at(x: number): Complex;
    derivativeAt(x: number): Complex;
}
interface Evaluator {
    (x: number): number;
    (x: ArrayLike<number>): Float64Array;
}
interface ExponentialBasis {
    readonly nodes: Float64Array;
    readonly weights: Float64Array;
    readonly absLambda: Float64Array;
    readonly error: number;
    tabulateProlates(points: ArrayLike<number>): RealMatrix;
    tabulateCardinals(points: ArrayLike<number>): RealMatrix;
}
interface ExponentialBasisOptions {
    readonly c: number;
    readonly tolerance?: number;
}
interface ExponentialQuadrature extends QuadratureRule {
    readonly error: number;
    readonly eigenvalue: number;
}
interface ExponentialQuadratureOptions {
    readonly c: number;
    readonly weight?: (x: number) => number;
    readonly tolerance?: number;
    readonly count?: number;
    readonly moments?: number;
}
interface ExtrapolateOptions {
    readonly c: number;
    readonly f: (x: number) => number;
    readonly noise?: number;
}
interface Extrapolation {
    readonly coefficients: Float64Array;
    readonly at: Evaluator;
    readonly errorAt: Evaluator;
}
interface Fraction {
    readonly numerator: bigint;
    readonly denominator: bigint;
}
interface GalerkinMatrices {
    readonly mass: RealMatrix;
    readonly stiffness: RealMatrix;
    readonly sigma: Float64Array;
}
interface GegenbauerPswf extends WeightedPswf {
    readonly absLambda: number;
    readonly log10AbsLambda: number;
}
interface GegenbauerPswfOptions {
    readonly c: number;
    readonly n: number;
    readonly alpha?: number;
    readonly kind?: "prolate" | "oblate";
}
interface HankelPswf {
    readonly chi: number;
    readonly gamma: number;
    readonly log10AbsGamma: number;
    readonly concentration: number;
    readonly error: number;
    readonly at: Evaluator;
    readonly derivativeAt: Evaluator;
}
interface HankelPswfOptions {
    readonly c: number;
    readonly n: number;
    readonly alpha: number;
}
interface HermiteExpansion {
    readonly chi: number;
    readonly chiSeries: readonly Fraction[];
    readonly coefficients: Float64Array;
    readonly chiError: number;
    readonly error: number;
    readonly at: Evaluator;
}
interface HermiteExpansionOptions {
    readonly c: number;
    readonly n: number;
    readonly order?: number;
}
type Interval = readonly [
    from: number,
    to: number
];
interface JacobiPswfOptions {
    readonly c: number;
    readonly n: number;
    readonly alpha: number;
    readonly beta: number;
    readonly kind?: "prolate" | "oblate";
}
interface Mathieu {
    readonly characteristicValue: number;
    readonly error: number;
    readonly at: Evaluator;
    readonly derivativeAt: Evaluator;
    fourierCoefficients(): Float64Array;
}
interface MathieuOptions {
    readonly kind: "ce" | "se";
    readonly n: number;
    readonly q: number;
}
interface MathieuRadial {
    readonly characteristicValue: number;
    at(z: number): MathieuRadialValues;
}
interface MathieuRadialOptions {
    readonly kind: "Mc" | "Ms";
    readonly n: number;
    readonly q: number;
}
interface MathieuRadialValues {
    readonly first: number;
    readonly firstDerivative: number;
    readonly second: number;
    readonly secondDerivative: number;
    readonly error: number;
}
interface NodalMatrix {
    readonly nodes: Float64Array;
    readonly matrix: RealMatrix;
}
declare const OPERATORS: readonly [
    "d/dx",
    "d2/dx2",
    "x",
    "x2",
    "x d/dx",
    "1/x",
    "d/dc"
];
declare const PSWF_LIMITS: Readonly<{
    maxC: 1000000;
    maxN: 2000000;
    minC: 1e-100;
    maxX: 1e+100;
    maxDerivativeOrder: 8;
    maxBasisC: 10000;
    maxBasisCount: 8000;
    maxRuleC: 5000;
    maxRuleCount: 3500;
    maxWeightedC: 4000;
    maxDegree: 1400;
    maxRelativeC: 5000;
    maxRelativeN: 5000;
    maxMathieuQ: 100000000;
    maxMathieuN: 100000;
}>;
declare const PSWF_NORMALIZATIONS: readonly [
    "unit",
    "flammer",
    "meixner-schafke",
    "slepian",
    "peak"
];
interface ProlateBandlimitOptions {
    readonly n: number;
    readonly tolerance: number;
    readonly of?: "absLambda" | "leakage";
}
interface ProlateBasis {
    readonly c: number;
    readonly count: number;
    readonly chi: Float64Array;
    readonly absLambda: Float64Array;
    readonly log10AbsLambda: Float64Array;
    readonly concentration: Float64Array;
    pswf(n: number): Pswf;
    tabulate(points: ArrayLike<number>, order?: number): RealMatrix;
    series(coefficients: ArrayLike<number>): ProlateSeries;
    expand(f: (x: number) => number): ProlateSeries & {
        readonly error: number;
    };
    matrix(operator: ProlateOperator): RealMatrix;
}
interface ProlateBasisOptions {
    readonly c: number;
    readonly count?: number;
    readonly tolerance?: number;
}
interface ProlateInterpolation {
    readonly nodes: Float64Array;
    readonly error: number;
    fit(values: ArrayLike<number> | ((x: number) => number)): ProlateSeries;
}
interface ProlateInterpolationOptions {
    readonly c: number;
    readonly tolerance?: number;
    readonly count?: number;
    readonly kind?: "level" | "roots";
}
type ProlateOperator = (typeof OPERATORS)[number];
interface ProlateOrderOptions {
    readonly c: number;
    readonly tolerance: number;
    readonly rule?: "exact" | "bound";
}
interface ProlateQuadrature extends QuadratureRule {
    readonly kind: QuadratureKind;
    readonly error: number;
}
interface ProlateQuadratureOptions {
    readonly c: number;
    readonly tolerance?: number;
    readonly count?: number;
    readonly kind?: QuadratureKind;
}
interface ProlateSeries {
    readonly coefficients: Float64Array;
    readonly at: Evaluator;
    readonly derivativeAt: DerivativeEvaluator;
    integral(from?: number, to?: number): number;
}
interface Pswf {
    readonly c: number;
    readonly n: number;
    readonly normalization: PswfNormalization;
    readonly chi: number;
    readonly absLambda: number;
    readonly log10AbsLambda: number;
    readonly concentration: number;
    readonly leakage: number;
    readonly log10Leakage: number;
    readonly chiDerivative: number;
    readonly absLambdaDerivative: number;
    readonly error: number;
    readonly at: Evaluator;
    readonly derivativeAt: DerivativeEvaluator;
    scaledAt(x: number, order?: number): Scaled;
    readonly bandlimitDerivativeAt: Evaluator;
    zeros(): Float64Array;
    integral(from?: number, to?: number): number;
    legendreCoefficients(): Float64Array;
}
type PswfNormalization = (typeof PSWF_NORMALIZATIONS)[number];
interface PswfOptions {
    readonly c: number;
    readonly n: number;
    readonly normalization?: PswfNormalization;
}
declare const QUADRATURE_KINDS: readonly [
    "gauss",
    "roots",
    "cardinal",
    "lobatto",
    "gauss-lobatto"
];
type QuadratureKind = (typeof QUADRATURE_KINDS)[number];
interface Resolution {
    readonly c: number;
    readonly degree: number;
}
interface ResolutionOptions {
    readonly c?: number;
    readonly degree?: number;
    readonly tolerance?: number;
}
declare const SPECTRAL_BASES: readonly [
    "modal",
    "nodal",
    "cardinal",
    "birkhoff",
    "kong-rokhlin",
    "galerkin"
];
interface SpectralBasis {
    readonly nodes: Float64Array;
    readonly bandwidthRatio: number;
    tabulate(points: ArrayLike<number>, order?: number): RealMatrix;
}
type SpectralBasisKind = (typeof SPECTRAL_BASES)[number];
interface SpectralFunction {
    readonly at: Evaluator;
    readonly derivativeAt: DerivativeEvaluator;
}
interface SpectralGridOptions {
    readonly degree: number;
    readonly c?: number;
}
interface SturmLiouvilleOptions extends ResolutionOptions {
    readonly count: number;
    readonly a?: Coefficient;
    readonly b?: Coefficient;
    readonly weight?: Coefficient;
    readonly interval?: Interval;
}
interface SturmLiouvilleSolution extends Resolution {
    readonly eigenvalues: Float64Array;
    readonly eigenfunctions: readonly SpectralFunction[];
    readonly error: number;
}
interface TwoPointOptions extends ResolutionOptions {
    readonly p?: Coefficient;
    readonly q?: Coefficient;
    readonly f?: Coefficient;
    readonly interval?: Interval;
    readonly left?: BoundaryCondition;
    readonly right?: BoundaryCondition;
    readonly basis?: SpectralBasisKind;
}
interface TwoPointSolution extends SpectralFunction, Resolution {
    readonly error: number;
}
interface WeightedPswf {
    readonly chi: number;
    readonly error: number;
    readonly at: Evaluator;
    readonly derivativeAt: Evaluator;
}
declare function besselExponentials(options: BesselExponentialsOptions): BesselExponentials;
declare function birkhoffPreconditioner(options: SpectralGridOptions): NodalMatrix;
declare function caratheodory(sequence: ArrayLike<number | Complex>): CaratheodoryDecomposition;
declare function differentiationMatrix(options: DifferentiationOptions): NodalMatrix;
declare function exponentialBasis(options: ExponentialBasisOptions): ExponentialBasis;
declare function exponentialQuadrature(options: ExponentialQuadratureOptions): ExponentialQuadrature;
declare function extrapolate(options: ExtrapolateOptions): Extrapolation;
declare function galerkinMatrices(options: SpectralGridOptions): GalerkinMatrices;
declare function gegenbauerPswf(options: GegenbauerPswfOptions): GegenbauerPswf;
declare function hankelPswf(options: HankelPswfOptions): HankelPswf;
declare function hermiteExpansion(options: HermiteExpansionOptions): HermiteExpansion;
declare function jacobiPswf(options: JacobiPswfOptions): WeightedPswf;
declare function mathieu(options: MathieuOptions): Mathieu;
declare function mathieuRadial(options: MathieuRadialOptions): MathieuRadial;
declare function prolateBandlimit(options: ProlateBandlimitOptions): number;
declare function prolateBasis(options: ProlateBasisOptions): ProlateBasis;
declare function prolateInterpolation(options: ProlateInterpolationOptions): ProlateInterpolation;
declare function prolateOrder(options: ProlateOrderOptions): number;
declare function prolateQuadrature(options: ProlateQuadratureOptions): ProlateQuadrature;
declare function pswf(options: PswfOptions): Pswf;
declare function solveAdvection(options: AdvectionOptions): AdvectionSolution;
declare function solveElements(options: ElementOptions): ElementSolution;
declare function solveSturmLiouville(options: SturmLiouvilleOptions): SturmLiouvilleSolution;
declare function solveTwoPoint(options: TwoPointOptions): TwoPointSolution;
declare function spectralBasis(options: SpectralGridOptions & {
    readonly kind: SpectralBasisKind;
}): SpectralBasis;
