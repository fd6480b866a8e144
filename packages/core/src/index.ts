/** @module @prolate/core */

export { attainable, bestEffort, type ProgressListener, requireAccuracy } from './accuracy';
export {
  add,
  type Complex,
  type ComplexArray,
  complex,
  conjugate,
  divide,
  modulus,
  multiply,
  phasor,
  scale,
  squareRoot,
  subtract,
  timesPowerOfI,
  toComplex,
} from './complex';
export {
  addDoubleDouble,
  type DoubleDouble,
  divideDoubleDouble,
  doubleDouble,
  multiplyDoubleDouble,
  negateDoubleDouble,
  squareRootDoubleDouble,
} from './double-double';
export { ConvergenceError, type ErrorCode, FormatError, InputError, LimitError, ProlateError } from './errors';
export { findRoot, type Sloped } from './find-root';
export {
  checkBoolean,
  checkChoice,
  checkComplex,
  checkFunction,
  checkInteger,
  checkLimit,
  checkNumber,
  checkNumbers,
  checkOptions,
  checkPositive,
  checkTolerance,
  checkVariant,
  isList,
} from './guards';
export { lazy } from './lazy';
export { describeValue, suggestName } from './messages';
export { checkPoint, type Point } from './point';
export { pooledDoubles, pooledIntegers } from './pool';
export { productError, sumError } from './rounding';
export {
  binaryExponent,
  type Scaled,
  type ScaledArray,
  scaled,
  scaledComplex,
  scaledExp,
  scaledHalfPower,
  timesPowerOfTwo,
  unscale,
  unscaleComplex,
} from './scaled';
export { addScaled, divideScaled, multiplyScaled } from './scaled-arithmetic';
export { type WasmMachine, wasmMachines } from './wasm';
