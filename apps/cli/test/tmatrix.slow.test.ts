import {
  amplitudeMatrix,
  crossSections,
  mie,
  orientationAverage,
  scatteringMatrix,
  sizeAverage,
  tMatrix,
} from '@prolate/tmatrix';
import { expect, test } from 'vitest';
import { prolate, repository, rowsOf } from './run';

const ICE = 'tmatrix --polar 400nm --equatorial 0.2um --refractive-index 1.311+0.01i --wavelength 532nm';
const light = { refractiveIndex: { re: 1.311, im: 0.01 }, wavelength: 532e-9 };
const t = tMatrix({ shape: { type: 'spheroid', polar: 400e-9, equatorial: 200e-9 }, ...light });

test('gives the orientation average and the scattering matrix of the library', () => {
  expect(rowsOf(ICE)).toEqual([
    {
      shape: 'spheroid',
      polar: 4e-7,
      equatorial: 2e-7,
      refractiveIndexRe: 1.311,
      refractiveIndexIm: 0.01,
      wavelength: 5.32e-7,
      ...orientationAverage(t),
      solver: 'stable-spheroid',
      degree: t.degree,
      error: t.error,
    },
  ]);
  const matrix = scatteringMatrix(t, Math.PI / 2);
  expect(rowsOf(`${ICE} --scattering-angle 0,90`)[1]).toMatchObject({
    ...matrix,
    linearPolarization: -matrix.f12 / matrix.f11,
  });
  expect(prolate(ICE).stdout).toMatch(/extinction \(m²\).*\n.* stable-spheroid +\d+ /);
});

test('gives cross sections and amplitudes for a direction of incidence', () => {
  const incident = { theta: Math.PI / 4, phi: 0 };
  expect(rowsOf(`${ICE} --incidence 45 --polarization phi,unpolarized`)).toMatchObject([
    crossSections(t, { incident, polarization: 'phi' }),
    crossSections(t, { incident }),
  ]);
  const { s11, s21 } = amplitudeMatrix(t, { incident, scattered: { theta: Math.PI / 2, phi: Math.PI / 4 } });
  const [row] = rowsOf(`${ICE} --incidence 45 --polarization theta --scattering-angle 90 --azimuth 45`);
  expect(row).toMatchObject({ s11Re: s11.re, s21Im: s21.im });
  expect(row.differential / Math.hypot(s11.re, s11.im, s21.re, s21.im) ** 2).toBeCloseTo(1, 13);
});

test('takes a core, a conductor, a medium and a frequency', () => {
  const radius = `--radius ${1 / (2 * Math.PI)} --frequency 299.792458MHz`;
  const efficiency = (args) => rowsOf(`tmatrix ${radius} ${args}`)[0].extinction * 4 * Math.PI;
  expect(efficiency('--refractive-index 3 --medium-index 2 --core-index 4+1i --core-scale 0.5')).toBeCloseTo(
    mie({ sizeParameter: [1, 2], relativeIndex: [{ re: 2, im: 0.5 }, 1.5] }).qExt,
    12,
  );
  expect(efficiency('--conductor')).toBeCloseTo(mie({ sizeParameter: 1, relativeIndex: 'perfect-conductor' }).qExt, 12);
});

test('averages over sizes around the given one', () => {
  const distribution = { type: 'log-normal', medianRadius: 2e-7, geometricDeviation: 1.3 };
  const { extinction, expansion } = sizeAverage({
    shape: { type: 'sphere', radius: 1 },
    ...light,
    distribution,
    withExpansion: true,
  });
  const args = 'tmatrix --radius 200nm --refractive-index 1.311+0.01i --wavelength 532nm --geometric-deviation 1.3';
  expect(rowsOf(args)[0].extinction / extinction).toBeCloseTo(1, 10);
  expect(rowsOf(`${args} --scattering-angle 90`)[0].f11).toBeCloseTo(scatteringMatrix(expansion, Math.PI / 2).f11, 10);
});

test.each([
  ['cylinder --radius 1 --length 2', { type: 'cylinder', radius: 1, length: 2 }],
  ['chebyshev --radius 1 --deformation -0.1 --order 2', { type: 'chebyshev', radius: 1, deformation: -0.1, order: 2 }],
  ['ellipsoid --semi-axis-x 1 --semi-axis-y 1.1 --semi-axis-z 1.2', { type: 'ellipsoid', semiAxes: [1, 1.1, 1.2] }],
  [
    'superellipsoid --semi-axis-x 1 --semi-axis-y 1 --semi-axis-z 1.2 --e 0.8 --n 0.6',
    { type: 'superellipsoid', semiAxes: [1, 1, 1.2], e: 0.8, n: 0.6 },
  ],
  ['cube --edge 1', { type: 'cube', edge: 1 }],
  ['prism --sides 6 --radius 1 --length 2', { type: 'prism', sides: 6, radius: 1, length: 2 }],
])('builds the shape %s', (flags, shape) => {
  const expected = orientationAverage(tMatrix({ shape, refractiveIndex: 1.2, wavelength: 10, tolerance: 0.01 }));
  expect(rowsOf(`tmatrix --shape ${flags} --refractive-index 1.2 --wavelength 10 --tolerance 0.01`)).toMatchObject([
    expected,
  ]);
});

test('finds the two plasmons of the gold nanorod, the long one for light along the rod', () => {
  const { rows } = JSON.parse(prolate(['run', repository('examples/gold-nanorod.yaml'), '--format', 'json']).stdout);
  const peak = (polarization) =>
    rows
      .filter((row) => row.polarization === polarization && row.wavelength > 4.5e-7)
      .reduce((best, row) => (row.extinction > best.extinction ? row : best));
  expect([peak('theta').wavelength, peak('phi').wavelength]).toEqual([
    expect.closeTo(7.9e-7, 7.5),
    expect.closeTo(5e-7, 7.5),
  ]);
});

test.each([
  [ICE.replace('+0.01i', '-0.01i'), 2, /absorption is a positive imaginary part/],
  [`${ICE} --radius 1um`, 2, /--polar and --radius do not go together/],
  [`${ICE} --shape cube`, 2, /--polar does not apply to the shape cube/],
  ['tmatrix --shape cylinder --radius 1 --conductor --wavelength 1', 2, /--length is missing/],
  [`${ICE} --conductor`, 2, /--refractive-index and --conductor do not go together/],
  [`${ICE} --core-index 2`, 2, /--core-scale is missing/],
  [`${ICE} --polarization phi`, 2, /--polarization needs --incidence/],
  [`${ICE} --effective-variance 0.1 --incidence 0`, 2, /--incidence does not go with a distribution/],
  [`${ICE} --plot-scale log`, 2, /--plot-scale needs --plot/],
  [
    'tmatrix --radius 1 --wavelength 1 --plasma-ev 9 --strengths 1,2 --resonances-ev 0 --dampings-ev 1,1',
    2,
    /--resonances-ev must have as many values/,
  ],
  [ICE.replace('400nm', '400'), 2, /LimitError: the size parameter/],
  [`${ICE} --tolerance 1e-17`, 1, /ConvergenceError/],
])('fails in one line (%#)', (args, status, reason) => {
  expect(prolate(args)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(reason) });
});
