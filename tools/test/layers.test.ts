import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { layerFaults } from '../layers.mjs';

function faultsOf(folder, source) {
  const root = mkdtempSync(join(tmpdir(), 'prolate-layers-'));
  const dependencies = { '@prolate/core': '*', '@prolate/geometry': '*', yaml: '*' };
  mkdirSync(join(root, folder, 'src'), { recursive: true });
  writeFileSync(join(root, folder, 'package.json'), JSON.stringify({ dependencies }));
  writeFileSync(join(root, folder, 'src/index.ts'), source);
  const faults = layerFaults(root);
  rmSync(root, { recursive: true });
  return faults;
}

test.each([
  ["import '@prolate/geometry';", /not in a lower layer/],
  ["export type { X } from '@prolate/core/src/errors';", /not the public entry/],
  ["import '../../core/src/index';", /outside its package/],
  ["await import('node:fs');", /only the apps/],
  ["import 'yaml';", /third-party/],
  ["import '@prolate/ode';", /not among the dependencies/],
])('a package may not say %s', (source, reason) => {
  expect(faultsOf('packages/spheroidal-3d', source)).toEqual([expect.stringMatching(reason)]);
});

test('lower layers are allowed, an app may use anything it declares, and a new package needs a layer', () => {
  expect(faultsOf('packages/linalg', "import '@prolate/core'; import './own';")).toEqual([]);
  expect(faultsOf('apps/cli', "import '@prolate/geometry'; import 'yaml'; import 'node:fs';")).toEqual([]);
  expect(faultsOf('packages/new', '')).toEqual([expect.stringMatching(/no layer/)]);
});
