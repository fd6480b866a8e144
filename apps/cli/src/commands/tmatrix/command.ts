import { type Complex, checkLimit, type ProgressListener, toComplex } from '@prolate/core';
import { readMaterial } from '@prolate/formats';
import { type Shape, scaleShape, shapeVolume } from '@prolate/geometry';
import {
  orientationAverage,
  type RefractiveIndex,
  type SizeDistribution,
  sizeAverage,
  TMATRIX_LIMITS,
  TMATRIX_METHODS,
  type TMatrix,
  tMatrix,
} from '@prolate/tmatrix';
import { COUNT, choices, POSITIVE, path, reals, single, TOLERANCE } from '../../input/fields';
import type { InputFiles } from '../../input/files';
import type { NameOf, OptionsOf } from '../../input/options';
import { FREQUENCY, LENGTH, SPEED_OF_LIGHT } from '../../input/quantity';
import { refuseUnused, requireOneOf } from '../../input/rules';
import type { Cell, Row } from '../../output/table';
import { type Combination, casesOf, combinations, type Solved } from '../cases';
import { inputColumns, unitsByKey } from '../columns';
import type { Command, Job } from '../command';
import { checkMaterialOptions, indexFields, indexOf, modelFields } from './material';
import { checkShapeOptions, meshFields, readMesh, SHAPE_LENGTHS, shapeFields, shapeOf } from './shape';
import { loadTMatrices, storedCases } from './stored';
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

const solvingFields = {
  ...particleFields,
  ...meshFields,
  ...modelFields,
  degree: single(reals(COUNT)).optional().describe('cut the T-matrix at this degree (default: where it has converged)'),
  save: path().optional().describe('store the T-matrices of all wavelengths in this .tmat.h5 file'),
};

const fields = {
  ...solvingFields,
  load: path().optional().describe('in place of a particle: the T-matrices of a .tmat.h5 file'),
  ...viewFields,
};

type Options = OptionsOf<typeof fields>;
type Particle = Combination<OptionsOf<typeof particleFields>>;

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

function wavelengthOf({ wavelength, frequency = Number.NaN }: Pick<Particle, 'wavelength' | 'frequency'>): number {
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

function viewRows(t: TMatrix, views: readonly View[]): Row[] {
  return views.map((view) => ({
    ...view,
    ...(view.incidence === undefined ? randomView(() => orientationAverage(t), t, view) : fixedView(t, view)),
    solver: t.method,
    degree: t.degree,
    error: t.error,
  }));
}

function solve(
  options: Options,
  particle: Particle,
  whole: { readonly shape: Shape; readonly refractiveIndex: RefractiveIndex },
  views: readonly View[],
  onProgress: ProgressListener,
): { rows: Row[]; t?: TMatrix } {
  const { coreIndex, coreScale = Number.NaN, mediumIndex, method, tolerance } = particle;
  const wavelength = wavelengthOf(particle);
  const { shape } = whole;
  const body =
    coreIndex === undefined
      ? whole
      : { layers: [{ shape: scaleShape(shape, coreScale), refractiveIndex: coreIndex }, whole] };
  const problem = { ...body, wavelength, mediumIndex, method, tolerance, onProgress };

  const distribution = distributionOf(particle, shape);
  if (distribution !== undefined) {
    const average = sizeAverage({ ...problem, distribution, withExpansion: options.scatteringAngle !== undefined });
    return {
      rows: views.map((view) => ({
        ...view,
        ...randomView(() => average, average.expansion, view),
        error: average.error,
      })),
    };
  }
  const t = tMatrix({ ...problem, degree: options.degree, lengthUnit: 'm' });
  return { rows: viewRows(t, views), t };
}

const columnsOf = (keys: readonly string[]): Job['outputs'] => keys.map((key) => ({ key, unit: UNITS[key] }));

async function prepareStored(given: string, options: Options, nameOf: NameOf, files: InputFiles): Promise<Job> {
  refuseUnused(options, Object.keys(solvingFields), `does not go with ${nameOf('load')}`, nameOf);
  const matrices = await loadTMatrices(given, files);
  const lists = { wavelength: matrices.map(({ wavelength }) => wavelength), ...pick(options, viewFields) };
  const views = combinations(pick(options, viewFields));
  const rowsOf = (t: TMatrix): Row[] => viewRows(t, views).map((row) => ({ wavelength: t.wavelength, ...row }));
  return {
    inputs: inputColumns(lists, UNITS),
    outputs: columnsOf([...viewKeys(options), 'solver', 'degree', 'error']),
    cases: storedCases(matrices, views.length, (t) => ({ rows: rowsOf(t) })),
  };
}

async function prepare(options: Options, nameOf: NameOf, files: InputFiles): Promise<Job> {
  checkViewOptions(options, nameOf);
  if (options.load !== undefined) return prepareStored(options.load, options, nameOf, files);
  const type = checkShapeOptions(options, nameOf);
  checkMaterialOptions(options, nameOf);
  requireOneOf(options, [['wavelength'], ['frequency']], nameOf);
  const isAveraged = (options.effectiveVariance ?? options.geometricDeviation) !== undefined;
  if (isAveraged) {
    requireOneOf(options, [['effectiveVariance'], ['geometricDeviation']], nameOf);
    refuseUnused(
      options,
      ['incidence', 'save', 'degree'],
      'does not go with a distribution of sizes, which is averaged over orientations',
      nameOf,
    );
  }
  const particles = { ...pick(options, particleFields), shape: [type] };
  const views = pick(options, viewFields);
  const allViews = combinations(views);
  const { save } = options;
  const [varies] =
    Object.entries(particles).find(
      ([key, values]) => !['wavelength', 'frequency'].includes(key) && (values?.length ?? 1) > 1,
    ) ?? [];
  const mesh = options.mesh === undefined ? undefined : await readMesh(options.mesh, files);
  const material =
    options.material === undefined ? undefined : await files.read(options.material, (bytes) => readMaterial(bytes));
  // A wavelength that the material lacks is refused before any is solved.
  for (const light of combinations({ wavelength: options.wavelength, frequency: options.frequency }))
    material?.indexAt(1e6 * wavelengthOf(light));

  const hardness = (particle: Particle): number =>
    Math.max(...SHAPE_LENGTHS.map((key) => particle[key] ?? 0)) / wavelengthOf(particle);
  const solveOne = (particle: Particle, onProgress: ProgressListener): Solved => {
    const inputs = splitIndices<Cell>(particle);
    const whole = {
      shape: shapeOf(type, particle, mesh),
      refractiveIndex: indexOf(material ?? particle.refractiveIndex, options, wavelengthOf(particle)),
    };
    const { rows, t } = solve(options, particle, whole, allViews, onProgress);
    if (save && t) {
      checkLimit(
        `the degree of a stored T-matrix, which ${nameOf('degree')} can lower,`,
        t.degree,
        TMATRIX_LIMITS.maxDenseDegree,
      );
    }
    return { rows: rows.map((row) => ({ ...inputs, ...row })), tMatrix: save ? t : undefined };
  };
  const lists = splitIndices<Cell[]>(particles);
  return {
    inputs: inputColumns({ ...lists, ...views }, UNITS),
    outputs: columnsOf([...viewKeys(views), ...(isAveraged ? [] : ['solver', 'degree']), 'error']),
    cases: casesOf(particles, { rowCount: () => allViews.length, hardness, solve: solveOne }),
    save: save === undefined ? undefined : { path: save, varies },
  };
}

export const tmatrix: Command<typeof fields> = {
  name: 'tmatrix',
  summary: 'cross sections, spectra and phase functions of a particle in a plane light wave',
  example: '--polar 1um --equatorial 0.5um --refractive-index 1.311 --wavelength 532nm --scattering-angle 0:180:15',
  fields,
  prepare,
};
