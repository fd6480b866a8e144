import { expect, test } from 'vitest';
import {
  air,
  drivenPlate,
  lineArray,
  percentError,
  planeAt,
  pressureOf,
  withNoise,
} from '../../../examples/holography/simulation.mjs';
import { fixture } from '../../../tools/testing/reference.mjs';
import { reconstructSweep } from '../src';
import { median } from './problems.mjs';

const spheroidal = (interfocalDistance) => ({
  type: 'prolate',
  interfocalDistance,
  nMax: 10,
  mMax: 10,
  referenceXi: 1.001,
});
const grid = { period: 2.4, maxWavenumber: Math.PI / 0.1 };
const bases = {
  'spheroidal-scaled': spheroidal(1.2),
  'spheroidal-scaled-d0.8': spheroidal(0.8),
  'spheroidal-scaled-d1.0': spheroidal(1),
  spherical: { type: 'spherical', center: [-0.5, 0, 0], nMax: 10 },
  cylindrical: { type: 'cylindrical', mMax: 9, referenceRadius: 0.02, ...grid },
  plane: { type: 'plane', normal: [1, 0, 0], ...grid },
};

/** On Γ1: the mean over the sweep, of the median over draws of the noise. */
function meanError(source, basis, draws) {
  const [microphones, targets] = [planeAt(0.2), planeAt(0.1)];
  let sum = 0;
  for (let frequency = 100; frequency <= 1000; frequency += 100) {
    const monopoles = { line: lineArray, plate: drivenPlate }[source](frequency);
    const [clean, truth] = [microphones, targets].map((points) => pressureOf(monopoles, points, frequency));
    const holograms = Array.from({ length: draws }, (_, i) => ({ frequency, pressure: withNoise(clean, 30, i + 1) }));
    const fields = reconstructSweep({ ...air, microphones, basis, holograms });
    sum += median(fields.map((field) => percentError(field.pressureAt(targets), truth)));
  }
  return sum / 10;
}

// The rows without scaling show a fault of the paper that the package has no way to ask for.
test.each(fixture(import.meta.url, 'paper-errors').filter(({ basis }) => basis in bases))(
  'the $source with $basis waves has the reference error, and none above the printed one',
  ({ source, basis, oursMean, paperMean }) => {
    const error = meanError(source, bases[basis], basis === 'spherical' ? 3 : 9);
    expect(error).toBeLessThan(Math.min(1.3 * oursMean[0], paperMean?.[0] ?? Infinity));
  },
);

test.each([
  ['line', 1.3],
  ['plate', 5],
])('the %s needs only its length, for a mean error below %f%%', (source, goal) => {
  expect(meanError(source, { type: 'prolate', length: 1 }, 3)).toBeLessThan(goal);
});
