import { number, type SettingsOf } from '../../model/fields';

export const intro =
  'Slepian’s functions are the band-limited ones that best fit an interval. They give quadrature rules that need fewer nodes than Gauss-Legendre.';

export const fields = {
  c: number('Bandlimit c', 40, { min: 0.1, max: 1000, group: 'Function' }),
  n: number('Order n', 24, { min: 0, max: 2000, isWhole: true }),
  reach: number('Plot up to x', 2, { min: 0.1, max: 20 }),
  tolerance: number('Tolerance', 1e-10, { min: 1e-14, max: 0.01, group: 'Quadrature' }),
};

export type Settings = SettingsOf<typeof fields>;
