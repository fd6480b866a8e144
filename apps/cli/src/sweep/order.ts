// The order in which cases are solved, and its division into shards. The cost of a case usually grows along a list. Steps
// of about the golden share of all cases sample every list evenly, so shards take equally long and the time left is sound.

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

/** The turns of a shard, from 0 to `length`, and the case of each. */
export interface Turns {
  readonly length: number;
  caseAt(turn: number): number;
}

export const WHOLE: Shard = { index: 1, count: 1 };

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

export function turnsOf(cases: number, { index, count }: Shard): Turns {
  let stride = Math.round(0.618034 * cases);
  while (greatestCommonDivisor(stride, cases) > 1) stride++;
  const [first, end] = [index - 1, index].map((edge) => Math.floor((edge * cases) / count));
  return { length: end - first, caseAt: (turn) => ((first + turn) * stride) % cases };
}

export function countWhere(turns: Turns, holds: (index: number) => boolean): number {
  let count = 0;
  for (let turn = 0; turn < turns.length; turn++) if (holds(turns.caseAt(turn))) count++;
  return count;
}
