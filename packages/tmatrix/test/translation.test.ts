import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Translations } from '../src/cluster/translations';
import { outgoingField, regularField } from '../src/waves/expansion';
import { fieldDistance, ZERO_FIELD } from '../src/waves/field';
import { waveCount } from '../src/waves/numbering';

const minus = (a, b) => a.map((part, i) => part - b[i]);

/** How far the translated waves are from the waves themselves, next to each of two centres. */
function mismatch(kind, offset, sourceDegree, degree, reach) {
  const positions = [[0.1, 0.2, 0.3], [0.1, 0.2, 0.3].map((part, i) => part + offset[i])];
  const translations = new Translations(positions.map((position) => ({ position, degree })));
  const { stride } = translations;
  const sources = new Float64Array(2 * stride).map((_, at) =>
    at % stride < 2 * waveCount(sourceDegree) ? Math.sin(at * at) : 0,
  );
  const [sums] = translations.apply(kind, [sources]);
  const step = [0.48 * reach, -0.6 * reach, 0.64 * reach];
  return Math.max(
    ...[0, 1].map((i) => {
      const direct = { regular: regularField, outgoing: outgoingField }[kind](
        sources.subarray((1 - i) * stride, (2 - i) * stride),
      )(minus(step, minus(positions[1 - i], positions[i])));
      return (
        fieldDistance(regularField(sums.subarray(i * stride, (i + 1) * stride))(step), direct) /
        fieldDistance(direct, ZERO_FIELD)
      );
    }),
  );
}

test.each(['outgoing', 'regular'])('%s waves are the same field after a translation in any direction', (kind) => {
  const part = fc.integer({ min: -30, max: 30 }).map((tenths) => tenths / 10);
  const offsets = fc.tuple(part, part, part).filter((offset) => Math.hypot(...offset) > 0.5);
  const property = fc.property(offsets, (offset) => {
    expect(mismatch(kind, offset, 3, 20, Math.hypot(...offset) / 10)).toBeLessThan(1e-12);
  });
  fc.assert(property, { seed: 1, numRuns: 25, examples: [[[0, 0, 2]], [[0, 0, -2]], [[1, 0, 0]]] });
});

test.each([
  ['outgoing', [0.01, 0.02, 0], 4, 25, 0.002, 1e-12],
  ['regular', [0.01, 0.02, 0], 4, 12, 0.1, 1e-12],
  ['outgoing', [60, 0, 50], 40, 60, 25, 1e-11],
  ['regular', [30, 10, 5], 60, 60, 28, 1e-11],
  ['outgoing', [1e4, 2e4, 3e4], 5, 20, 2, 1e-10],
])('%s waves go by %j, from degree %i to %i', (kind, offset, sourceDegree, degree, reach, goal) => {
  expect(mismatch(kind, offset, sourceDegree, degree, reach)).toBeLessThan(goal);
});
