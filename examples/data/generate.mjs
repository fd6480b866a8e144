// Computes the sample files in this folder. Run `npm run build`, then `node examples/data/generate.mjs`.
import { writeFileSync } from 'node:fs';
import { drudeLorentzIndex } from '@prolate/tmatrix';
import { wavBytes } from '../../tools/testing/writers.mjs';
import { pressureOf, withNoise } from '../holography/simulation.mjs';

const save = (name, contents) =>
  writeFileSync(new URL(name, import.meta.url), Array.isArray(contents) ? `${contents.join('\n')}\n` : contents);

// Two loudspeakers 35 cm apart, the lower one weaker, before an array of 12 × 12 microphones.
const speakers = [
  { position: [0, 0, 0.175], strength: { re: 1, im: 0 } },
  { position: [0, 0, -0.175], strength: { re: 0, im: 0.6 } },
];
const microphones = Array.from({ length: 144 }, (_, i) => [200, 60 * Math.floor(i / 12) - 330, 60 * (i % 12) - 330]);
const inMetres = microphones.map((point) => point.map((coordinate) => coordinate / 1000));
const frequencies = [500, 1000, 2000];
const holograms = frequencies.map((frequency) =>
  withNoise(pressureOf(speakers, inMetres, frequency, 343), 30, frequency),
);
save('loudspeakers.csv', [
  '# Simulated: two monopoles on the z axis, with 30 dB of noise. The time factor is exp(-iwt).',
  ['x (mm)', 'y (mm)', 'z (mm)', ...frequencies.flatMap((f) => [`re ${f} Hz (Pa)`, `im ${f} Hz (Pa)`])].join(','),
  ...microphones.map((point, i) =>
    [...point, ...holograms.flatMap((all) => [all[i].re.toFixed(4), all[i].im.toFixed(4)])].join(','),
  ),
]);

// Mains hum and its third harmonic, in noise.
const noise = withNoise(Array(4000).fill({ re: 0, im: 0.02 }), 0, 1);
save(
  'hum.wav',
  wavBytes(
    [noise.map(({ re }, n) => re + 0.4 * Math.cos(0.1 * Math.PI * n) + 0.05 * Math.cos(0.3 * Math.PI * n))],
    1000,
  ),
);

// The Drude-Lorentz model of Rakić and others (1998).
const oscillators = [
  [0.76, 0, 0.053],
  [0.024, 0.415, 0.241],
  [0.01, 0.83, 0.345],
  [0.071, 2.969, 0.87],
  [0.601, 4.304, 2.494],
  [4.384, 13.32, 2.214],
].map(([strength, resonanceEv, dampingEv]) => ({ strength, resonanceEv, dampingEv }));
save('gold.yml', [
  'COMMENTS: Gold, computed from the Drude-Lorentz model of Rakić and others (1998).',
  'DATA:',
  '  - type: tabulated nk',
  '    data: |',
  ...Array.from({ length: 26 }, (_, i) => {
    const { re, im } = drudeLorentzIndex({ plasmaEv: 9.03, oscillators }, 400 + 20 * i);
    return `        ${(0.4 + 0.02 * i).toFixed(2)} ${re.toFixed(4)} ${im.toFixed(4)}`;
  }),
]);

// A regular icosahedron with edges of 2. Its faces are the triples of neighbours that turn anticlockwise from outside.
const golden = (1 + Math.sqrt(5)) / 2;
const corners = [-1, 1].flatMap((a) =>
  [-golden, golden].flatMap((b) => [
    [0, a, b],
    [a, b, 0],
    [b, 0, a],
  ]),
);
const areNeighbours = (i, j) =>
  Math.abs(Math.hypot(...corners[i].map((part, axis) => part - corners[j][axis])) - 2) < 1e-9;
const volume = (a, b, c) =>
  a.reduce((sum, part, i) => sum + part * (b[(i + 1) % 3] * c[(i + 2) % 3] - b[(i + 2) % 3] * c[(i + 1) % 3]), 0);
const faces = [...corners.keys()]
  .flatMap((i, _, all) => all.flatMap((j) => all.map((k) => [i, j, k])))
  .filter(([i, j, k]) => i < Math.min(j, k) && areNeighbours(i, j) && areNeighbours(j, k) && areNeighbours(k, i))
  .filter((face) => volume(...face.map((i) => corners[i])) > 0);
save('icosahedron.obj', [
  ...corners.map((corner) => `v ${corner.join(' ')}`),
  ...faces.map((face) => `f ${face.map((i) => i + 1).join(' ')}`),
]);
