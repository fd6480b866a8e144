// `prolate merge`: the stored rows in the order of their cases, which is the order of `prolate run`.

import { join } from 'node:path';
import { checkDestinations, save } from '../output/files';
import { formatFor, STREAMS } from '../output/formats';
import { printNote } from '../output/notes';
import type { Row } from '../output/table';
import type { MergeOptions } from './fields';
import { checkSameJob, JOB_COPY, MANIFEST, readManifest } from './manifest';
import { countWhere } from './order';
import { rowsOf } from './records';
import { hasFailed, isMissing, listProblems, problemsOf } from './report';
import { SOLVED, StoredCases } from './stored';

function* storedRows(stored: StoredCases): Generator<Row> {
  for (let index = 0; index < stored.states.length; index++) {
    if (stored.states[index] === SOLVED) yield* rowsOf(stored.read(index), stored.manifest);
  }
}

/** Returns the exit status, which is 1 if the table is not whole. */
export async function merge(folders: readonly string[], { out, format, listAll }: MergeOptions): Promise<number> {
  const manifest = readManifest(folders[0]);
  for (const folder of folders.slice(1)) checkSameJob(manifest, readManifest(folder), folder);
  const stored = new StoredCases(folders, manifest);
  checkDestinations({ '--out': out }, [
    ...folders.flatMap((folder) => [join(folder, MANIFEST), join(folder, JOB_COPY)]),
    ...stored.paths,
  ]);

  const all = { length: stored.states.length, caseAt: (turn: number) => turn };
  const [failed, missing] = [hasFailed, isMissing].map((isWanted) =>
    countWhere(all, (index) => isWanted(stored.states[index])),
  );
  const isWhole = failed + missing === 0;
  const appendices = isWhole
    ? undefined
    : { failed: problemsOf(stored, all, hasFailed), missing: problemsOf(stored, all, isMissing) };
  await save(
    'table',
    out,
    STREAMS[format ?? formatFor(out) ?? 'csv']({ ...manifest, rows: storedRows(stored), appendices }),
  );
  if (isWhole) return 0;

  listProblems('Failed', problemsOf(stored, all, hasFailed), failed, listAll);
  listProblems('Missing', problemsOf(stored, all, isMissing), missing, listAll);
  printNote(`The table is not whole. Of its ${all.length} cases, ${failed} failed and ${missing} are missing.`);
  return 1;
}
