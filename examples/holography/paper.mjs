// The simulations of Zhang and others (2023): the error 0.1 m from the source, from a hologram at 0.2 m with 30 dB of noise.
// Run `npm run build`, then `node examples/holography/paper.mjs line` or `plate`, with names of bases after it if you like.
import { reconstruct } from '@prolate/nah';
import { air, drivenPlate, lineArray, percentError, planeAt, pressureOf, withNoise } from './simulation.mjs';

// The first two are told only the source's length. The rest are set as in the paper's Table 1.
const grid = { period: 2.4, maxWavenumber: Math.PI / 0.1 };
const bases = {
  prolate: { type: 'prolate', length: 1 },
  'equivalent-sources': { type: 'equivalent-sources', length: 1 },
  spherical: { type: 'spherical', center: [-0.5, 0, 0], nMax: 10 },
  cylindrical: { type: 'cylindrical', mMax: 9, referenceRadius: 0.02, ...grid },
  plane: { type: 'plane', normal: [1, 0, 0], ...grid },
};

const [name = 'line', ...wanted] = process.argv.slice(2);
const [microphones, targets] = [planeAt(0.2), planeAt(0.1)];
const sweep = [100, 200, 300, 400, 500, 600, 700, 800, 900, 1000].map((frequency, i) => {
  const source = { line: lineArray, plate: drivenPlate }[name](frequency);
  const pressure = withNoise(pressureOf(source, microphones, frequency), 30, i + 1);
  return { frequency, pressure, truth: pressureOf(source, targets, frequency) };
});

for (const type of wanted.length > 0 ? wanted : Object.keys(bases)) {
  const errors = sweep.map(({ frequency, pressure, truth }) => {
    const field = reconstruct({ ...air, microphones, pressure, frequency, basis: bases[type] });
    return percentError(field.pressureAt(targets), truth);
  });
  const mean = errors.reduce((sum, error) => sum + error) / errors.length;
  console.log(`${type}: ${errors.at(-1).toFixed(1)}% at 1000 Hz, ${mean.toFixed(2)}% in the mean`);
}
