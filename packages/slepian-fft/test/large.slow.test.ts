import { expect, test } from 'vitest';
import { dpss, fastSlepian } from '../src';
import { distance, dot, noise } from './signals.mjs';

test.each([2 ** 18, 1e5 + 0.3])(
  'at N = 2^20 and NW = %d the projection keeps and removes the right sequences',
  (nw) => {
    const length = 2 ** 20;
    const plan = fastSlepian({ length, nw, tolerance: 1e-12 });
    const { tapers } = dpss({ length, nw, first: plan.count - 1, count: 2 });
    expect(distance(plan.project(tapers[0]), tapers[0])).toBeLessThan(plan.error);
    expect(distance(plan.project(tapers[1]), new Float64Array(length))).toBeLessThan(plan.error);
    const x = noise(length);
    const once = plan.project(x);
    expect(distance(plan.project(once), once) / Math.sqrt(dot(x, x))).toBeLessThan(plan.error);
  },
);

test('coefficients are streamed when their sequences are too many to keep', () => {
  const [length, count] = [2 ** 17, 300];
  const plan = fastSlepian({ length, nw: 150, count });
  const x = noise(length);
  expect(distance(plan.synthesize(plan.coefficients(x)), plan.decompress(plan.compress(x)))).toBeLessThan(
    2e-10 * Math.sqrt(dot(x, x)),
  );
});

test('ten million samples have the concentration of one million, to the 1/N² between them', () => {
  const [short, long] = [1e6, 1e7].map((length) => dpss({ length, nw: 4, first: 6, count: 1 }));
  expect(long.concentrations[0]).toBeCloseTo(short.concentrations[0], 10);
});
