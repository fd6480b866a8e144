/** @module @prolate/acoustic-scattering */

export { type BornLimit, type BornOptions, bornLimit } from './approximations/born';
export { type RayleighLimit, type RayleighOptions, rayleighLimit } from './approximations/rayleigh';
export { type AcousticTMatrixOptions, acousticTMatrix } from './general/acoustic-t-matrix';
export { ACOUSTIC_LIMITS } from './limits';
export type { Fluid, Homogeneous, Material, Shell } from './material';
export type { AcousticScattererOptions } from './options';
export type { Contour } from './plane/contour';
export { acousticScatterer2d, type Scatterer2d, type Scatterer2dOptions } from './plane/scatterer';
export { type AcousticScatterer, acousticScatterer, type CrossSections } from './scatterer';
export {
  type AcousticMethod,
  type AcousticTMatrix,
  tMatrixElement,
  type Wave,
  type WaveBlock,
  type WaveName,
} from './t-matrix/blocks';
export { type CharacteristicMode, eigenphases, symmetryDefect, unitarityDefect } from './t-matrix/diagnostics';
export type { TiltDistribution } from './tilt';
export { type VekuaFunction, type VekuaOptions, type VekuaValue, vekuaFunction } from './vekua/functions';
export { type VekuaScattering, type VekuaScatteringOptions, vekuaScattering } from './vekua/solve';
