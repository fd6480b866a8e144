import type { AcousticScatterer } from '@prolate/acoustic-scattering';
import { modulus, type Point } from '@prolate/core';
import { largestSize, linspace, radians } from '../../model/numbers';
import type { HeatMap, Pair } from '../../model/report';
import type { Work } from '../../worker/work';
import type { Settings } from './form';

const [FEWEST_COLUMNS, MOST_COLUMNS, SAMPLES_A_WAVELENGTH] = [80, 240, 10];

/** The plane of incidence around the body, in centimetres. */
export function nearFieldMap(body: AcousticScatterer, settings: Settings, work: Work<Settings>): HeatMap {
  const { polar, equatorial, incidence, quantity, material } = settings;
  const halfWidth = Math.max(1.7 * polar, 2.5 * equatorial);
  const wavelengths = (body.wavenumber * halfWidth) / (100 * Math.PI);
  const columns =
    8 * Math.ceil(Math.min(MOST_COLUMNS, Math.max(FEWEST_COLUMNS, SAMPLES_A_WAVELENGTH * wavelengths)) / 8);
  const rows = (3 * columns) / 4;
  const halfHeight = (halfWidth * (rows - 1)) / (columns - 1);
  const [z, x] = [linspace(-halfWidth, halfWidth, columns), linspace(-halfHeight, halfHeight, rows)];

  // Mirror images lie on one confocal spheroid and share their radial functions, so they go in one call.
  const incident = { theta: radians(incidence), phi: 0 };
  const pairs = work.each(
    { label: 'The near field', share: 0.7, field: 'frequency' },
    z.slice(0, columns / 2),
    (along) => {
      const points = [along, -along].flatMap((at) => x.map((across): Point => [across / 100, 0, at / 100]));
      return body
        .pressure(incident, points)
        .map((p) => (modulus(p) === 0 ? Number.NaN : quantity === 'amplitude' ? modulus(p) : p.re));
    },
  );
  const values = [
    ...pairs.flatMap((pair) => pair.slice(0, rows)),
    ...pairs.toReversed().flatMap((pair) => pair.slice(rows)),
  ];
  const peak = largestSize(values);
  const outline = linspace(0, 2 * Math.PI, 121).map((t): Pair => [polar * Math.cos(t), equatorial * Math.sin(t)]);
  return {
    type: 'map',
    title: 'Near field',
    caption: `The total pressure in the plane of incidence.${columns < 5 * wavelengths ? ' Its fringes are finer than this grid.' : ''}`,
    x: { label: 'z, along the axis (cm)', values: z },
    y: { label: 'x (cm)', values: x },
    color:
      quantity === 'amplitude'
        ? { label: '|p| over the incident amplitude', domain: [0, peak] }
        : { label: 'Re p over the incident amplitude', domain: [-peak, peak], isDiverging: true },
    values,
    isToScale: true,
    ...(material === 'fluid' ? { outlines: [outline] } : { solid: outline }),
  };
}
