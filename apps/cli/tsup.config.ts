import { defineConfig } from 'tsup';

export default defineConfig({
  entry: { prolate: 'src/prolate.ts', 'sweep-thread': 'src/sweep/thread.ts' },
  format: ['esm'],
  clean: true,
});
