// The rules on what the source of a package may import. docs/architecture.md gives the reasons.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

const LAYERS = {
  core: 0,
  fft: 1,
  linalg: 1,
  ode: 2,
  'special-functions': 3,
  geometry: 4,
  'pswf-1d': 4,
  'slepian-fft': 4,
  'spheroidal-3d': 4,
  'acoustic-scattering': 5,
  nah: 5,
  tmatrix: 5,
  formats: 6,
  rain: 6,
};
const MAY_USE_THIRD_PARTIES = ['fft', 'formats'];

function faultOf(specifier, file, { folder, name, isApp, dependencies }) {
  if (specifier.startsWith('.')) {
    return relative(folder, resolve(dirname(file), specifier)).startsWith('..') && 'reaches outside its package';
  }
  if (specifier.startsWith('node:')) return !isApp && 'is not in browsers; only the apps may use Node';
  const [, dependency, subpath] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier);
  if (!(dependency in dependencies)) return 'is not among the dependencies in package.json';
  if (!dependency.startsWith('@prolate/'))
    return !isApp && !MAY_USE_THIRD_PARTIES.includes(name) && 'is a third-party package';
  if (subpath !== '') return 'is not the public entry of its package';
  return !isApp && !(LAYERS[dependency.slice('@prolate/'.length)] < LAYERS[name]) && 'is not in a lower layer';
}

/** A line for each import under `root` that breaks a rule. */
export function layerFaults(root) {
  const faults = [];
  for (const group of ['packages', 'apps'].filter((name) => existsSync(join(root, name)))) {
    for (const name of readdirSync(join(root, group))) {
      const folder = join(root, group, name);
      const isApp = group === 'apps';
      if (!isApp && !(name in LAYERS)) faults.push(`${group}/${name} has no layer in tools/layers.mjs`);
      const { dependencies = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
      for (const entry of readdirSync(join(folder, 'src'), { recursive: true }).filter((path) =>
        path.endsWith('.ts'),
      )) {
        const file = join(folder, 'src', entry);
        for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8'), true, true).importedFiles) {
          const fault = faultOf(fileName, file, { folder, name, isApp, dependencies });
          if (fault) faults.push(`${relative(root, file)}: "${fileName}" ${fault}`);
        }
      }
    }
  }
  return faults;
}
