export { ACOUSTIC_LIMITS } from './limits';
export type { Fluid, Material } from './material';
export {
  type AcousticScatterer,
  type AcousticScattererOptions,
  acousticScatterer,
  type CrossSections,
} from './scatterer';
export type { TiltDistribution } from './tilt';
