// The files that a command reads. Their errors and notes get the name of the file.

import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { checkLimit, FormatError, InputError, LimitError } from '@prolate/core';
import { FORMAT_LIMITS, type Noted } from '@prolate/formats';
import { printNote } from '../output/notes';

function readBytes(path: string, most: number): Uint8Array {
  try {
    const status = statSync(path);
    // A pipe, as in `prolate run /dev/stdin`, is welcome; a device may never end.
    if (!status.isFile() && !status.isFIFO() && !status.isSocket()) throw new InputError(`${path} is not a file`);
    checkLimit(`the size of ${path} in bytes`, status.size, most);
    return readFileSync(path);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw error;
    throw new InputError(`cannot read ${path}: ${code === 'ENOENT' ? 'there is no such file' : code}`);
  }
}

export class InputFiles {
  /** All that were read. No output may overwrite one. */
  readonly paths: string[] = [];
  /** The SHA-256 of each, by the name that it was given under. */
  readonly digests = new Map<string, string>();
  /** What a relative path starts from. */
  folder = '';

  async read<Result extends Noted>(
    given: string,
    reader: (bytes: Uint8Array, path: string) => Result | Promise<Result>,
    most: number = FORMAT_LIMITS.maxBinaryBytes,
  ): Promise<Result> {
    const path = isAbsolute(given) ? given : join(this.folder, given);
    const bytes = readBytes(path, most);
    this.paths.push(path);
    this.digests.set(given, createHash('sha256').update(bytes).digest('hex'));
    try {
      const result = await reader(bytes, path);
      for (const note of result.notes) printNote(`${path}: ${note}`);
      return result;
    } catch (error) {
      if (error instanceof FormatError || error instanceof LimitError)
        error.message = `${path}${error.message.startsWith('line ') ? ',' : ':'} ${error.message}`;
      throw error;
    }
  }
}
