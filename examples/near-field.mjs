// The field enhancement along the axis of a metal nanorod, outward from its tip. Run it after `npm run build`.
import { nearField, tMatrix } from '@prolate/tmatrix';

const rod = tMatrix({
  shape: { type: 'spheroid', polar: 35, equatorial: 10 },
  refractiveIndex: { re: 0.22, im: 4.3 },
  mediumIndex: 1.333,
  wavelength: 760,
  lengthUnit: 'nm',
});
const gaps = [0.01, 1, 3, 10, 30];
const { total, error } = nearField(rod, {
  incident: { theta: Math.PI / 2, phi: 0 },
  polarization: 'theta',
  points: gaps.map((gap) => [0, 0, 35 + gap]),
});

total.forEach(({ electric }, i) => {
  const intensity = electric.reduce((sum, { re, im }) => sum + re * re + im * im, 0);
  console.log(`${String(gaps[i]).padStart(5)} nm from the tip: |E|² = ${intensity.toFixed(2)}`);
});
console.log(`error = ${error.toExponential(1)}`);
