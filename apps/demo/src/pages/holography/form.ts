import { choice, file, number, type SettingsOf, type Texts } from '../../model/fields';

export const intro =
  'From the pressures at a flat microphone array to the field close to the source. The examples are those of Zhang and others (2023). Drop a hologram anywhere on this page to map your own.';

const isExample = ({ file }: Texts): boolean => file === '';
const isOwn = ({ file }: Texts): boolean => file !== '';

export const fields = {
  file: file('A table of x, y, z, re and im, or UFF', { group: 'Measurement' }),
  example: choice(
    'Or an example',
    { line: 'A line of 51 monopoles', plate: 'A driven steel plate' },
    { shownIf: isExample },
  ),
  frequency: number('Frequency (Hz)', 1000, { min: 1, max: 1e7 }),
  snr: number('Signal to noise (dB)', 30, { min: 0, max: 120, shownIf: isExample }),
  soundSpeed: number('Speed (m/s)', 343, { min: 10, max: 2e4, shownIf: isOwn }),
  timeConvention: choice(
    'Time factor of the file',
    { 'exp(-iwt)': 'exp(−iωt)', 'exp(+iwt)': 'exp(+iωt), as from an FFT or in UFF' },
    { shownIf: isOwn },
  ),
  length: number('Length (cm)', 100, { min: 0.1, max: 1e4, group: 'Source' }),
  depth: number('From the array (cm)', 20, { min: 0.01, max: 1e4, shownIf: isOwn }),
  side: choice(
    'It lies towards',
    { lower: 'The lower coordinate', higher: 'The higher coordinate' },
    { shownIf: isOwn },
  ),
  along: choice('Its length runs', { up: 'Up the maps', across: 'Across the maps' }, { shownIf: isOwn }),
  distance: number('From the array (cm)', 10, { min: 0, max: 1e4, group: 'Map' }),
};

export type Settings = SettingsOf<typeof fields>;
