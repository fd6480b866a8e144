// The two batch scripts of a sweep. Paths stand only in their commands, where the shell's quotes keep them text.

import type { SweepOptions } from './fields';

export interface Submission extends SweepOptions {
  readonly name: string;
  /** Node and the script that it runs. All paths are absolute. */
  readonly program: readonly string[];
  readonly jobPath: string;
  readonly tablePath: string;
  readonly shardCount: number;
  /** Those to run, in rising order. */
  readonly shards: readonly number[];
}

export function shellWord(text: string): string {
  return /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** As in 1-3,7. */
function ranges(numbers: readonly number[]): string {
  const starts = numbers.filter((number, i) => numbers[i - 1] !== number - 1);
  const ends = numbers.filter((number, i) => numbers[i + 1] !== number + 1);
  return starts.map((start, i) => (start === ends[i] ? start : `${start}-${ends[i]}`)).join(',');
}

function script(
  { partition, account, time, memory, program }: Submission,
  own: object,
  args: readonly string[],
  tail = '',
): string {
  const directives = Object.entries({ ...own, partition, account, time, mem: memory }).flatMap(([key, value]) =>
    value === undefined ? [] : `#SBATCH --${key}=${value}\n`,
  );
  return `#!/bin/sh\n${directives.join('')}exec ${[...program, ...args].map(shellWord).join(' ')}${tail}\n`;
}

export function arrayScript(submission: Submission): string {
  const { name, shards, shardCount, threads = 1, jobPath, out } = submission;
  return script(
    submission,
    { 'job-name': name, array: ranges(shards), 'cpus-per-task': threads },
    ['sweep', jobPath, '--out', out, '--threads', String(threads)],
    ` --shard "$SLURM_ARRAY_TASK_ID/${shardCount}"`,
  );
}

/** It waits for the end of all tasks and not for their success, so that it can name what is missing. */
export function mergeScript(submission: Submission, arrayId: string): string {
  const { name, out, tablePath } = submission;
  return script(submission, { 'job-name': `${name}-merge`, dependency: `afterany:${arrayId}` }, [
    'merge',
    out,
    '--out',
    tablePath,
  ]);
}
