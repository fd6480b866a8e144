import { expect, test } from 'vitest';
import { arrayPlane } from '../src';

const grid = (place) => Array.from({ length: 15 }, (_, i) => place((i % 3) / 10, Math.floor(i / 3) / 10));

test.each([0.2, -0.2])('the normal of an array at x = %f points away from the source', (x) => {
  const plane = arrayPlane({ microphones: grid((u, v) => [x, u, v]) });
  expect(plane.normal).toEqual([Math.sign(x), 0, 0]);
  expect(plane.axisNames).toEqual(['y', 'z']);
  expect(plane.spacing).toBeCloseTo(0.1, 14);
  expect(plane.centerDistance).toBeCloseTo(0.2, 14);
  expect(plane.wavePlane(0.05).origin[0]).toBeCloseTo(x / 2, 14);
  const { lines, points } = plane.grid({ distance: 0.1, count: 9 });
  expect(lines.map((line) => line.length)).toEqual([5, 9]);
  expect([points[1], points.at(-1)]).toEqual([
    [x / 2, 0, 0.05],
    [x / 2, 0.2, 0.4],
  ]);
});

test('a tilted array has axes of its own, and a centre within it counts as below', () => {
  const plane = arrayPlane({ microphones: grid((u, v) => [0.8 * u, v, -0.6 * u]) });
  expect([plane.axisNames, plane.centerDistance]).toEqual([['u', 'v'], 0]);
  expect(plane.normal.map((part) => Number(part.toFixed(12)))).toEqual([0.6, 0, 0.8]);
});

test('a line and a curved array have no plane', () => {
  expect(arrayPlane({ microphones: grid((u, v) => [0, 0, u + v]) })).toBeUndefined();
  expect(arrayPlane({ microphones: grid((u, v) => [u, v, v * v]) })).toBeUndefined();
});
