// Files of measurements whose format is not known beforehand.

import { checkOptions, describeValue, FormatError, InputError } from '@prolate/core';
import { FORMAT_LIMITS } from '../limits';
import { checkBytes } from '../reading';
import { TABLE_OPTIONS, type TableOptions } from '../table/table';
import type { Recording } from './recording';
import { readSignalTable } from './signal-table';
import { uffRecording } from './uff/measurements';
import { readUff } from './uff/read';
import { readWav } from './wav';

export type MeasurementFormat = 'wav' | 'uff' | 'xml' | 'table';

/** By the first bytes of a file, or else by the ending of its name. Anything else counts as a table. */
export function measurementFormat(bytes: Uint8Array, name = ''): MeasurementFormat {
  if (typeof name !== 'string') throw new InputError(`name must be a text; received ${describeValue(name)}`);
  // Without its zeros and its mark, the ASCII of UTF-16 reads like that of any other encoding.
  const ascii = checkBytes(bytes, FORMAT_LIMITS.maxBinaryBytes)
    .subarray(0, 400)
    .filter((byte) => byte > 0 && byte < 0x80);
  const start = String.fromCharCode(...ascii);
  if (/^(RIFF|RIFX|RF64)/.test(start)) return 'wav';
  if (/^\s*</.test(start)) return 'xml';
  if (/^\s*-1\s+(15|18|58b?|82|151|164|2411)\s+\S/.test(start) && /^ {4}-1/m.test(start)) return 'uff';
  if (/\.(uff|unv|uff58)$/i.test(name)) return 'uff';
  return /\.wav$/i.test(name) ? 'wav' : 'table';
}

export interface RecordingOptions extends TableOptions {
  /** Of the file. Its ending tells the format where the first bytes do not. */
  readonly name?: string;
}

/** Reads time records from WAV, UFF or a table. The options of a table are ignored for the other two. */
export function readRecording(bytes: Uint8Array, options: RecordingOptions = {}): Recording {
  const { name, ...tableOptions } = checkOptions('options', options, ['name', ...TABLE_OPTIONS]);
  const format = measurementFormat(bytes, name);
  if (format === 'xml') throw new FormatError('this is XML, and records are read from WAV, UFF or a table');
  if (format !== 'uff') return format === 'wav' ? readWav(bytes) : readSignalTable(bytes, tableOptions);
  const uff = readUff(bytes);
  const recording = uffRecording(uff);
  return { ...recording, notes: [...uff.notes, ...recording.notes] };
}
