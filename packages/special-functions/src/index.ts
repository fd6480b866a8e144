export { besselIKRunExponentiallyScaled, besselJYRun } from './bessel/integer-orders';
export {
  sphericalBesselJ,
  sphericalBesselJRunScaled,
  sphericalBesselY,
  sphericalHankel1,
  sphericalHankel1RunScaled,
} from './bessel/spherical';
export { ellipticE, ellipticK } from './elliptic';
export { gamma, logGamma } from './gamma';
export { gaussLaguerre } from './gauss-laguerre';
export { type AdaptiveRule, type AdaptiveRuleOptions, adaptiveGaussLegendre } from './legendre/adaptive';
export {
  type LegendreArgument,
  type LegendreBasis,
  type LegendreValues,
  legendreBasis,
  legendreCoupling,
  type ScaledLegendreValues,
} from './legendre/basis';
export { gaussLegendre, type QuadratureRule } from './legendre/gauss';
export { type WignerBasis, wignerBasis, wignerSmallD } from './wigner/small-d';
export { type Wigner3jRun, wigner3j, wigner3jRun } from './wigner/three-j';
