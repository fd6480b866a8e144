// What is reported of a solved particle: in random orientation, or for a given direction of incidence.

import {
  amplitudeMatrix,
  type Cluster,
  crossSections,
  type OrientationAverage,
  phaseMatrix,
  type ScatteringExpansion,
  scatteringMatrix,
  type TMatrix,
} from '@prolate/tmatrix';
import { ANY, choices, reals, TURN } from '../../input/fields';
import type { NameOf, OptionsOf } from '../../input/options';
import { ANGLE, radians } from '../../input/quantity';
import { refuseUnused } from '../../input/rules';
import type { Row } from '../../output/table';
import type { Combination } from '../cases';

/** Each combination of these is one row for each particle. */
export const viewFields = {
  incidence: reals(TURN, ANGLE)
    .optional()
    .describe("the angle from the axis to the wave's travel (default: random orientation)"),
  incidenceAzimuth: reals(ANY, ANGLE).optional().describe("of the wave's travel, from x (default: 0)"),
  polarization: choices(['theta', 'phi', 'unpolarized'])
    .optional()
    .describe('theta, in the plane of the axis; phi, across it; or unpolarized (the default)'),
  azimuth: reals(ANY, ANGLE).optional().describe('of the scattered direction, from x (default: 0)'),
  scatteringAngle: reals(TURN, ANGLE)
    .optional()
    .describe(
      'give the phase function at this angle: from the incident wave in random orientation, or else from the axis',
    ),
};

type Views = OptionsOf<typeof viewFields>;
export type View = Combination<Views>;

const SECTIONS = ['extinction', 'scattering', 'absorption'];
const AMPLITUDES = ['s11', 's12', 's21', 's22'] as const;
export const AMPLITUDE_KEYS = AMPLITUDES.flatMap((key) => [`${key}Re`, `${key}Im`]);

export function checkViewOptions(options: Views, nameOf: NameOf): void {
  if (!options.incidence)
    refuseUnused(options, ['incidenceAzimuth', 'polarization', 'azimuth'], `needs ${nameOf('incidence')}`, nameOf);
  if (!options.scatteringAngle) refuseUnused(options, ['azimuth'], `needs ${nameOf('scatteringAngle')}`, nameOf);
}

export function viewKeys({ incidence, scatteringAngle }: Views): string[] {
  if (incidence) return scatteringAngle ? ['differential', ...AMPLITUDE_KEYS] : SECTIONS;
  return scatteringAngle
    ? ['f11', 'f22', 'f33', 'f44', 'f12', 'f34', 'linearPolarization']
    : [...SECTIONS, 'asymmetry'];
}

export function randomView(
  average: () => OrientationAverage,
  source: TMatrix | ScatteringExpansion | undefined,
  { scatteringAngle }: View,
): Row {
  if (scatteringAngle === undefined || source === undefined) {
    const { extinction, scattering, absorption, asymmetry } = average();
    return { extinction, scattering, absorption, asymmetry };
  }
  const matrix = scatteringMatrix(source, radians(scatteringAngle));
  return { ...matrix, linearPolarization: -matrix.f12 / matrix.f11 || 0 };
}

export function fixedView(
  t: TMatrix | Cluster,
  { incidence = 0, incidenceAzimuth = 0, polarization = 'unpolarized', scatteringAngle, azimuth = 0 }: View,
): Row {
  const incident = { theta: radians(incidence), phi: radians(incidenceAzimuth) };
  if (scatteringAngle === undefined)
    return {
      ...crossSections(t, { incident, polarization: polarization === 'unpolarized' ? undefined : polarization }),
    };
  const geometry = { incident, scattered: { theta: radians(scatteringAngle), phi: radians(azimuth) } };
  const [[z11, z12]] = phaseMatrix(t, geometry);
  const s = amplitudeMatrix(t, geometry);
  return {
    differential: z11 + { theta: z12, phi: -z12, unpolarized: 0 }[polarization],
    ...Object.fromEntries(
      AMPLITUDES.flatMap((key) => [
        [`${key}Re`, s[key].re],
        [`${key}Im`, s[key].im],
      ]),
    ),
  };
}
