// The universal file format (UFF, UNV): numbered data sets between lines of "-1".

import { checkBoolean, checkOptions, describeValue, FormatError, type Point } from '@prolate/core';
import { FORMAT_LIMITS } from '../../limits';
import { checkBytes, type Noted } from '../../reading';
import { decodeText } from '../../text/decode';
import { Cursor, isDelimiter } from './cursor';
import { readFunction, type UffFunction } from './function';

export interface UffNode {
  readonly label: number;
  /** As stored: divide by `lengthUnitsPerMetre` for metres. */
  readonly position: Point;
  /** The coordinate system of the position. 0 is the global one. */
  readonly system: number;
}

export interface Uff extends Noted {
  /** The numbers of all data sets, in their order. */
  readonly datasets: number[];
  /** From data set 164, if there is one. */
  readonly lengthUnitsPerMetre: number | undefined;
  readonly nodes: UffNode[];
  readonly functions: UffFunction[];
}

export interface UffOptions {
  /** Reads a function that holds fewer values than it declares, with a note in place of an error. */
  readonly allowTruncated?: boolean;
}

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

/** An editor may have given a file of text a byte-order mark, or saved it as UTF-16. */
function asBytesOfText(bytes: Uint8Array): Uint8Array {
  if (bytes[0] === 0xef && bytes[1] === 0xbb) return bytes.subarray(3);
  return bytes[0] >= 0xfe || bytes[0] === 0 || bytes[1] === 0
    ? new TextEncoder().encode(decodeText(bytes).text)
    : bytes;
}

function* readNodes(cursor: Cursor, dataset: number): Generator<UffNode> {
  for (const line of cursor.rest()) {
    const [label, system, , , x, y, z] =
      dataset === 15 ? cursor.record(7, line) : [...cursor.record(4, line), ...cursor.record(3)];
    // Set 2411 names a system for export, but its coordinates are always the global ones.
    yield { label, position: [x, y, z], system: dataset === 15 ? system : 0 };
  }
}

/** Reads the data sets 15 and 2411 (nodes), 164 (units), and 58 and 58b (functions). The others are noted. */
export function readUff(bytes: Uint8Array, options: UffOptions = {}): Uff {
  const { allowTruncated = false } = checkOptions('options', options, ['allowTruncated']);
  checkBoolean('allowTruncated', allowTruncated);
  const cursor = new Cursor(asBytesOfText(checkBytes(bytes, FORMAT_LIMITS.maxBinaryBytes)));
  const [datasets, nodes, functions, notes]: [number[], UffNode[], UffFunction[], string[]] = [[], [], [], []];
  const skipped = new Set<number>();
  let lengthUnitsPerMetre: number | undefined;
  let strayLine: number | undefined;
  while (!cursor.isAtEnd) {
    const line = cursor.next();
    if (!isDelimiter(line)) {
      if (line.trim() !== '') strayLine ??= cursor.line;
      continue;
    }
    const opening = cursor.next().trim();
    const [, digits, isBinary, rest] = /^(\d+)(b?)(?:\s(.*))?$/i.exec(opening) ?? [];
    if (digits === undefined)
      throw cursor.fault(`the number of a data set belongs here, not ${describeValue(opening)}`);
    const dataset = Number(digits);
    const binary = isBinary ? cursor.numbersIn(rest ?? '') : undefined;
    datasets.push(dataset);
    if (dataset === 58) functions.push(readFunction(cursor, binary, allowTruncated ? notes : undefined));
    else if (binary) throw cursor.fault(`the binary data set ${dataset}b is not read`);
    else if (dataset === 15 || dataset === 2411) for (const node of readNodes(cursor, dataset)) nodes.push(node);
    else {
      if (dataset === 164) {
        cursor.next();
        const [factor] = cursor.record(3);
        if (!(factor > 0) || factor !== (lengthUnitsPerMetre ?? factor))
          throw cursor.fault('the factor of length must be above 0, and the same throughout');
        lengthUnitsPerMetre = factor;
      } else skipped.add(dataset);
      for (const _ of cursor.rest());
    }
  }
  if (datasets.length === 0) throw new FormatError('the file has no data set; each starts with a line "    -1"');
  if (skipped.size > 0) notes.push(`Data sets left out: ${[...skipped].join(', ')}.`);
  if (strayLine !== undefined) notes.push(`Text between the data sets was left out, first at line ${strayLine}.`);
  return { datasets, lengthUnitsPerMetre, nodes, functions, notes };
}
