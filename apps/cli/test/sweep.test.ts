import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { turnsOf } from '../src/sweep/order';
import { folder, prolate, repository } from './run';
import { SPHERES, storedLines, writeJob } from './sweeps';

test('the shards of any sweep have each case once, and differ in size by at most one', () => {
  const property = fc.property(fc.integer({ min: 1, max: 500 }), fc.integer({ min: 1, max: 40 }), (cases, count) => {
    const shards = Array.from({ length: count }, (_, i) => turnsOf(cases, { index: i + 1, count }));
    const all = shards.flatMap(({ length, caseAt }) => Array.from({ length }, (_, turn) => caseAt(turn)));
    expect(all.sort((a, b) => a - b)).toEqual([...Array(cases).keys()]);
    expect(shards.every(({ length }) => Math.abs(length - cases / count) < 1)).toBe(true);
  });
  fc.assert(property, { seed: 10 });
});

test('shards in several folders merge to the table of one run, and a missing one is named', () => {
  const job = writeJob('spheres.json', SPHERES);
  expect(prolate(`sweep ${job} --out first --shard 1/2`).status).toBe(0);
  const partial = prolate('merge first --format json');
  const { rows, missing } = JSON.parse(partial.stdout);
  expect([partial.status, rows.length, missing.length]).toEqual([1, 22, 11]);
  expect(partial.stderr).toContain(
    `Missing: case ${missing[0].case}, boundary = rigid, frequency = ${missing[0].settings.frequency}`,
  );
  expect(partial.stderr).toContain('and 1 more');

  prolate(`sweep ${job} --out second --shard 2/2`);
  expect([storedLines('first').length, storedLines('second').length]).toEqual([11, 11]);
  expect(prolate('merge second first --format json')).toMatchObject({
    status: 0,
    stdout: prolate(`run ${job} --format json`).stdout,
  });
});

test('a sweep of format version 1 opens whole, without its job', () => {
  const fixture = repository('apps/cli/test/fixtures/sweep-version-1');
  const { stdout, stderr } = prolate(['merge', fixture]);
  expect(stdout).toBe(readFileSync(`${fixture}.csv`, 'utf8'));
  expect(stderr).toMatch(/Failed: case 1, .*above the limit/);

  cpSync(fixture, join(folder, 'later'), { recursive: true });
  writeFileSync(join(folder, 'later/sweep.json'), '{ "formatVersion": 2 }');
  expect(prolate('merge later')).toMatchObject({ status: 2, stderr: expect.stringContaining('needs a later release') });
});
