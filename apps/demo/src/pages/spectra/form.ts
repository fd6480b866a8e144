import { choice, file, number, optionalNumber, type SettingsOf } from '../../model/fields';

export const intro =
  'Thomson’s multitaper spectrum has far less scatter and leakage than the periodogram. Drop a WAV, CSV or UFF file anywhere on this page to analyse your own record.';

export const fields = {
  file: file('Choose or drop a WAV, CSV or UFF file', { group: 'Record' }),
  channel: number('Channel', 1, { min: 1, max: 1e5, isWhole: true, shownIf: ({ file }) => file !== '' }),
  sampleRate: optionalNumber('Sample rate (Hz)', 'from the file', {
    min: 1e-12,
    max: 1e15,
    shownIf: ({ file }) => file !== '',
  }),
  start: number('Start (s)', 0, { min: 0, max: 1e15 }),
  duration: optionalNumber('Duration (s)', 'all', { min: 1e-12, max: 1e15 }),
  nw: number('Bandwidth NW', 6, { min: 2, max: 64, group: 'Estimate' }),
  confidence: number('Confidence (%)', 95, { min: 50, max: 99.99 }),
  weights: choice('Weights of the tapers', { adaptive: 'Adaptive', eigenvalue: 'By eigenvalue', uniform: 'Uniform' }),
  low: optionalNumber('From (Hz)', 'at the peak', { min: 0, max: 1e15, group: 'Band to project on' }),
  high: optionalNumber('To (Hz)', 'at the peak', { min: 0, max: 1e15 }),
};

export type Settings = SettingsOf<typeof fields>;
