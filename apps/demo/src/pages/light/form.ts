import { choice, number, type SettingsOf, type Texts } from '../../model/fields';

export const intro =
  'The T-matrix of a small particle gives its spectrum, its phase function and its polarisation, alone or in a cluster.';

const size = { min: 0.1, max: 1e5 };
const isConstant = ({ material }: Texts): boolean => material === 'constant';

export const fields = {
  shape: choice('Shape', { spheroid: 'Spheroid', sphere: 'Sphere', cylinder: 'Cylinder' }, { group: 'Particle' }),
  radius: number('Radius (nm)', 130, size),
  length: number('Length (nm)', 400, { ...size, shownIf: ({ shape }) => shape !== 'sphere' }),
  material: choice('Material', { constant: 'Of a constant index', gold: 'Gold (Rakić and others 1998)' }),
  n: number('Index n', 2.4, { min: 0.01, max: 10, shownIf: isConstant }),
  kappa: number('Absorption κ', 0.02, { min: 0, max: 10, shownIf: isConstant }),
  wavelength: number('Wavelength (nm)', 532, { min: 10, max: 1e6, group: 'Light' }),
  mediumIndex: number('Medium’s index', 1, { min: 1, max: 5 }),
  from: number('Sweep from (nm)', 400, { min: 10, max: 1e6 }),
  to: number('to (nm)', 1000, { min: 10, max: 1e6 }),
  count: number('Particles', 3, { min: 1, max: 8, isWhole: true, group: 'Chain along the axis' }),
  gap: number('Gap (nm)', 200, size),
};

export type Settings = SettingsOf<typeof fields>;
