import {
  type AcousticScatterer,
  type AcousticScattererOptions,
  acousticScatterer,
  type Material,
} from '@prolate/acoustic-scattering';
import { modulus } from '@prolate/core';
import { ANY, between, choices, NOT_NEGATIVE, POSITIVE, reals, TOLERANCE, TURN, toggle } from '../input/fields';
import type { NameOf, OptionsOf } from '../input/options';
import { ANGLE, DENSITY, FREQUENCY, LENGTH, radians, SPEED, WAVENUMBER } from '../input/quantity';
import { refuseUnused, requireOneOf } from '../input/rules';
import type { Row } from '../output/table';
import { type Combination, casesOf, combinations } from './cases';
import { inputColumns, unitsByKey } from './columns';
import type { Command, Job } from './command';

/** Each combination of these is one body, which is solved once. */
const bodyFields = {
  boundary: choices(['rigid', 'pressure-release', 'fluid']).describe('rigid, pressure-release or fluid'),
  polar: reals(NOT_NEGATIVE, LENGTH).optional().describe('the semi-axis along the axis of symmetry; 0 is a disc'),
  equatorial: reals(POSITIVE, LENGTH).optional().describe('the other semi-axis'),
  radius: reals(POSITIVE, LENGTH).optional().describe('of a sphere, in place of the semi-axes; or of a cylinder'),
  length: reals(POSITIVE, LENGTH).optional().describe('of a cylinder, from end to end'),
  shellThickness: reals(POSITIVE, LENGTH)
    .optional()
    .describe('of a fluid shell within a sphere; the boundary is then that of its core'),
  shellDensityRatio: reals(POSITIVE).optional().describe('of the shell, over the medium'),
  shellSpeedRatio: reals(POSITIVE).optional().describe('of sound in the shell, over the medium'),
  densityRatio: reals(POSITIVE).optional().describe('of a fluid body: inside over outside'),
  bodyDensity: reals(POSITIVE, DENSITY).optional().describe('of a fluid body, in place of the ratio'),
  density: reals(POSITIVE, DENSITY).optional().describe("of the medium; it goes with the body's density"),
  speedRatio: reals(POSITIVE).optional().describe('of sound in a fluid body: inside over outside'),
  bodySoundSpeed: reals(POSITIVE, SPEED).optional().describe('in a fluid body, in place of the ratio'),
  lossParameter: reals(NOT_NEGATIVE).optional().describe('Im k over Re k in a fluid body (default: 0)'),
  tolerance: reals(TOLERANCE).optional().describe('fail if the estimated error is larger'),
  soundSpeed: reals(POSITIVE, SPEED).optional().describe('in the medium'),
  frequency: reals(POSITIVE, FREQUENCY).optional().describe('of the incident wave'),
  wavenumber: reals(POSITIVE, WAVENUMBER).optional().describe('in the medium, in place of frequency and sound speed'),
};

/** Each combination of these is one row for each body. */
const viewFields = {
  incidence: reals(TURN, ANGLE)
    .optional()
    .describe("the angle from the axis to the wave's travel (default: 90, broadside)"),
  tiltDeviation: reals(between(0, 360), ANGLE)
    .optional()
    .describe('average over a normal distribution of incidence with this deviation'),
  azimuth: reals(ANY, ANGLE)
    .optional()
    .describe('of the scattered direction, from the plane of incidence (default: 0)'),
  scatteringAngle: reals(TURN, ANGLE)
    .optional()
    .describe('from the axis to the scattered direction (default: backscatter)'),
  x: reals(ANY, LENGTH)
    .optional()
    .describe('give the total pressure at this x, in the plane of incidence (default: 0)'),
  y: reals(ANY, LENGTH).optional().describe('at this y (default: 0)'),
  z: reals(ANY, LENGTH).optional().describe('at this z, along the axis (default: 0)'),
};

const fields = { ...bodyFields, ...viewFields, crossSections: toggle().describe('give the cross sections too') };

type Options = OptionsOf<typeof fields>;
type Body = Combination<OptionsOf<typeof bodyFields>>;
type View = Combination<OptionsOf<typeof viewFields>>;

const UNITS = unitsByKey({
  m: ['polar', 'equatorial', 'radius', 'length', 'shellThickness', 'x', 'y', 'z', 'amplitudeRe', 'amplitudeIm'],
  deg: ['incidence', 'tiltDeviation', 'azimuth', 'scatteringAngle'],
  'kg/m³': ['density', 'bodyDensity'],
  'm/s': ['soundSpeed', 'bodySoundSpeed'],
  Hz: ['frequency'],
  'rad/m': ['wavenumber'],
  'dB re 1 m²': ['targetStrength'],
  'm²': ['scattering', 'absorption', 'extinction'],
});

const SHELL = ['shellThickness', 'shellDensityRatio', 'shellSpeedRatio'] as const;
const FLUID_ONLY = ['densityRatio', 'bodyDensity', 'density', 'speedRatio', 'bodySoundSpeed', 'lossParameter'];

function wantsPressure({ x, y, z }: Pick<Options | View, 'x' | 'y' | 'z'>): boolean {
  return (x ?? y ?? z) !== undefined;
}

function checkTogether(options: Options, nameOf: NameOf): void {
  requireOneOf(options, [['polar', 'equatorial'], ['radius']], nameOf);
  requireOneOf(options, [['frequency', 'soundSpeed'], ['wavenumber']], nameOf);
  if (!options.radius) refuseUnused(options, ['length'], `needs ${nameOf('radius')}`, nameOf);
  if (SHELL.some((key) => options[key])) requireOneOf(options, [SHELL], nameOf);
  if (options.boundary.includes('fluid')) {
    requireOneOf(options, [['densityRatio'], ['bodyDensity', 'density']], nameOf);
    requireOneOf(options, [['speedRatio'], ['bodySoundSpeed']], nameOf);
    if (options.wavenumber)
      refuseUnused(options, ['bodySoundSpeed'], `needs ${nameOf('soundSpeed')}; give ${nameOf('speedRatio')}`, nameOf);
  } else {
    refuseUnused(options, FLUID_ONLY, 'applies only to a fluid boundary', nameOf);
  }
  if (!options.scatteringAngle) refuseUnused(options, ['azimuth'], `needs ${nameOf('scatteringAngle')}`, nameOf);
  if (wantsPressure(options))
    refuseUnused(options, ['scatteringAngle', 'tiltDeviation'], 'does not go with a pressure at a point', nameOf);
  if (options.tiltDeviation)
    refuseUnused(options, ['scatteringAngle', 'crossSections'], `does not go with ${nameOf('tiltDeviation')}`, nameOf);
}

/** `checkTogether` has seen to it that no NaN is left. */
function problemOf(body: Body): AcousticScattererOptions {
  const {
    boundary,
    radius,
    polar = Number.NaN,
    equatorial = Number.NaN,
    soundSpeed = Number.NaN,
    frequency = Number.NaN,
  } = body;
  const {
    bodyDensity = Number.NaN,
    density = Number.NaN,
    bodySoundSpeed = Number.NaN,
    lossParameter,
    tolerance,
  } = body;
  const { densityRatio = bodyDensity / density, speedRatio = bodySoundSpeed / soundSpeed } = body;
  const { length, shellThickness: thickness, shellDensityRatio = Number.NaN, shellSpeedRatio = Number.NaN } = body;
  const core: Material =
    boundary === 'fluid' ? { type: 'fluid', densityRatio, speedRatio, lossParameter } : { type: boundary };
  return {
    shape:
      radius === undefined
        ? { type: 'spheroid', polar, equatorial }
        : length === undefined
          ? { type: 'sphere', radius }
          : { type: 'cylinder', radius, length },
    material:
      thickness === undefined
        ? core
        : { type: 'shell', thickness, densityRatio: shellDensityRatio, speedRatio: shellSpeedRatio, core },
    wavenumber: body.wavenumber ?? (2 * Math.PI * frequency) / soundSpeed,
    tolerance,
  };
}

function hardness(body: Body): number {
  const { material, wavenumber } = problemOf(body);
  const slowness = material.type === 'fluid' ? Math.max(1, 1 / material.speedRatio) : 1;
  return (
    wavenumber * slowness * Math.max(body.radius ?? 0, (body.length ?? 0) / 2, body.polar ?? 0, body.equatorial ?? 0)
  );
}

function observe(scatterer: AcousticScatterer, view: View): Row {
  const { incidence = 90, tiltDeviation, scatteringAngle, azimuth = 0, x = 0, y = 0, z = 0 } = view;
  const incident = { theta: radians(incidence), phi: 0 };
  if (wantsPressure(view)) {
    const pressure = scatterer.pressure(incident, [x, y, z]);
    return { pressureModulus: modulus(pressure), pressureRe: pressure.re, pressureIm: pressure.im };
  }
  if (tiltDeviation !== undefined) {
    const tilt = { type: 'normal', mean: incident.theta, standardDeviation: radians(tiltDeviation) } as const;
    return { targetStrength: scatterer.averageTargetStrength(tilt) };
  }
  const back = { theta: incident.theta - Math.PI * (incidence < 0 ? -1 : 1), phi: 0 };
  const f = scatterer.amplitude(
    incident,
    scatteringAngle === undefined ? back : { theta: radians(scatteringAngle), phi: radians(azimuth) },
  );
  return { targetStrength: 20 * Math.log10(modulus(f)), amplitudeRe: f.re, amplitudeIm: f.im };
}

function outputKeys(options: Options): string[] {
  const farField = options.tiltDeviation ? ['targetStrength'] : ['targetStrength', 'amplitudeRe', 'amplitudeIm'];
  const main = wantsPressure(options) ? ['pressureModulus', 'pressureRe', 'pressureIm'] : farField;
  return [...main, ...(options.crossSections ? ['scattering', 'absorption', 'extinction'] : []), 'error'];
}

function prepare(options: Options, nameOf: NameOf): Job {
  checkTogether(options, nameOf);
  const { incidence = [90], tiltDeviation, azimuth, scatteringAngle, x, y, z, crossSections, ...bodies } = options;
  const views = { incidence, tiltDeviation, azimuth, scatteringAngle, x, y, z };
  const allViews = combinations(views);

  const rowsOf = (scatterer: AcousticScatterer, body: Body): Row[] =>
    allViews.map((view) => ({
      ...body,
      ...view,
      ...observe(scatterer, view),
      ...(crossSections ? scatterer.crossSections({ theta: radians(view.incidence), phi: 0 }) : {}),
      error: scatterer.error,
    }));

  return {
    inputs: inputColumns({ ...bodies, ...views }, UNITS),
    outputs: outputKeys(options).map((key) => ({ key, unit: UNITS[key] })),
    cases: casesOf(bodies, {
      rowCount: () => allViews.length,
      hardness,
      solve: (body, onProgress) => ({ rows: rowsOf(acousticScatterer({ ...problemOf(body), onProgress }), body) }),
    }),
  };
}

export const acoustic: Command<typeof fields> = {
  name: 'acoustic',
  summary:
    'target strength, cross sections and pressure for a sphere, shell, spheroid, disc or cylinder in a plane sound wave',
  example: '--polar 7cm --equatorial 1cm --boundary rigid --frequency 38kHz --sound-speed 1477.3 --incidence 0:90:10',
  fields,
  prepare,
};
