// The prolate spheroid of the fisheries benchmark (Jech et al. 2015), at broadside.
import { acousticScatterer } from '../dist/index.js';

const RIGID = { type: 'rigid' };
const WEAK = { type: 'fluid', densityRatio: 1028.9 / 1026.8, speedRatio: 1480.3 / 1477.3 };
const GAS = { type: 'fluid', densityRatio: 1.24 / 1026.8, speedRatio: 345 / 1477.3 };
const ANGLES = Float64Array.from({ length: 181 }, (_, degrees) => (degrees * Math.PI) / 180);

function workloads(name, material, kilohertz, speedUp, tolerance) {
  const solve = () =>
    acousticScatterer({
      shape: { type: 'spheroid', polar: 0.07, equatorial: 0.01 },
      material,
      wavenumber: (2e3 * Math.PI * kilohertz) / 1477.3,
      tolerance,
    });
  const oneAngle = () => solve().targetStrength(Math.PI / 2);
  const id = `${name}-${kilohertz}${tolerance ? '-rough' : ''}`;
  const title = `${name}, ${kilohertz} kHz${tolerance ? `, to ${tolerance}` : ''}`;
  return [
    { id, title, run: oneAngle, targets: { echoSMs: speedUp }, maxMegabytes: 200 },
    {
      id: `${id}-angles`,
      title: `${title}, 181 angles`,
      run: () => solve().targetStrength(ANGLES),
      peers: { 'one angle': oneAngle },
      targets: { 'one angle': 1 / 3 },
    },
  ];
}

export default [
  ...workloads('rigid', RIGID, 38),
  // echoSMs is this far off here.
  ...workloads('rigid', RIGID, 38, 30, 1e-4),
  ...workloads('rigid', RIGID, 400, 30),
  ...workloads('weak', WEAK, 38, 100),
  ...workloads('gas', GAS, 38, 100),
];
