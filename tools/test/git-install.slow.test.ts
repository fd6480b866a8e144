import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { COMPUTATIONS, computeBothWays, project, repository, run, scratch } from '../testing/installing.mjs';

let folder = '';

// The work tree is committed to a repository of its own, so that this tests what is here and not the last commit.
beforeAll(async () => {
  const copy = join(scratch, 'repository');
  const listed = await run(repository(''), 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const path of listed.split('\0').filter((path) => path && existsSync(repository(path))))
    cpSync(repository(path), join(copy, path));
  const git = (...args) => run(copy, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args);
  await git('init');
  await git('add', '--all');
  await git('commit', '--no-verify', '--no-gpg-sign', '--message', 'The work tree');
  folder = await project('user', `git+${pathToFileURL(copy)}`);
}, 600_000);

test.each(Object.entries(COMPUTATIONS))('prolate/%s computes by import and by require', async (name, computation) => {
  const printed = await computeBothWays(folder, `prolate/${name}`, computation);
  expect(printed.map((text) => text.slice(0, computation[2].length))).toEqual([computation[2], computation[2]]);
});

test('every subpath loads, and they share one class of errors', async () => {
  const imports = readdirSync(repository('packages')).map((name) => `import 'prolate/${name}';`);
  const code = `${imports.join('')} import { InputError } from 'prolate/core'; import { mie } from 'prolate/tmatrix';
    try { mie({}); } catch (error) { console.log(error instanceof InputError); }`;
  expect(await run(folder, process.execPath, '--input-type=module', '--eval', code)).toBe('true\n');
});

test('the command sweeps, plots and stores', async () => {
  const prolate = (line, ...args) =>
    run(folder, join(folder, 'node_modules/.bin/prolate'), ...line.split(' '), ...args);
  await prolate('sweep --out table', repository('examples/target-strength.yaml'));
  expect(await prolate('merge table')).toContain('-30.06994206');
  await prolate('tmatrix --radius 1um --refractive-index 1.5 --wavelength 5um,6um --save t.tmat.h5 --plot t.svg');
  expect(readdirSync(folder)).toEqual(expect.arrayContaining(['t.svg', 't.tmat.h5']));
});
