// Bytes to text, for files as editors and spreadsheets save them. The evidence is taken in order of strength: a
// byte-order mark, the zero bytes of UTF-16, then valid UTF-8, which other encodings almost never are by chance.

import { checkChoice, checkOptions, FormatError } from '@prolate/core';
import { FORMAT_LIMITS } from '../limits';
import { checkBytes, type Noted } from '../reading';

export type TextEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface DecodeOptions {
  /** Default: found from the bytes. */
  readonly encoding?: TextEncoding;
}

export interface DecodedText {
  /** Without a byte-order mark, and with \n for every line end. */
  readonly text: string;
  readonly encoding: TextEncoding;
  /** True if the file is in some 8-bit code page, which bytes cannot name. Only its ASCII is then certain. */
  readonly isGuess: boolean;
}

// Its full type comes only with those of the DOM or of Node.
declare const TextDecoder: new (encoding: string, options: { fatal: boolean }) => { decode(bytes: Uint8Array): string };

const ENCODINGS: readonly TextEncoding[] = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1252'];

/** Bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. Node 20's own decoder gets them wrong. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

function markedEncoding(bytes: Uint8Array): TextEncoding | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  for (let i = 0; i < Math.min(bytes.length, 4096); i++) if (bytes[i] === 0) zeros[i & 1]++;
  if (zeros[0] + zeros[1] === 0) return undefined;
  return zeros[1] >= zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** A character for each byte. */
export function latin1(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

function decodeAs(encoding: TextEncoding, bytes: Uint8Array): string | undefined {
  if (encoding === 'windows-1252') {
    return latin1(bytes).replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
  }
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * Decodes UTF-8, UTF-16 or Windows-1252, and finds out which unless `encoding` says.
 * @throws FormatError if the bytes are not text, or not valid in the encoding that is given or marked.
 */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): DecodedText {
  checkBytes(bytes, FORMAT_LIMITS.maxTextBytes);
  const given = checkOptions('options', options, ['encoding']).encoding;
  const known = given === undefined ? markedEncoding(bytes) : checkChoice('encoding', given, ENCODINGS);
  const decoded = decodeAs(known ?? 'utf-8', bytes);
  const isGuess = decoded === undefined && known === undefined;
  const text = isGuess ? decodeAs('windows-1252', bytes) : decoded;
  if (text === undefined || text.includes('\0')) {
    throw new FormatError(`the file is not valid ${known ?? 'utf-8'} text; save it as plain text in UTF-8`);
  }
  return { text: text.replace(/\r\n?/g, '\n'), encoding: isGuess ? 'windows-1252' : (known ?? 'utf-8'), isGuess };
}

/** The text for a reader, without the mark that DOS put at the end of a file. */
export function readText(
  bytes: Uint8Array,
  options?: DecodeOptions,
  most: number = FORMAT_LIMITS.maxTextBytes,
): { text: string } & Noted {
  const { text, isGuess } = decodeText(checkBytes(bytes, most), options);
  const end = text.trimEnd();
  return {
    text: end.endsWith('\x1a') ? end.slice(0, -1) : text,
    notes: isGuess ? ['The file is not UTF-8, and was read as Windows-1252.'] : [],
  };
}
