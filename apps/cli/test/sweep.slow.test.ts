import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, existsSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, PROGRAM, prolate, repository } from './run';
import { FISH_TABLE, resultFiles, SPHERES, storedLines, until, writeJob } from './sweeps';

cpSync(repository('examples/data'), join(folder, 'data'), { recursive: true });
const tableOf = (job) => prolate(['run', job, '--format', 'csv']).stdout;
const LIGHT = { radius: '100nm', wavelength: ['500nm', '600nm'] };

test.each(
  [
    { command: 'spheroidal', kind: 'prolate', m: [0, 200], n: [1, 700], c: [0.01, 2], xi: [1, 1.5] },
    { command: 'spheroidal', kind: 'oblate', m: 0, n: 0, c: ['1+2i', '3-1i'], eta: 0.5 },
    { command: 'pswf', c: [5, 10], n: [1, 3], zeros: true },
    { command: 'quadrature', c: [5, 10] },
    { command: 'dpss', length: [16, 20], nw: [2, 3] },
    { command: 'psd', file: 'data/hum.wav', nw: [2, 4], maxFrequency: 20 },
    { command: 'tmatrix', ...LIGHT, material: 'data/gold.yml', scatteringAngle: [0, 90] },
    { command: 'cluster', ...LIGHT, z: [0, '400nm'], refractiveIndex: 1.5 },
    { command: 'rain', frequency: ['3GHz', '5GHz'], rainRate: [0, 5] },
    { command: 'nah', file: 'data/loudspeakers.csv', length: '40cm', grid: 4, points: true },
  ].map((job, i) => [job.command, job, `each-${i}`]),
)('a sweep of %s merges to the table of its run', (_command, options, out) => {
  const job = writeJob('each.json', options);
  const { status, stderr } = prolate(['sweep', job, '--out', out]);
  const notes = stderr.trim().split('\n');
  expect([status, notes]).toEqual([0, [...new Set(notes)]]);
  expect(prolate(['merge', out])).toMatchObject({ status: 0, stdout: tableOf(job) });
});

test('after Ctrl-C, a kill and a torn record, the same command loses and repeats nothing', async () => {
  const args = ['sweep', writeJob('fish.json', FISH_TABLE), '--out', 'fish'];
  for (const [signal, ending] of [
    ['SIGINT', [130, null]],
    ['SIGKILL', [null, 'SIGKILL']],
  ]) {
    const before = storedLines('fish');
    const child = spawn(process.execPath, [PROGRAM, ...args], { cwd: folder, stdio: 'ignore' });
    const ended = once(child, 'exit');
    await until('some cases are stored', () => storedLines('fish').length > before.length + 5);
    child.kill(signal);
    expect(await ended).toEqual(ending);
    expect(storedLines('fish')).toEqual(expect.arrayContaining(before));
  }
  const torn = resultFiles('fish').find((path) => statSync(path).size > 50);
  truncateSync(torn, statSync(torn).size - 30);
  const kept = storedLines('fish');
  expect(kept.length).toBeLessThan(400);
  expect(prolate(args)).toMatchObject({ status: 0, stderr: expect.stringContaining(`${kept.length} from before`) });
  expect(storedLines('fish')).toHaveLength(401);
  expect(prolate('merge fish').stdout).toBe(tableOf('fish.json'));
});

test('a digit that changed on the disk is noticed, and its case is solved again', () => {
  const job = writeJob('spheres.json', SPHERES);
  prolate(`sweep ${job} --out damaged --threads 1`);
  const [path] = resultFiles('damaged');
  writeFileSync(path, readFileSync(path, 'utf8').replace('0.01,', '0.02,'));
  expect(prolate('merge damaged')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('1 of its lines are damaged'),
  });
  expect(prolate(`sweep ${job} --out damaged`).stderr).toContain('21 from before');
  expect(prolate('merge damaged').stdout).toBe(tableOf(job));
});

test('a changed option or input file is refused, and another spelling is not', () => {
  const gold = { command: 'tmatrix', ...LIGHT, material: 'own-gold.yml' };
  cpSync(join(folder, 'data/gold.yml'), join(folder, 'own-gold.yml'));
  const sweep = (job, out = 'gold') => prolate(['sweep', writeJob('gold.json', job), '--out', out]);
  sweep(gold);
  const lines = storedLines('gold');
  expect(
    sweep({ wavelength: '0.5um:0.6um:0.1um', material: 'data/gold.yml', radius: 1e-7, command: 'tmatrix' }).status,
  ).toBe(0);
  expect(sweep({ ...gold, radius: '101nm' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('differs in radius;'),
  });
  appendFileSync(join(folder, 'own-gold.yml'), '# edited\n');
  expect(sweep(gold)).toMatchObject({ status: 2, stderr: expect.stringContaining('differs in material;') });
  sweep(gold, 'edited');
  expect(prolate('merge gold edited').status).toBe(2);
  expect(storedLines('gold')).toEqual(lines);
});

test('a case that does not converge is stored with its reason, and the others go on', () => {
  const args = [
    'sweep',
    writeJob('tight.json', { ...SPHERES, tolerance: [1e-30, 1e-6], frequency: '10kHz' }),
    '--out',
    'tight',
  ];
  for (const earlier of [0, 4]) {
    const { status, stderr } = prolate(args);
    expect(stderr).toMatch(
      new RegExp(`Failed: case 0, boundary = rigid, tolerance = 1e-30: .*${earlier} from before.* 2 failed`, 's'),
    );
    expect(status).toBe(1);
  }
  const { rows, failed } = JSON.parse(prolate('merge tight --format json').stdout);
  expect([rows.length, failed.map(({ code }) => code)]).toEqual([4, ['CONVERGENCE', 'CONVERGENCE']]);
});

test('a disk that takes no more is one clear line, and the sweep resumes later', () => {
  const job = writeJob('many.json', { ...SPHERES, frequency: '1kHz:100kHz:1kHz' });
  const limited = ['-c', 'ulimit -f 16; exec "$@"', 'sh', process.execPath, PROGRAM, 'sweep', job, '--out', 'full'];
  const { status, stderr } = spawnSync('sh', limited, { cwd: folder, encoding: 'utf8' });
  expect(stderr).toMatch(/^prolate: .*cannot write .*largest size.* of 200 cases are stored.*resumes\n$/);
  expect(status).toBe(1);
  prolate(`sweep ${job} --out full`);
  expect(prolate('merge full').stdout).toBe(tableOf(job));
  if (existsSync('/dev/full')) expect(prolate('merge full --out /dev/full').stderr).toContain('the disk is full');
});

test('saved T-matrices get a file for each case, which the table names', () => {
  const job = writeJob('saved.json', {
    command: 'tmatrix',
    ...LIGHT,
    refractiveIndex: [1.3, 1.5],
    save: 'ball.tmat.h5',
  });
  expect(prolate(`sweep ${job} --out saved`).status).toBe(0);
  const last = JSON.parse(prolate('merge saved --format json').stdout).rows.at(-1);
  const [loaded] = JSON.parse(prolate(`tmatrix --load saved/${last.file} --format json`).stdout).rows;
  expect(loaded.extinction / last.extinction).toBeCloseTo(1, 12);
});

test.each([
  ['--out x --shard 0/2', /i from 1 to n/],
  ['--out x --shard 3/2', /i from 1 to n/],
  ['--out x --threads 0', /from 1 to 1024/],
  ['--out x --time 5', /needs --slurm/],
  ['--out x --slurm --dry-run --partition a\n#SBATCH', /--partition must be/],
  ['--out spheres.json', /not a folder/],
  ['--threads 1', /--out is missing/],
])('sweep %j is refused before anything is stored', (flags, message) => {
  const { status, stderr } = prolate(`sweep ${writeJob('spheres.json', SPHERES)} ${flags}`);
  expect([status, stderr, existsSync(join(folder, 'x'))]).toEqual([2, expect.stringMatching(message), false]);
});

test('the script of a dry run keeps odd names as text, and runs as it stands', () => {
  const out = `it's "$(touch hit)"\n\`touch hit\` *`;
  const job = writeJob(`a 'job'; $HOME.json`, SPHERES);
  const flags = '--slurm --dry-run --tasks 3 --partition short --time 1:00:00 --memory 2G'.split(' ');
  const script = () => prolate(['sweep', job, '--out', out, ...flags]).stdout;
  const first = script();
  expect(first).toMatch(/--array=1-3\n.*--partition=short\n.*--time=1:00:00\n.*--mem=2G\n/s);
  expect(existsSync(join(folder, out))).toBe(false);
  expect(spawnSync('sh', { input: first, cwd: folder, env: { SLURM_ARRAY_TASK_ID: '2' } }).status).toBe(0);
  expect([storedLines(out).length, existsSync(join(folder, 'hit'))]).toEqual([7, false]);
  expect(script()).toContain('--array=1,3\n');
});
