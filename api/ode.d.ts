import { Complex } from "@prolate/core";
export {
    type Derivative,
    type FittingPointOptions,
    type InitialValueOptions,
    type InitialValueSolution,
    type MarchOptions,
    type PolynomialEquation,
    type RelaxationOptions,
    type RelaxationSolution,
    type ScaledSolution,
    type SecondOrderOptions,
    type ShootingOptions,
    type ShootingSolution,
    type SolutionPath,
    type StiffOptions,
    recessiveLogDerivative,
    solveByAdams,
    solveByFittingPoint,
    solveByRelaxation,
    solveByRosenbrock,
    solveBySemiImplicitExtrapolation,
    solveByShooting,
    solveByStoermer,
    solveInitialValue,
    taylorMarch,
};
type Derivative = (t: number, y: Float64Array) => ArrayLike<number>;
interface FittingPointOptions extends ShotOptions {
    readonly end: OfParameters;
    readonly fittingPoint: number;
}
interface InitialValueOptions extends IntervalOptions {
    readonly derivative: Derivative;
}
interface InitialValueSolution {
    readonly error: number;
    readonly steps: number;
    at(t: number): Float64Array;
}
interface IntervalOptions {
    readonly from: number;
    readonly to: number;
    readonly start: ArrayLike<number>;
    readonly tolerance?: number;
    readonly floor?: number;
    readonly judgedAt?: ArrayLike<number>;
    readonly maxSteps?: number;
}
interface MarchOptions {
    readonly equation: PolynomialEquation;
    readonly from: number;
    readonly to: number;
    readonly start: {
        readonly value: number | Complex;
        readonly derivative: number | Complex;
    } | "regular";
}
type OfParameters = (parameters: Float64Array) => ArrayLike<number>;
interface PolynomialEquation {
    readonly p: readonly [
        number,
        number,
        number
    ];
    readonly q: readonly [
        number,
        number
    ];
    readonly r: readonly [
        Complex,
        Complex,
        Complex
    ];
}
interface RelaxationOptions {
    readonly derivative: Derivative;
    readonly from: number;
    readonly to: number;
    readonly startResidual: (y: Float64Array) => ArrayLike<number>;
    readonly endResidual: (y: Float64Array) => ArrayLike<number>;
    readonly guess: (t: number) => ArrayLike<number>;
    readonly intervals?: number;
    readonly density?: (t: number, y: Float64Array) => number;
    readonly tolerance?: number;
}
interface RelaxationSolution {
    readonly error: number;
    readonly mesh: Float64Array;
    at(t: number): Float64Array;
}
interface ScaledSolution {
    readonly value: Complex;
    readonly derivative: Complex;
    readonly exponent: number;
}
interface SecondOrderOptions extends IntervalOptions {
    readonly acceleration: Derivative;
    readonly startDerivative: ArrayLike<number>;
}
interface ShootingOptions extends ShotOptions {
    readonly residual: (y: Float64Array, parameters: Float64Array) => ArrayLike<number>;
}
interface ShootingSolution {
    readonly parameters: Float64Array;
    readonly error: number;
    at(t: number): Float64Array;
}
interface ShotOptions {
    readonly derivative: (t: number, y: Float64Array, parameters: Float64Array) => ArrayLike<number>;
    readonly from: number;
    readonly to: number;
    readonly start: OfParameters;
    readonly guess: ArrayLike<number>;
    readonly tolerance?: number;
    readonly maxSteps?: number;
}
interface SolutionPath {
    at(x: number): ScaledSolution;
}
interface StiffOptions extends InitialValueOptions {
    readonly jacobian?: (t: number, y: Float64Array) => readonly ArrayLike<number>[];
}
declare function recessiveLogDerivative(equation: PolynomialEquation, x: number, direction: Complex): Complex;
declare function solveByAdams(options: InitialValueOptions): InitialValueSolution;
declare function solveByFittingPoint(options: FittingPointOptions): ShootingSolution;
declare function solveByRelaxation(options: RelaxationOptions): RelaxationSolution;
declare function solveByRosenbrock(options: StiffOptions): InitialValueSolution;
declare function solveBySemiImplicitExtrapolation(options: StiffOptions): InitialValueSolution;
declare function solveByShooting(options: ShootingOptions): ShootingSolution;
declare function solveByStoermer(options: SecondOrderOptions): InitialValueSolution;
declare function solveInitialValue(options: InitialValueOptions): InitialValueSolution;
declare function taylorMarch(options: MarchOptions): SolutionPath;
