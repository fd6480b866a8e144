// 64 drops up to 6.5 mm, forward and back. The peer is Mishchenko's Fortran, run by hand at the same tolerance.
import { dropScattering, dropTable, rainScattering } from '../dist/index.js';

const diameters = Array.from({ length: 64 }, (_, i) => (6.5 * (i + 1)) / 64);
const beamAt = (frequencyGHz) => ({
  frequencyGHz,
  temperatureC: 20,
  waterModel: 'ray',
  axisRatio: 'linear',
  tolerance: 1e-3,
});

function drops(frequencyGHz) {
  const beam = beamAt(frequencyGHz);
  return [
    {
      id: `table-${frequencyGHz}`,
      title: `64 drops to 1e-3 at ${frequencyGHz} GHz, from a table`,
      run: () => diameters.map(dropTable({ ...beam, maxDiameterMm: 6.5 }).dropAt),
      targets: { Fortran: 1 },
    },
    {
      id: `drops-${frequencyGHz}`,
      title: 'the same, each from its own T-matrix',
      run: () => diameters.map((diameterMm) => dropScattering({ ...beam, diameterMm })),
    },
  ];
}

const usual = { frequencyGHz: 35, temperatureC: 10 };
const distribution = { type: 'normalized-gamma', intercept: 8000, mu: 3, medianDiameterMm: 1.5 };
let table;

export default [
  ...drops(15),
  ...drops(94),
  { id: 'rain', title: 'one rain to 1e-6 at 35 GHz', run: () => rainScattering({ ...usual, distribution }) },
  {
    id: 'canted',
    title: 'the same with canting',
    run: () => rainScattering({ ...usual, distribution, cantingDeviation: 0.15 }),
  },
  {
    id: 'further',
    title: '1000 further distributions',
    run() {
      table ??= dropTable(usual);
      for (let i = 0; i < 1000; i++) table.scattering({ ...distribution, medianDiameterMm: 0.8 + i / 500 });
    },
  },
];
