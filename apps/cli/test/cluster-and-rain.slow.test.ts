import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, prolate, rowsOf } from './run';

const LIGHT = `--refractive-index 1.5+0.005i --wavelength ${2 * Math.PI}um`;
writeFileSync(join(folder, 'pair.txt'), '0 0 -2\n0 0 2\n');

test.each(['--z -2um,2um', '--lattice 1,1,2 --spacing 4um', '--positions pair.txt --position-unit 1um'])(
  'the touching bisphere by %s has its reference extinction',
  (centres) => {
    expect(rowsOf(`cluster ${centres} --radius 2um ${LIGHT} --degree 10`)[0].extinction * 1e12).toBeCloseTo(
      49.02959913,
      6,
    );
  },
);

test('a stored particle can be one of a cluster, and a cluster can be stored', () => {
  const [shape, pair, view] = [
    '--polar 1um --equatorial 0.5um',
    '--x -1.5um,1.5um --beta 0,40',
    '--incidence 30 --scattering-angle 70',
  ];
  prolate(`tmatrix ${shape} ${LIGHT} --save rod.tmat.h5`);
  const [solved, fromStore, stored] = [
    `cluster ${pair} ${shape} ${LIGHT} --save pair.tmat.h5`,
    `cluster ${pair} --load rod.tmat.h5`,
    'tmatrix --load pair.tmat.h5',
  ].map((args) => rowsOf(`${args} ${view}`)[0].differential);
  expect([fromStore / solved, stored / solved]).toEqual([expect.closeTo(1, 5), expect.closeTo(1, 5)]);
});

test('rain has its reference attenuation, beside the ITU’s law', () => {
  const [row] = rowsOf(
    'rain --frequency 5.6GHz --temperature 10 --water-model ray --axis-ratio linear --max-diameter 6.5mm --elevation 30 --rain-rate 50',
  );
  expect(row).toMatchObject({ attenuationH: expect.closeTo(0.25095287, 6), kdp: expect.closeTo(2.542471, 4) });
  expect([row.ituH > row.ituV, row.attenuationH / row.ituH < 2, row.ldr]).toEqual([true, true, undefined]);
});

test('each distribution of the command holds the water that it should', () => {
  const water = (sizes) =>
    rowsOf(`rain --frequency 3GHz --canting 7 --tolerance 1e-4 ${sizes}`)[0].waterContent / (1e-3 * Math.PI);
  expect(water('--intercept 8000 --mu 3 --median-diameter 1mm')).toBeCloseTo(8000 / 3.67 ** 4, 3);
  expect(water('--concentration 600 --geometric-deviation 1.2 --median-diameter 1mm')).toBeCloseTo(
    100 * Math.exp(4.5 * Math.log(1.2) ** 2),
    2,
  );
  expect(water('--bin-edges 1mm,2mm --bin-densities 24')).toBeCloseTo(15, 8);
});

test.each([
  [`cluster --x 0,1um --radius 1um ${LIGHT}`, /particles\[0\] and particles\[1\] intersect/],
  [`cluster --x 0,3um,6um --radius 1um,2um ${LIGHT}`, /--radius must have one value, or one for each of the 3/],
  [`cluster --lattice 100,100,100 --spacing 3um --radius 1um ${LIGHT}`, /number of particles/],
  [`cluster --radius 1um ${LIGHT}`, /--x is missing/],
  ['rain --frequency 35 --rain-rate 1', /frequencyGHz/],
  ['rain --frequency 35GHz', /--rain-rate is missing/],
  ['rain --frequency 35GHz --intercept 8000 --mu 1 --median-diameter 1.5', /in metres unless/],
])('%s is refused', (args, message) => {
  const { status, stderr } = prolate(args);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
