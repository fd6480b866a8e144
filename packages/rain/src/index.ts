/** @module @prolate/rain */

export type { DropDistribution } from './distribution';
export type { BeamOptions } from './drop';
export { type ItuAttenuation, type ItuOptions, ituAttenuation } from './itu-p838';
export { RAIN_LIMITS } from './limits';
export { AXIS_RATIO_LAWS, type AxisRatio, type AxisRatioLaw, axisRatioAt } from './shapes';
export { type DropScattering, dropScattering } from './single-drop';
export { type DropTable, type DropTableOptions, dropTable, type RainScattering, rainScattering } from './table';
export { WATER_MODELS, type WaterModel, type WaterOptions, waterIndex } from './water';
