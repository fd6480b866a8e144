import { FormatError, InputError, LimitError } from '@prolate/core';
import { shapeVolume } from '@prolate/geometry';
import { describe, expect, test } from 'vitest';
import { uffFunction, wavBytes } from '../../../tools/testing/writers.mjs';
import * as api from '../src';
import { bytesOf, samples, tetrahedron } from './samples.mjs';

const formats = { ...api };
const { readWav, readUff, readMaterial, readStl, readObj, uffHolograms, uffRecording } = formats;
const edited = (bytes, from, to) => Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1');

test.each([
  { bits: 8 },
  { bits: 16 },
  { bits: 24 },
  { bits: 32 },
  { bits: 32, float: true },
  { bits: 64, float: true },
])('WAV of %j keeps its samples', (format) => {
  const channels = [
    [0.5, -0.25, 0],
    [-1, 0.125, 0.75],
    [0, 0, -0.5],
  ];
  for (const extensible of [false, true]) {
    const wav = readWav(wavBytes(channels, 44100, { ...format, extensible }));
    expect([wav.channels.map((channel) => [...channel]), wav.sampleRate, wav.notes]).toEqual([channels, 44100, []]);
  }
});

describe('UFF', () => {
  test('joins spectra in text and in both byte orders to their nodes', () => {
    const { microphones, holograms } = uffHolograms(readUff(samples.uff));
    expect(microphones.map(([x]) => x)).toEqual([0.2, 0.1, 0.3]);
    expect(holograms).toEqual(
      [1, 2].map((i) => ({ frequency: 50 * i, pressure: [2, 1, 3].map((node) => ({ re: node + i, im: -i / 4 })) })),
    );
  });

  test('reads numbers that touch, in any encoding and with any line end', () => {
    const text = uffFunction({ type: 1, node: 7, step: 1e-3, values: [1, 2, 3, 4] })
      .toString()
      .replace(/.*\n(?= {4}-1\n$)/, '1.5E+002.5D-001-3.00000-100 4\n');
    for (const bytes of [text, `\ufeff${text.replaceAll('\n', '\r')}`, Buffer.from(`\ufeff${text}`, 'utf16le')]) {
      expect(uffRecording(readUff(bytesOf(bytes)))).toMatchObject({
        channels: [Float64Array.of(1.5, 0.25, -3e-100, 4)],
        sampleRate: 1000,
        nodes: [7],
        units: ['Pa'],
      });
    }
  });
});

test('Acoular’s files give positions and factors', () => {
  expect(formats.readAcoularGeometry(bytesOf(samples.geometry)).positions).toEqual([
    [0.1, 0.2, 0],
    [-0.1, 0, 3],
  ]);
  expect(formats.readAcoularCalibration(bytesOf(samples.calibration)).factors).toEqual([0.5, 2]);
});

test('meshes come whole, and text keeps double precision', () => {
  for (const { mesh } of [
    readStl(bytesOf(samples.stl)),
    readStl(Buffer.from(samples.stl.toUpperCase(), 'utf16le')),
    readObj(bytesOf(samples.obj)),
  ]) {
    expect(mesh).toEqual({ type: 'mesh', ...tetrahedron });
  }
  expect(readStl(samples.binaryStl).mesh).toEqual({
    type: 'mesh',
    triangles: tetrahedron.triangles,
    vertices: tetrahedron.vertices.map((vertex) => vertex.map(Math.fround)),
  });
});

test('a concave face is split from its inner corner', () => {
  const { mesh } = readObj(
    bytesOf('v -1 -1 -1\nv 0 2 -1\nv 1 -1 -1\nv 0 -0.5 -1\nv 0 0 1\nf 1 2 3 4\nf 2 1 5\nf 3 2 5\nf 4 3 5\nf 1 4 5'),
  );
  expect(shapeVolume(mesh)).toBeCloseTo(5 / 3, 14);
});

describe('a material', () => {
  const formula = (number, coefficients) =>
    readMaterial(
      bytesOf(`DATA:\n- type: formula ${number}\n  wavelength_range: 0.2 5\n  coefficients: ${coefficients}`),
    );

  // At 2 µm, worked out by hand from the definitions.
  test.each([
    [1, '0.5 1 1 2 3', Math.sqrt(1.5 + 4 / 3 - 8 / 5)],
    [2, '0.5 1 2', Math.sqrt(3.5)],
    [3, '1 0.5 2 4 -2', 2],
    [4, '1 1 3 2 1 3 0 1 5 0.25 2', Math.sqrt(7)],
    [5, '1.5 0.4 -2', 1.6],
    [6, '0.1 1 2.25', 1.6],
    [7, '1 3.972 15.776784 0.25 0.0625 0.015625', 6],
    [8, '0.1 0.1 2 0.05', 2],
    [9, '1 2 2 4 1 1', 2],
  ])('follows formula %i', (number, coefficients, n) => {
    expect(formula(number, coefficients).indexAt(2)).toEqual({ re: expect.closeTo(n, 13), im: 0 });
  });

  test('of N-BK7 has its catalogue index at the helium d line', () => {
    expect(
      formula(2, '0 1.03961212 0.00600069867 0.231792344 0.0200179144 1.01046945 103.560653').indexAt(0.5875618).re,
    ).toBeCloseTo(1.5168, 5);
  });

  test('joins a formula and a table where both hold, and does not extrapolate', () => {
    const { indexAt, rangeUm } = readMaterial(bytesOf(samples.material));
    expect([rangeUm, indexAt(0.5), indexAt(1e6 * 4e-7).im]).toEqual([[0.4, 0.6], { re: 1.54, im: 0.2 }, 0.1]);
    expect(() => indexAt(0.61)).toThrow(InputError);
    expect(() => formula(2, '0 -9 1').indexAt(2)).toThrow(FormatError);
  });
});

test.each([
  ['readWav', samples.wav.subarray(0, -6), /declares \d+ bytes/],
  ['readWav', edited(samples.wav, 'data\x12', 'data\x0c'), /no chunk starts/],
  ['readWav', wavBytes([[Number.NaN]], 8000, { bits: 32, float: true }), /sample 1 of channel 1/],
  ['readWav', edited(wavBytes([[0]], 8000), '\x10\0\0\0\x01', '\x10\0\0\0\x07'), /format 7/],
  ['readUff', edited(samples.uff, '5         3', '5         4'), /declares 4 values, but holds 3/],
  ['readUff', edited(samples.uff, '6         3', '6         2'), /declares 2 values, but holds 3/],
  ['readUff', edited(samples.uff, '11          48', '11          40'), /does not end after its 40 bytes/],
  ['readUff', samples.uff.subarray(0, -7), /ends within a data set/],
  ['readAcoularGeometry', samples.geometry.replace('0.2', '0,2'), /line 3: "0,2"/],
  ['readAcoularGeometry', samples.geometry.replace('</MicArray>', ''), /unclosed/],
  ['readAcoularGeometry', samples.calibration, /must be MicArray/],
  ['readAcoularCalibration', '<!DOCTYPE a [<!ENTITY b "1">]><Calib><pos factor="&b;"/></Calib>', /entity/],
  ['readStl', samples.binaryStl.subarray(0, -50), /declares 4 triangles but holds 3/],
  ['readStl', samples.stl.replace('endsolid t', ''), /before endsolid/],
  ['readObj', `${samples.obj}f 1 2 9`, /line 13: "9" is none/],
  ['readObj', `${samples.obj}surf 0 1`, /"surf"/],
  ['readMaterial', samples.material.replace('0.3\n', '0,3\n'), /row 2 of DATA\[1\]/],
  ['readMaterial', samples.material.replace('formula 5', 'formula 12'), /formula 1 to 9/],
  ['readYaml', 'a: 1\na: 2', /line 2, column 1/],
])('%s names the fault of case %#', (reader, bytes, message) => {
  expect(() => formats[reader](bytesOf(bytes))).toThrow(FormatError);
  expect(() => formats[reader](bytesOf(bytes))).toThrow(message);
});

test.each([
  ['readYaml', '['.repeat(1e4)],
  ['readYaml', '- '.repeat(1e3)],
  ['readMaterial', ' '.repeat(1e6 + 1)],
  ['readAcoularGeometry', `<MicArray>${'<a>'.repeat(1e4)}`],
])('%s refuses oversized case %#', (reader, text) => {
  expect(() => formats[reader](bytesOf(text))).toThrow(LimitError);
});
