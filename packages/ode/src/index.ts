export type { PolynomialEquation, ScaledSolution } from './taylor/equation';
export { type MarchOptions, type SolutionPath, taylorMarch } from './taylor/march';
export { recessiveLogDerivative } from './taylor/recessive';
