// The rounding errors of a sum (Knuth) and of a product (Dekker), which are themselves doubles and can be found
// exactly. Double-double and longer arithmetic is built from these two. They check nothing, since they sit in the
// innermost loops.

/** 2^27 + 1, which splits a double into halves whose products are exact. */
const SPLITTER = 134217729;

/** a + b − sum, exactly, where `sum` is a + b as rounded. */
export function sumError(a: number, b: number, sum: number): number {
  const bPart = sum - a;
  return a - (sum - bPart) + (b - bPart);
}

/** a·b − product, exactly, where `product` is a·b as rounded. It needs |a| and |b| below 1e300. */
export function productError(a: number, b: number, product: number): number {
  const aSpread = SPLITTER * a;
  const aHigh = aSpread - (aSpread - a);
  const aLow = a - aHigh;
  const bSpread = SPLITTER * b;
  const bHigh = bSpread - (bSpread - b);
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
