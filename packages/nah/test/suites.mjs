import { distance, size } from '../../../tools/testing/reference.mjs';
import { problems } from './problems.mjs';

const fixedAlpha = (filter, key) => ({
  name: `holography at a fixed α, ${filter} filter`,
  cases: problems,
  measure(api, row) {
    const field = api.reconstruct({ ...row.options, regularization: { filter, alpha: 1e-5 } });
    const got = field.pressureAt(row.probes.map((i) => row.targets[i]));
    return {
      error: Math.max(...got.map((value, i) => distance(value, row[key][i]))) / Math.max(...row[key].map(size)),
      goal: 1e-7,
    };
  },
});

export default [
  fixedAlpha('tikhonov', 'tikhonovPressure'),
  fixedAlpha('modified-tikhonov', 'modifiedTikhonovPressure'),
];
