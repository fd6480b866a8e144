import { unscale } from '@prolate/core';
import { type SpheroidalMode, spheroidalMode, spheroidalModes } from '@prolate/spheroidal-3d';
import { literal } from '../../model/literal';
import { cellOf, extent, integers, largestSize, linspace, log10Size } from '../../model/numbers';
import type { Chart, Report } from '../../model/report';
import { Fault } from '../../worker/messages';
import type { Work } from '../../worker/work';
import type { Settings } from './form';
import { modeOnSurface } from './surface';

function radialChart(mode: SpheroidalMode, { kind, c, xi, xiMax, radialScale }: Settings): Chart & { error: number } {
  const start = kind === 'prolate' ? 1 : 0;
  const x = linspace(start, xiMax, Math.min(4000, 400 + Math.ceil(2 * c * xiMax))).slice(1);
  const { r1, r2, error } = mode.radialScaled(x);
  const isLog = radialScale === 'log';
  const [first, second] = [r1, r2].map((values) => values.map((value) => (isLog ? log10Size(value) : unscale(value))));
  // R2 has no bound at the focal line, so R1 sets the scale.
  const reach = 1.5 * largestSize(first) || 1;
  const isOffScale = !isLog && second.every((value) => Math.abs(value) > reach);
  return {
    type: 'chart',
    title: 'Radial functions',
    caption: isOffScale ? 'R2 lies outside this scale. The logarithm shows both.' : undefined,
    x: { label: 'ξ', domain: [start, xiMax] },
    y: isLog ? { label: 'log₁₀ |R|' } : { label: 'R', domain: [-reach, reach] },
    series: [
      { label: 'R1, regular', x, y: first },
      { label: 'R2, singular', x, y: second },
    ],
    rules: [xi],
    error: extent(error)[1],
  };
}

export function compute(settings: Settings, work: Work<Settings>): Report {
  const { kind, m, n, c, xi, xiMax } = settings;
  if (n < m) throw new Fault('n', `The degree must be at least the order, ${m}.`);
  for (const [field, value] of Object.entries({ xi, xiMax })) {
    if (kind === 'prolate' && value <= 1) throw new Fault(field, 'A prolate spheroid has ξ above 1.');
  }
  const options = { kind, m, n, c };
  const mode = work.stage({ label: 'The mode', share: 0.05, field: 'c' }, () => spheroidalMode(options));
  const surface = work.stage({ label: 'The surface', share: 0.35, field: 'xi' }, () => modeOnSurface(mode, xi));
  const radial = work.stage({ label: 'Radial functions', share: 0.3, field: 'xiMax' }, () =>
    radialChart(mode, settings),
  );

  const degrees = integers(Math.max(m, n - 3), Math.max(m + 5, n + 2));
  const sizes = linspace(0, 2 * c, 61);
  const runs = work.each(
    { label: 'Eigenvalues', share: 0.3, field: 'c' },
    sizes,
    (size) => spheroidalModes({ kind, m, nMax: Math.max(...degrees), c: size }).eigenvalues,
  );
  const eta = linspace(0, Math.PI, 401 + 6 * (n - m)).map((angle) => -Math.cos(angle));
  const look = (degree: number) =>
    ({ label: `n = ${degree}`, style: degree === n ? 'line' : 'thin', color: (degree - n + 8) % 8 }) as const;
  const { r1, r2 } = mode.radialScaled(xi);

  return {
    subject: `The ${kind} mode m = ${m}, n = ${n}, at c = ${c}`,
    facts: [
      { label: 'Eigenvalue λ', value: mode.eigenvalue, digits: 12 },
      { label: `R1 at ξ = ${xi}`, value: cellOf(r1), digits: 11 },
      { label: `R2 at ξ = ${xi}`, value: cellOf(r2), digits: 11 },
    ],
    error: {
      value: Math.max(mode.error, radial.error),
      meaning: 'The error is relative, and is the largest of λ, and of S and R against their local amplitude.',
    },
    figures: [
      surface,
      {
        type: 'chart',
        title: 'Angular functions',
        caption: 'The mode and the next degree, each of unit norm.',
        x: { label: 'η' },
        y: { label: 'S' },
        series: [mode, spheroidalMode({ ...options, n: n + 1 })].map((one) => ({
          ...look(one.n),
          x: eta,
          y: one.angular(eta).value,
        })),
      },
      radial,
      {
        type: 'chart',
        title: 'Eigenvalues against c',
        x: { label: 'c' },
        y: { label: 'λ' },
        series: degrees.map((degree) => ({ ...look(degree), x: sizes, y: runs.map((run) => run[degree - m]) })),
        rules: [c],
      },
    ],
    code: `import { spheroidalMode } from '@prolate/spheroidal-3d';

const mode = spheroidalMode(${literal(options)});
console.log(mode.eigenvalue, mode.error);
console.log(mode.angular(0.5).value, mode.radial(${xi}).r1);`,
  };
}
