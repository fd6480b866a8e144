import type { ProgressListener } from '@prolate/core';

const MILLISECONDS_BETWEEN_UPDATES = 250;
const CLEAR_LINE = '\r\x1b[K';

/** Shows the progress of a computation on stderr, if that is a terminal and the computation takes a while. */
export function withProgress<Result>(compute: (onProgress: ProgressListener) => Result): Result {
  if (!process.stderr.isTTY) return compute(() => {});
  let shownAt = performance.now();
  try {
    return compute((fraction) => {
      if (performance.now() - shownAt < MILLISECONDS_BETWEEN_UPDATES) return;
      shownAt = performance.now();
      process.stderr.write(`${CLEAR_LINE}Computing… ${Math.floor(100 * fraction)}%`);
    });
  } finally {
    process.stderr.write(CLEAR_LINE);
  }
}
