import { expect, test } from 'vitest';
import { orientationAverage } from '../src';
import { basesOf, classesOf, classesOfResidue } from '../src/matrix/blocks';
import { spheroid } from './particles.mjs';
import { GLASS, solve } from './solving';

test.each([1, 2, 3, 4, 5, 6, 20, Infinity])('the classes of a %d-fold body hold every wave once', (rotation) => {
  for (const equatorialMirror of [true, false]) {
    const symmetry = { rotation, equatorialMirror, verticalMirror: true };
    const shares = new Array(96).fill(0);
    for (const [wave, weight] of classesOf(symmetry, 6).flatMap(basesOf).flat(2)) shares[wave] += weight ** 2;
    expect(shares).toEqual(shares.map(() => expect.closeTo(1, 14)));
    if (rotation === Infinity) expect(classesOfResidue(symmetry, 6, 7)).toEqual([]);
  }
});

test('a T-matrix stores only the blocks of its symmetry, and survives a copy to a worker', () => {
  const storedShare = (shape) => {
    const { elements } = solve(shape, 1.2, { degree: 6 });
    return elements.blocks.reduce((sum, { waves }) => sum + waves.length ** 2, 0) / 96 ** 2;
  };
  expect(storedShare(spheroid(1, 2))).toBeLessThan(1 / 30);
  expect(storedShare({ type: 'ellipsoid', semiAxes: [1, 1.2, 1.4] })).toBeLessThan(1 / 7.5);
  const t = solve(spheroid(1, 2), GLASS);
  expect(orientationAverage(structuredClone(t))).toEqual(orientationAverage(t));
});
