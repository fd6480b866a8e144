import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '@prolate/core';
import { printNote } from './notes';

function isSpecial(path: string): boolean {
  return existsSync(path) && !statSync(path).isFile();
}

/** The absolute path, with a link followed so that its target is replaced and not the link. */
function locate(path: string): string {
  return existsSync(path) && !isSpecial(path) ? realpathSync(path) : resolve(path);
}

function whyUnwritable(path: string): string | undefined {
  let existing = path;
  while (!existsSync(existing)) existing = dirname(existing);
  const isFolder = statSync(existing).isDirectory();
  if (isFolder === (existing === path)) return isFolder ? 'it is a folder' : `${existing} is not a folder`;
  try {
    accessSync(isFolder || isSpecial(path) ? existing : dirname(path), constants.W_OK);
    return undefined;
  } catch {
    return 'there is no permission to write there';
  }
}

/** Finds out before a long computation whether its results, given by the name of their option, can be kept. */
export function checkDestinations(
  paths: Readonly<Record<string, string | undefined>>,
  inputs: readonly string[],
): void {
  const owners = new Map(inputs.map((input) => [locate(input), `the input ${input}`]));
  for (const [name, given] of Object.entries(paths)) {
    if (given === undefined) continue;
    const path = locate(given);
    const reason = owners.has(path) ? `it would overwrite ${owners.get(path)}` : whyUnwritable(path);
    if (reason !== undefined) throw new InputError(`${name} cannot be ${given}: ${reason}`);
    owners.set(path, `the file of ${name}`);
  }
}

/** Node's own recursive mkdir never returns on a file system that refuses new folders with ENOENT. */
export function makeFolder(path: string): void {
  if (existsSync(path)) return;
  makeFolder(dirname(path));
  try {
    mkdirSync(path);
  } catch (error) {
    // Another shard may have made it meanwhile.
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
}

const WRITE_FAULTS: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file has reached the largest size that is allowed',
  EACCES: 'there is no permission to write there',
};

/** Says in plain words why the system refused a write. Any other error is passed on. */
export function writeError(path: string, error: unknown): unknown {
  const { code = '', syscall, message } = error as NodeJS.ErrnoException;
  return syscall === undefined ? error : new Error(`cannot write ${path}: ${WRITE_FAULTS[code] ?? message}`);
}

export type Chunks = Iterable<string | Uint8Array> & object;

/**
 * Replaces a file whole or not at all, and returns its absolute path. A device or a pipe is simply written to.
 * @param publish moves the finished draft to its place.
 */
export function writeAtomically(
  given: string,
  chunks: Chunks,
  publish: (draft: string, path: string) => void = renameSync,
): string {
  const path = locate(given);
  const draft = isSpecial(path) ? undefined : `${path}.${randomUUID().slice(0, 8)}.partial`;
  try {
    makeFolder(dirname(path));
    const descriptor = openSync(draft ?? path, 'w');
    try {
      for (const chunk of chunks) writeFileSync(descriptor, chunk);
      if (draft) fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    if (draft) publish(draft, path);
  } catch (error) {
    throw writeError(path, error);
  } finally {
    if (draft && existsSync(draft)) rmSync(draft);
  }
  return path;
}

/** To a file, whose place is then told, or else to the standard output. */
export async function save(what: string, path: string | undefined, chunks: Chunks): Promise<void> {
  if (path !== undefined) return printNote(`The ${what} is in ${writeAtomically(path, chunks)}`);
  for (const chunk of chunks) if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
}
