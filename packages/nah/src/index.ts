/** @module @prolate/nah */

export { type ArrayPlane, type ArrayPlaneOptions, arrayPlane, type PlaneGrid } from './array-plane';
export { type Band, type IncoherentField, incoherentSum, octaveBands } from './bands';
export type { ComplexVector, FieldPoint, LevelOptions, SoundField } from './field';
export { NAH_LIMITS } from './limits';
export {
  type ArrayOptions,
  type Hologram,
  type Reconstruction,
  type ReconstructOptions,
  reconstruct,
  reconstructSweep,
  type SweepOptions,
  TIME_CONVENTIONS,
  type TimeConvention,
} from './reconstruct';
export {
  hologramsFromRecords,
  joinPatches,
  type MeasuredHologram,
  type Patch,
  type RecordOptions,
} from './records/holograms';
export { FILTERS, PARAMETER_CHOICES, type Regularization } from './solver/regularization';
export type {
  Basis,
  CylindricalBasis,
  EquivalentSourceBasis,
  PlaneWaveBasis,
  SonahBasis,
  SphericalBasis,
  SpheroidalBasis,
} from './waves/basis';
export type { Choices } from './waves/wave-set';
