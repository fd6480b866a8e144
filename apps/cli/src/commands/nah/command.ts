import { checkLimit, InputError, type Point, type ProgressListener } from '@prolate/core';
import { dot } from '@prolate/geometry';
import {
  arrayPlane,
  FILTERS,
  type FieldPoint,
  PARAMETER_CHOICES,
  type Reconstruction,
  reconstructSweep,
} from '@prolate/nah';
import { ANY, oneOf, POSITIVE, path, reals, single, toggle, wholeBetween } from '../../input/fields';
import { type InputFiles, printNote } from '../../input/files';
import type { NameOf, OptionsOf } from '../../input/options';
import { DENSITY, SPEED } from '../../input/quantity';
import { type HeatMap, MAX_PANELS } from '../../output/heat-map-data';
import type { Row } from '../../output/table';
import type { Command, InputColumn, Job } from '../command';
import { checkRowTotal, refuseUnused, unitsByKey } from '../sweep';
import { measurementFields, readMeasurement, readPositions } from './measurement';
import { modelFields, modelOf } from './model';

const fields = {
  ...measurementFields,
  ...modelFields,
  soundSpeed: single(reals(POSITIVE, SPEED)).optional().describe('(default: 343 m/s)'),
  density: single(reals(POSITIVE, DENSITY)).optional().describe('(default: 1.21 kg/m3)'),
  referencePressure: single(reals(POSITIVE)).optional().describe('of levels, in pascal (default: 2e-5)'),
  filter: oneOf(FILTERS)
    .optional()
    .describe(`${FILTERS.join(', ')} (default: the first)`),
  choice: oneOf(PARAMETER_CHOICES)
    .optional()
    .describe(`of α: ${PARAMETER_CHOICES.join(', ')} (default: the first)`),
  snrDb: single(reals(ANY)).optional().describe('the known signal-to-noise ratio, for discrepancy or snr'),
  alpha: single(reals(POSITIVE)).optional().describe('α itself, over the largest squared singular value'),
  grid: single(reals(wholeBetween(2, 200)))
    .optional()
    .describe('points along the longer side of the map (default: 25)'),
  targets: path().optional().describe('points to reconstruct at, in place of a map'),
  points: toggle().describe('give the field at each point of the map, in place of a summary for each frequency'),
};

const AXES = ['x', 'y', 'z'];
const FIT_KEYS = ['error', 'residual', 'alpha', 'effectiveRank'];
const POINT_KEYS = [
  'levelDb',
  'pressureRe',
  'pressureIm',
  ...AXES.flatMap((axis) => [`v${axis}Re`, `v${axis}Im`]),
  ...AXES.map((axis) => `i${axis}`),
  'inside',
];
const UNITS = unitsByKey({
  dB: ['levelDb', 'peakLevelDb'],
  Pa: ['pressureRe', 'pressureIm'],
  'm/s': POINT_KEYS.filter((key) => key.startsWith('v')),
  'W/m²': AXES.map((axis) => `i${axis}`),
  m: ['peakX', 'peakY', 'peakZ'],
  W: ['power'],
});

function pointRow([x, y, z]: Point, { pressure, velocity, intensity, levelDb, isInside }: FieldPoint): Row {
  const values = [
    levelDb,
    ...[pressure, ...velocity].flatMap(({ re, im }) => [re, im]),
    ...intensity,
    Number(isInside),
  ];
  return { x, y, z, ...Object.fromEntries(POINT_KEYS.map((key, i) => [key, values[i]])) };
}

function peakRow(targets: readonly Point[], values: readonly FieldPoint[]): Row {
  const at = values.reduce((best, { levelDb }, i) => (levelDb > values[best].levelDb ? i : best), 0);
  return { peakLevelDb: values[at].levelDb, peakX: targets[at][0], peakY: targets[at][1], peakZ: targets[at][2] };
}

async function prepare(options: OptionsOf<typeof fields>, nameOf: NameOf, files: InputFiles): Promise<Job> {
  const { soundSpeed = 343, density = 1.21, referencePressure, filter, choice, snrDb, alpha } = options;
  const { microphones, holograms, sign } = await readMeasurement(options, nameOf, files);
  const plane = arrayPlane({ microphones, center: options.center });
  const { basis, distance = 0 } = modelOf(options, plane, nameOf);
  if (options.targets || !plane)
    refuseUnused(options, ['grid'], `needs a flat array, and no ${nameOf('targets')}`, nameOf);
  const grid = options.targets === undefined ? plane?.grid({ distance, count: options.grid ?? 25 }) : undefined;
  const targets = options.targets
    ? (await readPositions(options.targets, options, files)).positions
    : (grid?.points ?? microphones);
  if (targets === microphones)
    printNote(
      `The array is not flat, so the field is given at the microphones; ${nameOf('targets')} names other points.`,
    );
  const isPerPoint = options.points || options.targets !== undefined;
  checkRowTotal(holograms.length * targets.length, `${nameOf('frequency')} or ${nameOf('grid')}`);
  const hasPower = 'center' in basis && basis.type !== 'cylindrical';
  const hasSources = holograms.some(({ source }) => source);
  const labels = holograms.map(({ frequency, source = 0 }) => ({ frequency, source: source + 1 }));

  let solved: { field: Reconstruction; values: FieldPoint[] }[] = [];
  const compute = (onProgress: ProgressListener): Row[] => {
    const sweep = {
      microphones,
      holograms,
      soundSpeed,
      density,
      basis,
      regularization: { filter, choice, snrDb, alpha },
    };
    const fits = reconstructSweep({
      ...sweep,
      timeConvention: sign === 'plus' ? 'exp(+iwt)' : 'exp(-iwt)',
      onProgress: (share) => onProgress(share / 2),
    });
    solved = fits.map((field, i) => {
      onProgress((1 + i / fits.length) / 2);
      return { field, values: field.at(targets, { referencePressure }) };
    });
    if (solved.some(({ values }) => values.some(({ isInside }) => isInside)))
      printNote('Some points lie inside the source, where the result need not resemble the field.');
    return solved.flatMap(({ field, values }, i) => {
      const { error, residual, alpha, effectiveRank } = field;
      if (isPerPoint) return values.map((value, j) => ({ ...labels[i], ...pointRow(targets[j], value), error }));
      return {
        ...labels[i],
        error,
        residual,
        alpha,
        effectiveRank,
        ...peakRow(targets, values),
        power: hasPower ? field.power() : undefined,
      };
    });
  };

  const heatMap = (quantity = 'levelDb'): (() => HeatMap) => {
    if (!plane || !grid) throw new InputError(`${nameOf('plot')} needs a flat array, and no ${nameOf('targets')}`);
    checkLimit(`the number of maps, which ${nameOf('frequency')} can lower,`, holograms.length, MAX_PANELS);
    const outward = plane.normal;
    const quantities: Readonly<Record<string, readonly [label: string, of: (value: FieldPoint) => number]>> = {
      levelDb: ['pressure level (dB)', ({ levelDb }) => levelDb],
      velocity: [
        'amplitude of the normal velocity (m/s)',
        ({ velocity: [x, y, z] }) => Math.hypot(dot(outward, [x.re, y.re, z.re]), dot(outward, [x.im, y.im, z.im])),
      ],
      intensity: ['normal intensity (W/m²)', ({ intensity }) => dot(outward, intensity)],
    };
    if (!Object.hasOwn(quantities, quantity))
      throw new InputError(`${nameOf('plotY')} must be one of ${Object.keys(quantities).join(', ')} for a map`);
    const [label, valueAt] = quantities[quantity];
    return () => ({
      title: `${label}, ${distance.toPrecision(3)} m from the array, basis ${basis.type}`,
      axes: plane.axisNames.map((name, i) => ({ label: `${name} (m)`, lines: grid.lines[i] })),
      dots: microphones.map((point) => plane.axes.map((axis) => dot(point, axis))),
      panels: solved.map(({ field, values }, i) => ({
        title: `${Number(field.frequency.toPrecision(6))} Hz${hasSources ? `, source ${labels[i].source}` : ''}, error ${(100 * field.error).toFixed(1)}%`,
        values: values.map((value) => (value.isInside ? Number.NaN : valueAt(value))),
      })),
    });
  };

  const column = (key: string, count: number, unit?: string): InputColumn => ({ key, unit, count, isNumeric: true });
  return {
    inputs: [
      column('frequency', new Set(labels.map(({ frequency }) => frequency)).size, 'Hz'),
      ...(hasSources ? [column('source', Infinity)] : []),
      ...(isPerPoint ? AXES.map((axis) => column(axis, Infinity, 'm')) : []),
    ],
    outputs: (isPerPoint
      ? [...POINT_KEYS, 'error']
      : [...FIT_KEYS, 'peakLevelDb', 'peakX', 'peakY', 'peakZ', ...(hasPower ? ['power'] : [])]
    ).map((key) => ({ key, unit: UNITS[key], digits: 4 })),
    compute,
    heatMap,
  };
}

export const nah: Command<typeof fields> = {
  name: 'nah',
  summary: 'a map of a sound source, from the measurement of a microphone array',
  example: 'examples/data/loudspeakers.csv --length 40cm --time-convention minus --plot map.svg',
  fields,
  prepare,
};
