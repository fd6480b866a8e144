/** @module @prolate/spheroidal-3d */

export type { Normalization } from './angular/normalization';
export { angularSecondKind, type SecondKindAngular } from './angular/second-kind';
export { SPHEROIDAL_LIMITS } from './arguments';
export type { AngularMode, AngularOptions } from './classical/angular-mode';
export { type GeneralizedOptions, generalizedAngularMode } from './classical/generalized';
export { type HarmonicOptions, spheroidalHarmonic } from './classical/harmonic';
export { type SpheroidalCoordinates, type SpheroidalPoint, spheroidalCoordinates } from './coordinates';
export type { SpheroidalKind } from './family';
export { spheroidalMode } from './mode';
export { spheroidalModes } from './modes';
export type {
  AngularValues,
  Column,
  Columns,
  FirstKindValues,
  ModeOptions,
  ModesOptions,
  RadialArgument,
  RadialValues,
  ScaledFirstKindValues,
  ScaledRadialValues,
  SpheroidalMode,
  SpheroidalModes,
} from './types';
export {
  type VectorComponents,
  type VectorWaves,
  type VectorWavesOptions,
  vectorSpheroidalWaves,
  type WavePoint,
} from './vector-waves';
