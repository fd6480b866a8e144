import { type AcousticScattererOptions, acousticScatterer } from '@prolate/acoustic-scattering';
import { modulus } from '@prolate/core';
import { block } from '../../model/literal';
import { decibels, linspace, radians } from '../../model/numbers';
import type { Report } from '../../model/report';
import { Fault } from '../../worker/messages';
import type { Work } from '../../worker/work';
import type { Settings } from './form';
import { nearFieldMap } from './near-field';

const TARGET_STRENGTH = { label: 'Target strength (dB re 1 m²)' };

function problemOf(settings: Settings): Pick<AcousticScattererOptions, 'shape' | 'material'> {
  const { polar, equatorial, material: type, densityRatio, speedRatio, lossParameter } = settings;
  if (type === 'fluid' && (polar === 0 || (densityRatio === 1 && speedRatio === 1 && lossParameter === 0))) {
    throw new Fault(polar === 0 ? 'polar' : 'densityRatio', 'A fluid with no volume or no contrast scatters nothing.');
  }
  return {
    shape: { type: 'spheroid', polar: polar / 100, equatorial: equatorial / 100 },
    material: type === 'fluid' ? { type, densityRatio, speedRatio, lossParameter } : { type },
  };
}

export function compute(settings: Settings, work: Work<Settings>): Report {
  const { polar, equatorial, material, frequency, soundSpeed, incidence, highest } = settings;
  const problem = problemOf(settings);
  const wavenumberAt = (kilohertz: number): number => (2 * Math.PI * 1000 * kilohertz) / soundSpeed;
  const incident = { theta: radians(incidence), phi: 0 };
  const body = work.stage({ label: 'The body', share: 0.05, field: 'frequency' }, (onProgress) =>
    acousticScatterer({ ...problem, wavenumber: wavenumberAt(frequency), onProgress }),
  );
  const frequencies = linspace(0, highest, 101).slice(1);
  const sweep = work.each({ label: 'The sweep', share: 0.25, field: 'highest' }, frequencies, (kilohertz) => {
    const { targetStrength, error } = acousticScatterer({ ...problem, wavenumber: wavenumberAt(kilohertz) });
    return { levels: targetStrength([incident.theta, Math.PI / 2]), error };
  });
  const tilts = linspace(0, 180, 721);
  const turn = linspace(0, 360, 721);
  const levelTowards = (angle: number): number =>
    decibels(modulus(body.amplitude(incident, { theta: radians(angle), phi: 0 })) ** 2);
  const { scattering, absorption } = body.crossSections(incident);

  return {
    subject: `A ${material} spheroid with semi-axes of ${polar} and ${equatorial} cm, at ${frequency} kHz and ${incidence}° from its axis`,
    facts: [
      { label: 'Target strength', value: body.targetStrength(incident.theta), unit: 'dB', digits: 8 },
      { label: 'At broadside', value: body.targetStrength(Math.PI / 2), unit: 'dB', digits: 8 },
      { label: 'Scattering', value: 1e4 * scattering, unit: 'cm²' },
      ...(absorption > 0 ? [{ label: 'Absorption', value: 1e4 * absorption, unit: 'cm²' }] : []),
      { label: 'ka', value: (body.wavenumber * Math.max(polar, equatorial)) / 100, digits: 4 },
    ],
    error: {
      value: Math.max(body.error, ...sweep.map(({ error }) => error)),
      meaning:
        'The error is of an amplitude against the largest one, at the worst frequency. A deep null has fewer digits of its own.',
    },
    figures: [
      nearFieldMap(body, settings, work),
      {
        type: 'pattern',
        title: 'Scattering pattern',
        caption: 'In the plane of the near field. The arrow is the incident wave.',
        x: { label: 'From the axis (°)' },
        y: { label: '20·log₁₀|f| (dB re 1 m²)' },
        series: [{ label: 'scattered', x: turn, y: turn.map(levelTowards) }],
        incidence,
      },
      {
        type: 'chart',
        title: 'Target strength against frequency',
        x: { label: 'Frequency (kHz)' },
        y: TARGET_STRENGTH,
        series: [`at ${incidence}°`, 'at broadside'].map((label, i) => ({
          label,
          x: frequencies,
          y: sweep.map(({ levels }) => levels[i]),
        })),
        rules: [frequency],
      },
      {
        type: 'chart',
        title: 'Target strength against tilt',
        x: { label: 'Incidence, from the axis (°)' },
        y: TARGET_STRENGTH,
        series: [{ label: `${frequency} kHz`, x: tilts, y: body.targetStrength(tilts.map(radians)) }],
        rules: [incidence],
      },
    ],
    code: `import { acousticScatterer } from '@prolate/acoustic-scattering';

const body = acousticScatterer(${block(problem, `wavenumber: (2 * Math.PI * ${1000 * frequency}) / ${soundSpeed}`)});
const theta = (${incidence} * Math.PI) / 180;
console.log(body.targetStrength(theta), body.error);
console.log(body.pressure({ theta, phi: 0 }, [${(2 * equatorial) / 100}, 0, 0]));`,
  };
}
