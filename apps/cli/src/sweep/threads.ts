// Runs the threads of a sweep, with a progress bar, until they end or a signal comes.

import { setFlagsFromString } from 'node:v8';
import Tinypool from 'tinypool';
import { printedNotes } from '../output/notes';
import { clearBar, duration, MILLISECONDS_BETWEEN_UPDATES, showBar } from '../output/progress';
import type { Assignment } from './thread';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

interface Load {
  readonly threads: number;
  /** The cases of the shard, and how many of them are still missing. */
  readonly total: number;
  readonly missing: number;
}

/** Returns the signal that stopped them, if one did. */
export async function runThreads(
  work: Omit<Assignment, 'notes' | 'nextTurn' | 'finished'>,
  { threads, total, missing }: Load,
): Promise<(typeof SIGNALS)[number] | undefined> {
  const [nextTurn, finished] = [0, 1].map(() => new Int32Array(new SharedArrayBuffer(4)));
  const assignment: Assignment = { ...work, notes: [...printedNotes], nextTurn, finished };
  const filename = new URL('./sweep-thread.js', import.meta.url).href;
  // Left alone, V8 lets garbage pile up to four times what is alive, and a long sweep takes twice the memory of a short one.
  setFlagsFromString('--heap-growing-percent=20');
  const resourceLimits = { maxYoungGenerationSizeMb: 24 };
  const pool = new Tinypool({ filename, minThreads: threads, maxThreads: threads, resourceLimits });

  const start = performance.now();
  const timer = setInterval(() => {
    const done = Atomics.load(finished, 0);
    const left = done > 0 ? `, ${duration((((performance.now() - start) / 1000) * (missing - done)) / done)} left` : '';
    showBar((total - missing + done) / total, `${total - missing + done} of ${total} cases${left}`);
  }, MILLISECONDS_BETWEEN_UPDATES);
  const signalled = SIGNALS.map(
    (signal) => new Promise<typeof signal>((resolve) => process.once(signal, () => resolve(signal))),
  );
  const ended = Promise.all(Array.from({ length: threads }, () => pool.run(assignment))).then(() => undefined);
  try {
    return await Promise.race([ended, ...signalled]);
  } finally {
    clearInterval(timer);
    clearBar();
    for (const signal of SIGNALS) process.removeAllListeners(signal);
    await pool.destroy();
  }
}
