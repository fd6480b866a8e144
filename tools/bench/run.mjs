// Runs the workloads in packages/*/bench beside their peers, on one thread.
//
// Usage: npm run bench -- [--peers FILE] [PACKAGE... | sweep]
// FILE holds the times of peers that were built and run by hand, as JSON: { workload: { peer: milliseconds } }.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';

import { benchSweep } from './sweep.mjs';

const { values: flags, positionals: wanted } = parseArgs({
  allowPositionals: true,
  options: { peers: { type: 'string' } },
});
const here = fileURLToPath(new URL('.', import.meta.url));
const packages = join(here, '../../packages');

function scipyTimes(name, blasName, environment) {
  const { status, stdout } = spawnSync('python3', [join(here, 'scipy_peers.py'), name, blasName], {
    // Without the malloc settings NumPy maps its scratch space anew in every call, which some hosts make very slow.
    env: {
      ...process.env,
      OPENBLAS_NUM_THREADS: '1',
      MALLOC_MMAP_MAX_: '0',
      MALLOC_TRIM_THRESHOLD_: '4000000000',
      ...environment,
    },
  });
  if (status === 0) return JSON.parse(stdout);
  console.error('NumPy and SciPy are left out: python3 with both did not run.');
  return {};
}

const digits = (value) => String(Number(value.toPrecision(3)));

function verdict(speedUp, target) {
  if (target === undefined) return '';
  return `, target ${digits(target)}: ${speedUp >= target ? 'met' : 'MISSED'}`;
}

function report({ title, targets = {}, maxMegabytes }, { first, time, megabytes }, peerTimes) {
  const memory =
    maxMegabytes && `, peak ${megabytes.toFixed(0)} MB${megabytes < maxMegabytes ? '' : `: over ${maxMegabytes}`}`;
  console.log(`  ${title}: ${digits(time)} ms (first call ${digits(first)} ms${memory ?? ''})`);
  for (const peer of new Set([...Object.keys(targets), ...Object.keys(peerTimes)])) {
    const speedUp = peerTimes[peer] / time;
    const result = speedUp
      ? `${digits(peerTimes[peer])} ms, speed-up ${digits(speedUp)}${verdict(speedUp, targets[peer])}`
      : 'not run';
    console.log(`      ${peer}: ${result}`);
  }
}

console.log(`${cpus()[0]?.model}, Node ${process.versions.node}. A speed-up is the peer's time over ours.`);
const byHand = flags.peers ? JSON.parse(readFileSync(flags.peers, 'utf8')) : {};

for (const name of wanted.length > 0 ? wanted : [...readdirSync(packages), 'sweep']) {
  if (name === 'sweep') {
    console.log('\nsweep');
    benchSweep();
    continue;
  }
  const folder = join(packages, name, 'bench');
  if (!existsSync(folder) && wanted.length === 0) continue;
  console.log(`\n${name}`);
  const outside = [
    name === 'linalg' && process.arch === 'x64'
      ? scipyTimes(name, 'OpenBLAS AVX2', { OPENBLAS_CORETYPE: 'Haswell' })
      : {},
    scipyTimes(name, 'OpenBLAS, its own choice of kernels', { OPENBLAS_CORETYPE: undefined }),
    byHand,
  ];
  for (const file of readdirSync(folder).map((entry) => join(folder, entry))) {
    for (const workload of (await import(pathToFileURL(file))).default) {
      const result = JSON.parse(execFileSync(process.execPath, [join(here, 'measure.mjs'), file, workload.id]));
      report(workload, result, Object.assign({}, ...outside.map((times) => times[workload.id]), result.peerTimes));
    }
  }
}
