// The whole repository as one package, `prolate`, for an install from git. Its `prepare` script builds this, with npm
// alone. Shared code goes into chunks, so that each error class exists once.
import { readdirSync } from 'node:fs';
import { defineConfig } from 'tsup';

const libraries = Object.fromEntries(readdirSync('packages').map((name) => [name, `packages/${name}/src/index.ts`]));

export default defineConfig({
  entry: { ...libraries, prolate: 'apps/cli/src/prolate.ts', 'sweep-thread': 'apps/cli/src/sweep/thread.ts' },
  tsconfig: 'tsconfig.sources.json',
  format: ['esm'],
  dts: { entry: libraries },
  clean: true,
  silent: true,
});
