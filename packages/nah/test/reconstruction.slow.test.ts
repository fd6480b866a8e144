import { describe, expect, test } from 'vitest';
import { drivenPlate, percentError, pressureOf } from '../../../examples/holography/simulation.mjs';
import { distance, fixture, shortfalls, size, toComplex } from '../../../tools/testing/reference.mjs';
import * as api from '../src';
import { median, problems } from './problems.mjs';
import suites from './suites.mjs';

test.each(suites)('$name meets its goal', (suite) => {
  expect(shortfalls(suite, api).map(({ row, error }) => [row.name, error])).toEqual([]);
});

test.each(fixture(import.meta.url, 'plate-field'))('the plate radiates its reference field at $frequency Hz', (row) => {
  const got = pressureOf(drivenPlate(row.frequency), row.points, row.frequency);
  expect(Math.max(...got.map((value, i) => distance(value, row.pressure[i])))).toBeLessThan(
    1e-4 * Math.max(...row.pressure.map(size)),
  );
});

describe.each(problems)('$name', (row) => {
  const { sweep, options, errorOf, probes } = row;
  const medianError = (more) => median(api.reconstructSweep({ ...sweep, ...more }).map(errorOf));

  test('is simulated with the reference field and noise', () => {
    expect(
      percentError(
        probes.map((i) => row.truth[i]),
        row.truePressure.map(toComplex),
      ),
    ).toBeLessThan(1e-9);
    expect(percentError(options.pressure.slice(0, 2), row.noisyFirst.map(toComplex))).toBeLessThan(1e-9);
  });

  test('has the reference error, singular value, velocity and power', () => {
    const fields = api.reconstructSweep(sweep);
    expect(median(fields.map(errorOf))).toBeLessThan(1.1 * row.errSpheroidal);
    expect(fields[0].singularValues[0] / row.largestSingularValue).toBeCloseTo(1, 7);
    expect(10 * Math.log10(fields[0].power() / row.power)).toBeCloseTo(row.errPowerDb, 1);
    const velocities = fields[0].at(probes.map((i) => row.targets[i])).map(({ velocity }) => velocity[0]);
    expect(percentError(velocities, row.trueVelocityX.map(toComplex))).toBeLessThan(3 * row.errVelocityX);
  });

  test('finds its own reference spheroid', () => {
    expect(medianError({ basis: { ...sweep.basis, referenceXi: undefined } })).toBeLessThan(
      1.15 * row.errSpheroidalAuto,
    );
  });

  if (row.errPlanarSonah === null) return;
  test('has the reference error with SONAH', () => {
    const basis = { type: 'sonah', origin: [-0.05, 0, 0], normal: [1, 0, 0] };
    const regularization = { filter: 'tikhonov', choice: 'snr', snrDb: row.snrDb };
    const holograms = sweep.holograms.slice(0, 3);
    expect(medianError({ basis, regularization, holograms }) / row.errPlanarSonah).toBeCloseTo(1, 0.4);
  });
});
