import { choice, number, type SettingsOf, type Texts } from '../../model/fields';

export const intro =
  'The exact scattering of a plane sound wave by a spheroid. The example is the benchmark body of fisheries acoustics, in sea water.';

const shownIf = ({ material }: Texts): boolean => material === 'fluid';

export const fields = {
  polar: number('Polar radius (cm)', 7, { min: 0, max: 1e4, group: 'Body' }),
  equatorial: number('Equatorial (cm)', 1, { min: 1e-4, max: 1e4 }),
  material: choice('Material', {
    rigid: 'Rigid and fixed',
    'pressure-release': 'Pressure release',
    fluid: 'Fluid or gas',
  }),
  densityRatio: number('Density ratio', 1.04, { min: 1e-6, max: 1e6, shownIf }),
  speedRatio: number('Speed ratio', 1.04, { min: 0.01, max: 100, shownIf }),
  lossParameter: number('Loss, Im k/Re k', 0, { min: 0, max: 1, shownIf }),
  frequency: number('Frequency (kHz)', 38, { min: 1e-3, max: 1e4, group: 'Wave' }),
  soundSpeed: number('Speed (m/s)', 1477.3, { min: 10, max: 2e4 }),
  incidence: number('From the axis (°)', 60, { min: 0, max: 180 }),
  highest: number('Sweep to (kHz)', 100, { min: 1e-3, max: 1e4 }),
  quantity: choice('Near field', { amplitude: 'Amplitude', instant: 'Pressure at one instant' }, { group: 'View' }),
};

export type Settings = SettingsOf<typeof fields>;
