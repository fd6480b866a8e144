import { defineConfig } from 'tsup';

// Every library package builds with this file, which tsup finds by walking up from the package.
export default defineConfig({ entry: ['src/index.ts'], format: ['esm', 'cjs'], dts: true, clean: true });
