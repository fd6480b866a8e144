/** @module @prolate/tmatrix */

export { type ClusterOptions, cluster } from './cluster/cluster';
export { clusterTMatrix } from './cluster/common-origin';
export type { Cluster } from './cluster/fields';
export type { SolvedParticle } from './cluster/foldy-lax';
export type { ClusterParticle } from './cluster/layout';
export {
  type EnergyBalance,
  energyBalance,
  type Reciprocity,
  reciprocity,
  tMatrixDifference,
} from './diagnostics/laws';
export {
  type Extremes,
  type StabilityOptions,
  type StabilityStep,
  type StabilityStudy,
  stabilityStudy,
} from './diagnostics/stability';
export { TMATRIX_LIMITS } from './limits';
export type { Block, Pairing, WaveClass } from './matrix/blocks';
export { denseTMatrix, denseWaves, rotateTMatrix, tMatrixElement, type Wave } from './matrix/elements';
export { type DenseOptions, tMatrixFromDense } from './matrix/from-dense';
export type { Elements, TMatrix } from './matrix/t-matrix';
export { type NearField, type NearFieldOptions, nearField } from './near-field/near-field';
export { amplitudeMatrix, farField, phaseMatrix, type ScatteringGeometry } from './observables/amplitude';
export {
  type CrossSections,
  crossSections,
  type OrientationAverage,
  orientationAverage,
} from './observables/cross-sections';
export type { GaussianBeam, Illumination, Polarization } from './observables/illumination';
export {
  type ScatteringExpansion,
  type ScatteringMatrix,
  scatteringExpansion,
  scatteringMatrix,
} from './observables/scattering-matrix';
export type { AmplitudeMatrix } from './observables/stokes';
export { type DrudeLorentzModel, drudeLorentzIndex } from './particle/drude-lorentz';
export type { LengthUnit, Light, LightOptions } from './particle/light';
export type { RefractiveIndex } from './particle/material';
export type { GradedIndex, ParticleLayer, ParticleOptions } from './particle/particle';
export {
  type ShapeMatrices,
  type ShapeMatrixOptions,
  type SplitIntegralOptions,
  shapeMatrices,
} from './shape-matrix/shape-matrices';
export type { SizeDistribution } from './sizes/distribution';
export { type SizeAverage, type SizeAverageOptions, sizeAverage } from './sizes/size-average';
export { type TMatrixOptions, tMatrix } from './solve';
export type { AccuracyOptions } from './solver/accuracy';
export { type Method, TMATRIX_METHODS } from './solver/method-names';

export { type Mie, type MieOptions, mie } from './sphere/mie';
export type { Diagonal } from './sphere/series';
export { type Extraction, type ExtractionOptions, tMatrixExtraction } from './spheroidal/extraction';
export { type SpheroidalTMatrix, toSphericalBasis, toSpheroidalBasis } from './spheroidal/t-matrix';
export type { SourceFamily } from './surface/source-layout';
export type { ComplexVector, Field } from './waves/field';
