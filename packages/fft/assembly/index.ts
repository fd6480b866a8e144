// The forward transform by Stockham's self-sorting stages, with one complex number to a vector.
//
// A stage of radix r reads x[q + s(p + jm)] for j < r, and writes their DFT times w^(kps) to y[q + s(rp + k)], where
// n = r·m·s and w = exp(−2πi/n). A short transform has a table of all its roots. A long one makes each from two tables
// of about √n, so that it costs almost nothing to set up, and streams no table through the cache.

const ENTRY: usize = 16;
/** The largest radix. The scratch space at address 0 holds twice that many vectors. */
const MAX_RADIX: usize = 31;

let coarse: usize = 0;
let fine: usize = 0;
let fineBits: usize = 0;

function swap(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 1, 0);
}

/** −i·z. */
function turn(z: v128): v128 {
  return v128.xor(swap(z), f64x2(0, -0));
}

/** (re, re) and (−im, im): the two forms of a factor that `times` takes. */
function realPart(w: v128): v128 {
  return v128.shuffle<f64>(w, w, 0, 0);
}

function imaginaryPart(w: v128): v128 {
  return v128.xor(v128.shuffle<f64>(w, w, 1, 1), f64x2(-0, 0));
}

function times(z: v128, re: v128, im: v128): v128 {
  return f64x2.add(f64x2.mul(z, re), f64x2.mul(swap(z), im));
}

function scaled(z: v128, factor: f64): v128 {
  return f64x2.mul(z, f64x2.splat(factor));
}

/** w^k. The fine table holds w^j − 1, so that the result has the error of one rounding. */
function root(k: usize): v128 {
  const base = v128.load(coarse + (k >> fineBits) * ENTRY);
  if (fineBits === 0) return base;
  const offset = v128.load(fine + (k & (((<usize>1) << fineBits) - 1)) * ENTRY);
  return f64x2.add(base, times(base, realPart(offset), imaginaryPart(offset)));
}

function storeTwiddled(address: usize, z: v128, w: v128): void {
  v128.store(address, inline.always(times(z, realPart(w), imaginaryPart(w))));
}

function radix2(x: usize, y: usize, m: usize, s: usize): void {
  const row = s * ENTRY;
  const part = m * row;
  for (let p: usize = 0; p < m; p++, y += row) {
    const w = inline.always(root(p * s));
    for (const end = x + row; x < end; x += ENTRY, y += ENTRY) {
      const a = v128.load(x);
      const b = v128.load(x + part);
      v128.store(y, f64x2.add(a, b));
      inline.always(storeTwiddled(y + row, f64x2.sub(a, b), w));
    }
  }
}

function radix3(x: usize, y: usize, m: usize, s: usize): void {
  const row = s * ENTRY;
  const part = m * row;
  for (let p: usize = 0; p < m; p++, y += row * 2) {
    const w1 = inline.always(root(p * s));
    const w2 = inline.always(root(p * s * 2));
    for (const end = x + row; x < end; x += ENTRY, y += ENTRY) {
      const a = v128.load(x);
      const b = v128.load(x + part);
      const c = v128.load(x + part * 2);
      const sum = f64x2.add(b, c);
      const even = f64x2.sub(a, scaled(sum, 0.5));
      const odd = scaled(turn(f64x2.sub(b, c)), 0.8660254037844386);
      v128.store(y, f64x2.add(a, sum));
      inline.always(storeTwiddled(y + row, f64x2.add(even, odd), w1));
      inline.always(storeTwiddled(y + row * 2, f64x2.sub(even, odd), w2));
    }
  }
}

function radix4(x: usize, y: usize, m: usize, s: usize): void {
  const row = s * ENTRY;
  const part = m * row;
  for (let p: usize = 0; p < m; p++, y += row * 3) {
    const w1 = inline.always(root(p * s));
    const w2 = inline.always(root(p * s * 2));
    const w3 = inline.always(root(p * s * 3));
    const re1 = realPart(w1);
    const im1 = imaginaryPart(w1);
    const re2 = realPart(w2);
    const im2 = imaginaryPart(w2);
    const re3 = realPart(w3);
    const im3 = imaginaryPart(w3);
    for (const end = x + row; x < end; x += ENTRY, y += ENTRY) {
      const a = v128.load(x);
      const b = v128.load(x + part);
      const c = v128.load(x + part * 2);
      const d = v128.load(x + part * 3);
      const evenSum = f64x2.add(a, c);
      const evenGap = f64x2.sub(a, c);
      const oddSum = f64x2.add(b, d);
      const oddGap = turn(f64x2.sub(b, d));
      v128.store(y, f64x2.add(evenSum, oddSum));
      v128.store(y + row, inline.always(times(f64x2.add(evenGap, oddGap), re1, im1)));
      v128.store(y + row * 2, inline.always(times(f64x2.sub(evenSum, oddSum), re2, im2)));
      v128.store(y + row * 3, inline.always(times(f64x2.sub(evenGap, oddGap), re3, im3)));
    }
  }
}

function radix5(x: usize, y: usize, m: usize, s: usize): void {
  const row = s * ENTRY;
  const part = m * row;
  // The cosines and sines of a fifth and of two fifths of a turn.
  const cos1 = 0.30901699437494745;
  const cos2 = -0.8090169943749475;
  const sin1 = 0.9510565162951535;
  const sin2 = 0.5877852522924731;
  for (let p: usize = 0; p < m; p++, y += row * 4) {
    const w1 = inline.always(root(p * s));
    const w2 = inline.always(root(p * s * 2));
    const w3 = inline.always(root(p * s * 3));
    const w4 = inline.always(root(p * s * 4));
    for (const end = x + row; x < end; x += ENTRY, y += ENTRY) {
      const a = v128.load(x);
      const b = v128.load(x + part);
      const c = v128.load(x + part * 2);
      const d = v128.load(x + part * 3);
      const e = v128.load(x + part * 4);
      const sum1 = f64x2.add(b, e);
      const sum2 = f64x2.add(c, d);
      const gap1 = turn(f64x2.sub(b, e));
      const gap2 = turn(f64x2.sub(c, d));
      const even1 = f64x2.add(a, f64x2.add(scaled(sum1, cos1), scaled(sum2, cos2)));
      const even2 = f64x2.add(a, f64x2.add(scaled(sum1, cos2), scaled(sum2, cos1)));
      const odd1 = f64x2.add(scaled(gap1, sin1), scaled(gap2, sin2));
      const odd2 = f64x2.sub(scaled(gap1, sin2), scaled(gap2, sin1));
      v128.store(y, f64x2.add(a, f64x2.add(sum1, sum2)));
      inline.always(storeTwiddled(y + row, f64x2.add(even1, odd1), w1));
      inline.always(storeTwiddled(y + row * 2, f64x2.add(even2, odd2), w2));
      inline.always(storeTwiddled(y + row * 3, f64x2.sub(even2, odd2), w3));
      inline.always(storeTwiddled(y + row * 4, f64x2.sub(even1, odd1), w4));
    }
  }
}

/** Stores z times twiddle k, whose two forms are in the scratch space. */
function storeWithScratch(address: usize, z: v128, k: usize): void {
  v128.store(address, inline.always(times(z, v128.load(k * 2 * ENTRY), v128.load(k * 2 * ENTRY, 16))));
}

/** Long transforms are bound by the cache, and this takes a third fewer passes than radix 4. */
function radix8(x: usize, y: usize, m: usize, s: usize): void {
  const row = s * ENTRY;
  const part = m * row;
  const half = f64x2.splat(Math.SQRT1_2);
  for (let p: usize = 0; p < m; p++, y += row * 7) {
    for (let k: usize = 1; k < 8; k++) {
      const w = inline.always(root(k * p * s));
      v128.store(k * 2 * ENTRY, realPart(w));
      v128.store(k * 2 * ENTRY, imaginaryPart(w), 16);
    }
    for (const end = x + row; x < end; x += ENTRY, y += ENTRY) {
      const x0 = v128.load(x);
      const x4 = v128.load(x + part * 4);
      const x2 = v128.load(x + part * 2);
      const x6 = v128.load(x + part * 6);
      const sum04 = f64x2.add(x0, x4);
      const gap04 = f64x2.sub(x0, x4);
      const sum26 = f64x2.add(x2, x6);
      const gap26 = turn(f64x2.sub(x2, x6));
      const x1 = v128.load(x + part);
      const x5 = v128.load(x + part * 5);
      const x3 = v128.load(x + part * 3);
      const x7 = v128.load(x + part * 7);
      const sum15 = f64x2.add(x1, x5);
      const gap15 = f64x2.sub(x1, x5);
      const sum37 = f64x2.add(x3, x7);
      const gap37 = f64x2.sub(x3, x7);
      // The transforms of the even and of the odd inputs, the latter times the eighth roots of unity.
      const even0 = f64x2.add(sum04, sum26);
      const odd0 = f64x2.add(sum15, sum37);
      const even2 = f64x2.sub(sum04, sum26);
      const odd2 = turn(f64x2.sub(sum15, sum37));
      const along = f64x2.mul(f64x2.sub(gap15, gap37), half);
      const across = turn(f64x2.mul(f64x2.add(gap15, gap37), half));
      const even1 = f64x2.add(gap04, gap26);
      const odd1 = f64x2.add(across, along);
      const even3 = f64x2.sub(gap04, gap26);
      const odd3 = f64x2.sub(across, along);
      v128.store(y, f64x2.add(even0, odd0));
      if (p === 0) {
        v128.store(y + row * 4, f64x2.sub(even0, odd0));
        v128.store(y + row * 2, f64x2.add(even2, odd2));
        v128.store(y + row * 6, f64x2.sub(even2, odd2));
        v128.store(y + row, f64x2.add(even1, odd1));
        v128.store(y + row * 5, f64x2.sub(even1, odd1));
        v128.store(y + row * 3, f64x2.add(even3, odd3));
        v128.store(y + row * 7, f64x2.sub(even3, odd3));
        continue;
      }
      inline.always(storeWithScratch(y + row * 4, f64x2.sub(even0, odd0), 4));
      inline.always(storeWithScratch(y + row * 2, f64x2.add(even2, odd2), 2));
      inline.always(storeWithScratch(y + row * 6, f64x2.sub(even2, odd2), 6));
      inline.always(storeWithScratch(y + row, f64x2.add(even1, odd1), 1));
      inline.always(storeWithScratch(y + row * 5, f64x2.sub(even1, odd1), 5));
      inline.always(storeWithScratch(y + row * 3, f64x2.add(even3, odd3), 3));
      inline.always(storeWithScratch(y + row * 7, f64x2.sub(even3, odd3), 7));
    }
  }
}

/** Any odd radix, by the sums and differences of mirrored inputs. */
function radixOdd(x: usize, y: usize, m: usize, s: usize, radix: usize): void {
  const row = s * ENTRY;
  const part = m * row;
  const twiddles = MAX_RADIX * ENTRY;
  for (let k: usize = 0; k < radix; k++) v128.store(k * ENTRY, root(k * m * s));
  for (let p: usize = 0; p < m; p++, y += (radix - 1) * row) {
    for (let k: usize = 0; k < radix; k++) v128.store(twiddles + k * ENTRY, root(k * p * s));
    for (const end = x + row; x < end; x += ENTRY, y += ENTRY) {
      for (let k: usize = 0, mirror: usize = 0; k * 2 < radix; mirror = radix - ++k) {
        let even = v128.load(x);
        let odd = f64x2.splat(0);
        for (let j: usize = 1, power = k; j * 2 < radix; j++, power += power + k < radix ? k : k - radix) {
          const a = v128.load(x + j * part);
          const b = v128.load(x + (radix - j) * part);
          even = f64x2.add(even, f64x2.mul(f64x2.add(a, b), v128.load64_splat(power * ENTRY)));
          odd = f64x2.add(odd, f64x2.mul(f64x2.sub(b, a), v128.load64_splat(power * ENTRY, 8)));
        }
        inline.always(storeTwiddled(y + k * row, f64x2.add(even, turn(odd)), v128.load(twiddles + k * ENTRY)));
        inline.always(
          storeTwiddled(y + mirror * row, f64x2.sub(even, turn(odd)), v128.load(twiddles + mirror * ENTRY)),
        );
      }
    }
  }
}

/** The bytes at the start of the memory that the kernel uses. */
export function reservedBytes(): usize {
  return 1024;
}

/**
 * Transforms the n numbers at `x`, with as many at `y` for scratch, and returns the one of the two that holds the
 * result. No prime factor of n may exceed 31.
 */
export function transform(n: usize, x: usize, y: usize, coarseRoots: usize, fineRoots: usize, bits: usize): usize {
  coarse = coarseRoots;
  fine = fineRoots;
  fineBits = bits;
  for (let m = n, s: usize = 1; m > 1; ) {
    let radix: usize = ctz(m) % 3 === 0 && m % 8 === 0 ? 8 : m % 4 === 0 ? 4 : 2;
    while (m % radix !== 0) radix++;
    m /= radix;
    if (radix === 8) radix8(x, y, m, s);
    else if (radix === 4) radix4(x, y, m, s);
    else if (radix === 2) radix2(x, y, m, s);
    else if (radix === 3) radix3(x, y, m, s);
    else if (radix === 5) radix5(x, y, m, s);
    else radixOdd(x, y, m, s, radix);
    s *= radix;
    const result = y;
    y = x;
    x = result;
  }
  return x;
}
