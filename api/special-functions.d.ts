import { Scaled, Complex, ComplexArray, DoubleDouble } from "@prolate/core";
export {
    type AboveOne,
    type AdaptiveRule,
    type AdaptiveRuleOptions,
    type BesselKind,
    type BesselOptions,
    type BesselRun,
    type CylinderFunction,
    type FerrersOptions,
    type HarmonicIndices,
    type LegendreArgument,
    type LegendreBasis,
    type LegendreTable,
    type LegendreValues,
    type ParabolicCylinderOptions,
    type ParabolicCylinderRun,
    type QuadratureRule,
    type ScaledLegendreValues,
    type SphericalBesselKind,
    type SphericalBesselOptions,
    type Wigner3jRun,
    type WignerBasis,
    adaptiveGaussLegendre,
    besselI,
    besselIKRunExponentiallyScaled,
    besselJ,
    besselJYRun,
    besselK,
    besselRun,
    besselRunScaled,
    besselY,
    carlsonRC,
    carlsonRD,
    carlsonRF,
    carlsonRG,
    carlsonRJ,
    ellipticE,
    ellipticK,
    ellipticPi,
    ferrersFunctions,
    ferrersFunctionsScaled,
    ferrersP,
    ferrersQ,
    gamma,
    gaunt,
    gaussHermite,
    gaussJacobi,
    gaussLaguerre,
    gaussLegendre,
    hankel1,
    hankel2,
    incompleteEllipticE,
    incompleteEllipticF,
    incompleteEllipticPi,
    jacobiRecurrence,
    legendreBasis,
    legendreCoupling,
    logGamma,
    oblateHarmonic,
    oblateHarmonics,
    oblateHarmonicsScaled,
    parabolicCylinderD,
    parabolicCylinderRun,
    parabolicCylinderRunScaled,
    parabolicCylinderU,
    parabolicCylinderV,
    prolateHarmonic,
    prolateHarmonics,
    prolateHarmonicsScaled,
    riccatiLogDerivatives,
    sphericalBesselJ,
    sphericalBesselJRunScaled,
    sphericalBesselRun,
    sphericalBesselRunScaled,
    sphericalBesselY,
    sphericalHankel1,
    sphericalHankel1RunScaled,
    sphericalHankel2,
    sphericalHarmonic,
    toroidalHarmonic,
    toroidalHarmonics,
    toroidalHarmonicsScaled,
    wigner3j,
    wigner3jRun,
    wignerBasis,
    wignerSmallD,
};
type AboveOne = {
    readonly x: number;
} | {
    readonly xMinusOne: number;
};
interface AdaptiveRule extends QuadratureRule {
    readonly error: number;
}
interface AdaptiveRuleOptions {
    readonly f: (x: number) => number;
    readonly from: number;
    readonly to: number;
    readonly wavenumber?: number;
    readonly endWidth?: number;
}
type Argument = number | {
    readonly xMinusOne: number;
};
declare const BESSEL_KINDS: readonly [
    "J",
    "Y",
    "I",
    "K",
    "H1",
    "H2"
];
type BesselKind = (typeof BESSEL_KINDS)[number];
interface BesselOptions<Kind extends BesselKind = BesselKind, Argument = number | Complex> {
    readonly kind: Kind;
    readonly nu: number;
    readonly count?: number;
    readonly z: Argument;
    readonly exponentiallyScaled?: boolean;
}
interface BesselRun<Column> {
    readonly values: Column;
    readonly derivatives: Column;
}
type ComplexOptions = SphericalBesselOptions<"h1" | "h2"> | SphericalBesselOptions<SphericalBesselKind, Complex>;
interface CylinderFunction {
    (nu: number, x: number): number;
    (nu: number, z: Complex): Complex;
}
type Entries = Scaled<Complex>[];
interface FerrersOptions {
    readonly m: number;
    readonly nMax: number;
    readonly x: number;
}
interface HarmonicIndices {
    readonly m: number;
    readonly nMax: number;
}
declare const KINDS: readonly [
    "j",
    "y",
    "h1",
    "h2"
];
type LegendreArgument = number | {
    readonly cos: number;
    readonly sin: number;
};
interface LegendreBasis {
    readonly m: number;
    readonly nMax: number;
    at(x: LegendreArgument): LegendreValues;
    fill(x: LegendreArgument, values: Float64Array, derivatives?: Float64Array): void;
    polynomialsAt(x: LegendreArgument): ScaledLegendreValues;
}
interface LegendreTable<Column = Float64Array> {
    readonly p: Column;
    readonly q: Column;
    readonly pDerivative: Column;
    readonly qDerivative: Column;
}
interface LegendreValues {
    readonly values: Float64Array;
    readonly derivatives: Float64Array;
}
interface ParabolicCylinderOptions {
    readonly a: number;
    readonly count?: number;
    readonly x: number;
}
interface ParabolicCylinderRun<Column = Float64Array> {
    readonly u: Column;
    readonly v: Column;
    readonly uDerivative: Column;
    readonly vDerivative: Column;
}
interface QuadratureRule {
    readonly nodes: Float64Array;
    readonly weights: Float64Array;
}
type RealKind = Exclude<BesselKind, "H1" | "H2">;
type RealOptions = SphericalBesselOptions<"j" | "y", number>;
interface ScaledLegendreValues extends LegendreValues {
    readonly exponents: Int32Array;
}
type SphericalBesselKind = (typeof KINDS)[number];
interface SphericalBesselOptions<Kind extends SphericalBesselKind = SphericalBesselKind, Argument = number | Complex> {
    readonly kind: Kind;
    readonly nMax: number;
    readonly z: Argument;
    readonly riccati?: boolean;
}
interface Wigner3jRun {
    readonly jMin: number;
    readonly values: Float64Array;
}
interface WignerBasis {
    readonly jMin: number;
    readonly jMax: number;
    at(beta: number): Float64Array;
    fill(beta: number, values: Float64Array): void;
}
declare function adaptiveGaussLegendre(options: AdaptiveRuleOptions): AdaptiveRule;
declare const besselI: CylinderFunction;
declare function besselIKRunExponentiallyScaled(nMax: number, x: number): {
    i: Float64Array;
    k: Float64Array;
};
declare const besselJ: CylinderFunction;
declare function besselJYRun(nMax: number, x: number): {
    j: Float64Array;
    y: Float64Array;
};
declare const besselK: CylinderFunction;
declare function besselRun(options: BesselOptions<RealKind, number>): BesselRun<Float64Array>;
declare function besselRun(options: BesselOptions<"H1" | "H2"> | BesselOptions<BesselKind, Complex>): BesselRun<ComplexArray>;
declare function besselRunScaled(options: BesselOptions<RealKind, number>): BesselRun<Scaled[]>;
declare function besselRunScaled(options: BesselOptions<"H1" | "H2"> | BesselOptions<BesselKind, Complex>): BesselRun<Entries>;
declare const besselY: CylinderFunction;
declare function carlsonRC(x: number, y: number): number;
declare function carlsonRD(x: number, y: number, z: number): number;
declare function carlsonRF(x: number, y: number, z: number): number;
declare function carlsonRG(x: number, y: number, z: number): number;
declare function carlsonRJ(x: number, y: number, z: number, p: number): number;
declare function ellipticE(m: number): number;
declare function ellipticK(m: number): number;
declare function ellipticPi(n: number, m: number): number;
declare function ferrersFunctions(options: FerrersOptions): LegendreTable;
declare function ferrersFunctionsScaled(options: FerrersOptions): LegendreTable<Scaled[]>;
declare function ferrersP(n: number, m: number, x: number): number;
declare function ferrersQ(n: number, m: number, x: number): number;
declare function gamma(x: number): number;
declare function gaunt(l1: number, l2: number, l3: number, m1: number, m2: number, m3: number): number;
declare function gaussHermite(n: number): QuadratureRule;
declare function gaussJacobi(n: number, alpha: number, beta: number): QuadratureRule;
declare function gaussLaguerre(n: number): QuadratureRule;
declare function gaussLegendre(n: number): QuadratureRule;
declare function hankel1(nu: number, z: number | Complex): Complex;
declare function hankel2(nu: number, z: number | Complex): Complex;
declare function incompleteEllipticE(phi: number, m: number): number;
declare function incompleteEllipticF(phi: number, m: number): number;
declare function incompleteEllipticPi(n: number, phi: number, m: number): number;
declare function jacobiRecurrence(alpha: number, beta: number, k: number): {
    a: DoubleDouble;
    b: DoubleDouble;
};
declare function legendreBasis(options: {
    readonly m: number;
    readonly nMax: number;
}): LegendreBasis;
declare function legendreCoupling(n: number, m: number): number;
declare function logGamma(x: number): number;
declare function oblateHarmonic(n: number, m: number, x: number): LegendreTable<number>;
declare function oblateHarmonics(options: HarmonicIndices & {
    readonly x: number;
}): LegendreTable;
declare function oblateHarmonicsScaled(options: HarmonicIndices & {
    readonly x: number;
}): LegendreTable<Scaled[]>;
declare function parabolicCylinderD(nu: number, x: number): number;
declare function parabolicCylinderRun(options: ParabolicCylinderOptions): ParabolicCylinderRun;
declare function parabolicCylinderRunScaled(options: ParabolicCylinderOptions): ParabolicCylinderRun<Scaled[]>;
declare function parabolicCylinderU(a: number, x: number): number;
declare function parabolicCylinderV(a: number, x: number): number;
declare function prolateHarmonic(n: number, m: number, x: Argument): LegendreTable<number>;
declare function prolateHarmonics(options: HarmonicIndices & AboveOne): LegendreTable;
declare function prolateHarmonicsScaled(options: HarmonicIndices & AboveOne): LegendreTable<Scaled[]>;
declare function riccatiLogDerivatives(nMax: number, z: number | Complex): Complex[];
declare function sphericalBesselJ(n: number, z: number): number;
declare function sphericalBesselJ(n: number, z: Complex): Complex;
declare function sphericalBesselJRunScaled(nMax: number, z: number): Scaled[];
declare function sphericalBesselJRunScaled(nMax: number, z: Complex): Scaled<Complex>[];
declare function sphericalBesselRun(options: RealOptions): BesselRun<Float64Array>;
declare function sphericalBesselRun(options: ComplexOptions): BesselRun<ComplexArray>;
declare function sphericalBesselRunScaled(options: RealOptions): BesselRun<Scaled[]>;
declare function sphericalBesselRunScaled(options: ComplexOptions): BesselRun<Entries>;
declare function sphericalBesselY(n: number, z: number): number;
declare function sphericalBesselY(n: number, z: Complex): Complex;
declare function sphericalHankel1(n: number, z: number | Complex): Complex;
declare function sphericalHankel1RunScaled(nMax: number, z: number | Complex): Scaled<Complex>[];
declare function sphericalHankel2(n: number, z: number | Complex): Complex;
declare function sphericalHarmonic(n: number, m: number, theta: number, phi: number): Complex;
declare function toroidalHarmonic(n: number, m: number, x: Argument): LegendreTable<number>;
declare function toroidalHarmonics(options: HarmonicIndices & AboveOne): LegendreTable;
declare function toroidalHarmonicsScaled(options: HarmonicIndices & AboveOne): LegendreTable<Scaled[]>;
declare function wigner3j(j1: number, j2: number, j3: number, m1: number, m2: number, m3: number): number;
declare function wigner3jRun(j1: number, j2: number, m1: number, m2: number): Wigner3jRun;
declare function wignerBasis(options: {
    readonly m1: number;
    readonly m2: number;
    readonly jMax: number;
}): WignerBasis;
declare function wignerSmallD(j: number, m1: number, m2: number, beta: number): number;
