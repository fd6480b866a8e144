export {
    type Complex,
    type ComplexArray,
    ConvergenceError,
    type DoubleDouble,
    type ErrorCode,
    FormatError,
    InputError,
    LimitError,
    type Point,
    type ProgressListener,
    ProlateError,
    type Scaled,
    type ScaledArray,
    type Sloped,
    type WasmMachine,
    add,
    addDoubleDouble,
    addScaled,
    attainable,
    bestEffort,
    binaryExponent,
    checkBoolean,
    checkChoice,
    checkComplex,
    checkFunction,
    checkInteger,
    checkLimit,
    checkNumber,
    checkNumbers,
    checkOptions,
    checkPoint,
    checkPositive,
    checkTolerance,
    checkVariant,
    complex,
    conjugate,
    describeValue,
    divide,
    divideDoubleDouble,
    divideScaled,
    doubleDouble,
    findRoot,
    isList,
    lazy,
    modulus,
    multiply,
    multiplyDoubleDouble,
    multiplyScaled,
    negateDoubleDouble,
    phasor,
    pooledDoubles,
    pooledIntegers,
    productError,
    requireAccuracy,
    scale,
    scaled,
    scaledComplex,
    scaledExp,
    scaledHalfPower,
    squareRoot,
    squareRootDoubleDouble,
    subtract,
    suggestName,
    sumError,
    timesPowerOfI,
    timesPowerOfTwo,
    toComplex,
    unscale,
    unscaleComplex,
    wasmMachines,
};
interface Complex {
    readonly re: number;
    readonly im: number;
}
interface ComplexArray {
    readonly type: "complex";
    readonly data: Float64Array;
}
declare class ConvergenceError<Result = unknown> extends ProlateError {
    readonly name = "ConvergenceError";
    readonly code = "CONVERGENCE";
    readonly best: Result | undefined;
    constructor(message: string, best?: Result);
}
interface DoubleDouble {
    readonly high: number;
    readonly low: number;
}
type ErrorCode = "INPUT" | "LIMIT" | "CONVERGENCE" | "FORMAT";
declare class FormatError extends ProlateError {
    readonly name = "FormatError";
    readonly code = "FORMAT";
}
declare class InputError extends ProlateError {
    readonly name = "InputError";
    readonly code = "INPUT";
}
declare class LimitError extends ProlateError {
    readonly name = "LimitError";
    readonly code = "LIMIT";
}
type Point = readonly [
    x: number,
    y: number,
    z: number
];
type ProgressListener = (fraction: number) => void;
declare abstract class ProlateError extends Error {
    abstract readonly code: ErrorCode;
}
interface Scaled<Mantissa extends number | Complex = number> {
    readonly mantissa: Mantissa;
    readonly exponent: number;
}
interface ScaledArray<Mantissas = Float64Array> {
    readonly mantissas: Mantissas;
    readonly exponents: Int32Array;
}
interface Sloped {
    readonly value: number;
    readonly derivative: number;
}
interface WasmMachine<Exports> {
    readonly run: Exports;
    readonly heap: Float64Array;
}
declare function add(a: Complex, b: Complex): Complex;
declare function addDoubleDouble(a: DoubleDouble, b: DoubleDouble): DoubleDouble;
declare function addScaled(a: Scaled<Complex>, b: Scaled<Complex>): Scaled<Complex>;
declare function attainable(tolerance: number | undefined): number | undefined;
declare function bestEffort<Result>(solve: () => Result): Result;
declare function binaryExponent(x: number): number;
declare function checkBoolean(name: string, value: unknown): boolean;
declare function checkChoice<Choice extends string>(name: string, value: unknown, choices: readonly Choice[]): Choice;
declare function checkComplex(name: string, value: unknown): Complex;
declare function checkFunction<Callback>(name: string, value: Callback): Callback;
declare function checkInteger(name: string, value: unknown, min?: number, max?: number): number;
declare function checkLimit(name: string, value: number, max: number, min?: number): number;
declare function checkNumber(name: string, value: unknown, min?: number, max?: number): number;
declare function checkNumbers(name: string, value: unknown): Float64Array;
declare function checkOptions<Options>(name: string, value: Options, known: readonly string[]): Options;
declare function checkPoint(name: string, value: unknown): Point;
declare function checkPositive(name: string, value: unknown): number;
declare function checkTolerance(value: unknown): number;
declare function checkVariant<Variant extends {
    readonly type: string;
}>(name: string, value: Variant, fields: Readonly<Record<Variant["type"], readonly string[]>>): Variant;
declare function complex(re: number, im?: number): Complex;
declare function conjugate(z: Complex): Complex;
declare function describeValue(value: unknown): string;
declare function divide(a: Complex, b: Complex): Complex;
declare function divideDoubleDouble(a: DoubleDouble, b: DoubleDouble): DoubleDouble;
declare function divideScaled(a: Scaled<Complex>, b: Scaled<Complex>): Scaled<Complex>;
declare function doubleDouble(a: number, b?: number): DoubleDouble;
declare function findRoot(f: (x: number) => Sloped, bracket: {
    readonly negative: number;
    readonly positive: number;
}, lastStep: number, start?: number): number;
declare function isList(value: unknown): value is ArrayLike<unknown>;
declare function lazy<Value>(compute: () => Value): () => Value;
declare function modulus(z: Complex): number;
declare function multiply(a: Complex, b: Complex): Complex;
declare function multiplyDoubleDouble(a: DoubleDouble, b: DoubleDouble): DoubleDouble;
declare function multiplyScaled(a: Scaled<Complex>, b: Scaled<Complex>): Scaled<Complex>;
declare function negateDoubleDouble(a: DoubleDouble): DoubleDouble;
declare function phasor(angle: number): Complex;
declare function pooledDoubles(length: number): Float64Array;
declare function pooledIntegers(length: number): Int32Array;
declare function productError(a: number, b: number, product: number): number;
declare function requireAccuracy<Result extends {
    readonly error: number;
}>(result: Result, tolerance: number | undefined, describe: () => string): Result;
declare function scale(z: Complex, factor: number): Complex;
declare function scaled(x: number, exponent?: number): Scaled;
declare function scaledComplex(z: Complex, exponent?: number): Scaled<Complex>;
declare function scaledExp(x: number): Scaled;
declare function scaledHalfPower(x: number, halves: number): Scaled;
declare function squareRoot(z: Complex): Complex;
declare function squareRootDoubleDouble(a: DoubleDouble): DoubleDouble;
declare function subtract(a: Complex, b: Complex): Complex;
declare function suggestName(unknown: string, known: readonly string[]): string;
declare function sumError(a: number, b: number, sum: number): number;
declare function timesPowerOfI(z: Complex, power: number): Complex;
declare function timesPowerOfTwo(x: number, exponent: number): number;
declare function toComplex(z: number | Complex): Complex;
declare function unscale(value: Scaled): number;
declare function unscale(value: Scaled<Complex>): Complex;
declare function unscaleComplex(z: Complex, exponent: number): Complex;
declare function wasmMachines<Exports>(base64: string): (bytes: number) => WasmMachine<Exports>;
