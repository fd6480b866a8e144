// The whole `prolate sweep` command: its gain from a second core, and its memory as the cases grow.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const program = fileURLToPath(new URL('../../apps/cli/dist/prolate.js', import.meta.url));
const PRINT_PEAK = `data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))`;

function measured(folder, ...args) {
  const start = performance.now();
  const printed = execFileSync(process.execPath, ['--import', PRINT_PEAK, program, ...args], {
    cwd: folder,
    stdio: 'pipe',
  });
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Math.round(String(printed).trim().split('\n').at(-1) / 1024),
  };
}

function sweep(job, threads) {
  const folder = mkdtempSync(join(tmpdir(), 'prolate-bench-'));
  try {
    writeFileSync(join(folder, 'job.json'), JSON.stringify(job));
    const solving = measured(folder, 'sweep', 'job.json', '--out', 'out', '--threads', String(threads));
    return { ...solving, merging: measured(folder, 'merge', 'out', '--out', 'table.csv') };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function benchSweep() {
  const fish = {
    command: 'acoustic',
    polar: '7cm',
    equatorial: '1cm',
    boundary: 'rigid',
    soundSpeed: 1477.3,
    frequency: '0.25kHz:400kHz:0.25kHz',
    incidence: '0:90:10',
  };
  const ice = {
    command: 'tmatrix',
    polar: '0.5um:1.5um:0.02um',
    equatorial: '0.7um',
    refractiveIndex: 1.311,
    wavelength: '400nm:1000nm:10nm',
  };
  const jobs = {
    '1600 frequencies of a fish': fish,
    '4000 of them': { ...fish, frequency: '0.1kHz:400kHz:0.1kHz' },
    '3111 ice spheroids': ice,
    '6161 of them': { ...ice, polar: '0.5um:1.5um:0.01um' },
  };
  for (const [title, job] of Object.entries(jobs)) {
    const [one, two] = [1, 2].map((threads) => sweep(job, threads).seconds);
    console.log(
      `  ${title}: ${one.toFixed(1)} s on one thread, ${two.toFixed(1)} s on two: ${(one / two).toFixed(2)}, target 1.7`,
    );
  }
  for (const radii of [1, 10, 100, 1000]) {
    const spheres = {
      command: 'acoustic',
      radius: `1001um:${1000 + radii}um:1um`,
      boundary: 'rigid',
      wavenumber: '1:1000:1',
    };
    const { seconds, megabytes, merging } = sweep(spheres, 2);
    console.log(
      `  ${1000 * radii} spheres: ${seconds.toFixed(1)} s and ${megabytes} MB; the merge ${merging.seconds.toFixed(1)} s and ${merging.megabytes} MB`,
    );
  }
}
