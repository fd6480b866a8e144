import { choice, number, type SettingsOf } from '../../model/fields';

export const intro =
  'The waves that fit a spheroid, as spherical harmonics and Bessel functions fit a sphere. c is the wavenumber times half the distance between the foci.';

export const fields = {
  kind: choice('Kind', { prolate: 'Prolate (a cigar)', oblate: 'Oblate (a lentil)' }, { group: 'Mode' }),
  m: number('Order m', 2, { min: 0, max: 200, isWhole: true }),
  n: number('Degree n', 6, { min: 0, max: 700, isWhole: true }),
  c: number('Size c', 10, { min: 0.001, max: 1000 }),
  xi: number('Surface at ξ', 1.2, { min: 0.01, max: 100, group: 'View' }),
  xiMax: number('Plot R up to ξ', 4, { min: 0.1, max: 100 }),
  radialScale: choice('Radial functions', { linear: 'Their values', log: 'The logarithm of their size' }),
};

export type Settings = SettingsOf<typeof fields>;
