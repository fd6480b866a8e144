export type { Derivative } from './initial-value/dormand-prince';
export { type InitialValueOptions, type InitialValueSolution, solveInitialValue } from './initial-value/solve';
export type { PolynomialEquation, ScaledSolution } from './taylor/equation';
export { type MarchOptions, type SolutionPath, taylorMarch } from './taylor/march';
export { recessiveLogDerivative } from './taylor/recessive';
