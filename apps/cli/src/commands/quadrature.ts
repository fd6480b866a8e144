import { prolateQuadrature, QUADRATURE_KINDS } from '@prolate/pswf-1d';
import { COUNT, choices, NOT_NEGATIVE, reals, TOLERANCE, toggle } from '../input/fields';
import type { NameOf, OptionsOf } from '../input/options';
import { refuseUnused } from '../input/rules';
import { casesOf } from './cases';
import { inputColumns } from './columns';
import type { Command, Job } from './command';

const fields = {
  c: reals(NOT_NEGATIVE).describe('the bandlimit: the rule integrates exp(iax) from −1 to 1 for |a| ≤ c'),
  tolerance: reals(TOLERANCE).optional().describe('the absolute error allowed; default 1e-14'),
  count: reals(COUNT).optional().describe('the number of nodes, in place of a tolerance'),
  kind: choices(QUADRATURE_KINDS)
    .optional()
    .describe('gauss (default up to c = 5000), roots, cardinal, lobatto or gauss-lobatto'),
  summary: toggle().describe('give one row for each rule, with its error and its size'),
};

function prepare(options: OptionsOf<typeof fields>, nameOf: NameOf): Job {
  const { kind, c, tolerance, count, summary } = options;
  if (count) refuseUnused(options, ['tolerance'], `does not go with ${nameOf('count')}`, nameOf);
  const rules = { kind, c, tolerance, count };

  return {
    inputs: [...inputColumns(rules), ...(summary ? [] : [{ key: 'node', count: Infinity, isNumeric: true }])],
    outputs: (summary ? (count ? ['error'] : ['nodes', 'error']) : ['weight', 'error']).map((key) => ({ key })),
    cases: casesOf(rules, {
      // No rule has many more nodes than two to a wavelength.
      rowCount: (one) => (summary ? 1 : (one.count ?? (2 * one.c) / Math.PI + 20)),
      hardness: (one) => one.c + (one.count ?? 0),
      solve(one) {
        const { nodes, weights, error } = prolateQuadrature(one);
        if (summary) return { rows: [{ ...one, nodes: nodes.length, error }] };
        return { rows: Array.from(nodes, (node, j) => ({ ...one, node, weight: weights[j], error })) };
      },
    }),
  };
}

export const quadrature: Command<typeof fields> = {
  name: 'quadrature',
  summary: 'nodes and weights that integrate band-limited functions',
  example: '--c 50 --tolerance 1e-7 --plot weights.svg',
  fields,
  prepare,
};
