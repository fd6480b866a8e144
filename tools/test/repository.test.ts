import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const root = new URL('../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, root), 'utf8');
const packages = readdirSync(new URL('packages', root));

test('the lockfile names no registry', () => {
  expect(read('pnpm-lock.yaml')).not.toMatch(/https?:|tarball:/);
});

test.each(packages)('%s exports the same names to import and to require', async (name) => {
  const imported = await import(new URL(`packages/${name}/dist/index.js`, root).href);
  const required = createRequire(root)(`./packages/${name}/dist/index.cjs`);
  expect(Object.keys(imported)).not.toHaveLength(0);
  expect(Object.keys(required).sort()).toEqual(Object.keys(imported).sort());
});

const pages = [
  'README.md',
  ...packages.map((name) => `packages/${name}/README.md`),
  'CONTRIBUTING.md',
  'apps/cli/README.md',
  'apps/demo/README.md',
  ...readdirSync(new URL('docs', root)).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
const examples = pages.flatMap((page) => [...read(page).matchAll(/```js\n(.*?)```/gs)].map(([, code]) => [page, code]));

test.each(pages)('the links in %s lead somewhere', (page) => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w\- ]/g, '')
      .trim()
      .replaceAll(' ', '-');
  const isBroken = (link) => {
    const target = new URL(link, new URL(page, root));
    if (!existsSync(target)) return true;
    return (
      target.hash !== '' &&
      !readFileSync(target, 'utf8')
        .match(/^#+ .*/gm)
        .map(anchorOf)
        .includes(target.hash.slice(1))
    );
  };
  expect([...read(page).matchAll(/\]\(([^):]+)\)/g)].map(([, link]) => link).filter(isBroken)).toEqual([]);
});

// A line `console.log(…); // 1.25…` promises the start of what it prints.
test.each(examples)('an example in %s prints what it says', (_page, code) => {
  const linked = code.replace(
    /'@prolate\/([^']+)'/g,
    (_, name) => `'${new URL(`packages/${name}/dist/index.js`, root)}'`,
  );
  const printed = execFileSync(process.execPath, ['--input-type=module', '--eval', linked], { encoding: 'utf8' })
    .trim()
    .split('\n');
  const promised = [...code.matchAll(/^console\.log\(.*\); \/\/ ([^…\n]*)/gm)].map(([, start]) => start);
  expect(printed.map((line, i) => line.slice(0, promised[i]?.length))).toEqual(promised);
});

test('the near-field example falls off from the tip, and has converged', () => {
  const output = execFileSync(process.execPath, [fileURLToPath(new URL('examples/near-field.mjs', root))], {
    encoding: 'utf8',
  });
  const values = [...output.matchAll(/= (\S+)/g)].map(([, value]) => Number(value));
  expect(values).toEqual(values.toSorted((a, b) => b - a));
  expect([values.length, values[0] > 1000, values.at(-1) < 1e-6]).toEqual([6, true, true]);
});

test('the hum example finds its two lines', () => {
  const output = execFileSync(process.execPath, [fileURLToPath(new URL('examples/mains-hum.mjs', root))], {
    encoding: 'utf8',
  });
  expect(output.match(/line: .*/g)).toEqual(['line: 2.00 at 49.93 Hz', 'line: 0.30 at 149.79 Hz']);
});

test('the holography example maps the line array better than its paper', () => {
  const script = fileURLToPath(new URL('examples/holography/paper.mjs', root));
  const output = execFileSync(process.execPath, [script, 'line', 'prolate'], { encoding: 'utf8' });
  expect(Number(/([\d.]+)% in the mean/.exec(output)?.[1])).toBeLessThan(1.3);
});

test('the library example keeps its Wronskian', () => {
  const output = execFileSync(process.execPath, [fileURLToPath(new URL('examples/radial-functions.mjs', root))], {
    encoding: 'utf8',
  });
  expect(Number(output.split('=').at(-1))).toBeCloseTo(1, 13);
});
