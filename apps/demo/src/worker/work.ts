// What the computation of a page gets from its worker: a way to report progress, and to blame a field for a failure.

import { checkLimit, type ProgressListener, ProlateError } from '@prolate/core';
import { Fault, type Progress } from './messages';

const MILLISECONDS_BETWEEN_REPORTS = 60;
/** A file is held whole, several times over. */
const MAX_FILE_BYTES = 2e8;

export interface Stage<Key> {
  readonly label: string;
  /** Of the whole computation. */
  readonly share: number;
  /** Where to explain a refusal by the library. */
  readonly field: Key;
}

export function blame<Result>(field: string, compute: () => Result): Result {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof ProlateError)) throw error;
    throw new Fault(field, `${error.message.replace(/\.$/, '')}.`);
  }
}

export class Work<Settings> {
  private readonly report: (progress: Progress) => void;
  private readonly file: File | undefined;
  private done = 0;

  constructor(report: (progress: Progress) => void, file: File | undefined) {
    this.report = report;
    this.file = file;
  }

  async readFile(): Promise<{ name: string; bytes: Uint8Array } | undefined> {
    const { file } = this;
    if (file === undefined) return undefined;
    blame('file', () => checkLimit(`the size of ${file.name} in bytes`, file.size, MAX_FILE_BYTES));
    const buffer = await file.arrayBuffer().catch(() => {
      throw new Fault('file', `${file.name} cannot be read. It may be a folder, or may have changed; choose it again.`);
    });
    return { name: file.name, bytes: new Uint8Array(buffer) };
  }

  stage<Result>(stage: Stage<keyof Settings & string>, compute: (onProgress: ProgressListener) => Result): Result {
    const start = this.done;
    let reportedAt = -Infinity;
    const onProgress = (fraction: number): void => {
      if (performance.now() - reportedAt < MILLISECONDS_BETWEEN_REPORTS) return;
      reportedAt = performance.now();
      this.report({ stage: stage.label, fraction: start + stage.share * fraction });
    };
    onProgress(0);
    this.done += stage.share;
    return blame(stage.field, () => compute(onProgress));
  }

  /** A stage that maps a list from its end, where the hard cases are, so that a refusal comes at once. */
  each<Item, Result>(
    stage: Stage<keyof Settings & string>,
    items: readonly Item[],
    compute: (item: Item) => Result,
  ): Result[] {
    return this.stage(stage, (onProgress) =>
      items
        .toReversed()
        .map((item, i) => {
          onProgress(i / items.length);
          return compute(item);
        })
        .reverse(),
    );
  }
}
