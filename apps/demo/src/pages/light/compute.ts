import { bodyOf } from '@prolate/geometry';
import {
  type Cluster,
  cluster,
  orientationAverage,
  phaseMatrix,
  scatteringExpansion,
  scatteringMatrix,
  type TMatrix,
  tMatrix,
} from '@prolate/tmatrix';
import { block } from '../../model/literal';
import { decibels, linspace, radians } from '../../model/numbers';
import type { Chart, Pattern, Report } from '../../model/report';
import { Fault } from '../../worker/messages';
import type { Work } from '../../worker/work';
import type { Settings } from './form';
import { checkMaterial, particleAt } from './particle';

const SQUARE_MICROMETRES = 1e-6;

function angleCharts(t: TMatrix): Chart[] {
  const x = linspace(0, 180, 361 + 4 * t.degree);
  const expansion = scatteringExpansion(t);
  const f = x.map((angle) => scatteringMatrix(expansion, radians(angle)));
  const chart = { type: 'chart', x: { label: 'Scattering angle (°)' }, caption: 'In random orientation.' } as const;
  return [
    {
      ...chart,
      title: 'Phase function',
      y: { label: 'F₁₁, with a mean of 1', isLog: true },
      series: [{ label: 'F₁₁', x, y: f.map(({ f11 }) => f11) }],
    },
    {
      ...chart,
      title: 'Polarisation',
      y: { label: 'Ratio to F₁₁', domain: [-1, 1] },
      series: [
        { label: 'linear, −F₁₂', x, y: f.map(({ f11, f12 }) => -f12 / f11) },
        { label: 'F₂₂, which is F₁₁ for a sphere', x, y: f.map(({ f11, f22 }) => f22 / f11) },
      ],
    },
  ];
}

function chainPattern(
  t: TMatrix,
  settings: Settings,
  onProgress: (share: number) => void,
): Pattern & { error: number } {
  const { count, gap, wavelength, mediumIndex } = settings;
  const particle = particleAt(settings, wavelength);
  const { extent, hasEdges } = bodyOf(particle.shape);
  const group = cluster({
    particles: Array.from({ length: count }, (_, i) => ({
      ...particle,
      position: [0, 0, i * (2 * extent.circumscribed + gap)],
    })),
    wavelength,
    mediumIndex,
    tolerance: hasEdges ? 1e-2 : 1e-4,
    onProgress,
  });
  const x = linspace(0, 360, 721);
  const levels = (source: TMatrix | Cluster): number[] =>
    x.map((angle) => {
      const [[z11]] = phaseMatrix(source, {
        incident: { theta: Math.PI / 2, phi: 0 },
        scattered: { theta: radians(angle), phi: 0 },
      });
      return decibels(SQUARE_MICROMETRES * z11);
    });
  return {
    type: 'pattern',
    title: 'A small cluster',
    caption:
      'The chain lies from left to right, and unpolarised light comes along the arrow. The gap is between the spheres around the particles.',
    x: { label: 'From the axis (°)' },
    y: { label: 'Differential cross section (dB re 1 µm²/sr)' },
    series: [
      { label: `a chain of ${count}`, x, y: levels(group) },
      { label: 'one particle', style: 'dashed', x, y: levels(t) },
    ],
    incidence: 90,
    error: group.error,
  };
}

export function compute(settings: Settings, work: Work<Settings>): Report {
  const { shape, radius, length, material, n, kappa, wavelength, mediumIndex, from, to } = settings;
  if (from >= to) throw new Fault('to', `The sweep must end above its start, ${from} nm.`);
  checkMaterial(settings);
  const options = { ...particleAt(settings, wavelength), wavelength, mediumIndex, lengthUnit: 'nm' } as const;
  const t = work.stage({ label: 'The particle', share: 0.05, field: 'radius' }, (onProgress) =>
    tMatrix({ ...options, onProgress }),
  );
  const wavelengths = linspace(to, from, shape === 'cylinder' ? 25 : 121);
  const spectrum = work.each({ label: 'The spectrum', share: 0.6, field: 'from' }, wavelengths, (at) => {
    const one = tMatrix({ ...particleAt(settings, at), wavelength: at, mediumIndex });
    return { ...orientationAverage(one), error: one.error };
  });
  const angles = work.stage({ label: 'The phase function', share: 0.05, field: 'radius' }, () => angleCharts(t));
  const chain = work.stage({ label: 'The cluster', share: 0.3, field: 'count' }, (onProgress) =>
    chainPattern(t, settings, onProgress),
  );
  const average = orientationAverage(t);

  const size = `${radius} nm in radius${shape === 'sphere' ? '' : ` and ${length} nm long`}`;
  return {
    subject: `A ${shape} of ${material === 'gold' ? 'gold' : `index ${n} + ${kappa}i`}, ${size}, at ${wavelength} nm`,
    facts: [
      { label: 'Mean extinction', value: SQUARE_MICROMETRES * average.extinction, unit: 'µm²' },
      { label: 'Albedo', value: average.scattering / average.extinction },
      { label: 'Asymmetry', value: average.asymmetry },
      { label: 'Method', value: `${t.method}, degree ${t.degree}` },
      { label: 'Error of the cluster', value: chain.error, digits: 2 },
    ],
    error: {
      value: Math.max(t.error, ...spectrum.map(({ error }) => error)),
      meaning: 'The estimate is the relative error of the whole T-matrix, at the worst wavelength.',
    },
    figures: [
      {
        type: 'chart',
        title: 'Spectrum',
        caption: 'In random orientation.',
        x: { label: 'Wavelength in vacuum (nm)' },
        y: { label: 'Cross section (µm²)' },
        series: (['extinction', 'scattering', 'absorption'] as const).map((label) => ({
          label,
          x: wavelengths,
          y: spectrum.map((one) => SQUARE_MICROMETRES * one[label]),
        })),
        rules: [wavelength],
      },
      chain,
      ...angles,
    ],
    files: [{ name: 'particle.tmat.h5', contents: { type: 't-matrix', tMatrix: t } }],
    code: `import { orientationAverage, scatteringMatrix, tMatrix } from '@prolate/tmatrix';

const t = tMatrix(${block(options)});
console.log(orientationAverage(t).extinction / 1e6, t.error);
console.log(scatteringMatrix(t, Math.PI / 2));`,
  };
}
