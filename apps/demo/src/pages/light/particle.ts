import type { Shape } from '@prolate/geometry';
import { drudeLorentzIndex, type RefractiveIndex } from '@prolate/tmatrix';
import { Fault } from '../../worker/messages';
import type { Settings } from './form';

/** The fit of Rakić, Djurišić, Elazar and Majewski (1998), Applied Optics 37, 5271. */
const GOLD = {
  plasmaEv: 9.03,
  oscillators: [
    [0.76, 0, 0.053],
    [0.024, 0.415, 0.241],
    [0.01, 0.83, 0.345],
    [0.071, 2.969, 0.87],
    [0.601, 4.304, 2.494],
    [4.384, 13.32, 2.214],
  ].map(([strength, resonanceEv, dampingEv]) => ({ strength, resonanceEv, dampingEv })),
};
const [GOLD_FROM_NM, GOLD_TO_NM] = [250, 6000];

/** Lengths are in nanometres. */
export function particleAt(settings: Settings, wavelength: number): { shape: Shape; refractiveIndex: RefractiveIndex } {
  const { shape: type, radius, length, material, n, kappa } = settings;
  const shapes: Record<typeof type, Shape> = {
    sphere: { type: 'sphere', radius },
    spheroid: { type: 'spheroid', polar: length / 2, equatorial: radius },
    cylinder: { type: 'cylinder', radius, length },
  };
  return {
    shape: shapes[type],
    refractiveIndex: material === 'gold' ? drudeLorentzIndex(GOLD, wavelength) : { re: n, im: kappa },
  };
}

export function checkMaterial({ material, n, kappa, mediumIndex, wavelength, from, to }: Settings): void {
  if (material === 'constant' && n === mediumIndex && kappa === 0)
    throw new Fault('n', 'With the index of the medium, nothing is scattered.');
  for (const [field, value] of Object.entries({ wavelength, from, to })) {
    if (material === 'gold' && (value < GOLD_FROM_NM || value > GOLD_TO_NM)) {
      throw new Fault(field, `The model of gold is used from ${GOLD_FROM_NM} to ${GOLD_TO_NM} nm only.`);
    }
  }
}
