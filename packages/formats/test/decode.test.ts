import { FormatError, InputError } from '@prolate/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText } from '../src';

const TEXT = 'size: 7µm\nangle: 90°\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['utf-8', Buffer.from(TEXT)],
  ['utf-8', Buffer.from(`\ufeff${TEXT}`)],
  ['utf-8', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['utf-8', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['utf-16le', utf16(TEXT)],
  ['utf-16le', utf16(`\ufeff${TEXT}`)],
  ['utf-16be', utf16(TEXT).swap16()],
  ['utf-16be', utf16(`\ufeff${TEXT}`).swap16()],
])('%s is recognised (%#)', (encoding, bytes) => {
  expect(decodeText(bytes)).toEqual({ text: TEXT, encoding, isGuess: false });
});

test('an 8-bit code page is read as Windows-1252, and said to be a guess unless it was given', () => {
  const bytes = Uint8Array.of(0x80, 0x96, 0x9f, 0xb5, 0x6d);
  expect(decodeText(bytes)).toEqual({ text: '€–Ÿµm', encoding: 'windows-1252', isGuess: true });
  expect(decodeText(bytes, { encoding: 'windows-1252' }).isGuess).toBe(false);
});

test('what is not text, or not in its marked encoding, is refused', () => {
  expect(() => decodeText(Uint8Array.of(0xef, 0xbb, 0xbf, 0xb5))).toThrow(FormatError);
  expect(() => decodeText(Uint8Array.of(0xff, 0xfe, 0, 0, 65, 0, 0, 0))).toThrow(FormatError);
  expect(() => decodeText('text')).toThrow(InputError);
});

test('any bytes give text without zeros or carriage returns, or a FormatError', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      let text = '';
      try {
        text = decodeText(bytes).text;
      } catch (error) {
        expect(error).toBeInstanceOf(FormatError);
      }
      expect(text.includes('\0') || text.includes('\r')).toBe(false);
    }),
    { seed: 1, numRuns: 500 },
  );
});
