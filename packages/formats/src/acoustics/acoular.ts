// Acoular's XML files: a root element with one <pos> for each microphone.

import { checkLimit, describeValue, FormatError, type Point } from '@prolate/core';
import { SaxesParser } from 'saxes';
import { FORMAT_LIMITS } from '../limits';
import { faultAt, type Noted } from '../reading';
import { type DecodeOptions, readText } from '../text/decode';
import { realAt } from '../text/numbers';
import type { Positions } from './position-table';

/** The numbers in the given attributes of each <pos>. */
function readEntries(
  bytes: Uint8Array,
  options: DecodeOptions | undefined,
  root: string,
  keys: readonly string[],
): { entries: number[][] } & Noted {
  const { text, notes } = readText(bytes, options);
  const start = Math.max(0, text.search(/\S/));
  const parser = new SaxesParser();
  const line = (): number => parser.line + text.slice(0, start).split('\n').length - 1;
  const entries: number[][] = [];
  let depth = 0;
  parser.on('error', ({ message }) => {
    throw faultAt(line(), parser.column + 1, message.replace(/^\d+:\d+: /, ''));
  });
  parser.on('closetag', () => depth--);
  parser.on('opentag', ({ name, attributes }) => {
    checkLimit('the depth of nesting', ++depth, FORMAT_LIMITS.maxNesting);
    if (depth === 1 && name.toLowerCase() !== root.toLowerCase())
      throw faultAt(line(), undefined, `the root element must be ${root}; it is ${describeValue(name)}`);
    if (depth === 1) return;
    if (name.toLowerCase() !== 'pos') {
      const note = `Elements named ${describeValue(name)} were left out.`;
      if (notes.length < 5 && !notes.includes(note)) notes.push(note);
      return;
    }
    const values = new Map(Object.entries(attributes).map(([key, value]) => [key.toLowerCase(), value.trim()]));
    const missing = keys.find((key) => !values.has(key));
    if (missing) throw faultAt(line(), undefined, `the attribute ${missing} is missing`);
    entries.push(keys.map((key) => realAt(values.get(key), line())));
  });
  parser.write(text.slice(start)).close();
  if (entries.length === 0) throw new FormatError('the file has no <pos> element');
  return { entries, notes };
}

export function readAcoularGeometry(bytes: Uint8Array, options?: DecodeOptions): Positions {
  const { entries, notes } = readEntries(bytes, options, 'MicArray', ['x', 'y', 'z']);
  return { positions: entries.map(([x, y, z]): Point => [x, y, z]), notes };
}

/** The factor that takes each channel to pascal. */
export function readAcoularCalibration(bytes: Uint8Array, options?: DecodeOptions): { factors: number[] } & Noted {
  const { entries, notes } = readEntries(bytes, options, 'Calib', ['factor']);
  return { factors: entries.flat(), notes };
}
