// The peer is NumPy's SVD and GCV of a matrix that is already built. Ours includes the waves at both planes.
import { air, lineArray, planeAt, pressureOf, withNoise } from '../../../examples/holography/simulation.mjs';
import { reconstruct } from '../dist/index.js';

/** Points without the symmetry of a grid, on 1.2 m × 1.2 m. */
const scattered = (count, x) =>
  Array.from({ length: count }, (_, i) => [
    x,
    1.2 * ((i * 0.7548776662) % 1) - 0.6,
    1.2 * ((i * 0.569840291) % 1) - 0.6,
  ]);
const waves = { type: 'prolate', interfocalDistance: 1.2, nMax: 10, mMax: 10 };
const given = { ...waves, referenceXi: 1.001 };

function workload(id, title, microphones, points, basis, targets) {
  const pressure = withNoise(pressureOf(lineArray(), microphones, 1000), 30, 1);
  const run = () => reconstruct({ ...air, microphones, pressure, frequency: 1000, basis }).pressureAt(points);
  return { id, title, run, targets, maxMegabytes: 1000 };
}

export default [
  workload('given', '625 microphones to 625 targets, 121 waves', planeAt(0.2), planeAt(0.1), given, { NumPy: 1 / 4 }),
  workload('automatic', 'the same, ξ0 chosen', planeAt(0.2), planeAt(0.1), waves, { NumPy: 1 / 15 }),
  workload('defaults', 'the same, orders and ξ0 chosen', planeAt(0.2), planeAt(0.1), { type: 'prolate', length: 1 }),
  workload('targets', '625 microphones to 6250 targets', planeAt(0.2), scattered(6250, 0.1), given),
  workload('microphones', '4000 microphones to 625 targets', scattered(4000, 0.2), planeAt(0.1), given),
];
