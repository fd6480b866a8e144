// Projects outside the checkout, as users of the packages would make them.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';

export const repository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const scratch = mkdtempSync(join(tmpdir(), 'prolate-install-'));
afterAll(() => rmSync(scratch, { recursive: true }), 120_000);

export async function run(cwd, program, ...args) {
  try {
    return (await promisify(execFile)(program, args, { cwd, maxBuffer: 1e8 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}${error.stdout}`);
  }
}

export async function project(name, ...specifiers) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specifiers);
  return folder;
}

/** For each headline package: an export, a number made with it, and the start of that number from an outside source. */
export const COMPUTATIONS = {
  'special-functions': ['besselJ', 'besselJ(0, 1)', '0.76519768655796'],
  'pswf-1d': ['mathieu', "mathieu({ kind: 'ce', n: 5, q: 21 }).characteristicValue", '37.4626132260'],
  'spheroidal-3d': [
    'spheroidalMode',
    "spheroidalMode({ kind: 'prolate', m: 0, n: 0, c: 100 }).eigenvalue",
    '99.2481011089',
  ],
  'slepian-fft': ['dpss', 'dpss({ length: 2, nw: 0.5, count: 1 }).concentrations[0]', '0.81830988618'],
  tmatrix: [
    'orientationAverage, tMatrix',
    "orientationAverage(tMatrix({ shape: { type: 'spheroid', polar: 10, equatorial: 0.5 }, refractiveIndex: 1.5, wavenumber: 1, tolerance: 1e-8 })).extinction",
    '1.2596557',
  ],
  // A monopole of unit pressure at 1 m has half of it at 2 m.
  nah: [
    'reconstruct',
    "Math.hypot(...Object.values(reconstruct({ microphones: [[1, 0, 0], [0, 1, 0], [0, 0, 1], [-1, 0, 0]], pressure: [1, 1, 1, 1], frequency: 100, soundSpeed: 343, density: 1.2, basis: { type: 'spherical', nMax: 0 } }).pressureAt([[0, 2, 0]])[0])) + 1e-6",
    '0.50000',
  ],
};

/** Checks the types of a computation as ESM and as CJS, and returns what each prints. */
export async function computeBothWays(folder, specifier, [names, expression]) {
  const stem = specifier.replace(/\W/g, '');
  const source = `import { ${names} } from '${specifier}';
declare const console: { log(value: number): void };
console.log(${expression});
// @ts-expect-error: the types must be there, and not be any.
export const misuse: string = ${names.split(',')[0]};
`;
  const files = [`${stem}.mts`, `${stem}.cts`];
  for (const file of files) writeFileSync(join(folder, file), source);
  await run(
    folder,
    repository('node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--lib',
    'es2022',
    ...files,
  );
  return Promise.all(files.map((file) => run(folder, process.execPath, file.replace(/ts$/, 'js'))));
}
