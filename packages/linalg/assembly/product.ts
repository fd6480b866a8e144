// C ± A·B for complex matrices, one complex number to an f64x2 vector (AssemblyScript).
//
// a·b = Re a · b + Im a · (i b), so with b and i b packed side by side the product is a real one and its inner
// loop needs no shuffle (Van Zee 2020, the "1m" method). A tile of 2 × 4 sums stays in registers, a packed strip of
// B stays in the first cache, and A is read where it lies.
//
// Matrices are row-major and given by address and row stride in bytes. Every size is a multiple of 4.

/** Rows of B in a strip. The strip lives at address 0 and takes 128 bytes a row. */
const DEPTH: usize = 176;

/** Bytes at the bottom of memory that the kernels keep for themselves. */
export function reservedBytes(): usize {
  return DEPTH * 128;
}

/** i·z. */
export function timesI(z: v128): v128 {
  return v128.xor(v128.shuffle<f64>(z, z, 1, 0), f64x2(-0.0, 0.0));
}

function packStrip(b: usize, stride: usize, depth: usize, sign: f64): void {
  const factor = f64x2.splat(sign);
  for (let to: usize = 0; to < depth * 128; to += 128, b += stride) {
    for (let column: usize = 0; column < 64; column += 16) {
      const z = f64x2.mul(factor, v128.load(b + column));
      v128.store(to + column, z);
      v128.store(to + column, timesI(z), 64);
    }
  }
}

function addToRow(c: usize, z0: v128, z1: v128, z2: v128, z3: v128): void {
  v128.store(c, f64x2.add(v128.load(c), z0));
  v128.store(c, f64x2.add(v128.load(c, 16), z1), 16);
  v128.store(c, f64x2.add(v128.load(c, 32), z2), 32);
  v128.store(c, f64x2.add(v128.load(c, 48), z3), 48);
}

/**
 * Adds two rows of A times the strip to two rows of C. `aStep` is 8 bytes, or 16 to take only one part of each
 * entry of A; `stripStep` leads to the matching 64 bytes of the strip. Unrolling the loop makes V8 spill registers.
 */
export function addTile(
  c: usize,
  cStride: usize,
  a: usize,
  aStride: usize,
  depth: usize,
  aStep: usize,
  stripStep: usize,
): void {
  let upper0 = f64x2.splat(0);
  let upper1 = upper0;
  let upper2 = upper0;
  let upper3 = upper0;
  let lower0 = upper0;
  let lower1 = upper0;
  let lower2 = upper0;
  let lower3 = upper0;
  let below = a + aStride;
  let strip: usize = 0;
  const end = a + depth * 16;
  do {
    const upper = v128.load64_splat(a);
    const lower = v128.load64_splat(below);
    const b0 = v128.load(strip);
    upper0 = f64x2.add(upper0, f64x2.mul(upper, b0));
    lower0 = f64x2.add(lower0, f64x2.mul(lower, b0));
    const b1 = v128.load(strip, 16);
    upper1 = f64x2.add(upper1, f64x2.mul(upper, b1));
    lower1 = f64x2.add(lower1, f64x2.mul(lower, b1));
    const b2 = v128.load(strip, 32);
    upper2 = f64x2.add(upper2, f64x2.mul(upper, b2));
    lower2 = f64x2.add(lower2, f64x2.mul(lower, b2));
    const b3 = v128.load(strip, 48);
    upper3 = f64x2.add(upper3, f64x2.mul(upper, b3));
    lower3 = f64x2.add(lower3, f64x2.mul(lower, b3));
    a += aStep;
    below += aStep;
    strip += stripStep;
  } while (a < end);
  inline.always(addToRow(c, upper0, upper1, upper2, upper3));
  inline.always(addToRow(c + cStride, lower0, lower1, lower2, lower3));
}

/** C += sign·A·B, where A is rows × inner and B is inner × columns. B and C share a stride. */
export function addProduct(
  c: usize,
  a: usize,
  aStride: usize,
  b: usize,
  stride: usize,
  rows: usize,
  inner: usize,
  columns: usize,
  sign: f64,
  aIsReal: bool,
): void {
  for (let k: usize = 0; k < inner; k += DEPTH) {
    const depth = min(DEPTH, inner - k);
    for (let j: usize = 0; j < columns; j += 4) {
      packStrip(b + k * stride + j * 16, stride, depth, sign);
      for (let i: usize = 0; i < rows; i += 2) {
        addTile(
          c + i * stride + j * 16,
          stride,
          a + i * aStride + k * 16,
          aStride,
          depth,
          aIsReal ? 16 : 8,
          aIsReal ? 128 : 64,
        );
      }
    }
  }
}
