import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const repository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export const PROGRAM = repository('apps/cli/dist/prolate.js');

/** The built command runs in a scratch folder. */
export const folder = mkdtempSync(join(tmpdir(), 'prolate-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** @param args a list, or one text that is split at its spaces. */
export function prolate(args, options = {}) {
  const list = typeof args === 'string' ? args.split(' ') : args;
  return spawnSync(process.execPath, [PROGRAM, ...list], {
    cwd: folder,
    encoding: 'utf8',
    timeout: 50_000,
    maxBuffer: 1e8,
    ...options,
  });
}

export const rowsOf = (args) => JSON.parse(prolate(`${args} --format json`).stdout).rows;

export const FISH = 'acoustic --polar 7cm --equatorial 1cm --sound-speed 1477.3';
