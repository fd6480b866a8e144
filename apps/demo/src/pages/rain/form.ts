import { choice, number, type SettingsOf } from '../../model/fields';

export const intro =
  'What flattened raindrops do to a microwave link or a weather radar, from the T-matrix of each drop, beside the power law of ITU-R P.838.';

export const fields = {
  rainRate: number('Rate (mm/h)', 25, { min: 0.1, max: 300, group: 'Marshall-Palmer rain' }),
  temperature: number('Temperature (°C)', 20, { min: -20, max: 50 }),
  axisRatio: choice('Shape of the drops', {
    'beard-chuang': 'Beard and Chuang',
    thurai: 'Thurai and others',
    'pruppacher-beard': 'Pruppacher and Beard',
    linear: 'Linear',
  }),
  canting: number('Canting (°)', 0, { min: 0, max: 45 }),
  maxDiameter: number('Largest drop (mm)', 7, { min: 1, max: 8 }),
  frequency: number('Frequency (GHz)', 9.4, { min: 1, max: 200, group: 'Beam' }),
  elevation: number('Elevation (°)', 0, { min: 0, max: 90 }),
  highest: number('Sweep to (GHz)', 60, { min: 3, max: 200 }),
};

export type Settings = SettingsOf<typeof fields>;
