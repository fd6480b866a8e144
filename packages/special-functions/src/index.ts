/** @module @prolate/special-functions */

export type { BesselKind } from './bessel/connection';
export {
  type BesselOptions,
  besselI,
  besselJ,
  besselK,
  besselRun,
  besselRunScaled,
  besselY,
  type CylinderFunction,
  hankel1,
  hankel2,
} from './bessel/cylinder';
export { besselIKRunExponentiallyScaled, besselJYRun } from './bessel/integer-orders';
export type { BesselRun } from './bessel/run';
export {
  riccatiLogDerivatives,
  type SphericalBesselKind,
  type SphericalBesselOptions,
  sphericalBesselJ,
  sphericalBesselJRunScaled,
  sphericalBesselRun,
  sphericalBesselRunScaled,
  sphericalBesselY,
  sphericalHankel1,
  sphericalHankel1RunScaled,
  sphericalHankel2,
} from './bessel/spherical';
export { carlsonRC, carlsonRD, carlsonRF, carlsonRG, carlsonRJ } from './elliptic/carlson';
export { ellipticE, ellipticK } from './elliptic/complete';
export { ellipticPi, incompleteEllipticE, incompleteEllipticF, incompleteEllipticPi } from './elliptic/incomplete';
export { gamma, logGamma } from './gamma';
export { type AdaptiveRule, type AdaptiveRuleOptions, adaptiveGaussLegendre } from './gauss/adaptive';
export { gaussHermite, gaussJacobi, gaussLaguerre } from './gauss/classical';
export { jacobiRecurrence } from './gauss/jacobi-recurrence';
export { gaussLegendre, type QuadratureRule } from './gauss/legendre';
export {
  type LegendreArgument,
  type LegendreBasis,
  type LegendreValues,
  legendreBasis,
  legendreCoupling,
  type ScaledLegendreValues,
} from './legendre/basis';
export type { LegendreTable } from './legendre/degree-steps';
export { type FerrersOptions, ferrersFunctions, ferrersFunctionsScaled, ferrersP, ferrersQ } from './legendre/ferrers';
export {
  type AboveOne,
  type HarmonicIndices,
  oblateHarmonic,
  oblateHarmonics,
  oblateHarmonicsScaled,
  prolateHarmonic,
  prolateHarmonics,
  prolateHarmonicsScaled,
  toroidalHarmonic,
  toroidalHarmonics,
  toroidalHarmonicsScaled,
} from './legendre/harmonics';
export { sphericalHarmonic } from './legendre/spherical-harmonic';
export {
  type ParabolicCylinderOptions,
  type ParabolicCylinderRun,
  parabolicCylinderD,
  parabolicCylinderRun,
  parabolicCylinderRunScaled,
  parabolicCylinderU,
  parabolicCylinderV,
} from './parabolic/functions';
export { gaunt } from './wigner/gaunt';
export { type WignerBasis, wignerBasis, wignerSmallD } from './wigner/small-d';
export { type Wigner3jRun, wigner3j, wigner3jRun } from './wigner/three-j';
