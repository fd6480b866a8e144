import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startSlurm } from './private-slurm';
import { folder, prolate } from './run';
import { FISH_TABLE, storedLines, until, writeJob } from './sweeps';

test('on Slurm, a cancelled task alone is submitted again, and the table is that of a local run', async () => {
  const { env, call, stop } = await startSlurm();
  onTestFinished(async () => {
    call('scancel', '--partition=short');
    await stop();
  });
  const out = `Bob's "table" $HOME 100%j`;
  const job = writeJob(`a 'job'.json`, FISH_TABLE);
  const flags = '--slurm --tasks 4 --partition short --time 10 --memory 500M'.split(' ');
  const submit = () => prolate(['sweep', job, '--out', out, ...flags], { env });
  const drained = () => until('the queue is empty', () => call('squeue', '--noheader') === '');
  const table = () => readFileSync(join(folder, out, 'table.csv'), 'utf8');

  // Nothing starts until the test has looked at the queue.
  call('scontrol', 'update', 'PartitionName=short', 'State=DOWN');
  const [, array, merge] = /Job (\d+) runs 4 of 4.*Job (\d+) then/s.exec(submit().stderr);
  expect(call('squeue', '--noheader', `--job=${array}`, '--format=%P %l %m')).toBe('short 10:00 500M');
  expect(submit()).toMatchObject({ status: 2, stderr: expect.stringContaining(`scancel ${array}`) });
  call('scancel', `${array}_3`);
  call('scontrol', 'update', 'PartitionName=short', 'State=UP');
  await drained();
  expect(readFileSync(join(folder, out, `logs/slurm-${merge}.out`), 'utf8')).toContain('0 failed and 100 are missing');

  expect(submit().stderr).toContain('runs 1 of 4');
  await drained();
  expect(storedLines(out)).toHaveLength(401);
  expect(table()).toBe(prolate(['run', job, '--format', 'csv']).stdout);
  expect(submit().stderr).toContain('nothing to submit');
});
