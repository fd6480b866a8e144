/** @module @prolate/ode */

export { type RelaxationOptions, type RelaxationSolution, solveByRelaxation } from './boundary-value/relaxation';
export {
  type FittingPointOptions,
  type ShootingOptions,
  type ShootingSolution,
  solveByFittingPoint,
  solveByShooting,
} from './boundary-value/shooting';
export {
  type Derivative,
  type InitialValueOptions,
  type InitialValueSolution,
  type SecondOrderOptions,
  type StiffOptions,
  solveByAdams,
  solveByRosenbrock,
  solveBySemiImplicitExtrapolation,
  solveByStoermer,
  solveInitialValue,
} from './initial-value/solve';
export type { PolynomialEquation, ScaledSolution } from './taylor/equation';
export { type MarchOptions, type SolutionPath, taylorMarch } from './taylor/march';
export { recessiveLogDerivative } from './taylor/recessive';
