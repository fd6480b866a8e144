import { expect, test } from 'vitest';
import { uffFunction, wavBytes } from '../../../tools/testing/writers.mjs';
import { measurementFormat, readRecording } from '../src';

const encode = (text) => new TextEncoder().encode(text);
const SAMPLES = [0.5, -0.25, 0.125, 0];

test.each([
  ['wav', wavBytes([SAMPLES], 100)],
  ['uff', Buffer.from(uffFunction({ type: 1, node: 1, step: 0.01, values: SAMPLES }))],
  ['table', encode(`t,p\n${SAMPLES.map((value, i) => `${i / 100},${value}`).join('\n')}\n`)],
])('a record in %s is read whatever its name', (format, bytes) => {
  expect(measurementFormat(bytes, 'record.txt')).toBe(format);
  const { channels, sampleRate } = readRecording(bytes);
  expect([...channels[0], Math.round(sampleRate)]).toEqual([...SAMPLES, 100]);
});

test('a damaged file is reported in the format that its name claims', () => {
  expect(() => readRecording(encode('1\n2\n'), { name: 'A.WAV' })).toThrow(/WAV|RIFF/);
  expect(() => readRecording(encode('<a/>'))).toThrow(/XML/);
});
