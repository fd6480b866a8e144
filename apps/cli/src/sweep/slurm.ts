// Submits the shards that have missing cases as a job array, and a merge after them.

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError } from '@prolate/core';
import { makeFolder, writeAtomically } from '../output/files';
import { printNote } from '../output/notes';
import type { SweepOptions } from './fields';
import { claimFolder, existingManifest, JOB_COPY, type Manifest, TABLE } from './manifest';
import { merge } from './merge';
import { countWhere, turnsOf } from './order';
import type { PortableJob } from './plan';
import { arrayScript, mergeScript, type Submission } from './slurm-script';
import { MISSING, StoredCases } from './stored';

const USUAL_TASKS = 16;

function callSlurm(program: string, args: readonly string[], options: { input?: string; cwd?: string } = {}): string {
  const { error, status, stdout, stderr } = spawnSync(program, args, { ...options, encoding: 'utf8' });
  if (status === 0) return stdout.trim();
  const isAbsent = (error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT';
  throw new Error(
    isAbsent
      ? `${program} was not found; run this where Slurm is installed, or add --dry-run`
      : `${program} failed: ${stderr?.trim() || error?.message}`,
  );
}

/** Returns the number of the job. Its log goes to the folder that it is submitted from. */
function submit(input: string, cwd: string): string {
  const answer = callSlurm('sbatch', ['--parsable'], { input, cwd });
  const [, id] = /^(\d+)(;.*)?$/m.exec(answer) ?? [];
  if (id === undefined) throw new Error(`sbatch gave no number of a job, but "${answer}"`);
  return id;
}

function refuseWhileQueued(name: string): void {
  const [id] = callSlurm('squeue', [
    '--noheader',
    `--name=${name}`,
    '--states=PENDING,RUNNING,SUSPENDED',
    '--format=%F',
  ]).split('\n');
  if (id !== '')
    throw new InputError(`this sweep is still in the queue; wait for it, or end it with \`scancel ${id}\``);
}

/** Returns the exit status. */
export async function sweepOnSlurm(
  { path, job, manifest }: { readonly path: string; readonly job: PortableJob; readonly manifest: Manifest },
  options: SweepOptions,
): Promise<number> {
  const out = resolve(options.out);
  const name = `prolate-${createHash('sha256')
    .update(out + manifest.fingerprint)
    .digest('hex')
    .slice(0, 8)}`;
  if (!options.dryRun) refuseWhileQueued(name);
  const { states } = new StoredCases([out], existingManifest(out, manifest) ?? manifest);
  const shardCount = Math.min(options.tasks ?? USUAL_TASKS, states.length);
  const missingIn = (index: number): number =>
    countWhere(turnsOf(states.length, { index, count: shardCount }), (one) => states[one] === MISSING);
  const shards = Array.from({ length: shardCount }, (_, i) => i + 1).filter((index) => missingIn(index) > 0);
  const tablePath = join(out, TABLE);
  if (shards.length === 0) {
    printNote('No case is missing, so there is nothing to submit.');
    return options.dryRun ? 0 : merge([out], { out: tablePath });
  }

  // Tasks read a copy of the job, so that the original may be edited while they wait.
  const jobPath = options.dryRun ? resolve(path) : join(out, JOB_COPY);
  const program = [process.execPath, realpathSync(process.argv[1])];
  const submission: Submission = { ...options, out, name, program, jobPath, tablePath, shardCount, shards };
  if (options.dryRun) {
    process.stdout.write(
      `${arrayScript(submission)}\n# The merge is a script of its own:\n${mergeScript(submission, 'ID_OF_THE_ARRAY')}`,
    );
    return 0;
  }
  claimFolder(out, manifest);
  writeAtomically(jobPath, [JSON.stringify(job), '\n']);
  const logs = join(out, 'logs');
  makeFolder(logs);
  const arrayId = submit(arrayScript(submission), logs);
  printNote(`Job ${arrayId} runs ${shards.length} of ${shardCount} shards. Its logs go to ${logs}`);
  printNote(`Job ${submit(mergeScript(submission, arrayId), logs)} then writes ${tablePath}`);
  return 0;
}
