// The work of a job. A case is one set-up, such as a body at one frequency, and gives a row for each of its views.
// Cases are numbered through every combination of some lists, and are never all held at once.

import { checkLimit, type ProgressListener } from '@prolate/core';
import type { TMatrix } from '@prolate/tmatrix';
import { MAX_VALUES } from '../input/quantity';
import type { Row } from '../output/table';

export type Lists = Readonly<Record<string, readonly unknown[] | undefined>>;

/** One value of each list that is given. */
export type Combination<Given extends Lists> = {
  [Key in keyof Given]: NonNullable<Given[Key]>[number] | (undefined extends Given[Key] ? undefined : never);
};

export interface Solved {
  readonly rows: Row[];
  /** Only if the job saves them. */
  readonly tMatrix?: TMatrix;
}

interface Method<Case> {
  /** At most. */
  rowCount(one: Case): number;
  /** Grows with the cost, and with the nearness of a limit. */
  hardness(one: Case): number;
  solve(one: Case, onProgress: ProgressListener): Solved;
}

export interface Cases extends Method<number> {
  readonly lists: Lists;
  readonly count: number;
}

export function countOf(lists: Lists): number {
  return Object.values(lists).reduce((product, values) => product * (values?.length ?? 1), 1);
}

/** The last list varies fastest. */
export function combinationAt<Given extends Lists>(lists: Given, index: number): Combination<Given> {
  const combination: Record<string, unknown> = {};
  let run = countOf(lists);
  for (const [key, values] of Object.entries(lists)) {
    if (values === undefined) continue;
    run /= values.length;
    combination[key] = values[Math.floor(index / run) % values.length];
  }
  return combination as Combination<Given>;
}

/** For the views of one case. */
export function combinations<Given extends Lists>(lists: Given): Combination<Given>[] {
  return Array.from({ length: checkRowCount(countOf(lists)) }, (_, index) => combinationAt(lists, index));
}

/** @param remedy what to change, if that is not plain. */
export function checkRowCount(count: number, remedy?: string): number {
  return checkLimit(`the number of rows${remedy ? `, which ${remedy} can lower,` : ''}`, count, MAX_VALUES);
}

export function casesOf<Given extends Lists>(given: Given, method: Method<Combination<Given>>): Cases {
  const lists = Object.fromEntries(Object.entries(given).filter(([, values]) => values !== undefined)) as Given;
  return {
    lists,
    count: countOf(lists),
    rowCount: (index) => method.rowCount(combinationAt(lists, index)),
    hardness: (index) => method.hardness(combinationAt(lists, index)),
    solve: (index, onProgress) => method.solve(combinationAt(lists, index), onProgress),
  };
}
