import { ProlateError } from '@prolate/core';
import { type Basis, reconstruct } from '@prolate/nah';
import { air, percentError } from 'prolate-examples/holography';
import { block } from '../../model/literal';
import { extent, rounded } from '../../model/numbers';
import type { Report } from '../../model/report';
import { Fault } from '../../worker/messages';
import type { Work } from '../../worker/work';
import type { Settings } from './form';
import { readMeasurement } from './measurement';
import { geometryScene, levelMap, levelRange, levelsOf, measuredLevels } from './views';

export async function compute(settings: Settings, work: Work<Settings>): Promise<Report> {
  const measurement = await readMeasurement(settings, work);
  const { name, microphones, pressure, frequency, soundSpeed, plane, center, truthAt } = measurement;
  const [length, distance] = [settings.length / 100, settings.distance / 100];
  if (distance >= plane.centerDistance * (1 - 1e-9)) {
    throw new Fault(
      'distance',
      `The map must lie before the source, which is ${rounded(100 * plane.centerDistance, 4)} cm from the array.`,
    );
  }
  const axis = plane.axes[settings.along === 'up' ? 1 : 0];
  const [atArray, atMap] = [0, distance].map((at) => plane.grid({ distance: at, count: 41 }));
  const truth = truthAt?.(atMap.points);
  const medium = { soundSpeed, density: air.density, timeConvention: settings.timeConvention };

  const fitOf = (label: string, basis: Basis) => {
    const field = reconstruct({ microphones, pressure, frequency, ...medium, basis });
    const mapped = field.pressureAt(atMap.points);
    return { label, field, levels: levelsOf(mapped), percent: truth && percentError(mapped, truth) };
  };
  const basis: Basis = { type: 'prolate', length, center, axis };
  const prolate = work.stage({ label: 'Prolate waves', share: 0.25, field: 'length' }, () =>
    fitOf('Prolate waves', basis),
  );
  const notes = [...measurement.notes];
  // Spherical waves hold only outside a sphere around the source, so their centre lies well behind it.
  const behind = (i: number): number => center[i] - (length / 2) * plane.normal[i];
  const rivals: [string, Basis][] = [
    ['Equivalent sources', { ...basis, type: 'equivalent-sources' }],
    ['Cylindrical waves', { type: 'cylindrical', center, axis }],
    ['Spherical waves', { type: 'spherical', center: [behind(0), behind(1), behind(2)], nMax: 10 }],
    ['Plane waves', { type: 'plane', ...plane.wavePlane(plane.centerDistance) }],
  ];
  const others = work.each({ label: 'Other bases', share: 0.7, field: 'length' }, rivals, ([label, rival]) => {
    try {
      return [fitOf(label, rival)];
    } catch (error) {
      if (!(error instanceof ProlateError)) throw error;
      notes.push(`${label} are left out: ${error.message}.`);
      return [];
    }
  });
  const fits = [prolate, ...others.flat()];

  const trueLevels = truth && levelsOf(truth);
  const range = levelRange(trueLevels ?? prolate.levels);
  const measured = measuredLevels(measurement, atArray);
  return {
    subject: `${name}: ${microphones.length} microphones at ${rounded(frequency)} Hz, mapped ${settings.distance} cm nearer the source`,
    facts: [
      { label: 'Residual at the array', value: prolate.field.residual, digits: 4 },
      { label: 'Peak of the map', value: extent(prolate.levels)[1], unit: 'dB', digits: 4 },
      ...(prolate.percent === undefined
        ? []
        : [{ label: 'True error of the map', value: prolate.percent, unit: '%', digits: 2 }]),
    ],
    error: {
      value: prolate.field.error,
      meaning:
        'These are for prolate waves. The estimate is how well each microphone, noise and all, is predicted from the others. It cannot see a wrong model of the source.',
    },
    notes,
    figures: [
      geometryScene(measurement, distance, length, axis),
      levelMap(measurement, atArray, 'Measured at the array', measured, levelRange(measured)),
      ...(trueLevels ? [levelMap(measurement, atMap, 'The true field', trueLevels, range)] : []),
      ...fits.map(({ label, field, levels, percent }) => ({
        ...levelMap(measurement, atMap, label, levels, range),
        caption: `${percent === undefined ? '' : `${rounded(percent, 2)}% from the true field. `}Estimated error ${rounded(100 * field.error, 2)}%.`,
      })),
      {
        type: 'table',
        title: 'Errors of the bases',
        width: 'third',
        columns: ['Basis', 'Est. (%)', ...(truth ? ['True (%)'] : [])],
        rows: fits.map(({ label, field, percent }) => [
          label.replace(/ waves/, ''),
          100 * field.error,
          ...(percent === undefined ? [] : [percent]),
        ]),
        digits: 2,
      },
    ],
    files: measurement.files,
    code: `import { readFileSync } from 'node:fs';
import { ${measurement.code.imports} } from '@prolate/formats';
import { reconstruct } from '@prolate/nah';

${measurement.code.lines}
const field = reconstruct(${block({ ...medium, basis }, 'microphones', '...hologram')});
console.log(field.residual, field.error);
console.log(field.at([[${atMap.points[atMap.points.length >> 1].join(', ')}]])[0].levelDb);`,
  };
}
