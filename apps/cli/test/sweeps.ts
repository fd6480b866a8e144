import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { folder } from './run';

export const SPHERES = {
  command: 'acoustic',
  radius: '1cm',
  boundary: ['rigid', 'pressure-release'],
  soundSpeed: 1500,
  frequency: '10kHz:60kHz:5kHz',
  scatteringAngle: [0, 90],
};
/** Some seconds of work, in small cases. */
export const FISH_TABLE = {
  command: 'acoustic',
  polar: '7cm',
  equatorial: '1cm',
  boundary: 'rigid',
  soundSpeed: 1500,
  frequency: '100kHz:200kHz:0.25kHz',
};

export function writeJob(name, job) {
  writeFileSync(join(folder, name), JSON.stringify(job));
  return name;
}

export function resultFiles(out) {
  const results = join(folder, out, 'results');
  return existsSync(results) ? readdirSync(results).map((name) => join(results, name)) : [];
}

/** The whole lines of all files. */
export const storedLines = (out) =>
  resultFiles(out).flatMap((path) => readFileSync(path, 'utf8').split('\n').slice(0, -1));

export async function until(what, holds) {
  for (let tries = 0; tries < 3600; tries++) {
    if (holds()) return;
    await setTimeout(50);
  }
  throw new Error(`waited in vain until ${what}`);
}
