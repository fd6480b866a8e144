import { InputError, LimitError } from '@prolate/core';
import { gamma, gaussLegendre } from '@prolate/special-functions';
import { amplitudeMatrix, tMatrix } from '@prolate/tmatrix';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AXIS_RATIO_LAWS, axisRatioAt, dropScattering, dropTable, rainScattering, waterIndex } from '../src';

const beam = { frequencyGHz: 15, temperatureC: 20 };
const table = dropTable(beam);
const usual = { type: 'marshall-palmer', rainRate: 10 };
const ratios = (got, want, keys = Object.keys(want)) =>
  Math.max(...keys.map((key) => Math.abs(got[key] / want[key] - 1)));
const SECTIONS = ['extinctionH', 'extinctionV', 'backscatterH', 'backscatterV'];
const SUMS = ['attenuationH', 'kdp', 'zh', 'zv', 'rainRate', 'waterContent'];

test.each([90, 94, 98])('a table at %d GHz needs few drops', (frequencyGHz) => {
  const beam = { frequencyGHz, temperatureC: 20, axisRatio: 'linear', tolerance: 1e-3 };
  expect(dropTable({ ...beam, maxDiameterMm: 6.5 }).solvedDrops).toBeLessThan(45);
});

test('the two models of water agree, and have its static permittivity', () => {
  for (const frequencyGHz of [3, 10, 35]) {
    const [debye, ray] = ['double-debye', 'ray'].map((waterModel) =>
      waterIndex({ frequencyGHz, temperatureC: 20, waterModel }),
    );
    expect(ratios(debye, ray)).toBeLessThan(0.05);
  }
  expect(waterIndex({ frequencyGHz: 0.1, temperatureC: 25 }).re ** 2).toBeCloseTo(78.3, 0);
});

test('the laws give about the same shape to a drop of 3 mm, and Thurai’s pieces nearly join', () => {
  expect(AXIS_RATIO_LAWS.map((law) => axisRatioAt(3, law))).toEqual(Array(4).fill(expect.closeTo(0.85, 1.6)));
  expect([axisRatioAt(0.6, 'thurai'), axisRatioAt(0.4, 'pruppacher-beard')]).toEqual([1, 1]);
  for (const d of [0.7, 1.5]) expect(axisRatioAt(d - 1e-9, 'thurai')).toBeCloseTo(axisRatioAt(d, 'thurai'), 1.9);
});

test.each([
  [beam],
  [{ frequencyGHz: 50, temperatureC: 0, axisRatio: 'thurai', tolerance: 1e-4 }],
  [
    {
      frequencyGHz: 9,
      refractiveIndex: { re: 8, im: 2 },
      axisRatio: (d) => Math.min(1, 1.1 - 0.07 * d),
      tolerance: 1e-4,
    },
  ],
])('the table of %j has the drops that are solved one by one', (options) => {
  const { dropAt } = dropTable(options);
  const property = fc.property(fc.integer({ min: 1, max: 800 }), (hundredths) => {
    const got = dropAt(hundredths / 100);
    expect(
      ratios(got, dropScattering({ ...options, diameterMm: hundredths / 100, tolerance: 1e-9 }), SECTIONS),
    ).toBeLessThan(10 * got.error);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('small spheres have Rayleigh’s reflectivity, and no polarimetric signal', () => {
  const refractiveIndex = 9;
  const distribution = { type: 'gamma', intercept: 1000, mu: 2, slope: 30 };
  const got = rainScattering({
    frequencyGHz: 0.1,
    refractiveIndex,
    axisRatio: () => 1,
    dielectricFactor: (80 / 83) ** 2,
    maxDiameterMm: 3,
    distribution,
  });
  expect(got.zh / ((1000 * gamma(9)) / 30 ** 9)).toBeCloseTo(1, 4);
  expect(got).toMatchObject({
    zdr: expect.closeTo(1, 9),
    kdp: expect.closeTo(0, 15),
    ldr: 0,
    rhoHv: expect.closeTo(1, 12),
  });
});

describe('a distribution', () => {
  test('has its water and its rain rate', () => {
    const { waterContent, rainRate } = table.scattering({
      type: 'normalized-gamma',
      intercept: 8000,
      mu: 5,
      medianDiameterMm: 1.5,
    });
    expect(waterContent / ((1e-3 * Math.PI * 8000 * 1.5 ** 4) / 3.67 ** 4)).toBeCloseTo(1, 7);
    expect(rainRate / waterContent / (3.6 * (9.65 - 10.3 * (1 + (0.6 * 1.5) / 8.67) ** -9))).toBeCloseTo(1, 6);
  });

  test('that is narrow acts as one drop', () => {
    const got = table.scattering({
      type: 'log-normal',
      concentration: 100,
      medianDiameterMm: 1.234,
      geometricDeviation: 1.01,
    });
    expect(got.waterContent / ((0.1 * Math.PI * 1.234 ** 3 * Math.exp(4.5 * Math.log(1.01) ** 2)) / 6)).toBeCloseTo(
      1,
      6,
    );
    expect(got.attenuationH / ((1 / Math.LN10) * table.dropAt(1.234).extinctionH)).toBeCloseTo(1, 2);
  });

  test('in bins equals the same steps as a function, also when asked again', () => {
    const binned = { type: 'binned', edgesMm: [0, 0.31, 1.7, 2, 7.9, 20], densities: [5000, 300, 0, 0.1, 0] };
    const steps = table.scattering((d) => binned.densities[binned.edgesMm.findIndex((edge) => edge > d) - 1]);
    for (const _ of [1, 2]) expect(ratios(table.scattering(binned), steps, SUMS)).toBeLessThan(1e-5);
  });

  test('without drops does nothing', () => {
    expect(table.scattering({ ...usual, rainRate: 0 })).toMatchObject({
      attenuationH: 0,
      zh: 0,
      zdr: 1,
      rhoHv: 1,
      ldr: 0,
      error: 0,
    });
  });
});

describe('canting', () => {
  test.each([0, 0.6, Math.PI / 2])('at the elevation %f is the mean over turned drops', (elevation) => {
    const [d, ratio, deviation, wavelength] = [4, 0.7, 0.3, 299.792458 / 15];
    const equatorial = d / 2 / Math.cbrt(ratio);
    const t = tMatrix({
      shape: { type: 'spheroid', polar: ratio * equatorial, equatorial },
      refractiveIndex: table.refractiveIndex,
      wavelength,
      tolerance: 1e-9,
    });
    const incident = { theta: Math.PI / 2 - elevation, phi: 0 };
    const { nodes, weights } = gaussLegendre(30);
    const sums = {
      total: 0,
      extinctionH: 0,
      extinctionV: 0,
      backscatterH: 0,
      backscatterV: 0,
      phaseDifference: 0,
      cross: 0,
      re: 0,
      im: 0,
    };
    nodes.forEach((node, i) => {
      for (let j = 0; j < 24; j++) {
        const orientation = { alpha: (Math.PI * j) / 12, beta: node + 1 };
        const [f, b] = [incident, { theta: Math.PI - incident.theta, phi: Math.PI }].map((scattered) =>
          amplitudeMatrix(t, { incident, scattered, orientation }),
        );
        const area = ({ re, im }) => 4 * Math.PI * (re * re + im * im);
        const covariance = [-b.s22.re * b.s11.re - b.s22.im * b.s11.im, b.s22.re * b.s11.im - b.s22.im * b.s11.re].map(
          (part) => 4 * Math.PI * part,
        );
        const values = [
          1,
          2 * wavelength * f.s22.im,
          2 * wavelength * f.s11.im,
          area(b.s22),
          area(b.s11),
          f.s22.re - f.s11.re + 1,
          area(b.s12),
          ...covariance,
        ];
        for (const [k, key] of Object.keys(sums).entries())
          sums[key] += weights[i] * Math.sin(node + 1) * Math.exp(-(((node + 1) / deviation) ** 2) / 2) * values[k];
      }
    });
    const want = Object.fromEntries(Object.entries(sums).map(([key, sum]) => [key, sum / sums.total]));
    const options = { ...beam, elevation, cantingDeviation: deviation, axisRatio: () => ratio };
    const drop = dropScattering({ ...options, diameterMm: d, tolerance: 1e-9 });
    expect(
      ratios({ ...drop, phaseDifference: drop.phaseDifference + 1 }, want, [...SECTIONS, 'phaseDifference']),
    ).toBeLessThan(1e-7);
    const rain = rainScattering({
      ...options,
      maxDiameterMm: 4.1,
      distribution: { type: 'binned', edgesMm: [d - 1e-4, d + 1e-4], densities: [1] },
    });
    expect(
      ratios(rain, {
        ldr: want.cross / want.backscatterH,
        rhoHv: Math.hypot(want.re, want.im) / Math.sqrt(want.backscatterH * want.backscatterV),
      }),
    ).toBeLessThan(1e-5);
    expect(rain.deltaDeg).toBeCloseTo((180 / Math.PI) * Math.atan2(want.im, want.re), 4);
  });

  test('that is slight changes nothing', () => {
    expect(
      ratios(
        dropScattering({ ...beam, diameterMm: 5, cantingDeviation: 1e-6 }),
        dropScattering({ ...beam, diameterMm: 5 }),
        SECTIONS,
      ),
    ).toBeLessThan(1e-9);
  });
});

test.each([
  [{ temperatureC: undefined }, InputError, /refractiveIndex/],
  [{ refractiveIndex: 8 }, InputError, /either/],
  [{ temperatureC: undefined, refractiveIndex: { re: 8, im: -2 } }, InputError, /amplify/],
  [{ axisRatio: 'brandes' }, InputError, /axisRatio/],
  [{ axisRatio: (d) => 1 - d / 5 }, InputError, /axisRatio\(8\)/],
  [{ distribution: () => Number.NaN }, InputError, /distribution\(/],
  [{ distribution: { ...usual, rainRate: -1 } }, InputError, /rainRate/],
  [{ distribution: { type: 'binned', edgesMm: [1, 9], densities: [1] } }, InputError, /beyond maxDiameterMm/],
  [{ distribution: { type: 'binned', edgesMm: [2, 1], densities: [1] } }, InputError, /must rise/],
  [{ elevation: 30 }, InputError, /elevation/],
  [{ frequencyGHz: 35e9 }, LimitError, /frequencyGHz/],
  [{ temperatureC: 293 }, LimitError, /temperatureC/],
  [{ maxDiameterMm: 50 }, LimitError, /maxDiameterMm/],
])('%j is refused', (change, type, message) => {
  const call = () => rainScattering({ ...beam, distribution: usual, ...change });
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});
