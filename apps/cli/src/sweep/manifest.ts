// sweep.json: what a folder of results belongs to. It holds all that a merge needs, so that stored results open without
// their job, and whatever the commands become. docs/sweeps.md has the format.

import { existsSync, linkSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { FormatError, InputError } from '@prolate/core';
import { z } from 'zod';
import { combinationAt, countOf } from '../commands/cases';
import { writeAtomically } from '../output/files';
import type { Row } from '../output/table';

export const FORMAT_VERSION = 1;
export const MAX_CASES = 1e7;

// The names in the folder of a sweep.
export const MANIFEST = 'sweep.json';
export const JOB_COPY = 'job.json';
export const RESULTS = 'results';
export const MATRICES = 'matrices';
export const TABLE = 'table.csv';

const columns = z.array(z.object({ key: z.string(), unit: z.string().optional() }));
const schema = z.object({
  formatVersion: z.literal(FORMAT_VERSION),
  release: z.string(),
  engine: z.string(),
  command: z.string(),
  /** Of the command and the digests. */
  fingerprint: z.string(),
  /** Of the value of each option, or of the contents of the file that it names. */
  digests: z.record(z.string(), z.string()),
  inputs: columns,
  outputs: columns,
  /** The cases are numbered through their combinations, the last list fastest. */
  lists: z
    .record(z.string(), z.array(z.union([z.number(), z.string()])).min(1))
    .refine((lists) => countOf(lists) <= MAX_CASES),
});

export type Manifest = z.output<typeof schema>;

export function readManifest(folder: string): Manifest {
  const path = join(folder, MANIFEST);
  if (!existsSync(path)) throw new InputError(`${folder} holds no sweep: it has no ${MANIFEST}`);
  let stored: { formatVersion?: unknown } | null;
  try {
    stored = JSON.parse(readFileSync(path, 'utf8'));
  } catch (error) {
    throw new FormatError(`${path} cannot be read: ${(error as Error).message}`);
  }
  const version = stored?.formatVersion;
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new FormatError(`${path} has the format version ${version}, which needs a later release of Prolate`);
  }
  const { data, error } = schema.safeParse(stored);
  if (error) throw new FormatError(`${path} is damaged at ${error.issues[0].path.join('.') || 'its start'}`);
  return data;
}

/** Refuses to mix the results of two jobs, and says where they differ. */
export function checkSameJob(stored: Manifest, other: Manifest, place: string): void {
  const isNumberedAlike = JSON.stringify(stored.lists) === JSON.stringify(other.lists);
  if (stored.fingerprint === other.fingerprint && isNumberedAlike) return;
  const keys = Object.keys({ ...stored.digests, ...other.digests }).filter(
    (key) => stored.digests[key] !== other.digests[key],
  );
  const difference = stored.command === other.command ? keys.join(', ') || 'the order of its cases' : 'its command';
  throw new InputError(
    `${place} belongs to another job, which differs in ${difference}; each job needs a folder of its own`,
  );
}

/** The manifest that the folder has already, which must be that of the same job. */
export function existingManifest(folder: string, own: Manifest): Manifest | undefined {
  const taken = [RESULTS, MATRICES, JOB_COPY, TABLE].find((name) => existsSync(join(folder, name)));
  if (!existsSync(join(folder, MANIFEST))) {
    if (taken === undefined) return undefined;
    throw new InputError(`${folder} has ${taken} and no ${MANIFEST}; a sweep needs that name for itself`);
  }
  const stored = readManifest(folder);
  checkSameJob(stored, own, folder);
  return stored;
}

/** Of several processes that start together, only one can make the link. */
function publishOnce(draft: string, path: string): void {
  try {
    linkSync(draft, path);
  } catch {
    // Some file systems have no links.
    if (!existsSync(path)) renameSync(draft, path);
  }
}

/** Returns the manifest that holds from now on. */
export function claimFolder(folder: string, own: Manifest): Manifest {
  const earlier = existingManifest(folder, own);
  if (earlier) return earlier;
  writeAtomically(join(folder, MANIFEST), [JSON.stringify(own), '\n'], publishOnce);
  return existingManifest(folder, own) as Manifest;
}

/** What sets a case apart from the others. */
export function settingsOf({ lists }: Manifest, index: number): Row {
  return Object.fromEntries(Object.entries(combinationAt(lists, index)).filter(([key]) => lists[key].length > 1));
}
