import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const repository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/** The built command runs in a scratch folder. */
export const folder = mkdtempSync(join(tmpdir(), 'prolate-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** @param args a list, or one text that is split at its spaces. */
export function prolate(args) {
  const list = typeof args === 'string' ? args.split(' ') : args;
  return spawnSync(process.execPath, [repository('apps/cli/dist/prolate.js'), ...list], {
    cwd: folder,
    encoding: 'utf8',
    timeout: 50_000,
  });
}

export const rowsOf = (args) => JSON.parse(prolate(`${args} --format json`).stdout).rows;

export const FISH = 'acoustic --polar 7cm --equatorial 1cm --sound-speed 1477.3';
