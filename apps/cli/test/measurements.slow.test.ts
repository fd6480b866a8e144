import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { percentError, pressureOf } from '../../../examples/holography/simulation.mjs';
import { uffFunction, uffNodes, wavBytes } from '../../../tools/testing/writers.mjs';
import { folder, prolate, repository, rowsOf } from './run';

const write = (name, contents) => writeFileSync(join(folder, name), contents);
const read = (name) => readFileSync(join(folder, name), 'utf8');
const sample = (name) => {
  write(name, readFileSync(repository(`examples/data/${name}`)));
  return name;
};

const source = [{ position: [0.02, -0.01, -0.1], strength: { re: 1, im: 0 } }];
const microphones = Array.from({ length: 49 }, (_, i) => [(Math.floor(i / 7) - 3) / 20, ((i % 7) - 3) / 20, 0]);
const pressure = pressureOf(source, microphones, 1000, 343);
const tone = ({ re, im }) =>
  Array.from({ length: 1024 }, (_, n) => re * Math.cos((Math.PI * n) / 4) + im * Math.sin((Math.PI * n) / 4));
const records = [...pressure, { re: 0.5, im: 0 }].map(tone);
write('array.wav', wavBytes(records, 8000, { bits: 24 }));
write('array.csv', records[0].map((_, n) => [n / 8000, ...records.map((record) => record[n])]).join('\n'));
write(
  'array.xml',
  `<MicArray>${microphones.map(([x, y, z]) => `<pos x="${x}" y="${y}" z="${z}"/>`).join('')}</MicArray>`,
);
write('twice.xml', `<Calib>${'<pos factor="2"/>'.repeat(50)}</Calib>`);
const uff = (functions) => Buffer.concat([Buffer.from(uffNodes(microphones)), ...functions]);
write(
  'spectra.uff',
  uff(
    pressure.map(({ re, im }, i) =>
      uffFunction({ type: 12, node: i + 1, start: 1000, step: 1, values: [{ re, im: -im }] }),
    ),
  ),
);
write(
  'records.uff',
  uff(pressure.map((value, i) => uffFunction({ type: 1, node: i + 1, step: 1 / 8000, values: tone(value), order: 1 }))),
);
const RECORDS = '--positions array.xml --reference 50 --frequency 1kHz';

describe('nah', () => {
  test.each([
    [`array.wav ${RECORDS}`, 1],
    [`array.wav ${RECORDS} --calibration twice.xml`, 2],
    [`array.csv ${RECORDS}`, 1],
    ['spectra.uff', 1],
    ['records.uff --frequency 1kHz', 1],
  ])('maps the level of a monopole from %s', (input, gain) => {
    const rows = rowsOf(`nah ${input} --basis spherical --center 0,0,-10cm --distance 3cm --grid 5 --points`);
    const truth = pressureOf(
      source,
      rows.map(({ x, y, z }) => [x, y, z]),
      1000,
      343,
    );
    const size = (re, im) => ({ re: Math.hypot(re, im), im: 0 });
    expect([rows.length, rows[0].z]).toEqual([25, -0.03]);
    expect(
      percentError(
        rows.map((row) => size(row.pressureRe / gain, row.pressureIm / gain)),
        truth.map(({ re, im }) => size(re, im)),
      ),
    ).toBeLessThan(0.5);
    expect(rows.every(({ iz }) => iz > 0)).toBe(true);
  });

  test('finds the louder loudspeaker of the example and the power, and draws a map for each frequency', () => {
    const rows = rowsOf(`nah ${sample('loudspeakers.csv')} --length 40cm --plot map.svg --plot-y intensity`);
    expect(rows.map(({ peakZ, error, power }) => [peakZ, error, power / (1.36 / (8 * Math.PI * 1.21 * 343))])).toEqual(
      Array(3).fill([expect.closeTo(0.175, 1), expect.closeTo(0.032, 2), expect.closeTo(1, 1)]),
    );
    expect(read('map.svg').match(/\d+ Hz, error/g)).toHaveLength(3);
  });

  const violin = repository('../shared/public/nah/violin/pressure_Data.csv');
  test.skipIf(!existsSync(violin))('has the known leave-one-out errors on the measured violin', () => {
    const errors = (flags) =>
      rowsOf(`nah ${violin} --frequency 382,686,737.5,994 --grid 3${flags}`).map(({ error }) =>
        Math.round(100 * error),
      );
    expect(errors(' --distance 2.27cm --filter tikhonov --choice snr --snr-db 20')).toEqual([20, 17, 22, 19]);
    expect(Math.max(...errors(''))).toBeLessThan(25);
  });
});

describe('psd', () => {
  test('adds up to the power of the record, within its band, and draws that band', () => {
    const rows = rowsOf(`psd ${sample('hum.wav')} --pascal-per-unit 2 --plot psd.svg`);
    expect(rows.reduce((sum, { psd }) => sum + psd / 4, 0)).toBeCloseTo(2 * (0.4 ** 2 + 0.05 ** 2), 2);
    expect(rows.every(({ lower, psd, upper }) => lower < psd && psd < upper)).toBe(true);
    expect(read('psd.svg')).toMatch(/aria-label="area".*Pa²\/Hz/s);
  });

  test('is the same from WAV, a table and UFF', () => {
    const [wav, ...others] = ['array.wav', 'array.csv', 'records.uff'].map((name) =>
      rowsOf(`psd ${name} --channel 3 --min-frequency 1kHz --max-frequency 1kHz`),
    );
    for (const rows of others) expect(rows.map(({ psd }) => psd / wav[0].psd)).toEqual([expect.closeTo(1, 5)]);
  });

  test('shows a unit from a file as text', () => {
    write('marked up.csv', 'p [<b>\x1bc]\n1.5\n2\n0\n3\n1\n2\n4\n1\n0\n2');
    const { stdout } = prolate(['psd', 'marked up.csv', '--sample-rate', '1', '--nw', '2', '--plot', 'unit.svg']);
    expect([stdout.includes('<b>\\x1bc'), read('unit.svg').includes('<b>')]).toEqual([true, false]);
  });
});

describe('tmatrix', () => {
  test('stores the T-matrices of a material from a file, and gives the same from the store', () => {
    const view = '--incidence 30 --polarization theta';
    const solved = rowsOf(
      `tmatrix --polar 40nm --equatorial 20nm --material ${sample('gold.yml')} --wavelength 500nm,600nm --save gold.tmat.h5 ${view}`,
    );
    const loaded = rowsOf(`tmatrix --load gold.tmat.h5 ${view}`);
    expect(loaded.map((row, i) => [row.wavelength, row.extinction / solved[i].extinction, row.error])).toEqual(
      solved.map(({ wavelength, error }) => [wavelength, expect.closeTo(1, 13), error]),
    );
  });

  test('finds that a small icosahedron scatters a little more than the sphere of its volume', () => {
    const radius = 10 * Math.cbrt((2.5 * (3 + Math.sqrt(5))) / Math.PI);
    const [mesh, sphere] = [`--mesh ${sample('icosahedron.obj')} --mesh-unit 10nm`, `--radius ${radius}nm`].map(
      (shape) => rowsOf(`tmatrix ${shape} --refractive-index 1.3 --wavelength 1um`)[0].scattering,
    );
    expect(mesh / sphere).toBeCloseTo(1.005, 2);
  });
});

test.each([
  ['nah absent.csv', /no such file/],
  ['nah array.wav --frequency 1kHz', /--positions is missing/],
  ['nah array.wav --positions array.xml --frequency 1kHz', /49 positions for 50 channels/],
  ['nah spectra.uff --frequency 900', /the nearest is 1000 Hz/],
  ['nah spectra.uff --length 1', /--center lies in the plane/],
  ['nah spectra.uff --n-max 3', /--n-max does not apply to the basis sonah/],
  ['nah spectra.uff --out spectra.uff', /would overwrite the input/],
  ['nah array.csv', /FormatError: array.csv, line 1, column 1: a hologram needs a header/],
  ['psd array.wav --channel 51', /has 50 channels/],
  ['psd array.wav --sample-rate 44.1kHz', /the file says 8000 Hz/],
  ['psd spectra.uff', /no time record/],
  [`tmatrix --radius 1um --material ${sample('gold.yml')} --wavelength 1um`, /known from 0.4 to 0.9 µm/],
  ['tmatrix --radius 1um,2um --conductor --wavelength 1um --save a.h5', /--radius must be one value/],
  ['tmatrix --load array.wav', /not HDF5/],
  ['tmatrix --load a.h5 --radius 1', /--radius does not go with --load/],
  ['tmatrix --mesh a.stl --conductor --wavelength 1', /--mesh-unit is missing/],
])('%s is refused', (args, message) => {
  const { status, stdout, stderr } = prolate(args);
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)]);
});
