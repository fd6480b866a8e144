import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const packages = fileURLToPath(new URL('../../packages', import.meta.url));

export default defineConfig({
  // Relative addresses, so that the files work in any folder of any host.
  base: './',
  // The public entry of each package, in source form: the demo then starts without waiting for the packages' builds.
  resolve: { alias: [{ find: /^@prolate\/(.+)$/, replacement: `${packages}/$1/src/index.ts` }] },
  worker: { format: 'es' },
  // The HDF5 library is one script of 4 MB, which only a download of .tmat.h5 loads.
  build: { target: 'es2022', chunkSizeWarningLimit: 5000 },
});
