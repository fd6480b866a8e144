import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '@prolate/core';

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
function makeFolder(path: string): void {
  if (existsSync(path)) return;
  makeFolder(dirname(path));
  mkdirSync(path);
}

/** Replaces a file whole or not at all, and returns its absolute path. A device or a pipe is simply written to. */
export function writeAtomically(given: string, contents: string | Uint8Array): string {
  const path = locate(given);
  const draft = isSpecial(path) ? path : `${path}.${process.pid}.partial`;
  try {
    makeFolder(dirname(path));
    writeFileSync(draft, contents, { flush: draft !== path });
    if (draft !== path) renameSync(draft, path);
  } catch (error) {
    if (draft !== path) rmSync(draft, { force: true });
    throw new Error(`cannot write ${path}: ${(error as Error).message}`);
  }
  return path;
}
