import { conjugate, InputError, LimitError } from '@prolate/core';
import { complexMatrix, matrixProduct } from '@prolate/linalg';
import { describe, expect, test } from 'vitest';
import { air, percentError, pressureOf } from '../../../examples/holography/simulation.mjs';
import { FILTERS, incoherentSum, octaveBands, PARAMETER_CHOICES, reconstruct, reconstructSweep } from '../src';
import { problem } from './problems.mjs';
import { ball, monopole } from './shapes.mjs';

const microphones = ball(60, 0.3);
const hologram = (frequency) => ({ frequency, pressure: pressureOf([monopole([0, 0, 0])], microphones, frequency) });
const array = { ...air, microphones, basis: { type: 'spherical', nMax: 2 } };
const impedance = air.density * air.soundSpeed;
const sparse = problem('sparse-64-random');

describe('a monopole', () => {
  const field = reconstruct({ ...array, ...hologram(500) });
  const [k, amplitude, power] = [(1000 * Math.PI) / 340, 1 / (0.8 * Math.PI), 1 / (8 * Math.PI * impedance)];

  test('has its velocity, intensity and level', () => {
    const [{ pressure, velocity, intensity, levelDb }] = field.at([[0, 0, 0.2]]);
    const wanted = {
      re: (pressure.re - pressure.im / (0.2 * k)) / impedance,
      im: (pressure.im + pressure.re / (0.2 * k)) / impedance,
    };
    expect(percentError([velocity[2]], [wanted])).toBeLessThan(1e-5);
    expect((intensity[2] * 2 * impedance) / amplitude ** 2).toBeCloseTo(1, 7);
    expect(levelDb).toBeCloseTo(20 * Math.log10(amplitude / Math.SQRT2 / 2e-5), 8);
    expect(field.at([[0, 0, 0.2]], { referencePressure: 1e-6 })[0].levelDb - levelDb).toBeCloseTo(26.0206, 4);
  });

  test('has its power, in the far field and through a sphere, and no directivity', () => {
    expect(field.power() / power).toBeCloseTo(1, 9);
    expect(field.powerThrough(ball(50, 2), ball(50, (16 * Math.PI) / 50)) / power).toBeCloseTo(1, 7);
    expect(field.directivityDb([{ theta: 1, phi: 2 }])[0]).toBeCloseTo(0, 8);
  });

  test('adds in power over a sweep, and in bands', () => {
    const progress = [];
    const holograms = [800, 900, 1000, 1100, 1130].map(hologram);
    const fields = reconstructSweep({ ...array, holograms, onProgress: (share) => progress.push(share) });
    const bands = octaveBands(fields);
    expect(bands.map(({ center, count }) => [Math.round(center), count])).toEqual([
      [794, 1],
      [1000, 3],
      [1259, 1],
    ]);
    expect(bands[1].power() / power).toBeCloseTo(3, 8);
    const [sum, point] = [incoherentSum(fields), [[0, 0, 0.2]]];
    expect(sum.levelDbAt(point)[0] - field.at(point)[0].levelDb).toBeCloseTo(10 * Math.log10(5), 7);
    expect(sum.intensityAt(point)[0][2] / field.at(point)[0].intensity[2]).toBeCloseTo(5, 5);
    expect(progress).toEqual([0.2, 0.4, 0.6, 0.8, 1]);
  });
});

test('a small dipole has a directivity of 4.77 dB', () => {
  const pressure = pressureOf([monopole([0, 0, 1e-4]), monopole([0, 0, -1e-4], -1)], microphones, 500);
  expect(reconstruct({ ...array, frequency: 500, pressure }).directivityDb([{ theta: 0, phi: 0 }])[0]).toBeCloseTo(
    10 * Math.log10(3),
    5,
  );
});

// SONAH's rule is made for plane waves, and is tested with them against the reference.
const choices = PARAMETER_CHOICES.filter((choice) => choice !== 'snr');
test.each(FILTERS.flatMap((filter) => choices.map((choice) => [filter, choice])))(
  'the %s filter works with α by %s',
  (filter, choice) => {
    const { options, errorOf, errSpheroidal } = problem('paper-line-200');
    const snrDb = choice === 'discrepancy' ? 30 : undefined;
    const field = reconstruct({ ...options, regularization: { filter, choice, snrDb } });
    expect(errorOf(field)).toBeLessThan(2.5 * errSpheroidal);
    if (choice === 'discrepancy' && filter !== 'truncated') expect(field.residual).toBeCloseTo(10 ** -1.5, 3);
  },
);

test.each([2, 14])('the leave-one-out error is that of really leaving each out, with nMax = %i', (nMax) => {
  const options = { ...sparse.options, basis: { ...sparse.options.basis, nMax, mMax: 2 } };
  const whole = reconstruct({ ...options, regularization: { filter: 'tikhonov', alpha: 1e-3 } });
  const predictions = options.microphones.flatMap((point, i) => {
    const rest = {
      ...options,
      microphones: options.microphones.toSpliced(i, 1),
      pressure: options.pressure.toSpliced(i, 1),
    };
    const alpha = 1e-3 * (whole.singularValues[0] / reconstruct(rest).singularValues[0]) ** 2;
    return reconstruct({ ...rest, regularization: { filter: 'tikhonov', alpha } }).pressureAt([point]);
  });
  expect(percentError(predictions, options.pressure) / 100).toBeCloseTo(whole.error, 9);
});

test.each(['exp(-iwt)', 'exp(+iwt)'])(
  'the transfer matrix and the time factor %s give the same map',
  (timeConvention) => {
    const inKind = (values) => (timeConvention === 'exp(-iwt)' ? values : values.map(conjugate));
    const [pressure, targets] = [inKind(sparse.options.pressure), sparse.targets.slice(0, 5)];
    const [field, plain] = [reconstruct({ ...sparse.options, pressure, timeConvention }), reconstruct(sparse.options)];
    const column = complexMatrix(64, 1, Float64Array.from(pressure.flatMap(({ re, im }) => [re, im])));
    const { data } = matrixProduct(field.transferMatrix(targets), column);
    const wanted = inKind(plain.pressureAt(targets));
    expect(
      percentError(
        targets.map((_, i) => ({ re: data[2 * i], im: data[2 * i + 1] })),
        wanted,
      ),
    ).toBeLessThan(1e-8);
    expect(percentError(field.pressureAt(targets), wanted)).toBeLessThan(1e-10);
    expect(field.at(targets)[0].intensity).toEqual(plain.at(targets)[0].intensity);
  },
);

test('a target on the focal line is refused, and one inside the source is flagged', () => {
  const field = reconstruct({ ...sparse.options, basis: { type: 'prolate', length: 0.9, halfWidth: 0.05 } });
  expect(() =>
    field.pressureAt([
      [0.1, 0, 0],
      [0, 0, 0.2],
    ]),
  ).toThrow(/points\[1\].*focal line/);
  expect(
    field
      .at([
        [0.04, 0, 0],
        [0.06, 0, 0],
        [0, 0, 0.6],
      ])
      .map(({ isInside }) => isInside),
  ).toEqual([true, false, false]);
});

test('silence gives silence', () => {
  const field = reconstruct({ ...array, frequency: 500, pressure: microphones.map(() => 0) });
  expect([field.pressureAt([[1, 0, 0]]), field.error, field.power()]).toEqual([[{ re: 0, im: 0 }], 0, 0]);
});

test.each([
  [{ pressure: [1, 2] }, InputError, /each of the 60/],
  [{ pressure: microphones.map((_, i) => (i === 7 ? Number.NaN : 1)) }, InputError, /pressure\[7\]/],
  [{ frequency: 0 }, InputError, /frequency/],
  [{ microphones: [] }, InputError, /microphones/],
  [{ timeConvention: '+' }, InputError, /timeConvention/],
  [{ basis: { type: 'prolate' } }, InputError, /length/],
  [{ basis: { type: 'prolate', lenght: 1 } }, InputError, /length/],
  [{ basis: { type: 'prolate', length: 1, axis: [0, 0, 0] } }, InputError, /axis/],
  [{ basis: { type: 'sonah' } }, InputError, /behind the plane/],
  [{ basis: [] }, InputError, /bases/],
  [{ regularization: { choice: 'snr' } }, InputError, /snrDb/],
  [{ regularization: { alpha: 1, choice: 'gcv' } }, InputError, /alpha/],
  [{ basis: { type: 'spherical', nMax: 100 } }, LimitError, /waves/],
  [{ basis: { type: 'prolate', length: 1e3 } }, LimitError, /nMax/],
  [{ basis: { type: 'cylindrical', period: 1e9 } }, LimitError, /waves/],
])('%j is refused', (change, type, message) => {
  const call = () => reconstruct({ ...array, ...hologram(500), ...change });
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});
