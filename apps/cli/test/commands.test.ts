import { acousticScatterer } from '@prolate/acoustic-scattering';
import { spheroidalMode } from '@prolate/spheroidal-3d';
import { describe, expect, test } from 'vitest';
import { COMMANDS } from '../src/commands/all';
import { FISH, prolate, repository, rowsOf } from './run';

const RIGID = `${FISH} --boundary rigid --frequency 38kHz`;

describe('prolate acoustic', () => {
  test('prints the benchmark target strength as JSON, and nothing else', () => {
    const { stdout, stderr, status } = prolate(`${RIGID} --incidence 90 --format json`);
    expect([status, stderr]).toEqual([0, '']);
    expect(JSON.parse(stdout)).toMatchObject({
      engine: 'simd',
      units: { frequency: 'Hz' },
      rows: [{ polar: 0.07, frequency: 38000, targetStrength: expect.closeTo(-30.069942, 6) }],
    });
  });

  test('takes the benchmark’s shelled sphere and its cylinder', () => {
    const weak = '--frequency 38kHz --sound-speed 1477.3 --radius 1cm';
    const shell = '--shell-thickness 1mm --shell-density-ratio 1.002045 --shell-speed-ratio 1.00203';
    const [first] = rowsOf(`acoustic ${weak.replace('38', '12')} ${shell} --boundary pressure-release`);
    const [second] = rowsOf(
      `acoustic ${weak} --length 7cm --boundary fluid --density-ratio 1.002045 --speed-ratio 1.00203`,
    );
    expect([first.targetStrength, second.targetStrength]).toEqual([
      expect.closeTo(-42.83, 2),
      expect.closeTo(-84.8, 1),
    ]);
    expect(prolate(`acoustic ${weak} --boundary rigid --shell-thickness 1mm`).stderr).toMatch(
      /--shell-density-ratio is missing/,
    );
  });

  test('keeps the order of its lists, with the same numbers in CSV as in JSON', () => {
    const args = `${FISH} --boundary rigid,pressure-release --frequency 12kHz:20kHz:8kHz --incidence 0,90`;
    const rows = rowsOf(args);
    const [head, ...lines] = prolate(`${args} --format csv`).stdout.trim().split('\n');
    expect(
      rows.map(({ boundary, frequency, incidence }) => `${boundary[0]}${frequency / 1e3}/${incidence}`).join(' '),
    ).toBe('r12/0 r12/90 r20/0 r20/90 p12/0 p12/90 p20/0 p20/90');
    expect([head, ...lines]).toEqual(
      [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => cells.join(',')),
    );
  });

  const body = acousticScatterer({
    shape: { type: 'spheroid', polar: 0.5, equatorial: 1 },
    material: { type: 'fluid', densityRatio: 2, speedRatio: 0.5, lossParameter: 0.1 },
    wavenumber: 3,
  });
  const LENS = 'acoustic --polar 0.5 --equatorial 1 --boundary fluid --loss-parameter 0.1';
  const BY_RATIOS = `${LENS} --wavenumber 3 --density-ratio 2 --speed-ratio 0.5 --incidence 45`;
  const incident = { theta: Math.PI / 4, phi: 0 };

  test('gives the bistatic amplitude, cross sections, pressure and tilt average of the library', () => {
    const { re, im } = body.amplitude(incident, { theta: Math.PI / 2, phi: Math.PI / 4 });
    expect(rowsOf(`${BY_RATIOS} --scattering-angle 90 --azimuth 45 --cross-sections`)).toMatchObject([
      { amplitudeRe: re, amplitudeIm: im, ...body.crossSections(incident) },
    ]);
    expect(rowsOf(`${BY_RATIOS} --x 10cm --z -20cm`)).toMatchObject([
      { pressureRe: body.pressure(incident, [0.1, 0, -0.2]).re },
    ]);
    const average = body.averageTargetStrength({ type: 'normal', mean: Math.PI / 4, standardDeviation: Math.PI / 18 });
    expect(rowsOf(`${BY_RATIOS} --tilt-deviation 10`)[0].targetStrength).toBeCloseTo(average, 12);
  });

  test('takes densities and speeds in place of ratios, and backscatters at any incidence', () => {
    const media = `--frequency ${3 / (2 * Math.PI)}kHz --sound-speed 1km/s --body-sound-speed 500 --density 1g/cm3 --body-density 2000`;
    for (const row of rowsOf(`${LENS} ${media} --incidence 45,-45,225`))
      expect(row.targetStrength).toBeCloseTo(body.targetStrength(Math.PI / 4), 10);
  });
});

describe('prolate spheroidal', () => {
  test('gives the functions of the library, for the pairs with n ≥ m', () => {
    const rows = rowsOf(
      'spheroidal --kind oblate --m 0:1 --n 0:1 --c 4 --eta -0.5 --xi 0.3 --coefficient 2 --normalization flammer --waves',
    );
    const mode = spheroidalMode({ kind: 'oblate', m: 1, n: 1, c: 4, normalization: 'flammer' });
    const { r1, r2 } = mode.radial(0.3);
    expect(rows.map(({ m, n }) => [m, n])).toEqual([
      [0, 0],
      [0, 1],
      [1, 1],
    ]);
    expect(rows[2]).toMatchObject({
      eigenvalue: mode.eigenvalue,
      s: mode.angular(-0.5).value,
      d: mode.flammerCoefficients(3)[2],
      r1,
      r2,
      r3Im: r2,
      r4Im: -r2,
    });
  });

  test('splits complex values into two columns', () => {
    const { re, im } = spheroidalMode({ kind: 'prolate', m: 0, n: 1, c: { re: 20, im: 2 } }).eigenvalue;
    expect(rowsOf('spheroidal --kind prolate --m 0 --n 1 --c 20+2i,3')).toMatchObject([
      { cRe: 20, cIm: 2, eigenvalueRe: re, eigenvalueIm: im },
      { cIm: 0, eigenvalueIm: 0 },
    ]);
  });

  test('neither underflows nor writes null', () => {
    const args = 'spheroidal --kind prolate --m 200 --n 700 --c 0.01 --xi-minus-one 1e-8,0';
    expect(rowsOf(args)).toMatchObject([
      { r1: expect.stringMatching(/^6\.534334\d+e-4136$/) },
      { r1: 0, r2: '-Infinity' },
    ]);
    expect(prolate(args).stdout).toMatch(/ 6\.534334\d{3}e-4136 /);
  });
});

test.each(COMMANDS)('the example in the help of $name runs', ({ name, example }) => {
  expect(prolate([name, '--help']).stdout).toContain(example);
  expect(prolate(`${name} ${example}`.replace('examples/', repository('examples/'))).status).toBe(0);
});

const MODE = 'spheroidal --kind prolate --c 1';
test.each([
  [`${MODE} --m 3 --n 2`, 2, /InputError: --n must be at least --m = 3/],
  [`${MODE} --m 0.5 --n 2`, 2, /InputError: --m must be an integer/],
  [`${MODE} --m 0`, 2, /InputError: --n is missing/],
  [`${MODE} --m 0 --n 0 --eta 1.5`, 2, /InputError: --eta must be from -1 to 1/],
  [`${MODE} --m 0 --n 0 --xi 0.5`, 2, /InputError: --xi must be at least 1/],
  [`${MODE} --m 0 --n 0 --c 2`, 2, /InputError: --c is given twice/],
  ['spheroidal --kind prolate --m 0 --n 0 --c NaN', 2, /InputError: --c must be a number/],
  ['spheroidal --kind prolate --m 0 --n 0 --c 1e10', 2, /LimitError: \|c\| is 1e\+10/],
  [`${MODE} --m 0 --n 0:2000 --eta 0:1:1e-4`, 2, /LimitError: the number of rows/],
  ['acoustic --radius -1 --boundary rigid --wavenumber 1', 2, /InputError: --radius must be above 0/],
  ['acoustic --radius 1 --boundary rigid --wavenumber 1:1e7:100', 2, /LimitError: ka is/],
  [`${FISH} --boundary rigid`, 2, /InputError: --frequency is missing/],
  [`${FISH} --boundary fluid --frequency 1`, 2, /InputError: --density-ratio is missing/],
  [`${FISH} --boundary ridgid --frequency 1`, 2, /did you mean "rigid"/],
  [`${RIGID} --incidense 3`, 2, /InputError: unknown option '--incidense'.*--incidence/],
  [`${RIGID} --radius 1`, 2, /--polar and --radius do not go together/],
  [`${RIGID} --speed-ratio 2`, 2, /--speed-ratio applies only to a fluid/],
  [`${RIGID} --tolerance 1e-17`, 1, /ConvergenceError/],
  ['acustic', 2, /unknown command/],
])('"%s" fails in one line', (args, status, message) => {
  expect(prolate(args)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(/^prolate: [^\n]*\n$/) });
  expect(prolate(args).stderr).toMatch(message);
});
