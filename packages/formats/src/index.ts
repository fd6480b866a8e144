/** @module @prolate/formats */

export { readAcoularCalibration, readAcoularGeometry } from './acoustics/acoular';
export {
  type MeasurementFormat,
  measurementFormat,
  type RecordingOptions,
  readRecording,
} from './acoustics/any-format';
export { type HologramOptions, type Holograms, readHologramTable } from './acoustics/hologram-table';
export { type PositionOptions, type Positions, readPositionTable } from './acoustics/position-table';
export type { Recording } from './acoustics/recording';
export { readSignalTable } from './acoustics/signal-table';
export type { UffFunction, UffPlace } from './acoustics/uff/function';
export { uffHolograms, uffPositions, uffRecording } from './acoustics/uff/measurements';
export { readUff, type Uff, type UffNode, type UffOptions } from './acoustics/uff/read';
export { readWav } from './acoustics/wav';
export { FORMAT_LIMITS } from './limits';
export type { MeshFile } from './meshes/builder';
export { readObj } from './meshes/obj';
export { readStl } from './meshes/stl';
export { type Material, readMaterial } from './optics/material';
export { readTmatH5, type TmatH5 } from './optics/tmat-h5/read';
export { type TmatH5Options, writeTmatH5 } from './optics/tmat-h5/write';
export type { Noted } from './reading';
export type { TableOptions } from './table/table';
export { writeCsv } from './table/write-csv';
export { type DecodedText, type DecodeOptions, decodeText, type TextEncoding } from './text/decode';
export { readYaml } from './text/yaml';
