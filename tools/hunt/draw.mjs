// Seeded draws that crowd where methods fail: at the ends of a range, and at the switches within it.
import { createHash } from 'node:crypto';

/** @param isWhole false keeps to the cheap part of each range. */
export function drawsFor(seed, isWhole) {
  let state = (createHash('sha256').update(seed).digest().readUInt32LE() % 2147483646) + 1;
  const uniform = (low = 0, high = 1) => {
    state = (48271 * state) % 2147483647;
    return low + ((high - low) * state) / 2147483647;
  };
  const pick = (...items) => items[Math.floor(uniform(0, items.length))];
  const logUniform = (low, high) => Math.exp(uniform(Math.log(low), Math.log(high)));

  /** Between the first and the last mark, on a logarithmic scale. A third of the draws lie on or next to a mark. */
  const marked = (...marks) => {
    const [low, high] = [marks[0], marks.at(-1)];
    const inside = marks.filter((mark) => mark >= low && mark <= high);
    const i = Math.floor(uniform(0, inside.length - 1));
    const value =
      uniform() < 1 / 3
        ? pick(...inside) * (1 + pick(-1, 0, 1) * logUniform(1e-15, 0.05))
        : logUniform(inside[i], inside[i + 1]);
    return Math.min(high, Math.max(low, value));
  };
  return {
    uniform,
    pick,
    logUniform,
    marked,
    /** The same for whole numbers, which may start at 0. */
    whole: (...marks) => Math.round(marked(...marks.map((mark) => mark + 1))) - 1,
    upTo: (cheap, limit) => (isWhole ? limit : cheap),
    sign: () => pick(-1, 1),
    /** In [−1, 1]. */
    cosine: () => pick(uniform(-1, 1), uniform(-1, 1), pick(-1, 1) * (1 - logUniform(1e-15, 0.1)), pick(-1, 0, 1)),
    /** Prolate or oblate, with a longest semi-axis of 1. */
    spheroid: (ratio) =>
      pick(
        { type: 'spheroid', polar: 1, equatorial: 1 / ratio },
        { type: 'spheroid', polar: 1 / ratio, equatorial: 1 },
      ),
    direction: () => ({
      theta: pick(uniform(0, Math.PI), uniform(0, Math.PI), pick(0, Math.PI / 2, Math.PI)),
      phi: uniform(0, 6),
    }),
  };
}

/** A rough signal that depends on its seed alone. */
export function noise(length, seed) {
  const { uniform } = drawsFor(String(seed));
  return Float64Array.from({ length }, () => uniform(-1, 1));
}
