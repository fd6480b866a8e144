import type { Noted } from '../reading';

/** Time records of equal length. */
export interface Recording extends Noted {
  readonly channels: Float64Array[];
  /** For each channel, as the file has them. They may be empty. */
  readonly names: string[];
  readonly units: string[];
  /** In hertz. A table without a column of times has none. */
  readonly sampleRate: number | undefined;
}
