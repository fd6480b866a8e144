// The roots of unity w^k = exp(−2πik/n), each the product of a coarse and a fine one. That takes about 2√n sines
// for all of them, and since the fine one is held as w^j − 1, the product is as good as a sine.

export interface RootTables {
  /** The fine table has 2^bits entries. */
  readonly bits: number;
  /** w^(j·2^bits), interleaved. */
  readonly coarse: Float64Array;
  /** w^j − 1, interleaved. */
  readonly fine: Float64Array;
}

export function rootTables(n: number): RootTables {
  const bits = Math.max(0, Math.floor(Math.log2(n) / 2) - 1);
  const coarse = new Float64Array(2 * Math.ceil(n / 2 ** bits));
  for (let at = 0; at < coarse.length; at += 2) {
    // The angle is reduced to an eighth of a turn in whole numbers, which keeps the quarter turns exact.
    const quarters = 2 * at * 2 ** bits;
    const whole = Math.round(quarters / n);
    const angle = ((Math.PI / 2) * (quarters - whole * n)) / n;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    coarse[at] = [cos, -sin, -cos, sin][whole & 3];
    coarse[at + 1] = [-sin, -cos, sin, cos][whole & 3];
  }
  const fine = new Float64Array(2 << bits);
  for (let at = 0; at < fine.length; at += 2) {
    fine[at] = -2 * Math.sin((Math.PI * at) / (2 * n)) ** 2;
    fine[at + 1] = -Math.sin((Math.PI * at) / n);
  }
  return { bits, coarse, fine };
}

/** w^power(j) for j below `count`, interleaved. The powers must lie from 0 to n − 1. */
export function unitRoots(n: number, count: number, power: (j: number) => number): Float64Array {
  const { bits, coarse, fine } = rootTables(n);
  const roots = new Float64Array(2 * count);
  for (let j = 0; j < count; j++) {
    const k = power(j);
    const base = 2 * (k >> bits);
    const offset = 2 * (k & ((1 << bits) - 1));
    roots[2 * j] = coarse[base] + (coarse[base] * fine[offset] - coarse[base + 1] * fine[offset + 1]);
    roots[2 * j + 1] = coarse[base + 1] + (coarse[base] * fine[offset + 1] + coarse[base + 1] * fine[offset]);
  }
  return roots;
}
