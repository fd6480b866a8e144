// From the options of a job to its cases and its manifest. The main thread and each of the others do this alike.

import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { checkLimit } from '@prolate/core';
import { denseEngine } from '@prolate/linalg';
import { version } from '../../package.json';
import { COMMANDS } from '../commands/all';
import type { Command, Job } from '../commands/command';
import { isPath } from '../input/fields';
import { InputFiles } from '../input/files';
import { readJob } from '../input/job';
import { keyName, OUTPUT_FIELDS, parseOptions } from '../input/options';
import { printNote } from '../output/notes';
import type { Cell, Column } from '../output/table';
import { FORMAT_VERSION, MAX_CASES, type Manifest } from './manifest';

/** The contents of a job file, with no options of output and no relative paths to its inputs. */
export type PortableJob = { readonly command: string } & Readonly<Record<string, unknown>>;

export interface Plan {
  readonly job: Job;
  readonly manifest: Manifest;
}

const digestOf = (value: unknown): string => createHash('sha256').update(JSON.stringify(value)).digest('hex');

export async function readPortableJob(path: string): Promise<PortableJob> {
  const files = new InputFiles();
  const { command, options } = await readJob(path, COMMANDS, files);
  const entries = Object.entries(options).flatMap(([key, value]) => {
    if (Object.hasOwn(OUTPUT_FIELDS, key)) {
      printNote(`A sweep leaves out ${key}: its table comes from \`prolate merge\`.`);
      return [];
    }
    const isInput = key !== 'save' && Object.hasOwn(command.fields, key) && isPath(command.fields[key]);
    return [[key, isInput && typeof value === 'string' && value !== '' ? resolve(files.folder, value) : value]];
  });
  return { command: command.name, ...Object.fromEntries(entries) };
}

/** A complex number or a pair of indices becomes text. */
function labelOf(value: unknown): Cell {
  if (typeof value !== 'object' || value === null) return value as Cell;
  if ('re' in value && 'im' in value) return `${value.re}${Number(value.im) < 0 ? '' : '+'}${value.im}i`;
  return Object.entries(value)
    .map(([key, part]) => `${key} ${part}`)
    .join(' and ');
}

export async function planOf({ command: name, ...given }: PortableJob): Promise<Plan> {
  const command = COMMANDS.find((known) => known.name === name) as Command;
  const options = parseOptions(command.fields, given, keyName);
  const files = new InputFiles();
  const job = await command.prepare(options, keyName, files);
  checkLimit('the number of cases in a sweep', job.cases.count, MAX_CASES);

  // Values count and not their spelling, so that 38kHz is 38000, and a file may move.
  const keys = Object.keys(options)
    .filter((key) => options[key] !== undefined && options[key] !== false)
    .sort();
  const digests = Object.fromEntries(
    keys.map((key) => [key, files.digests.get(options[key] as string) ?? digestOf(options[key])]),
  );
  const stored = (columns: readonly Column[]): Manifest['inputs'] => columns.map(({ key, unit }) => ({ key, unit }));
  return {
    job,
    manifest: {
      formatVersion: FORMAT_VERSION,
      release: version,
      engine: denseEngine(),
      command: name,
      fingerprint: digestOf([name, digests]),
      digests,
      inputs: stored(job.inputs),
      outputs: stored([...job.outputs, ...(job.save ? [{ key: 'file' }] : [])]),
      lists: Object.fromEntries(
        Object.entries(job.cases.lists).map(([key, values = []]) => [key, values.map(labelOf)]),
      ),
    },
  };
}
