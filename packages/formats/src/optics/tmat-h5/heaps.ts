// The HDF5 library loops for ever on a damaged heap of strings, so heaps are walked here first. A heap is the mark
// "GCOL" and its size, and then objects, each a header with an index and a size. Index 0 is the free space at the end.

import { FormatError } from '@prolate/core';
import { viewOf } from '../../reading';

const MARK = [0x47, 0x43, 0x4f, 0x4c, 1];
const HEADER_BYTES = 16;

export function checkHeaps(bytes: Uint8Array): void {
  const view = viewOf(bytes);
  // The library runs in 32 bits, and drops the upper half of a size.
  const sizeAt = (header: number): number => view.getUint32(header + 8, true);
  for (
    let start = bytes.indexOf(MARK[0]);
    start >= 0 && start + HEADER_BYTES <= bytes.length;
    start = bytes.indexOf(MARK[0], start + 1)
  ) {
    const end = start + sizeAt(start);
    if (end > bytes.length || MARK.some((byte, i) => bytes[start + i] !== byte)) continue;
    for (let at = start + HEADER_BYTES; at + HEADER_BYTES <= end; ) {
      const length = view.getUint16(at, true) === 0 ? sizeAt(at) : HEADER_BYTES + 8 * Math.ceil(sizeAt(at) / 8);
      if (length < HEADER_BYTES || at + length > end)
        throw new FormatError(`the file is damaged in the heap at byte ${start}`);
      at += length;
    }
    start = Math.max(start, end - 1);
  }
}
