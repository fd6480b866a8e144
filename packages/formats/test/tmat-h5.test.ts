import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { FormatError, InputError, LimitError } from '@prolate/core';
import {
  denseTMatrix,
  orientationAverage,
  rotateTMatrix,
  tMatrix,
  tMatrixDifference,
  tMatrixElement,
} from '@prolate/tmatrix';
import { expect, test } from 'vitest';
import { readTmatH5, writeTmatH5 } from '../src';
import { writeHdf5 } from '../src/optics/tmat-h5/hdf5';

const light = { wavelength: 600, mediumIndex: 1.33, lengthUnit: 'nm' };
const solve = (shape, more) => tMatrix({ shape, refractiveIndex: { re: 1.6, im: 0.1 }, ...light, ...more });
const spheroid = solve({ type: 'spheroid', polar: 80, equatorial: 40 });
const sphere = solve({ type: 'sphere', radius: 200 }, { wavelength: 500 });

test('matrices of any symmetry and degree come back whole from one file', async () => {
  const all = [
    spheroid,
    sphere,
    solve({ type: 'chebyshev', radius: 50, deformation: 0.05, order: 3 }),
    solve({ type: 'ellipsoid', semiAxes: [20, 25, 30] }, { tolerance: 1e-3 }),
    solve({ type: 'spheroid', polar: 50, equatorial: 40 }, { refractiveIndex: 'perfect-conductor' }),
    rotateTMatrix(spheroid, { alpha: 1, beta: 2 }),
  ];
  const { tMatrices, name, notes } = await readTmatH5(await writeTmatH5(all, { name: 'ångström' }));
  expect([name, notes]).toEqual(['ångström', []]);
  all.forEach((t, i) => {
    expect({ ...tMatrices[i], elements: tMatrices[i].elements.type }).toEqual({ ...t, elements: t.elements.type });
    expect(tMatrixDifference(tMatrices[i], t)).toBeLessThan(1e-15);
  });
});

test('the fixture of format version 1 opens whole', async () => {
  const { tMatrices } = await readTmatH5(readFileSync(new URL('fixtures/version-1.tmat.h5', import.meta.url)));
  const fresh = solve({ type: 'spheroid', polar: 80, equatorial: 40 }, { degree: 2 });
  expect(tMatrices).toMatchObject([
    { ...light, degree: 2, method: 'stable-spheroid', radius: 80, particle: fresh.particle, symmetry: fresh.symmetry },
  ]);
  expect(tMatrices[0].error / fresh.error).toBeCloseTo(1, 2);
  expect(tMatrixDifference(tMatrices[0], fresh)).toBeLessThan(1e-6);
});

const python = ['python3', '/usr/bin/python3'].find((name) => spawnSync(name, ['-c', 'import h5py']).status === 0);
test.skipIf(!python)('h5py reads what is written', async () => {
  const script = `
import h5py, io, json, sys
f = h5py.File(io.BytesIO(sys.stdin.buffer.read()))
t = f["tmatrix"][0, 2, 19]
print(json.dumps([f.attrs["storage_format_version"], f["vacuum_wavelength"].attrs["unit"], f["modes/polarization"][19].decode(),
  int(f["modes/l"][19]), int(f["modes/m"][19]), f["scatterer/geometry/radiusz"][()], t.real, t.imag]))`;
  const turned = { ...rotateTMatrix(spheroid, { alpha: 1, beta: 2 }), particle: spheroid.particle };
  const { stdout } = spawnSync(python, ['-c', script], { input: await writeTmatH5(turned) });
  const { re, im } = tMatrixElement(turned, { n: 1, m: 0, kind: 'electric' }, { n: 3, m: -2, kind: 'magnetic' });
  expect(JSON.parse(stdout)).toEqual(['v1', 'nm', 'magnetic', 3, -2, 80, re, im]);
});

/** The dipole terms of the sphere as another program might store them: by helicity, with m falling, and at a frequency. */
function foreign(change = {}) {
  const [a, b] = ['electric', 'magnetic'].map((kind) =>
    tMatrixElement(sphere, { n: 1, m: 0, kind }, { n: 1, m: 0, kind }),
  );
  const part = (key) =>
    new Float64Array(36).map((_, at) =>
      Math.floor(at / 6) % 3 === at % 3 ? (a[key] + (at % 7 ? -1 : 1) * b[key]) / 2 : 0,
    );
  const datasets = {
    'modes/l': [1, 1, 1, 1, 1, 1],
    'modes/m': [1, 0, -1, 1, 0, -1],
    'modes/polarization': ['negative', 'positive'].flatMap((name) => [name, name, name]),
    'embedding/relative_permittivity': 1.33 ** 2,
    angular_frequency: (2 * Math.PI * 299792458) / 500e3,
    ...change,
  };
  return writeHdf5((root) => {
    for (const name of ['modes', 'embedding', 'computation', 'computation/method_parameters']) root.create_group(name);
    root.create_dataset({
      name: 'tmatrix',
      data: new Map([
        ['r', part('re')],
        ['i', part('im')],
      ]),
      shape: [6, 6],
    });
    for (const [name, data] of Object.entries(datasets))
      root.create_dataset({ name, data }).create_attribute('unit', 'THz');
  });
}

test('another program’s order, helicity waves and frequency are converted', async () => {
  const [t] = (await readTmatH5(await foreign())).tMatrices;
  expect([t.wavelength / 5e-7, t.lengthUnit, t.radius, t.elements.type]).toEqual([
    expect.closeTo(1, 14),
    'm',
    Infinity,
    'diagonal',
  ]);
  expect([...denseTMatrix(t).data]).toEqual(
    Array.from(denseTMatrix(sphere, 1).data, (part) => expect.closeTo(part, 15)),
  );
  expect(orientationAverage(t).absorption).toBeGreaterThan(0);
});

test.each([
  [{ 'modes/m': [1, 0, -1, 1, 0, 0] }, /twice/],
  [{ 'modes/m': [2, 0, -1, 1, 0, -1] }, /mode 1 is no wave/],
  [{ 'modes/l': [1, 1] }, /each of the 6/],
  [{ 'modes/index': [0, 0, 0, 1, 1, 1] }, /several centres/],
  [{ 'embedding/chirality': 0.1 }, /chiral/],
  [{ vacuum_wavelength: 500 }, /unit of \/vacuum_wavelength/],
  [{ 'computation/method_parameters/prolate': '{"formatVersion":2}' }, /version 2/],
])('%j is refused', async (change, message) => {
  const reading = readTmatH5(await foreign(change));
  await expect(reading).rejects.toThrow(FormatError);
  await expect(reading).rejects.toThrow(message);
});

test('a matrix without a unit, or too large to be dense, is not written', async () => {
  await expect(writeTmatH5({ ...sphere, lengthUnit: undefined })).rejects.toThrow(InputError);
  await expect(writeTmatH5(solve({ type: 'sphere', radius: 5000 }))).rejects.toThrow(LimitError);
});
