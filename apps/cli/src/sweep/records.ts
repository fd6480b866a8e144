// The results of a sweep: a line of JSON for each case, which ends in a checksum. Each thread appends to a new file of
// its own. So nothing is locked or rewritten, even on a network disk, and a torn line can only be the last of its file.

import { createHash, randomUUID } from 'node:crypto';
import { closeSync, fdatasyncSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ErrorCode } from '@prolate/core';
import { makeFolder, writeError } from '../output/files';
import { type Cell, jsonCell, type Row } from '../output/table';
import { type Manifest, RESULTS } from './manifest';

export interface Failure {
  readonly code: ErrorCode;
  readonly reason: string;
}

export interface CaseRecord {
  readonly case: number;
  /** Their cells are in the order of the manifest's columns. */
  readonly rows?: readonly (readonly (Cell | null)[])[];
  readonly failure?: Failure;
}

const SUM_FIELD = ',"sum":"';
const MILLISECONDS_BETWEEN_SYNCS = 2000;

/** It starts from the fingerprint, so that a record of another job fails too. */
function sumOf(body: string, { fingerprint }: Manifest): string {
  return createHash('sha256')
    .update(fingerprint + body)
    .digest('hex')
    .slice(0, 16);
}

function keysOf({ inputs, outputs }: Manifest): string[] {
  return [...inputs, ...outputs].map(({ key }) => key);
}

/** Nothing for a line that is torn or damaged. */
export function decodeRecord(line: string, manifest: Manifest): CaseRecord | undefined {
  const body = line.slice(0, Math.max(0, line.lastIndexOf(SUM_FIELD)));
  return line.trimEnd() === `${body}${SUM_FIELD}${sumOf(body, manifest)}"}` ? JSON.parse(line) : undefined;
}

export function rowsOf({ rows = [] }: CaseRecord, manifest: Manifest): Row[] {
  const keys = keysOf(manifest);
  const revived = (cell: Cell | null): Cell | undefined =>
    cell === 'Infinity' || cell === '-Infinity' ? Number(cell) : (cell ?? undefined);
  return rows.map((cells) => Object.fromEntries(keys.map((key, i) => [key, revived(cells[i])])));
}

export class RecordWriter {
  private readonly manifest: Manifest;
  private readonly keys: readonly string[];
  private readonly folder: string;
  private readonly path: string;
  private descriptor: number | undefined;
  private syncedAt = performance.now();

  constructor(sweepFolder: string, manifest: Manifest) {
    this.manifest = manifest;
    this.keys = keysOf(manifest);
    this.folder = join(sweepFolder, RESULTS);
    this.path = join(this.folder, `${randomUUID()}.jsonl`);
  }

  /** The system has the record on return, so it outlives the process. The syncs bound what a loss of power can take. */
  append(index: number, outcome: readonly Row[] | Failure): void {
    const record =
      'reason' in outcome
        ? { failure: outcome }
        : { rows: outcome.map((row) => this.keys.map((key) => jsonCell(row[key]))) };
    const body = JSON.stringify({ case: index, ...record }).slice(0, -1);
    try {
      if (this.descriptor === undefined) makeFolder(this.folder);
      this.descriptor ??= openSync(this.path, 'ax');
      writeFileSync(this.descriptor, `${body}${SUM_FIELD}${sumOf(body, this.manifest)}"}\n`);
      if (performance.now() - this.syncedAt < MILLISECONDS_BETWEEN_SYNCS) return;
      fdatasyncSync(this.descriptor);
      this.syncedAt = performance.now();
    } catch (error) {
      throw writeError(this.path, error);
    }
  }

  close(): void {
    if (this.descriptor === undefined) return;
    try {
      fdatasyncSync(this.descriptor);
      closeSync(this.descriptor);
    } catch (error) {
      throw writeError(this.path, error);
    }
  }
}
