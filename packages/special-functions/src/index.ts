export {
  sphericalBesselJ,
  sphericalBesselJRunScaled,
  sphericalBesselY,
  sphericalHankel1,
  sphericalHankel1RunScaled,
} from './bessel/spherical';
export {
  type LegendreArgument,
  type LegendreBasis,
  type LegendreValues,
  legendreBasis,
  legendreCoupling,
  type ScaledLegendreValues,
} from './legendre/basis';
export { gaussLegendre, type QuadratureRule } from './legendre/gauss';
