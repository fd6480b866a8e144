// A universal file is text with runs of binary in it, so it is walked as bytes.

import { describeValue, type FormatError } from '@prolate/core';
import { faultAt } from '../../reading';
import { decodeText, latin1 } from '../../text/decode';
import { realAt } from '../../text/numbers';

const [LF, CR] = [10, 13];
const MAX_LINE = 1e4;

/** Numbers may touch, as in 1.0E+002.0E+00, and Fortran leaves the E out of an exponent of three digits. */
const NUMBER =
  /\s*([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:[ed]([+-]?(?:\d{1,3}(?![\d.])|\d{2,3}(?=\d\.)))|([+-]\d{3})(?![\d.])|(?![\d.]))/iy;

export const isDelimiter = (line: string): boolean => line.trim() === '-1';

export class Cursor {
  /** That of the line last read. Binary data count as no line. */
  line = 0;
  private readonly bytes: Uint8Array;
  private at = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  get isAtEnd(): boolean {
    return this.at >= this.bytes.length;
  }

  get bytesLeft(): number {
    return this.bytes.length - this.at;
  }

  fault(cause: string): FormatError {
    return faultAt(this.line, undefined, cause);
  }

  /** The next line, with a character for each byte, so that its columns are those that the writer counted. */
  next(): string {
    if (this.isAtEnd) throw this.fault('the file ends within a data set');
    const { bytes, at: start } = this;
    let end = start;
    while (end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) end++;
    this.at = end + (bytes[end] === CR && bytes[end + 1] === LF ? 2 : 1);
    this.line++;
    if (end - start > MAX_LINE) throw this.fault('this is no line of a universal file');
    return latin1(bytes.subarray(start, end));
  }

  take(count: number): Uint8Array {
    this.at += count;
    return this.bytes.subarray(this.at - count, this.at);
  }

  numbersIn(line: string): number[] {
    const numbers: number[] = [];
    const end = line.trimEnd().length;
    for (NUMBER.lastIndex = 0; NUMBER.lastIndex < end; ) {
      const column = NUMBER.lastIndex + 1;
      const [whole, digits, exponent, bareExponent] = NUMBER.exec(line) ?? [];
      if (whole === undefined)
        throw faultAt(
          this.line,
          column,
          `${describeValue(line.slice(column - 1).trim())} does not start with a number`,
        );
      numbers.push(realAt(`${digits}e${exponent ?? bareExponent ?? 0}`, this.line, column));
    }
    return numbers;
  }

  /** Those of a line, which must hold so many. */
  record(count: number, line = this.next()): number[] {
    const numbers = this.numbersIn(line);
    if (numbers.length !== count) throw this.fault(`${count} numbers belong here, and there are ${numbers.length}`);
    return numbers;
  }

  /** The lines up to the end of the data set that are not blank. */
  *rest(): Generator<string> {
    for (let line = this.next(); !isDelimiter(line); line = this.next()) if (line.trim() !== '') yield line;
  }
}

/** A label in UTF-8 or in a Windows code page. */
export function label(field: string): string {
  return decodeText(Uint8Array.from(field.replaceAll('\0', ' '), (character) => character.charCodeAt(0))).text.trim();
}
