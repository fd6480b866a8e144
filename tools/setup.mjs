// Installs the workspace, and with --build builds the command and its packages, on a machine that has only Node and npm.
// Everything goes to stderr, so that the output of the command that follows can be piped.
// With --quiet, a step speaks only if it fails.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const { values: flags } = parseArgs({ options: { build: { type: 'boolean' }, quiet: { type: 'boolean' } } });
const root = fileURLToPath(new URL('..', import.meta.url));
const modules = join(root, 'node_modules');

function run(command) {
  const { status, stdout, stderr } = spawnSync(command, {
    shell: true,
    cwd: root,
    stdio: flags.quiet ? ['ignore', 'pipe', 'pipe'] : ['ignore', 2, 2],
    // Turbo starts pnpm by name.
    env: { ...process.env, PATH: join(modules, '.bin') + delimiter + process.env.PATH, TURBO_TELEMETRY_DISABLED: '1' },
  });
  if (status === 0) return;
  process.stderr.write(`${stdout ?? ''}${stderr ?? ''}Set-up failed at: ${command}\n`);
  process.exit(1);
}

function install() {
  const lockHash = createHash('sha256')
    .update(readFileSync(join(root, 'pnpm-lock.yaml')))
    .digest('hex');
  const stamp = join(modules, '.installed-lockfile');
  // `npm install` rearranges node_modules, and leaves this file behind.
  const npmWasHere = existsSync(modules) && readdirSync(modules).includes('.package-lock.json');
  const signature = `${lockHash} ${npmWasHere ? readFileSync(join(modules, '.package-lock.json')).length : 0}`;
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === signature) return;

  process.stderr.write('Installing the dependencies…\n');
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  run(`npx --yes ${packageManager} install --frozen-lockfile --ignore-scripts --config.confirm-modules-purge=false`);
  writeFileSync(stamp, signature);
}

install();
if (flags.build) {
  if (!existsSync(join(root, 'apps/cli/dist'))) process.stderr.write('Building the packages…\n');
  run('turbo run build --filter=@prolate/cli... --output-logs=errors-only');
}
