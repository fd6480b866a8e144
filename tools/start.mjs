// `npm start`: the command line of this checkout. With no arguments it runs the first example.
import { fileURLToPath } from 'node:url';

if (process.argv.length === 2) {
  process.argv.push('run', fileURLToPath(new URL('../examples/target-strength.yaml', import.meta.url)));
}
await import('../apps/cli/dist/prolate.js');
