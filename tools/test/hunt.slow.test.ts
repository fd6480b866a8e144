// The first cases of each comparison of `npm run hunt`, and those that once found a fault.
import { afterAll, expect, test } from 'vitest';
import { COMPARISONS } from '../hunt/comparisons.mjs';
import { Isolated } from '../hunt/isolated.mjs';

const isolated = new Isolated(new URL('../hunt/comparisons.mjs', import.meta.url));
afterAll(() => isolated.close());

const FOUND = {
  'acoustics: modal against null-field': [{ index: 176, isWhole: true }],
  'holography: the fit between the microphones against the true field': [{ index: 43 }, { index: 282 }],
  'light: Mie for a sphere against the same in layers': [{ index: 437 }, { index: 538 }],
  'light: spheroidal waves against null-field and discrete sources': [{ index: 170, isWhole: true }],
};

test.each(Object.keys(COMPARISONS))('%s', async (name) => {
  const tasks = [
    ...Array.from({ length: COMPARISONS[name].isCostly ? 2 : 15 }, (_, index) => ({ index })),
    ...(FOUND[name] ?? []),
  ];
  const outcomes = [];
  for (const task of tasks)
    outcomes.push({ ...task, ...(await isolated.perform({ name, ...task }, { seconds: 300, megabytes: 4000 })) });
  expect(outcomes.filter(({ fault }) => fault)).toEqual([]);
  expect(outcomes.filter(({ refusal }) => refusal).length).toBeLessThanOrEqual(tasks.length / 2);
});
