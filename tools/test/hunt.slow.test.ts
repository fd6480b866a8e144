// The first cases of each comparison of `npm run hunt`, and those that once found a fault.
import { afterAll, expect, test } from 'vitest';
import { COMPARISONS } from '../hunt/comparisons.mjs';
import { Isolated } from '../hunt/isolated.mjs';

const isolated = new Isolated(new URL('../hunt/comparisons.mjs', import.meta.url));
afterAll(() => isolated.close());

const FOUND = {
  'holography: the fit between the microphones against the true field': [40, 43, 53],
  'light: Mie for a sphere against the same in layers': [437, 538, 1123],
};

test.each(Object.keys(COMPARISONS))('%s', async (name) => {
  const indices = [...Array(COMPARISONS[name].isCostly ? 2 : 15).keys(), ...(FOUND[name] ?? [])];
  const outcomes = [];
  for (const index of indices)
    outcomes.push({ index, ...(await isolated.perform({ name, index }, { seconds: 300, megabytes: 4000 })) });
  expect(outcomes.filter(({ fault }) => fault)).toEqual([]);
  expect(outcomes.filter(({ refusal }) => refusal).length).toBeLessThanOrEqual(indices.length / 2);
});
