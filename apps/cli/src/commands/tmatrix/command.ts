import { type Complex, type ProgressListener, toComplex } from '@prolate/core';
import { type Shape, scaleShape, shapeVolume } from '@prolate/geometry';
import { orientationAverage, type SizeDistribution, sizeAverage, TMATRIX_METHODS, tMatrix } from '@prolate/tmatrix';
import { choices, POSITIVE, reals, TOLERANCE } from '../../input/fields';
import type { NameOf, OptionsOf } from '../../input/options';
import { FREQUENCY, LENGTH } from '../../input/quantity';
import type { Cell, Row } from '../../output/table';
import type { Command, Job } from '../command';
import {
  type Combination,
  checkRowCount,
  combinations,
  inputColumns,
  refuseUnused,
  requireOneOf,
  solveAll,
  unitsByKey,
} from '../sweep';
import { checkMaterialOptions, indexFields, indexOf, modelFields } from './material';
import { checkShapeOptions, SHAPE_LENGTHS, shapeFields, shapeOf } from './shape';
import { AMPLITUDE_KEYS, checkViewOptions, fixedView, randomView, type View, viewFields, viewKeys } from './views';

/** Each combination of these is one particle, which is solved once. */
const particleFields = {
  ...shapeFields,
  ...indexFields,
  effectiveVariance: reals(POSITIVE)
    .optional()
    .describe('average over a gamma distribution of sizes, of which the given one is the effective size'),
  geometricDeviation: reals(POSITIVE)
    .optional()
    .describe('average over a log-normal distribution of sizes, of which the given one is the median'),
  method: choices(TMATRIX_METHODS)
    .optional()
    .describe(`${TMATRIX_METHODS.join(', ')} (default: chosen by the shape)`),
  tolerance: reals(TOLERANCE).optional().describe('fail if the estimated error is larger'),
  wavelength: reals(POSITIVE, LENGTH).optional().describe('in vacuum'),
  frequency: reals(POSITIVE, FREQUENCY).optional().describe('in place of the wavelength'),
};

const fields = { ...particleFields, ...modelFields, ...viewFields };

type Options = OptionsOf<typeof fields>;
type Particle = Combination<OptionsOf<typeof particleFields>>;

const SPEED_OF_LIGHT = 299792458;
const COMPLEX_INPUTS = ['refractiveIndex', 'coreIndex'];

const UNITS = unitsByKey({
  m: [...SHAPE_LENGTHS, 'wavelength', ...AMPLITUDE_KEYS],
  deg: ['incidence', 'incidenceAzimuth', 'azimuth', 'scatteringAngle'],
  Hz: ['frequency'],
  'm²': ['extinction', 'scattering', 'absorption'],
  'm²/sr': ['differential'],
});

/** The options of one group of fields. */
function pick<Group extends Partial<typeof fields>>(
  options: Options,
  group: Group,
): Pick<Options, keyof Group & keyof Options> {
  return Object.fromEntries(Object.keys(group).map((key) => [key, options[key as keyof Options]])) as Options;
}

type Index = number | Complex;

/** The same entries, with two in place of each complex index, or of each list of them. */
function splitIndices<Entry>(entries: Readonly<Record<string, unknown>>): Record<string, Entry> {
  const partOf = (value: Index | Index[], part: 're' | 'im'): unknown =>
    Array.isArray(value) ? value.map((index) => partOf(index, part)) : toComplex(value)[part];
  const split = Object.entries(entries).flatMap(([key, value]) => {
    if (value === undefined || !COMPLEX_INPUTS.includes(key)) return [[key, value]];
    return [
      [`${key}Re`, partOf(value as Index, 're')],
      [`${key}Im`, partOf(value as Index, 'im')],
    ];
  });
  return Object.fromEntries(split);
}

function wavelengthOf({ wavelength, frequency = Number.NaN }: Particle): number {
  return wavelength ?? SPEED_OF_LIGHT / frequency;
}

function distributionOf(
  { effectiveVariance, geometricDeviation }: Particle,
  shape: Shape,
): SizeDistribution | undefined {
  const radius = Math.cbrt((3 * shapeVolume(shape)) / (4 * Math.PI));
  if (effectiveVariance !== undefined) return { type: 'gamma', effectiveRadius: radius, effectiveVariance };
  return geometricDeviation === undefined
    ? undefined
    : { type: 'log-normal', medianRadius: radius, geometricDeviation };
}

function solve(
  options: Options,
  particle: Particle,
  shape: Shape,
  views: readonly View[],
  onProgress: ProgressListener,
): Row[] {
  const { coreIndex, coreScale = Number.NaN, mediumIndex, method, tolerance } = particle;
  const wavelength = wavelengthOf(particle);
  const whole = { shape, refractiveIndex: indexOf(particle.refractiveIndex, options, wavelength) };
  const body =
    coreIndex === undefined
      ? whole
      : { layers: [{ shape: scaleShape(shape, coreScale), refractiveIndex: coreIndex }, whole] };
  const problem = { ...body, wavelength, mediumIndex, method, tolerance, onProgress };

  const distribution = distributionOf(particle, shape);
  if (distribution !== undefined) {
    const average = sizeAverage({ ...problem, distribution, withExpansion: options.scatteringAngle !== undefined });
    return views.map((view) => ({
      ...view,
      ...randomView(() => average, average.expansion, view),
      error: average.error,
    }));
  }
  const t = tMatrix(problem);
  return views.map((view) => ({
    ...view,
    ...(options.incidence ? fixedView(t, view) : randomView(() => orientationAverage(t), t, view)),
    solver: t.method,
    degree: t.degree,
    error: t.error,
  }));
}

function prepare(options: Options, nameOf: NameOf): Job {
  const type = checkShapeOptions(options, nameOf);
  checkMaterialOptions(options, nameOf);
  checkViewOptions(options, nameOf);
  requireOneOf(options, [['wavelength'], ['frequency']], nameOf);
  const isAveraged = (options.effectiveVariance ?? options.geometricDeviation) !== undefined;
  if (isAveraged) {
    requireOneOf(options, [['effectiveVariance'], ['geometricDeviation']], nameOf);
    refuseUnused(
      options,
      ['incidence'],
      'does not go with a distribution of sizes, which is averaged over orientations',
      nameOf,
    );
  }
  const particles = { ...pick(options, particleFields), shape: [type] };
  const views = pick(options, viewFields);
  checkRowCount(particles, views);

  const hardness = (particle: Particle): number =>
    Math.max(...SHAPE_LENGTHS.map((key) => particle[key] ?? 0)) / wavelengthOf(particle);
  const rowsOf = (particle: Particle, onProgress: ProgressListener): Row[] => {
    const inputs = splitIndices<Cell>(particle);
    return solve(options, particle, shapeOf(type, particle), combinations(views), onProgress).map((row) => ({
      ...inputs,
      ...row,
    }));
  };
  const lists = splitIndices<Cell[]>(particles);
  return {
    inputs: inputColumns({ ...lists, ...views }, UNITS),
    outputs: [...viewKeys(views), ...(isAveraged ? [] : ['solver', 'degree']), 'error'].map((key) => ({
      key,
      unit: UNITS[key],
    })),
    compute: (onProgress) => solveAll(combinations(particles), hardness, rowsOf, onProgress),
  };
}

export const tmatrix: Command<typeof fields> = {
  name: 'tmatrix',
  summary: 'cross sections, spectra and phase functions of a particle in a plane light wave',
  example: '--polar 1um --equatorial 0.5um --refractive-index 1.311 --wavelength 532nm --scattering-angle 0:180:15',
  fields,
  prepare,
};
