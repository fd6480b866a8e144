import { checkLimit, InputError, type Point } from '@prolate/core';
import { dot } from '@prolate/geometry';
import { arrayPlane, FILTERS, type FieldPoint, PARAMETER_CHOICES, reconstructSweep } from '@prolate/nah';
import { ANY, oneOf, POSITIVE, path, reals, single, toggle, wholeBetween } from '../../input/fields';
import type { InputFiles } from '../../input/files';
import type { NameOf, OptionsOf } from '../../input/options';
import { DENSITY, SPEED } from '../../input/quantity';
import { refuseUnused } from '../../input/rules';
import { type HeatMap, MAX_PANELS } from '../../output/heat-map-data';
import { printNote } from '../../output/notes';
import type { InputColumn, Row } from '../../output/table';
import { casesOf } from '../cases';
import { unitsByKey } from '../columns';
import type { Command, Job } from '../command';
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
  const hasPower = 'center' in basis && basis.type !== 'cylindrical';
  const hasSources = holograms.some(({ source }) => source);
  const frequencies = [...new Set(holograms.map(({ frequency }) => frequency))];
  const hologramsAt = (frequency: number) => holograms.filter((hologram) => hologram.frequency === frequency);
  let keepPanel:
    | ((frequency: number, source: number, error: number, values: readonly FieldPoint[]) => void)
    | undefined;

  const rowsAt = (frequency: number): Row[] => {
    const own = hologramsAt(frequency);
    const fits = reconstructSweep({
      microphones,
      holograms: own,
      soundSpeed,
      density,
      basis,
      regularization: { filter, choice, snrDb, alpha },
      timeConvention: sign === 'plus' ? 'exp(+iwt)' : 'exp(-iwt)',
    });
    return fits.flatMap((field, i): Row[] => {
      const { error, residual, alpha, effectiveRank } = field;
      const label = { frequency, source: (own[i].source ?? 0) + 1 };
      const values = field.at(targets, { referencePressure });
      if (values.some(({ isInside }) => isInside))
        printNote('Some points lie inside the source, where the result need not resemble the field.');
      keepPanel?.(frequency, label.source, error, values);
      if (isPerPoint) return values.map((value, j) => ({ ...label, ...pointRow(targets[j], value), error }));
      return [
        {
          ...label,
          error,
          residual,
          alpha,
          effectiveRank,
          ...peakRow(targets, values),
          power: hasPower ? field.power() : undefined,
        },
      ];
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
    const panels = frequencies.map((): HeatMap['panels'][number][] => []);
    keepPanel = (frequency, source, error, values) =>
      panels[frequencies.indexOf(frequency)].push({
        title: `${Number(frequency.toPrecision(6))} Hz${hasSources ? `, source ${source}` : ''}, error ${(100 * error).toFixed(1)}%`,
        values: values.map((value) => (value.isInside ? Number.NaN : valueAt(value))),
      });
    return () => ({
      title: `${label}, ${distance.toPrecision(3)} m from the array, basis ${basis.type}`,
      axes: plane.axisNames.map((name, i) => ({ label: `${name} (m)`, lines: grid.lines[i] })),
      dots: microphones.map((point) => plane.axes.map((axis) => dot(point, axis))),
      panels: panels.flat(),
    });
  };

  const column = (key: string, count: number, unit?: string): InputColumn => ({ key, unit, count, isNumeric: true });
  return {
    inputs: [
      column('frequency', frequencies.length, 'Hz'),
      ...(hasSources ? [column('source', Infinity)] : []),
      ...(isPerPoint ? AXES.map((axis) => column(axis, Infinity, 'm')) : []),
    ],
    outputs: (isPerPoint
      ? [...POINT_KEYS, 'error']
      : [...FIT_KEYS, 'peakLevelDb', 'peakX', 'peakY', 'peakZ', ...(hasPower ? ['power'] : [])]
    ).map((key) => ({ key, unit: UNITS[key], digits: 4 })),
    fewerRows: `${nameOf('frequency')} or ${nameOf('grid')}`,
    cases: casesOf(
      { frequency: frequencies },
      {
        rowCount: ({ frequency }) => hologramsAt(frequency).length * targets.length,
        hardness: ({ frequency }) => frequency,
        solve: ({ frequency }) => ({ rows: rowsAt(frequency) }),
      },
    ),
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
