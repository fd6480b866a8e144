import { InputError, multiply, phasor, scale } from '@prolate/core';
import { expect, test } from 'vitest';
import { percentError, withNoise } from '../../../examples/holography/simulation.mjs';
import { hologramsFromRecords, joinPatches } from '../src';

const [sampleRate, samples] = [8000, 16384];
/** Re(p·exp(−iωt)). */
const tone = ({ re, im }, frequency) =>
  new Float64Array(samples).map(
    (_, n) =>
      re * Math.cos((2 * Math.PI * frequency * n) / sampleRate) +
      im * Math.sin((2 * Math.PI * frequency * n) / sampleRate),
  );
const noise = (seed) => Float64Array.from(withNoise(Array(samples).fill({ re: 0, im: 1 }), 0, seed), ({ re }) => re);
const mix = (a, x, b, y) => x.map((value, n) => a * value + b * y[n]);
const power = (values) => values.reduce((sum, { re, im }) => sum + (re * re + im * im) / 2, 0);
const field = [
  { re: 1, im: 0 },
  { re: 0.3, im: -2 },
  { re: -1, im: 0.5 },
];

test('a tone off the grid keeps its amplitudes, with the phase of the reference', () => {
  const channels = field.map((value) => tone(multiply(value, phasor(0.7)), 733.3));
  const [hologram] = hologramsFromRecords({
    channels,
    references: [tone(scale(phasor(0.7), 5), 733.3)],
    sampleRate,
    frequencies: [733.3],
  });
  expect(percentError(hologram.pressure, field)).toBeLessThan(1e-4);
  expect([hologram.referenceAmplitude, hologram.coherence]).toEqual([expect.closeTo(5, 5), expect.closeTo(1, 8)]);
});

test('the holograms of a band add up to its power', () => {
  const holograms = hologramsFromRecords({
    channels: field.map((value) => tone(value, 733.3)),
    sampleRate,
    band: [600, 900],
  });
  expect(power(holograms.flatMap(({ pressure }) => pressure)) / power(field)).toBeCloseTo(1, 6);
});

test('two independent sources need two references, and their powers add', () => {
  const [a, b] = [noise(1), noise(2)];
  const options = { channels: [mix(1, a, 2, b), mix(-1, a, 1, b)], sampleRate, frequencies: [1000], segmentLength: 64 };
  const coherences = (references) => hologramsFromRecords({ ...options, references }).map(({ coherence }) => coherence);
  expect(coherences([a])[0]).toBeCloseTo(2 / 7, 1);
  const both = coherences([a, mix(1, a, 1, b)]);
  expect([both.length, both[0] + both[1]]).toEqual([2, expect.closeTo(1, 12)]);
  expect(coherences([a, a])).toHaveLength(1);
});

test('patches join although the source drifts and each starts at another time', () => {
  const patches = field.map((value, i) => {
    const drift = scale(phasor(2 * i), [1, 0.2, 1.4][i]);
    const records = { channels: [tone(multiply(value, drift), 500)], references: [tone(drift, 500)] };
    return {
      microphones: [[i, 0, 0]],
      holograms: hologramsFromRecords({ ...records, sampleRate, frequencies: [500] }),
    };
  });
  const { microphones, holograms } = joinPatches(patches);
  expect(microphones).toHaveLength(3);
  expect(percentError(holograms[0].pressure, field)).toBeLessThan(1e-8);
  expect(() =>
    joinPatches([patches[0], { ...patches[1], holograms: [{ ...patches[1].holograms[0], frequency: 1 }] }]),
  ).toThrow(/patches\[1\]/);
});

test.each([
  [{}, /frequencies or a band/],
  [{ frequencies: [4000] }, /frequencies\[0\]/],
  [{ band: [900, 600] }, /band/],
  [{ frequencies: [500], references: [[1, 2]] }, /references\[0\]/],
  [{ frequencies: [500], sources: 2 }, /sources/],
])('%j is refused', (more, message) => {
  const call = () => hologramsFromRecords({ channels: [noise(1)], sampleRate, ...more });
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
