import { spawnSync } from 'node:child_process';
import { lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FISH, folder, prolate, repository } from './run';

const read = (name) => readFileSync(join(folder, name), 'utf8');
const JOB =
  'command: acoustic\npolar: 70000µm\nequatorial: 1cm\nboundary: rigid\nsoundSpeed: 1477.3\nfrequency: [12kHz, 38kHz]\n';
const FLAGS = `${FISH} --boundary rigid --frequency 12kHz,38kHz`;

function runJob(contents, ...flags) {
  writeFileSync(join(folder, 'job.yaml'), contents);
  return prolate(['run', 'job.yaml', ...flags]);
}

describe('a job file', () => {
  const expected = prolate(`${FLAGS} --format csv`).stdout;

  test.each([
    ['plain', JOB],
    ['with a byte-order mark and CRLF', `\ufeff${JOB.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\ufeff${JOB}`, 'utf16le')],
    ['in a Windows code page', Buffer.from(JOB, 'latin1')],
    ['with no-break spaces', JOB.replaceAll(' ', '\u00a0')],
    ['with a format that the flag overrides', `${JOB}format: json\n`],
    [
      'in JSON',
      '{\n\t"command": "acoustic", "polar": 0.07, "equatorial": 1e-2, "boundary": "rigid",\n\t"soundSpeed": 1477.3, "frequency": "12e3:38e3:26e3"\n}',
    ],
  ])('%s gives what the flags give', (_name, contents) => {
    expect(expected.split('\n')).toHaveLength(4);
    expect(runJob(contents, '--format', 'csv').stdout).toBe(expected);
  });

  const aliases = Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`).join('\n');
  test.each([
    [JOB.replace('soundSpeed', 'sound-speed'), /unknown option "sound-speed"; did you mean "soundSpeed"/],
    [JOB.replace('1477.3', '1477,3'), /soundSpeed must have a point for decimals/],
    [JOB.replace('1477.3', '.nan'), /soundSpeed must be a finite number/],
    [JOB.replace('1477.3', ''), /soundSpeed must be/],
    [JOB.replace('1cm', '-1cm'), /equatorial must be above 0/],
    [JOB.replace('command: acoustic\n', ''), /command is missing/],
    [`${JOB}polar: 1\n`, /FormatError: job.yaml, line 7, column 1: .*unique/],
    [`${JOB}---\n${JOB}`, /line 7, column 1: a file holds one document/],
    [`${JOB}"\\e[2J": 1\n`, /unknown option "\\u001b\[2J"/],
    [`a0: &a0 x\n${aliases}`, /FormatError: .*alias/],
    ['['.repeat(50000), /LimitError.*nesting/],
    ['', /FormatError/],
    ['#'.repeat(2e6), /LimitError/],
    [`${JOB}out: job.yaml\n`, /would overwrite the input job.yaml/],
  ])('that is wrong is refused in one line (%#)', (contents, message) => {
    const { status, stdout, stderr } = runJob(contents);
    expect([status, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
    expect(stderr).toMatch(message);
  });

  test('has its published schema up to date', () => {
    expect(prolate('schema').stdout).toBe(readFileSync(repository('apps/cli/job.schema.json'), 'utf8'));
  });

  test.each(readdirSync(repository('examples')).filter((name) => /(?<!^package)\.(yaml|json)$/.test(name)))(
    'examples/%s runs and draws',
    (name) => {
      expect(prolate(['run', repository(`examples/${name}`)]).status).toBe(0);
      expect(read(`out/${name.replace(/\.\w+$/, '.svg')}`)).toMatch(/^<svg .*<\/svg>\n$/s);
    },
  );
});

describe('output', () => {
  test('goes to a new folder, in the format of its ending, with nothing left beside it', () => {
    expect(prolate(`${FLAGS} --out a/b/ts.json`).stdout).toBe('');
    expect(JSON.parse(read('a/b/ts.json')).rows).toHaveLength(2);
    expect(readdirSync(join(folder, 'a/b'))).toEqual(['ts.json']);
  });

  test('of a failed run leaves the old file alone, and a link stays a link', () => {
    writeFileSync(join(folder, 'kept.csv'), 'old');
    symlinkSync('kept.csv', join(folder, 'link.csv'));
    expect(prolate(`${FLAGS} --tolerance 1e-17 --out link.csv`).status).toBe(1);
    expect(read('kept.csv')).toBe('old');
    prolate(`${FLAGS} --out link.csv`);
    expect([lstatSync(join(folder, 'link.csv')).isSymbolicLink(), read('kept.csv').slice(0, 9)]).toEqual([
      true,
      'boundary,',
    ]);
  });

  test.each([
    ['--out .', /it is a folder/],
    ['--out p.svg --plot p.svg', /would overwrite/],
    ['--plot p.png', /\.svg/],
    ['--plot p.svg --plot-y targetStrenght', /did you mean "targetStrength"/],
  ])('%s is refused before anything is computed', (flags, message) => {
    expect(prolate(`${FLAGS} ${flags}`)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });

  test('as a plot has a labelled curve for each series, and gaps at infinities', () => {
    prolate('spheroidal --kind prolate --m 0 --n 0:2 --c 3 --xi 1:3:0.1 --plot r.svg --plot-y r2');
    const svg = read('r.svg');
    expect(/aria-label="line".*?<\/g>/s.exec(svg)[0].match(/<path /g)).toHaveLength(3);
    for (const text of ['xmlns="http://www.w3.org/2000/svg"', '>n = 2<', '>r2<', '>xi<']) expect(svg).toContain(text);
    expect(svg).not.toMatch(/NaN|Infinity/);
  });
});

test('started with no arguments, the checkout prints the benchmark table and says where its plot is', () => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [repository('tools/start.mjs')], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(status).toBe(0);
  expect(stdout).toMatch(/rigid +38000 +-30\.069942 .*WebAssembly SIMD/s);
  expect(stderr).toMatch(/The plot is in .*target-strength\.svg/);
});
