/** @module @prolate/pswf-1d */

export { type DerivativeEvaluator, type Evaluator, type Interval, PSWF_LIMITS } from './arguments';
export { type ExponentialBasis, type ExponentialBasisOptions, exponentialBasis } from './exponential/basis';
export { type BesselExponentials, type BesselExponentialsOptions, besselExponentials } from './exponential/bessel';
export { type CaratheodoryDecomposition, caratheodory } from './exponential/caratheodory';
export {
  type ExponentialQuadrature,
  type ExponentialQuadratureOptions,
  exponentialQuadrature,
} from './exponential/quadrature';
export {
  type ProlateBandlimitOptions,
  type ProlateOrderOptions,
  prolateBandlimit,
  prolateOrder,
} from './functions/for-tolerance';
export {
  type Fraction,
  type HermiteExpansion,
  type HermiteExpansionOptions,
  hermiteExpansion,
} from './functions/hermite';
export { PSWF_NORMALIZATIONS, type PswfNormalization } from './functions/normalization';
export { pswf } from './functions/pswf';
export type { Pswf, PswfOptions } from './functions/types';
export {
  type ProlateInterpolation,
  type ProlateInterpolationOptions,
  prolateInterpolation,
} from './quadrature/interpolation';
export {
  type ProlateQuadrature,
  type ProlateQuadratureOptions,
  prolateQuadrature,
  QUADRATURE_KINDS,
  type QuadratureKind,
} from './quadrature/quadrature';
export {
  type GegenbauerPswf,
  type GegenbauerPswfOptions,
  gegenbauerPswf,
  type WeightedPswf,
} from './relatives/gegenbauer';
export { type HankelPswf, type HankelPswfOptions, hankelPswf } from './relatives/hankel';
export { type JacobiPswfOptions, jacobiPswf } from './relatives/jacobi';
export { type Mathieu, type MathieuOptions, mathieu } from './relatives/mathieu';
export {
  type MathieuRadial,
  type MathieuRadialOptions,
  type MathieuRadialValues,
  mathieuRadial,
} from './relatives/mathieu-radial';
export { type ProlateBasis, type ProlateBasisOptions, type ProlateOperator, prolateBasis } from './series/basis';
export { type ExtrapolateOptions, type Extrapolation, extrapolate } from './series/extrapolate';
export type { ProlateSeries } from './series/series';
export { type AdvectionOptions, type AdvectionSolution, solveAdvection } from './spectral/advection';
export { SPECTRAL_BASES, type SpectralBasisKind } from './spectral/bases';
export type { BoundaryCondition } from './spectral/boundary';
export { type ElementOptions, type ElementSolution, solveElements } from './spectral/elements';
export {
  birkhoffPreconditioner,
  type DifferentiationOptions,
  differentiationMatrix,
  type GalerkinMatrices,
  galerkinMatrices,
  type NodalMatrix,
  type SpectralBasis,
  type SpectralGridOptions,
  spectralBasis,
} from './spectral/matrices';
export type { Resolution, ResolutionOptions } from './spectral/resolution';
export type { SpectralFunction } from './spectral/solution';
export {
  type SturmLiouvilleOptions,
  type SturmLiouvilleSolution,
  solveSturmLiouville,
} from './spectral/sturm-liouville';
export { type Coefficient, solveTwoPoint, type TwoPointOptions, type TwoPointSolution } from './spectral/two-point';
