// `npm run demo`: builds the demo and serves it on this machine. It takes --port and --host.
// The API reference takes longer than the rest, so it is made while the pages are already there.
import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build, preview } from 'vite';

const root = fileURLToPath(new URL('.', import.meta.url));
const options = { port: { type: 'string', default: '4173' }, host: { type: 'string', default: 'localhost' } };
const { port, host } = parseArgs({ options }).values;

await build({ root, logLevel: 'warn' });
const server = await preview({ root, appType: 'mpa', preview: { port: Number(port), host } });
console.log(`The demo is at ${server.resolvedUrls.local[0] ?? server.resolvedUrls.network[0]}`);
spawn('npm run --silent api', { cwd: root, shell: true, stdio: ['ignore', 'ignore', 'inherit'] }).on(
  'exit',
  (status) => {
    console.log(status === 0 ? 'The API reference is ready too.' : 'The API reference could not be made.');
  },
);
