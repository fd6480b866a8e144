// The flags of `sweep` and `merge`.

import { z } from 'zod';
import { oneOf, path, reals, single, toggle, wholeBetween } from '../input/fields';
import type { OptionsOf } from '../input/options';

/** Slurm reads these from lines of a script, where only plain words are safe. */
const word = (pattern: RegExp, wanted: string) => z.string().regex(pattern, `must be ${wanted}`).optional();

export const SLURM_FIELDS = {
  tasks: single(reals(wholeBetween(1, 1000)))
    .optional()
    .describe('the size of the job array (default: 16)'),
  partition: word(/^[\w.+][\w.,+-]*$/, 'names of letters, digits and _.+-, between commas').describe('for Slurm'),
  account: word(/^[\w.+][\w.@+-]*$/, 'a name of letters, digits and _.@+-').describe('for Slurm'),
  time: word(/^(\d+-)?\d+(:\d+){0,2}$/, 'minutes, hours:minutes:seconds or days-hours').describe(
    'the limit of each task, as in 2:00:00',
  ),
  memory: word(/^\d+([KMGT]B?)?$/i, 'a size such as 4G').describe('of each task, as in 4G'),
  dryRun: toggle().describe('print the scripts, and submit and store nothing'),
};

export const SWEEP_FIELDS = {
  out: path().describe('the folder that holds the results'),
  threads: single(reals(wholeBetween(1, 1024)))
    .optional()
    .describe('(default: all cores, or 1 in each task on Slurm)'),
  shard: z
    .string()
    .transform((text) => (/^(\d{1,7})\/(\d{1,7})$/.exec(text) ?? []).slice(1).map(Number))
    .refine(([index, count]) => index >= 1 && index <= count, 'must be i/n with i from 1 to n, as in 2/8')
    .transform(([index, count]) => ({ index, count }))
    .optional()
    .describe('do only part i of n, as in 2/8'),
  slurm: toggle().describe('submit a job array, and a merge that waits for it'),
  ...SLURM_FIELDS,
};

export const MERGE_FIELDS = {
  out: path().optional().describe('write the table to this file'),
  format: oneOf(['csv', 'json']).optional().describe('csv or json (default: by the ending of --out, or else csv)'),
  listAll: toggle().describe('name all the cases that failed or are missing, and not only the first ten of each'),
};

export type SweepOptions = OptionsOf<typeof SWEEP_FIELDS>;
export type MergeOptions = Partial<OptionsOf<typeof MERGE_FIELDS>>;
