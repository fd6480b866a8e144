// What the folders of a sweep hold. Only the place of each record is kept, at 17 bytes a case.

import { closeSync, existsSync, openSync, readdirSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { FormatError } from '@prolate/core';
import { countOf } from '../commands/cases';
import { printNote } from '../output/notes';
import { type Manifest, RESULTS } from './manifest';
import { type CaseRecord, decodeRecord, type Failure } from './records';

export const [MISSING, SOLVED, UNCONVERGED, REFUSED] = [0, 1, 2, 3];
const NEW_LINE = 10;
const MOST_OPEN_FILES = 200;

export function stateOf(failure: Failure | undefined): number {
  return failure === undefined ? SOLVED : failure.code === 'CONVERGENCE' ? UNCONVERGED : REFUSED;
}

function* linesOf(path: string): Generator<{ text: string; offset: number; length: number; isLast: boolean }> {
  const descriptor = openSync(path, 'r');
  try {
    let buffer = Buffer.alloc(1 << 16);
    for (let offset = 0; ; ) {
      const filled = buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, offset));
      let start = 0;
      for (let end = filled.indexOf(NEW_LINE); end >= 0; end = filled.indexOf(NEW_LINE, start)) {
        yield { text: filled.toString('utf8', start, end), offset: offset + start, length: end - start, isLast: false };
        start = end + 1;
      }
      offset += start;
      if (start > 0) continue;
      if (filled.length < buffer.length)
        return yield { text: filled.toString(), offset, length: filled.length, isLast: true };
      buffer = Buffer.alloc(2 * buffer.length);
    }
  } finally {
    closeSync(descriptor);
  }
}

export class StoredCases {
  readonly manifest: Manifest;
  /** Of each case. The threads of a sweep share it. */
  readonly states: Uint8Array;
  readonly paths: string[] = [];
  private readonly folders: readonly string[];
  private readonly files: Uint32Array;
  private readonly offsets: Float64Array;
  private readonly lengths: Uint32Array;
  private readonly descriptors = new Map<number, number>();

  constructor(folders: readonly string[], manifest: Manifest) {
    const count = countOf(manifest.lists);
    this.folders = folders;
    this.manifest = manifest;
    this.states = new Uint8Array(new SharedArrayBuffer(count));
    this.files = new Uint32Array(count);
    this.offsets = new Float64Array(count);
    this.lengths = new Uint32Array(count);
    this.takeInNewFiles();
  }

  takeInNewFiles(): void {
    const known = new Set(this.paths);
    for (const folder of this.folders.map((one) => join(one, RESULTS)).filter(existsSync)) {
      const paths = readdirSync(folder)
        .filter((name) => name.endsWith('.jsonl'))
        .sort()
        .map((name) => join(folder, name));
      for (const path of paths) if (!known.has(path)) this.takeIn(path);
    }
  }

  private takeIn(path: string): void {
    const file = this.paths.push(path) - 1;
    let damaged = 0;
    for (const { text, offset, length, isLast } of linesOf(path)) {
      const record = decodeRecord(text, this.manifest);
      // An unfinished last line is the usual trace of a process that was killed.
      if (record === undefined && !isLast) damaged++;
      if (record === undefined || this.lengths[record.case] > 0) continue;
      this.states[record.case] = stateOf(record.failure);
      this.files[record.case] = file;
      this.offsets[record.case] = offset;
      this.lengths[record.case] = length;
    }
    if (damaged > 0)
      printNote(`${path}: ${damaged} of its lines are damaged or belong to another job, and are left out.`);
  }

  read(index: number): CaseRecord {
    const file = this.files[index];
    if (!this.descriptors.has(file) && this.descriptors.size >= MOST_OPEN_FILES) this.closeFiles();
    const descriptor = this.descriptors.get(file) ?? openSync(this.paths[file], 'r');
    this.descriptors.set(file, descriptor);
    const bytes = Buffer.allocUnsafe(this.lengths[index]);
    const length = readSync(descriptor, bytes, 0, bytes.length, this.offsets[index]);
    const record = decodeRecord(bytes.toString('utf8', 0, length), this.manifest);
    if (record?.case !== index) throw new FormatError(`${this.paths[file]} has changed while it was read`);
    return record;
  }

  private closeFiles(): void {
    for (const descriptor of this.descriptors.values()) closeSync(descriptor);
    this.descriptors.clear();
  }
}
