import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as api from '../src';
import { bytesOf, samples } from './samples.mjs';

const formats = { ...api };
const readers = {
  hologram: formats.readHologramTable,
  signal: formats.readSignalTable,
  positions: formats.readPositionTable,
  wav: formats.readWav,
  uff: (bytes) => formats.uffHolograms(formats.readUff(bytes)),
  geometry: formats.readAcoularGeometry,
  calibration: formats.readAcoularCalibration,
  stl: formats.readStl,
  binaryStl: formats.readStl,
  obj: formats.readObj,
  material: formats.readMaterial,
};

/** The file with a few runs of bytes replaced, and perhaps cut short. */
function damaged(bytes, keepsLength = false) {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('0123456789-.,;e"\n #\t\0\xff')));
  const place = fc.noBias(fc.nat(bytes.length - 1));
  const edit = fc.tuple(place, fc.nat(4), fc.array(byte, { maxLength: 4 }));
  return fc.tuple(fc.array(edit, { maxLength: 4 }), fc.option(place, { freq: 2 })).map(([edits, end]) => {
    let copy = Buffer.from(bytes);
    for (const [at, removed, added] of edits)
      copy = Buffer.concat([
        copy.subarray(0, at),
        Buffer.from(added),
        copy.subarray(at + (keepsLength ? added.length : removed)),
      ]);
    return copy.subarray(0, end !== null && edits.length < 2 ? end : undefined);
  });
}

/** An error's code, or 'read' for a result in which no number is NaN. */
async function outcome(read) {
  try {
    const hasNaN = (value) =>
      typeof value === 'object' && value !== null ? Object.values(value).some(hasNaN) : Number.isNaN(value);
    return hasNaN(await read()) ? 'NaN' : 'read';
  } catch (error) {
    return error.code ?? error.stack;
  }
}

test.each(Object.keys(readers))('a damaged %s is read, or refused with a FormatError', async (name) => {
  const property = fc.asyncProperty(damaged(bytesOf(samples[name])), async (bytes) => {
    expect(await outcome(() => readers[name](bytes))).toMatch(/^(read|FORMAT)$/);
  });
  await fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('a damaged .tmat.h5 is read or refused, and a sound one is read after it', async () => {
  const sound = readFileSync(new URL('fixtures/version-1.tmat.h5', import.meta.url));
  const property = fc.asyncProperty(damaged(sound, true), async (bytes) => {
    expect(await outcome(() => formats.readTmatH5(bytes))).toMatch(/^(read|FORMAT|LIMIT)$/);
  });
  await fc.assert(property, { seed: 1, numRuns: 600, endOnFailure: true });
  expect(await outcome(() => formats.readTmatH5(sound))).toBe('read');
});

test.each(Object.keys(formats).filter((name) => /^(read|uff|write|decode)/.test(name)))(
  '%s refuses a text in place of its input',
  async (name) => {
    expect(await outcome(() => formats[name]('text'))).toBe('INPUT');
  },
);

test('a damaged heap of strings, on which the HDF5 library would loop, is refused', async () => {
  const bytes = readFileSync(new URL('fixtures/version-1.tmat.h5', import.meta.url));
  bytes[bytes.indexOf('GCOL') + 9] ^= 8;
  await expect(formats.readTmatH5(bytes)).rejects.toThrow(/damaged in the heap/);
});
