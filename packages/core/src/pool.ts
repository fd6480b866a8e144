// Small typed arrays for work inside the packages. Allocating one costs about a microsecond, which is as much as a
// whole eigenvector of a small problem, so these are cut from larger blocks. A piece is never handed out twice, and
// a block is freed with its last piece. Results for users never come from here: each owns its buffer.

const BLOCK_BYTES = 65536;
const LARGEST_PIECE = BLOCK_BYTES / 8;

let block = /* @__PURE__ */ new ArrayBuffer(0);
let used = 0;

/** Returns the offset of a fresh piece of `block`. */
function reserve(bytes: number): number {
  if (used + bytes > block.byteLength) {
    block = new ArrayBuffer(BLOCK_BYTES);
    used = 0;
  }
  const offset = used;
  used += (bytes + 7) & ~7;
  return offset;
}

/** Zeros, in an array that may share its buffer with others. */
export function pooledDoubles(length: number): Float64Array {
  if (8 * length > LARGEST_PIECE) return new Float64Array(length);
  const offset = reserve(8 * length);
  return new Float64Array(block, offset, length);
}

/** Zeros, in an array that may share its buffer with others. */
export function pooledIntegers(length: number): Int32Array {
  if (4 * length > LARGEST_PIECE) return new Int32Array(length);
  const offset = reserve(4 * length);
  return new Int32Array(block, offset, length);
}
