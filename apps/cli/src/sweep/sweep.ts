// `prolate sweep`: checks the job against its folder, and solves or submits the cases that the folder lacks.

import { availableParallelism, constants } from 'node:os';
import { join, resolve } from 'node:path';
import { flagName } from '../input/options';
import { refuseUnused } from '../input/rules';
import { checkDestinations } from '../output/files';
import { printNote } from '../output/notes';
import { duration } from '../output/progress';
import { SLURM_FIELDS, type SweepOptions } from './fields';
import { claimFolder, MANIFEST, type Manifest } from './manifest';
import { countWhere, turnsOf, WHOLE } from './order';
import { type PortableJob, planOf, readPortableJob } from './plan';
import { hasFailed, isMissing, listProblems, problemsOf } from './report';
import { sweepOnSlurm } from './slurm';
import { shellWord } from './slurm-script';
import { REFUSED, StoredCases } from './stored';
import { runThreads } from './threads';

async function sweepHere(job: PortableJob, manifest: Manifest, options: SweepOptions): Promise<number> {
  const { out, shard = WHOLE, threads = availableParallelism() } = options;
  const stored = new StoredCases([out], manifest);
  const { states } = stored;
  const turns = turnsOf(states.length, shard);
  const count = (holds: (state: number) => boolean): number => countWhere(turns, (index) => holds(states[index]));
  const [total, missing, start] = [turns.length, count(isMissing), performance.now()];
  const progress = (): string => `${total - count(isMissing)} of ${total} cases are stored`;

  if (missing > 0) {
    const load = { threads: Math.min(threads, missing), total, missing };
    const signal = await runThreads({ job, manifest, folder: resolve(out), shard, states }, load).catch(
      (error: Error) => {
        error.message += `. ${progress()}, and the same command resumes`;
        throw error;
      },
    );
    if (signal) {
      printNote(`Stopped. ${progress()}, and the same command resumes.`);
      return 128 + constants.signals[signal];
    }
  }

  const failed = count(hasFailed);
  if (failed > 0) stored.takeInNewFiles();
  listProblems('Failed', problemsOf(stored, turns, hasFailed), failed);
  const time = duration((performance.now() - start) / 1000);
  printNote(`${progress()}: ${total - missing} from before, and ${missing} in ${time}. ${failed} failed.`);
  printNote(`For the table: prolate merge ${shellWord(out)}`);
  return count((state) => state === REFUSED) > 0 ? 2 : Math.min(failed, 1);
}

/** Returns the exit status. */
export async function sweep(path: string, options: SweepOptions): Promise<number> {
  if (options.slurm) refuseUnused(options, ['shard'], 'does not go with --slurm, whose tasks are the shards', flagName);
  else refuseUnused(options, Object.keys(SLURM_FIELDS), 'needs --slurm', flagName);
  const job = await readPortableJob(path);
  const { manifest } = await planOf(job);
  checkDestinations({ 'the manifest in --out': join(options.out, MANIFEST) }, [path]);
  if (options.slurm) return sweepOnSlurm({ path, job, manifest }, options);
  return sweepHere(job, claimFolder(options.out, manifest), options);
}
