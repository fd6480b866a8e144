// Progress on stderr, if that is a terminal and the work takes a while.

import type { ProgressListener } from '@prolate/core';

export const MILLISECONDS_BETWEEN_UPDATES = 250;
const CLEAR_LINE = '\r\x1b[K';
const BAR_WIDTH = 24;

export function duration(seconds: number): string {
  if (seconds < 100) return `${seconds.toFixed(seconds < 10 ? 1 : 0)} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 100 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export function showBar(fraction: number, caption = ''): void {
  if (!process.stderr.isTTY) return;
  const bar = '█'.repeat(Math.floor(BAR_WIDTH * fraction)).padEnd(BAR_WIDTH, '░');
  const line = `${bar} ${Math.floor(100 * fraction)}%  ${caption}`;
  process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
}

export function clearBar(): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
}

export function withProgress<Result>(compute: (onProgress: ProgressListener) => Result): Result {
  let shownAt = performance.now();
  try {
    return compute((fraction) => {
      if (performance.now() - shownAt < MILLISECONDS_BETWEEN_UPDATES) return;
      shownAt = performance.now();
      showBar(fraction);
    });
  } finally {
    clearBar();
  }
}
