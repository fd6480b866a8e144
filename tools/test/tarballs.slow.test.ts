import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { COMPUTATIONS, computeBothWays, project, repository, run, scratch } from '../testing/installing.mjs';

const names = readdirSync(repository('packages'));
const folderOf = (name) => repository(name === 'cli' ? 'apps/cli' : `packages/${name}`);
const tarballOf = (name) => join(scratch, `${name}.tgz`);

function withDependencies(name) {
  const { dependencies = {} } = JSON.parse(readFileSync(join(folderOf(name), 'package.json'), 'utf8'));
  const siblings = Object.keys(dependencies).flatMap((key) => /^@prolate\/(.*)/.exec(key)?.[1] ?? []);
  return [...new Set([name, ...siblings.flatMap(withDependencies)])];
}

const installed = (name, folder = name) => project(folder, ...withDependencies(name).map(tarballOf));

beforeAll(async () => {
  for (const name of [...names, 'cli'])
    await run(folderOf(name), repository('node_modules/.bin/pnpm'), 'pack', '--out', tarballOf(name));
}, 300_000);

test.each(names)('the tarball of %s has its licence, and types that resolve in every mode', async (name) => {
  expect(
    await run(scratch, repository('tools/node_modules/.bin/attw'), '--no-definitely-typed', tarballOf(name)),
  ).toContain('No problems found');
  const contents = (await run(scratch, 'tar', '-tzf', tarballOf(name))).trim().split('\n');
  expect(contents.filter((path) => !path.startsWith('package/dist/')).sort()).toEqual([
    'package/LICENSE',
    'package/README.md',
    'package/package.json',
  ]);
});

test.each(Object.entries(COMPUTATIONS))(
  '%s installs alone, and computes by import and by require',
  async (name, computation) => {
    const printed = await computeBothWays(await installed(name), `@prolate/${name}`, computation);
    expect(printed.map((text) => text.slice(0, computation[2].length))).toEqual([computation[2], computation[2]]);
  },
);

test('the command installs, and sweeps', async () => {
  const folder = await installed('cli');
  const prolate = (...args) => run(folder, join(folder, 'node_modules/.bin/prolate'), ...args);
  await prolate('sweep', repository('examples/target-strength.yaml'), '--out', 'table');
  expect(await prolate('merge', 'table')).toContain('-30.06994206');
});

// docs/speed.md gives the sizes. These bounds leave a fifth of room, and any further family of functions would break them.
test.each([
  ['besselJ', 'special-functions', 11_500, /Legendre|Wigner|parabolic/i],
  ['dpss', 'slepian-fft', 15_000, /WebAssembly|jackknife|tikhonov/i],
])('a bundle of %s alone holds little else', async (name, from, mostBytes, strangers) => {
  const resolveDir = await installed(from, name);
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from '@prolate/${from}';`, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const [{ text, contents }] = outputFiles;
  console.log(`${name}: ${contents.length} bytes, ${gzipSync(contents).length} gzipped`);
  expect(text).not.toMatch(strangers);
  expect(contents.length).toBeLessThan(mostBytes);
});
