import { percentError, pressureOf, withNoise } from '../../../examples/holography/simulation.mjs';
import { fixture, toComplex } from '../../../tools/testing/reference.mjs';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The reference problems, with their fields and the options that solve them. */
export const problems = fixture(import.meta.url, 'reconstruction').map((row) => {
  const { frequency, soundSpeed, density, microphones, nMax, mMax } = row;
  const monopoles = row.sources.map((position, i) => ({ position, strength: toComplex(row.strengths[i]) }));
  const [clean, truth] = [microphones, row.targets].map((points) =>
    pressureOf(monopoles, points, frequency, soundSpeed),
  );
  const noisy = (draw) => (row.snrDb === null ? clean : withNoise(clean, row.snrDb, draw));
  const basis = { type: 'prolate', interfocalDistance: row.interfocal, nMax, mMax, referenceXi: row.xi0 };
  const array = { soundSpeed, density, microphones, basis };
  return {
    ...row,
    monopoles,
    truth,
    options: { ...array, frequency, pressure: noisy(1) },
    sweep: { ...array, holograms: [1, 2, 3, 4, 5, 6, 7, 8, 9].map((draw) => ({ frequency, pressure: noisy(draw) })) },
    errorOf: (field) => percentError(field.pressureAt(row.targets), truth),
  };
});

export const problem = (name) => problems.find((row) => row.name === name);
