import { prolateOrder, prolateQuadrature, pswf } from '@prolate/pswf-1d';
import { gaussLegendre, type QuadratureRule } from '@prolate/special-functions';
import { literal } from '../../model/literal';
import { extent, integers, largestSize, linspace } from '../../model/numbers';
import type { Chart, Report } from '../../model/report';
import type { Work } from '../../worker/work';
import type { Settings } from './form';

/** The largest error of a symmetric rule on ∫exp(iax) dx = 2·sin a/a, for a up to c. */
function worstError({ nodes, weights }: QuadratureRule, c: number): number {
  const errorAt = (a: number): number =>
    nodes.reduce((sum, x, j) => sum + weights[j] * Math.cos(a * x), (-2 * Math.sin(a)) / a);
  return Math.max(
    Number.EPSILON,
    largestSize(
      linspace(0, c, 50 + Math.ceil(3 * c))
        .slice(1)
        .map(errorAt),
    ),
  );
}

function plunge({ c, n }: Settings, work: Work<Settings>): Chart {
  const last = prolateOrder({ c, tolerance: 1e-16 });
  const orders = integers(Math.max(0, Math.floor((4 * c) / Math.PI) - last), last);
  const all = work.each({ label: 'Eigenvalues', share: 0.2, field: 'c' }, orders, (order) => {
    const { concentration, leakage } = pswf({ c, n: order });
    return { concentration, leakage };
  });
  return {
    type: 'chart',
    title: 'The eigenvalue plunge',
    caption: 'About 2c/π functions fit the interval. Both shares are right in relative terms, far below rounding.',
    x: { label: 'Order n', domain: extent(orders) },
    y: { label: 'Share of the energy', isLog: true, domain: [1e-32, 10] },
    series: [
      { label: 'inside, μ', style: 'dots', x: orders, y: all.map(({ concentration }) => concentration) },
      { label: 'outside, 1 − μ', style: 'dots', x: orders, y: all.map(({ leakage }) => leakage) },
    ],
    rules: [n],
  };
}

function convergence({ c }: Settings, work: Work<Settings>): Chart {
  const prolates = work.each({ label: 'Prolate rules', share: 0.4, field: 'c' }, integers(1, 14), (digits) =>
    prolateQuadrature({ c, tolerance: 10 ** -digits }),
  );
  const counts = [...new Set(linspace(prolates[0].nodes.length, c / 2 + 6 * Math.cbrt(c) + 3, 30).map(Math.round))];
  const errors = work.each({ label: 'Gauss-Legendre rules', share: 0.2, field: 'c' }, counts, (count) =>
    worstError(gaussLegendre(count), c),
  );
  return {
    type: 'chart',
    title: 'Error against Gauss-Legendre',
    caption: 'The largest absolute error on exp(iax) for |a| ≤ c.',
    x: { label: 'Number of nodes' },
    y: { label: 'Error', isLog: true, domain: [1e-16, 10] },
    series: [
      {
        label: 'prolate',
        x: prolates.map(({ nodes }) => nodes.length),
        y: prolates.map((rule) => worstError(rule, c)),
      },
      { label: 'Gauss-Legendre', x: counts, y: errors },
    ],
  };
}

export function compute(settings: Settings, work: Work<Settings>): Report {
  const { c, n, reach, tolerance } = settings;
  const x = linspace(-reach, reach, Math.min(20_001, 601 + 2 * Math.ceil(2 * (c * reach + n))));
  const [f, lowest] = [n, 0].map((order) => pswf({ c, n: order }));
  const curves = work.stage({ label: 'The functions', share: 0.1, field: 'n' }, () =>
    (n > 0 ? [f, lowest] : [f]).map((one) => ({ label: `n = ${one.n}`, x, y: one.at(x) })),
  );
  const rule = work.stage({ label: 'The rule', share: 0.1, field: 'tolerance' }, () =>
    prolateQuadrature({ c, tolerance }),
  );
  const legendre = gaussLegendre(rule.nodes.length);
  // A function that leaks much is far larger outside the interval than in it.
  const height = 1.15 * Math.max(...[f, lowest].map((one) => largestSize(one.at(linspace(0, 1, 2001)))));

  return {
    subject: `The prolate function of order ${n} at c = ${c}, and the rule for a tolerance of ${tolerance}`,
    facts: [
      { label: 'Eigenvalue χ', value: f.chi, digits: 13 },
      { label: 'log₁₀ |λ|', value: f.log10AbsLambda, digits: 11 },
      { label: 'log₁₀ of the leakage', value: f.log10Leakage, digits: 8 },
      { label: 'Nodes', value: rule.nodes.length },
      { label: 'Error of the rule', value: rule.error, digits: 2 },
    ],
    error: {
      value: f.error,
      meaning:
        'The estimate is of ψ in [−1, 1], against its local amplitude. The rule’s error is measured, and absolute.',
    },
    figures: [
      {
        type: 'chart',
        title: 'Prolates on the line',
        caption: 'Each has unit norm between the dotted lines.',
        x: { label: 'x' },
        y: { label: 'ψ', domain: [-height, height] },
        series: curves,
        rules: [-1, 1],
      },
      plunge(settings, work),
      {
        type: 'chart',
        title: 'Nodes and weights',
        caption: 'The prolate nodes crowd less at the ends than as many of Gauss-Legendre.',
        x: { label: 'Node', domain: [-1.02, 1.02] },
        y: { label: 'Weight' },
        series: [
          { label: 'prolate', style: 'stems', x: rule.nodes, y: rule.weights },
          { label: 'Gauss-Legendre', style: 'dots', x: legendre.nodes, y: legendre.weights },
        ],
      },
      convergence(settings, work),
    ],
    code: `import { prolateQuadrature, pswf } from '@prolate/pswf-1d';

const psi = pswf(${literal({ c, n })});
console.log(psi.chi, psi.leakage, psi.at(0.5));
const { nodes, weights, error } = prolateQuadrature(${literal({ c, tolerance })});`,
  };
}
