import { InputError, type ProgressListener } from '@prolate/core';
import { AXIS_RATIO_LAWS, type DropDistribution, dropTable, ituAttenuation, WATER_MODELS } from '@prolate/rain';
import { ANY, between, choices, complexes, NOT_NEGATIVE, POSITIVE, reals, single, TOLERANCE } from '../input/fields';
import type { NameOf, OptionsOf } from '../input/options';
import { ANGLE, FREQUENCY, LENGTH, RAIN_RATE, radians } from '../input/quantity';
import { refuseUnused, requireOneOf } from '../input/rules';
import type { Row } from '../output/table';
import { type Combination, casesOf, combinations } from './cases';
import { inputColumns, unitsByKey } from './columns';
import type { Command, Job } from './command';

/** Each combination of these is one table of drops. */
const beamFields = {
  axisRatio: choices(AXIS_RATIO_LAWS)
    .optional()
    .describe(`the law of the drops' shape: ${AXIS_RATIO_LAWS.join(', ')} (default: the first)`),
  waterModel: choices(WATER_MODELS)
    .optional()
    .describe(`${WATER_MODELS.join(' or ')} (default: the first)`),
  temperature: reals(ANY).optional().describe('of the water, in °C (default: 20)'),
  elevation: reals(between(-90, 90), ANGLE).optional().describe('of the beam (default: 0)'),
  canting: reals(NOT_NEGATIVE, ANGLE)
    .optional()
    .describe("the deviation of the drops' axes from the vertical (default: 0)"),
  maxDiameter: reals(POSITIVE, LENGTH).optional().describe('of a drop (default: 8mm)'),
  frequency: reals(POSITIVE, FREQUENCY).describe('such as 35GHz'),
};

/** Each combination of these is one distribution of sizes. */
const sizeFields = {
  rainRate: reals(NOT_NEGATIVE, RAIN_RATE).optional().describe('the nominal rate of Marshall-Palmer rain, in mm/h'),
  intercept: reals(NOT_NEGATIVE).optional().describe('N_w of a normalised gamma distribution, per m³ and mm'),
  mu: reals(ANY).optional().describe('its shape'),
  concentration: reals(NOT_NEGATIVE).optional().describe('of the drops of a log-normal distribution, per m³'),
  geometricDeviation: reals(POSITIVE).optional().describe('its width'),
  medianDiameter: reals(POSITIVE, LENGTH)
    .optional()
    .describe('of either: by volume for gamma, and by number for log-normal'),
};

const fields = {
  ...beamFields,
  ...sizeFields,
  binEdges: reals(NOT_NEGATIVE, LENGTH)
    .optional()
    .describe('the diameters between the bins of one measured distribution'),
  binDensities: reals(NOT_NEGATIVE).optional().describe('the drops in each bin, per m³ and mm'),
  refractiveIndex: single(complexes()).optional().describe('of the water, in place of its temperature'),
  dielectricFactor: single(reals(POSITIVE)).optional().describe('the |K|² of the radar (default: 0.93)'),
  tolerance: single(reals(TOLERANCE)).optional().describe('fail if the estimated error is larger'),
};

type Options = OptionsOf<typeof fields>;

const OUTPUTS = [
  'attenuationH',
  'attenuationV',
  'ituH',
  'ituV',
  'kdp',
  'zh',
  'zdr',
  'ldr',
  'rhoHv',
  'delta',
  'actualRate',
  'waterContent',
];
const UNITS = unitsByKey({
  'dB/km': OUTPUTS.slice(0, 4),
  'deg/km': ['kdp'],
  dBZ: ['zh'],
  dB: ['zdr', 'ldr'],
  deg: ['delta', 'elevation', 'canting'],
  'mm/h': ['rainRate', 'actualRate'],
  'g/m³': ['waterContent'],
  '°C': ['temperature'],
  m: ['maxDiameter', 'medianDiameter'],
  Hz: ['frequency'],
});

const inMm = (metres: number): number => Number((1e3 * metres).toPrecision(15));
const decibels = (ratio: number): number => 10 * Math.log10(ratio);

function distributionOf(
  sizes: Combination<OptionsOf<typeof sizeFields>>,
  { binEdges = [], binDensities = [] }: Options,
): DropDistribution {
  const {
    rainRate,
    intercept,
    mu = 0,
    concentration,
    geometricDeviation = Number.NaN,
    medianDiameter = Number.NaN,
  } = sizes;
  if (rainRate !== undefined) return { type: 'marshall-palmer', rainRate };
  if (intercept !== undefined)
    return { type: 'normalized-gamma', intercept, mu, medianDiameterMm: inMm(medianDiameter) };
  if (concentration !== undefined)
    return { type: 'log-normal', concentration, geometricDeviation, medianDiameterMm: inMm(medianDiameter) };
  return { type: 'binned', edgesMm: binEdges.map(inMm), densities: binDensities };
}

function prepare(options: Options, nameOf: NameOf): Job {
  const {
    axisRatio,
    waterModel,
    temperature,
    elevation,
    canting,
    maxDiameter,
    frequency,
    refractiveIndex,
    dielectricFactor,
    tolerance,
  } = options;
  const { rainRate, intercept, mu, concentration, geometricDeviation, medianDiameter } = options;
  requireOneOf(
    options,
    [['rainRate'], ['intercept', 'mu'], ['concentration', 'geometricDeviation'], ['binEdges', 'binDensities']],
    nameOf,
  );
  if (intercept || concentration) requireOneOf(options, [['medianDiameter']], nameOf);
  else refuseUnused(options, ['medianDiameter'], `needs ${nameOf('intercept')} or ${nameOf('concentration')}`, nameOf);
  if (refractiveIndex !== undefined)
    refuseUnused(options, ['temperature', 'waterModel'], `does not go with ${nameOf('refractiveIndex')}`, nameOf);
  const inMetres = (['maxDiameter', 'medianDiameter', 'binEdges'] as const).find((key) =>
    options[key]?.some((diameter) => diameter > 0.05),
  );
  if (inMetres) throw new InputError(`${nameOf(inMetres)} is in metres unless it has a unit, as in 2mm`);
  const beams = { axisRatio, waterModel, temperature, elevation, canting, maxDiameter, frequency };
  const sizes = { intercept, mu, concentration, geometricDeviation, medianDiameter, rainRate };
  const distributions = combinations(sizes);
  const hasItu = frequency.every((hertz) => hertz >= 1e9);

  const rowsOf = (beam: Combination<typeof beams>, onProgress: ProgressListener): Row[] => {
    const path = { frequencyGHz: beam.frequency / 1e9, elevation: radians(beam.elevation ?? 0) };
    const table = dropTable({
      ...path,
      ...(refractiveIndex === undefined
        ? { temperatureC: beam.temperature ?? 20, waterModel: beam.waterModel }
        : { refractiveIndex }),
      axisRatio: beam.axisRatio,
      cantingDeviation: radians(beam.canting ?? 0),
      maxDiameterMm: beam.maxDiameter && inMm(beam.maxDiameter),
      dielectricFactor,
      tolerance,
      onProgress,
    });
    return distributions.map((one) => {
      const { zh, zdr, ldr, deltaDeg, rainRate: actualRate, ...rest } = table.scattering(distributionOf(one, options));
      const [ituH, ituV] = hasItu
        ? [0, Math.PI / 2].map(
            (tilt) => ituAttenuation({ ...path, tilt, rainRate: one.rainRate ?? actualRate }).attenuation,
          )
        : [];
      return {
        ...beam,
        ...one,
        ...rest,
        ituH,
        ituV,
        zh: decibels(zh),
        zdr: decibels(zdr),
        ldr: decibels(ldr),
        delta: deltaDeg,
        actualRate,
      };
    });
  };
  const shown = OUTPUTS.filter((key) => (key === 'ldr' ? canting : hasItu || !key.startsWith('itu')));
  return {
    inputs: inputColumns({ ...beams, ...sizes }, UNITS),
    outputs: [...shown.map((key) => ({ key, unit: UNITS[key], digits: 6 })), { key: 'error' }],
    cases: casesOf(beams, {
      rowCount: () => distributions.length,
      hardness: (beam) => beam.frequency,
      solve: (beam, onProgress) => ({ rows: rowsOf(beam, onProgress) }),
    }),
  };
}

export const rain: Command<typeof fields> = {
  name: 'rain',
  summary: 'attenuation and polarimetric radar variables of rain, beside ITU-R P.838',
  example: '--frequency 5.6GHz,35GHz --rain-rate 5:50:5 --plot attenuation.svg',
  fields,
  prepare,
};
