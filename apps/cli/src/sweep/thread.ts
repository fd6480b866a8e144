// One thread of a sweep. It takes the next turn from a shared counter, and stores what it finds itself. So no result
// waits in a queue or a batch, and the main thread has nothing to do but watch.

import { basename, join } from 'node:path';
import { ProlateError } from '@prolate/core';
import { writeTmatH5 } from '@prolate/formats';
import { checkRowCount } from '../commands/cases';
import type { Job } from '../commands/command';
import { writeAtomically } from '../output/files';
import { printedNotes } from '../output/notes';
import type { Row } from '../output/table';
import { checkSameJob, MATRICES, type Manifest } from './manifest';
import { type Shard, turnsOf } from './order';
import { type PortableJob, planOf } from './plan';
import { type Failure, RecordWriter } from './records';
import { MISSING, stateOf } from './stored';

export interface Assignment {
  readonly job: PortableJob;
  readonly manifest: Manifest;
  readonly folder: string;
  readonly shard: Shard;
  readonly notes: readonly string[];
  /** These three are shared: the state of each case, the next turn, and how many cases this run has stored. */
  readonly states: Uint8Array;
  readonly nextTurn: Int32Array;
  readonly finished: Int32Array;
}

async function outcomeOf({ cases, save, fewerRows }: Job, index: number, folder: string): Promise<Row[] | Failure> {
  try {
    checkRowCount(Math.ceil(cases.rowCount(index)), fewerRows);
    const { rows, tMatrix } = cases.solve(index, () => {});
    if (!save || !tMatrix) return rows;
    const file = `${MATRICES}/${basename(save.path).replace(/(\.tmat)?\.h5$/i, '')}-${index}.tmat.h5`;
    writeAtomically(join(folder, file), [await writeTmatH5(tMatrix)]);
    return rows.map((row) => ({ ...row, file }));
  } catch (error) {
    if (!(error instanceof ProlateError)) throw error;
    return { code: error.code, reason: error.message };
  }
}

export default async function work(assignment: Assignment): Promise<void> {
  const { manifest, folder, states, nextTurn, finished } = assignment;
  for (const note of assignment.notes) printedNotes.add(note);
  const { job, manifest: own } = await planOf(assignment.job);
  checkSameJob(manifest, own, folder);
  const turns = turnsOf(job.cases.count, assignment.shard);
  const writer = new RecordWriter(folder, manifest);
  for (let turn = Atomics.add(nextTurn, 0, 1); turn < turns.length; turn = Atomics.add(nextTurn, 0, 1)) {
    const index = turns.caseAt(turn);
    if (states[index] !== MISSING) continue;
    const outcome = await outcomeOf(job, index, folder);
    writer.append(index, outcome);
    states[index] = stateOf(Array.isArray(outcome) ? undefined : outcome);
    Atomics.add(finished, 0, 1);
  }
  writer.close();
}
