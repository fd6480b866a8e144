import { defineConfig } from 'tsup';

export default defineConfig({ entry: ['src/prolate.ts'], format: ['esm'], clean: true });
