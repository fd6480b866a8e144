import { readdirSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { Isolated } from '../hunt/isolated.mjs';
import { describe, SUBJECTS } from '../hunt/junk/all.mjs';

const isolated = new Isolated(new URL('../hunt/junk/all.mjs', import.meta.url));
afterAll(() => isolated.close());

// The arithmetic of core follows IEEE and checks nothing, and its guards are what all the others refuse with.
test.each(readdirSync(new URL('../../packages', import.meta.url)).filter((name) => name !== 'core'))(
  'every function of %s has its trials',
  async (name) => {
    const exported = Object.entries(await import(`../../packages/${name}/dist/index.js`));
    expect(exported.filter(([key, value]) => typeof value === 'function' && !SUBJECTS[`${name}/${key}`])).toEqual([]);
  },
);

test.each(Object.keys(SUBJECTS))('%s refuses junk with an error of ours, or gives no NaN', async (subject) => {
  const faults = [];
  for (const trial of SUBJECTS[subject]()) {
    const { fault } = await isolated.perform(trial, { seconds: 120, megabytes: 1500 });
    if (fault) faults.push(`${describe(trial)}: ${fault}`);
  }
  expect(faults).toEqual([]);
});
