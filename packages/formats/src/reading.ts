// What all readers share: the check of their bytes, notes, and errors that say where.

import { checkLimit, describeValue, FormatError, InputError } from '@prolate/core';

export interface Noted {
  /** What the reader left out or took for granted, in sentences for the user. They may quote the file. */
  readonly notes: string[];
}

export function checkBytes(bytes: Uint8Array, most: number): Uint8Array {
  if (!(bytes instanceof Uint8Array))
    throw new InputError(`bytes must be a Uint8Array; received ${describeValue(bytes)}`);
  checkLimit('the size of the file in bytes', bytes.length, most);
  return bytes;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Lines and columns count from 1. */
export function faultAt(line: number, column: number | undefined, cause: string): FormatError {
  return new FormatError(`line ${line}${column === undefined ? '' : `, column ${column}`}: ${cause}`);
}
