import { dropTable, ituAttenuation, type RainScattering } from '@prolate/rain';
import { block, literal } from '../../model/literal';
import { decibels, logspace, radians } from '../../model/numbers';
import type { Chart, Report } from '../../model/report';
import type { Work } from '../../worker/work';
import type { Settings } from './form';

interface Case {
  readonly rain: RainScattering;
  /** Horizontal, then vertical. */
  readonly itu: readonly number[];
}

/** The attenuation and the radar variables against one quantity. */
function chartsOf(
  quantity: string,
  label: string,
  x: readonly number[],
  cases: readonly Case[],
  chosen: number,
): Chart[] {
  const chart = { type: 'chart', x: { label, isLog: true }, rules: [chosen] } as const;
  const of = (pick: (rain: RainScattering) => number): number[] => cases.map(({ rain }) => pick(rain));
  const radar = (name: string, unit: string, y: number[]): Chart => ({
    ...chart,
    title: `${name} against ${quantity}`,
    width: 'third',
    y: { label: `${name} (${unit})` },
    series: [{ label: name, x, y }],
  });
  return [
    {
      ...chart,
      title: `Attenuation against ${quantity}`,
      y: { label: 'One way (dB/km)', isLog: true },
      series: [
        { label: 'horizontal', x, y: of((rain) => rain.attenuationH) },
        { label: 'vertical', x, y: of((rain) => rain.attenuationV) },
        ...['ITU horizontal', 'ITU vertical'].map((name, color) => ({
          label: name,
          style: 'dashed' as const,
          color,
          x,
          y: cases.map(({ itu }) => itu[color]),
        })),
      ],
    },
    radar(
      'Zh',
      'dBZ',
      of((rain) => decibels(rain.zh)),
    ),
    radar(
      'Zdr',
      'dB',
      of((rain) => decibels(rain.zdr)),
    ),
    radar(
      'Kdp',
      '°/km',
      of((rain) => rain.kdp),
    ),
  ];
}

export function compute(settings: Settings, work: Work<Settings>): Report {
  const { rainRate, temperature, axisRatio, frequency, highest } = settings;
  const elevation = radians(settings.elevation);
  const beam = {
    frequencyGHz: frequency,
    temperatureC: temperature,
    axisRatio,
    elevation,
    cantingDeviation: radians(settings.canting),
    maxDiameterMm: settings.maxDiameter,
  };
  const caseOf = (table: ReturnType<typeof dropTable>, frequencyGHz: number, rate: number): Case => ({
    rain: table.scattering({ type: 'marshall-palmer', rainRate: rate }),
    itu: [0, Math.PI / 2].map((tilt) => ituAttenuation({ frequencyGHz, rainRate: rate, elevation, tilt }).attenuation),
  });
  const table = work.stage({ label: 'The drops', share: 0.1, field: 'frequency' }, (onProgress) =>
    dropTable({ ...beam, onProgress }),
  );
  const [rates, frequencies] = [logspace(0.5, 200, 60), logspace(2, highest, 36)];
  const byRate = rates.map((rate) => caseOf(table, frequency, rate));
  const byFrequency = work.each({ label: 'The sweep', share: 0.9, field: 'highest' }, frequencies, (frequencyGHz) =>
    caseOf(dropTable({ ...beam, frequencyGHz, tolerance: 1e-3 }), frequencyGHz, rainRate),
  );
  const { rain, itu } = caseOf(table, frequency, rainRate);
  const [first, ...radarByRate] = chartsOf('rate', 'Rain rate (mm/h)', rates, byRate, rainRate);
  const [second, ...radarByFrequency] = chartsOf('frequency', 'Frequency (GHz)', frequencies, byFrequency, frequency);

  return {
    subject: `${rainRate} mm/h of rain at ${temperature} °C, seen at ${frequency} GHz and ${settings.elevation}° of elevation`,
    facts: [
      { label: 'Attenuation, horizontal', value: rain.attenuationH, unit: 'dB/km', digits: 5 },
      { label: 'ITU-R P.838', value: itu[0], unit: 'dB/km', digits: 4 },
      { label: 'Zh', value: decibels(rain.zh), unit: 'dBZ', digits: 4 },
      { label: 'Zdr', value: decibels(rain.zdr), unit: 'dB', digits: 4 },
      { label: 'Kdp', value: rain.kdp, unit: '°/km', digits: 4 },
      { label: 'ρhv', value: rain.rhoHv, digits: 5 },
    ],
    error: {
      value: rain.error,
      meaning:
        'The error is numerical and relative; the sweep over frequency is held to 0.001. The models of the drops are far less sure than either.',
    },
    figures: [first, second, ...radarByRate, ...radarByFrequency],
    code: `import { dropTable } from '@prolate/rain';

const table = dropTable(${block(beam)});
const rain = table.scattering(${literal({ type: 'marshall-palmer', rainRate })});
console.log(rain.attenuationH, rain.zh, rain.kdp, rain.error);`,
  };
}
