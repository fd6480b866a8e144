// A large complex product from three real ones, in place of four (AssemblyScript):
//
//   A·B = (1 − i)·Re A·Re B − (1 + i)·Im A·Im B + i·(Re A + Im A)·(Re B + Im B).
//
// The error is at rounding level against |A|·|B|, as for the usual product, but an imaginary part far below the real
// one is no longer right in relative terms (Higham 1992). Layout and sizes are as in product.ts.

import { addProduct, addTile } from './product';

/** Rows of B in a strip of 64 bytes a row, and rows of A that stay in the second cache meanwhile. */
const DEPTH: usize = 256;
const HEIGHT: usize = 128;
/** A tile of 2 × 8 real sums, behind the strip in the reserved memory. */
const TILE: usize = DEPTH * 64;
const TILE_STRIDE: usize = 64;

/** Packs weights·(Re b, Im b) for 8 columns. */
function packRealStrip(b: usize, stride: usize, depth: usize, weights: v128): void {
  for (let to: usize = 0; to < depth * 64; to += 64, b += stride) {
    for (let pair: usize = 0; pair < 64; pair += 16) {
      const left = f64x2.mul(weights, v128.load(b + 2 * pair));
      const right = f64x2.mul(weights, v128.load(b + 2 * pair, 16));
      v128.store(to + pair, f64x2.add(v128.shuffle<f64>(left, right, 0, 2), v128.shuffle<f64>(left, right, 1, 3)));
    }
  }
}

/** Adds a complex factor times 8 real sums to a row of C, and clears the sums. */
function spreadRow(c: usize, sums: usize, factor: v128): void {
  for (let at: usize = 0; at < 64; at += 8) {
    v128.store(c + 2 * at, f64x2.add(v128.load(c + 2 * at), f64x2.mul(factor, v128.load64_splat(sums + at))));
    store<f64>(sums + at, 0);
  }
}

/** C += factor·X·(weights·B), where X is every second number from the address `a` on. */
function addRealProduct(
  c: usize,
  a: usize,
  aStride: usize,
  b: usize,
  stride: usize,
  rows: usize,
  inner: usize,
  columns: usize,
  weights: v128,
  factor: v128,
): void {
  for (let k: usize = 0; k < inner; k += DEPTH) {
    const depth = min(DEPTH, inner - k);
    for (let top: usize = 0; top < rows; top += HEIGHT) {
      for (let j: usize = 0; j < columns; j += 8) {
        packRealStrip(b + k * stride + j * 16, stride, depth, weights);
        for (let i = top, end = min(rows, top + HEIGHT); i < end; i += 2) {
          addTile(TILE, TILE_STRIDE, a + i * aStride + k * 16, aStride, depth, 16, 64);
          inline.always(spreadRow(c + i * stride + j * 16, TILE, factor));
          inline.always(spreadRow(c + (i + 1) * stride + j * 16, TILE + TILE_STRIDE, factor));
        }
      }
    }
  }
}

/** C += A·B. It overwrites A. */
export function addLargeProduct(
  c: usize,
  a: usize,
  aStride: usize,
  b: usize,
  stride: usize,
  rows: usize,
  inner: usize,
  columns: usize,
): void {
  const wide = columns & ~7;
  addProduct(c + wide * 16, a, aStride, b + wide * 16, stride, rows, inner, columns - wide, 1, false);
  memory.fill(TILE, 0, 2 * TILE_STRIDE);
  addRealProduct(c, a, aStride, b, stride, rows, inner, wide, f64x2(1, 0), f64x2(1, -1));
  addRealProduct(c, a + 8, aStride, b, stride, rows, inner, wide, f64x2(0, 1), f64x2(-1, -1));
  for (let row = a; row < a + rows * aStride; row += aStride) {
    for (let at = row; at < row + inner * 16; at += 16) store<f64>(at, load<f64>(at) + load<f64>(at, 8));
  }
  addRealProduct(c, a, aStride, b, stride, rows, inner, wide, f64x2(1, 1), f64x2(0, 1));
}
