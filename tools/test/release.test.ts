import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { apiReport } from '../api-report.mjs';

const root = new URL('../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, root), 'utf8');
const names = readdirSync(new URL('packages', root));
const manifests = [...names.map((name) => `packages/${name}`), 'apps/cli'].map((folder) =>
  JSON.parse(read(`${folder}/package.json`)),
);

test('the build has the API of the report; after a deliberate change, `npm run api` renews it', () => {
  const committed = readdirSync(new URL('api', root)).map((name) => [name, read(`api/${name}`)]);
  expect(apiReport()).toEqual(Object.fromEntries(committed));
});

test.each(manifests)('$name describes itself to npm', (manifest) => {
  expect(manifest).toMatchObject({
    license: 'MIT',
    description: expect.stringMatching(/\w \w/),
    files: expect.arrayContaining(['dist']),
  });
  expect(manifest.keywords.length).toBeGreaterThan(2);
  expect(manifest.sideEffects).toBe(manifest.bin ? undefined : false);
});

test('the root package has a subpath for each library, and all their outside dependencies', () => {
  const umbrella = JSON.parse(read('package.json'));
  const outside = manifests
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => !name.startsWith('@prolate/'));
  expect(umbrella.dependencies).toEqual(Object.fromEntries(outside));
  expect(Object.keys(umbrella.exports)).toEqual([...names, 'package.json'].map((name) => `./${name}`));
  expect(umbrella.version).toBe(manifests.at(-1).version);
});
