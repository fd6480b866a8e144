import { checkLimit, InputError, type Point, type ProgressListener } from '@prolate/core';
import { readMaterial, readPositionTable } from '@prolate/formats';
import {
  type ClusterParticle,
  clusterTMatrix,
  orientationAverage,
  cluster as solve,
  TMATRIX_LIMITS,
  type TMatrix,
} from '@prolate/tmatrix';
import { ANY, COUNT, complexes, POSITIVE, path, point, reals, single, TOLERANCE, TURN } from '../input/fields';
import type { InputFiles } from '../input/files';
import type { NameOf, OptionsOf } from '../input/options';
import { ANGLE, FREQUENCY, LENGTH, radians, SPEED_OF_LIGHT } from '../input/quantity';
import { refuseUnused, requireOneOf } from '../input/rules';
import { type Combination, casesOf, combinations, type Solved } from './cases';
import { inputColumns, unitsByKey } from './columns';
import type { Command, Job } from './command';
import { loadTMatrices, storedCases } from './tmatrix/stored';
import { AMPLITUDE_KEYS, checkViewOptions, fixedView, randomView, viewFields, viewKeys } from './tmatrix/views';

const EACH = 'one for all particles, or one for each';
const lengths = (what: string, condition = POSITIVE) =>
  reals(condition, LENGTH).optional().describe(`${what}: ${EACH}`);

/** Their lists run over the particles, and are not swept. */
const particleFields = {
  x: lengths('of the centre', ANY),
  y: lengths('of the centre', ANY),
  z: lengths('of the centre', ANY),
  radius: lengths('of a sphere, or around a stored particle that does not say'),
  polar: lengths('the semi-axis of a spheroid along its axis'),
  equatorial: lengths('its other semi-axis'),
  alpha: reals(ANY, ANGLE).optional().describe(`the azimuth of the axis, from x: ${EACH}`),
  beta: reals(TURN, ANGLE).optional().describe(`the tilt of the axis, from z: ${EACH}`),
  refractiveIndex: complexes().optional().describe(`such as 1.5+0.02i: ${EACH}`),
};

const fields = {
  ...particleFields,
  lattice: point(reals(COUNT))
    .optional()
    .describe('in place of the centres: the counts of a cubic lattice along x, y and z'),
  spacing: single(reals(POSITIVE, LENGTH)).optional().describe('of the lattice'),
  positions: path().optional().describe('in place of the centres: a table with the columns x, y and z'),
  positionUnit: single(reals(POSITIVE, LENGTH))
    .optional()
    .describe('the length of 1 in a table that names no unit, such as 1nm'),
  material: path().optional().describe('in place of an index: a YAML file of the refractiveindex.info database'),
  load: path().optional().describe('in place of shape, material and light: the T-matrices of a .tmat.h5 file'),
  mediumIndex: single(reals(POSITIVE)).optional().describe('around the particles (default: 1)'),
  wavelength: reals(POSITIVE, LENGTH).optional().describe('in vacuum'),
  frequency: reals(POSITIVE, FREQUENCY).optional().describe('in place of the wavelength'),
  degree: single(reals(COUNT)).optional().describe("of every particle's waves (default: until they converge)"),
  tolerance: single(reals(TOLERANCE)).optional().describe('fail if the estimated error is larger'),
  save: path().optional().describe('store the T-matrices of the whole cluster in this .tmat.h5 file'),
  ...viewFields,
};

type Options = OptionsOf<typeof fields>;

const UNITS = unitsByKey({
  m: ['wavelength', ...AMPLITUDE_KEYS],
  deg: ['incidence', 'incidenceAzimuth', 'azimuth', 'scatteringAngle'],
  Hz: ['frequency'],
  'm²': ['extinction', 'scattering', 'absorption'],
  'm²/sr': ['differential'],
});

function own<Value>(list: readonly Value[] | undefined, i: number): Value | undefined {
  return list?.[list.length > 1 ? i : 0];
}

async function centresOf(options: Options, nameOf: NameOf, files: InputFiles): Promise<Point[]> {
  const { x, y, z, lattice, spacing = 0, positions, positionUnit } = options;
  const listed = (['x', 'y', 'z'] as const).filter((axis) => options[axis]);
  requireOneOf(options, [listed.length > 0 ? listed : ['x'], ['lattice', 'spacing'], ['positions']], nameOf);
  if (positions !== undefined) {
    const table = await files.read(positions, (bytes) =>
      readPositionTable(bytes, { lengthUnit: positionUnit ? 'm' : undefined }),
    );
    const unit = positionUnit ?? 1;
    return table.positions.map(([a, b, c]) => [unit * a, unit * b, unit * c]);
  }
  refuseUnused(options, ['positionUnit'], `needs ${nameOf('positions')}`, nameOf);
  const count = lattice
    ? lattice[0] * lattice[1] * lattice[2]
    : Math.max(...[x, y, z].map((list) => list?.length ?? 1));
  return Array.from(
    { length: checkLimit('the number of particles', count, TMATRIX_LIMITS.maxParticles) },
    (_, i): Point => {
      if (!lattice) return [own(x, i) ?? 0, own(y, i) ?? 0, own(z, i) ?? 0];
      const along = (axis: number, run: number): number =>
        spacing * ((Math.floor(i / run) % lattice[axis]) - (lattice[axis] - 1) / 2);
      return [along(0, 1), along(1, lattice[0]), along(2, lattice[0] * lattice[1])];
    },
  );
}

async function prepare(options: Options, nameOf: NameOf, files: InputFiles): Promise<Job> {
  const { radius, polar, equatorial, wavelength, frequency, degree, tolerance, save, load } = options;
  checkViewOptions(options, nameOf);
  if (load)
    refuseUnused(
      options,
      ['refractiveIndex', 'material', 'mediumIndex', 'wavelength', 'frequency'],
      `does not go with ${nameOf('load')}`,
      nameOf,
    );
  else
    for (const choice of [
      [['refractiveIndex'], ['material']],
      [['wavelength'], ['frequency']],
    ])
      requireOneOf(options, choice, nameOf);
  if (!load || radius || polar || equatorial) requireOneOf(options, [['radius'], ['polar', 'equatorial']], nameOf);
  const centres = await centresOf(options, nameOf, files);
  const uneven = (Object.keys(particleFields) as (keyof typeof particleFields)[]).find(
    (key) => ![1, centres.length].includes(options[key]?.length ?? 1),
  );
  if (uneven)
    throw new InputError(`${nameOf(uneven)} must have one value, or one for each of the ${centres.length} particles`);
  const material =
    options.material === undefined ? undefined : await files.read(options.material, (bytes) => readMaterial(bytes));
  const stored = load === undefined ? undefined : await loadTMatrices(load, files);

  const lights = { wavelength: stored?.map((t) => t.wavelength) ?? wavelength, frequency };
  const { incidence, incidenceAzimuth, polarization, azimuth, scatteringAngle } = options;
  const views = { incidence, incidenceAzimuth, polarization, azimuth, scatteringAngle };
  const allViews = combinations(views);
  const lengthOf = (light: Combination<typeof lights>): number =>
    light.wavelength ?? SPEED_OF_LIGHT / (light.frequency ?? Number.NaN);
  // A wavelength that the material lacks is refused before any is solved.
  for (const light of combinations(lights)) material?.indexAt(1e6 * lengthOf(light));

  const solveAt = (
    light: Combination<typeof lights>,
    tMatrix: TMatrix | undefined,
    onProgress: ProgressListener,
  ): Solved => {
    const length = lengthOf(light);
    const index = material?.indexAt(1e6 * length);
    const particles = centres.map((position, i): ClusterParticle => {
      const [size, along, across] = [radius, polar, equatorial].map((list) => own(list, i));
      return {
        position,
        orientation: { alpha: radians(own(options.alpha, i) ?? 0), beta: radians(own(options.beta, i) ?? 0) },
        shape: size
          ? { type: 'sphere', radius: size }
          : along && across
            ? { type: 'spheroid', polar: along, equatorial: across }
            : undefined,
        refractiveIndex: index ?? own(options.refractiveIndex, i),
        tMatrix,
      };
    });
    const group = solve({
      particles,
      wavelength: length,
      mediumIndex: tMatrix?.mediumIndex ?? options.mediumIndex,
      lengthUnit: 'm',
      degree,
      tolerance,
      onProgress,
    });
    const whole = save || (scatteringAngle && !incidence) ? clusterTMatrix(group) : undefined;
    const rows = allViews.map((view) => ({
      ...light,
      ...view,
      ...(incidence ? fixedView(group, view) : randomView(() => orientationAverage(whole ?? group), whole, view)),
      degree: group.degree,
      error: (whole ?? group).error,
    }));
    return { rows, tMatrix: save ? whole : undefined };
  };
  return {
    inputs: inputColumns({ ...lights, ...views }, UNITS),
    outputs: [...viewKeys(views), 'degree', 'error'].map((key) => ({ key, unit: UNITS[key] })),
    cases: stored
      ? storedCases(stored, allViews.length, (t, onProgress) =>
          solveAt({ wavelength: t.wavelength, frequency: undefined }, t, onProgress),
        )
      : casesOf(lights, {
          rowCount: () => allViews.length,
          hardness: (light) => -lengthOf(light),
          solve: (light, onProgress) => solveAt(light, undefined, onProgress),
        }),
    save: save === undefined ? undefined : { path: save },
  };
}

export const cluster: Command<typeof fields> = {
  name: 'cluster',
  summary: 'the scattering of light by a cluster of spheres, spheroids or stored particles',
  example:
    '--lattice 2,2,2 --spacing 250nm --radius 100nm --refractive-index 1.5 --wavelength 532nm --tolerance 1e-3 --incidence 0',
  fields,
  prepare,
};
