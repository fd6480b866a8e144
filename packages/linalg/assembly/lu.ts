// Complex LU with partial pivoting, and its triangular solves (AssemblyScript).
//
// Each routine halves its problem down to a width of 4 and leaves the coupling between the halves to the product
// kernel, where nearly all the time is then spent (Toledo 1997). Layout and sizes are as in product.ts.

import { addProduct, timesI } from './product';

/** The multiple of 4 nearest below half of a size. */
function half(size: usize): usize {
  return (size >> 3) << 2;
}

/** The number at an address times z, given z and i z. */
function times(address: usize, z: v128, iz: v128): v128 {
  return f64x2.add(f64x2.mul(v128.load64_splat(address), z), f64x2.mul(v128.load64_splat(address, 8), iz));
}

/** 1/z by Smith's rule, for the number at an address. */
function reciprocal(address: usize): v128 {
  const re = load<f64>(address);
  const im = load<f64>(address, 8);
  if (abs(re) >= abs(im)) return f64x2.div(f64x2(1, -im / re), f64x2.splat(re + im * (im / re)));
  return f64x2.div(f64x2(re / im, -1), f64x2.splat(re * (re / im) + im));
}

/** row −= z·source, over `bytes` bytes. */
function subtractMultiple(row: usize, z: v128, source: usize, bytes: usize): void {
  const iz = timesI(z);
  for (let at: usize = 0; at < bytes; at += 16) {
    v128.store(row + at, f64x2.sub(v128.load(row + at), inline.always(times(source + at, z, iz))));
  }
}

function swapRows(first: usize, second: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) {
    const kept = v128.load(first + at);
    v128.store(first + at, v128.load(second + at));
    v128.store(second + at, kept);
  }
}

/** B ← L⁻¹B, for the unit lower triangle L of the given size. */
export function solveLower(l: usize, lStride: usize, size: usize, b: usize, stride: usize, columns: usize): void {
  if (size > 4) {
    const top = half(size);
    const rest = b + top * stride;
    solveLower(l, lStride, top, b, stride, columns);
    addProduct(rest, l + top * lStride, lStride, b, stride, size - top, top, columns, -1, false);
    solveLower(l + top * (lStride + 16), lStride, size - top, rest, stride, columns);
    return;
  }
  for (let i: usize = 1; i < 4; i++) {
    for (let k: usize = 0; k < i; k++) {
      subtractMultiple(b + i * stride, v128.load(l + i * lStride + k * 16), b + k * stride, columns * 16);
    }
  }
}

/** B ← U⁻¹B, for the upper triangle U of the given size. */
export function solveUpper(u: usize, uStride: usize, size: usize, b: usize, stride: usize, columns: usize): void {
  if (size > 4) {
    const top = half(size);
    const rest = b + top * stride;
    solveUpper(u + top * (uStride + 16), uStride, size - top, rest, stride, columns);
    addProduct(b, u + top * 16, uStride, rest, stride, top, size - top, columns, -1, false);
    solveUpper(u, uStride, top, b, stride, columns);
    return;
  }
  for (let i: usize = 4; i-- > 0; ) {
    const row = b + i * stride;
    for (let k = i + 1; k < 4; k++) {
      subtractMultiple(row, v128.load(u + i * uStride + k * 16), b + k * stride, columns * 16);
    }
    const z = reciprocal(u + i * (uStride + 16));
    const iz = timesI(z);
    for (let at = row; at < row + columns * 16; at += 16) v128.store(at, inline.always(times(at, z, iz)));
  }
}

/** The row from k down whose entry in column k has the largest |re| + |im|. */
function pivotRow(a: usize, stride: usize, size: usize, k: usize): usize {
  let best = k;
  let largest: f64 = 0;
  for (let i = k, at = a + k * (stride + 16); i < size; i++, at += stride) {
    const magnitude = abs(load<f64>(at)) + abs(load<f64>(at, 8));
    if (magnitude > largest) {
      largest = magnitude;
      best = i;
    }
  }
  return best;
}

function factorPanel(a: usize, stride: usize, size: usize, first: usize, pivots: usize): void {
  for (let k = first; k < first + 4; k++) {
    const row = pivotRow(a, stride, size, k);
    store<i32>(pivots + k * 4, i32(row));
    if (row !== k) swapRows(a + k * stride, a + row * stride, size * 16);
    const diagonal = a + k * (stride + 16);
    const z = reciprocal(diagonal);
    const iz = timesI(z);
    const bytesLeft = (first + 3 - k) * 16;
    for (let i = k + 1, at = diagonal + stride; i < size; i++, at += stride) {
      const multiplier = inline.always(times(at, z, iz));
      v128.store(at, multiplier);
      inline.always(subtractMultiple(at + 16, multiplier, diagonal + 16, bytesLeft));
    }
  }
}

/** Factors `width` columns from `first` on, in place. Step k exchanges rows k and pivots[k] along their whole length. */
export function factorColumns(a: usize, stride: usize, size: usize, first: usize, width: usize, pivots: usize): void {
  if (width === 4) {
    factorPanel(a, stride, size, first, pivots);
    return;
  }
  const left = half(width);
  const corner = a + first * (stride + 16);
  const beside = corner + left * 16;
  const down = left * stride;
  factorColumns(a, stride, size, first, left, pivots);
  solveLower(corner, stride, left, beside, stride, width - left);
  addProduct(beside + down, corner + down, stride, beside, stride, size - first - left, left, width - left, -1, false);
  factorColumns(a, stride, size, first + left, width - left, pivots);
}
