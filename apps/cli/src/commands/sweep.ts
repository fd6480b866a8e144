// Every combination of the values of some options.

import { checkLimit, InputError, type ProgressListener } from '@prolate/core';
import type { NameOf } from '../input/options';
import { MAX_VALUES } from '../input/quantity';
import type { Row } from '../output/table';
import type { InputColumn } from './command';

type Lists = Readonly<Record<string, readonly unknown[] | undefined>>;

/** One value of each list that is given. */
export type Combination<Given extends Lists> = {
  [Key in keyof Given]: NonNullable<Given[Key]>[number] | (undefined extends Given[Key] ? undefined : never);
};

/** Refuses a table that would be too long, before any of it is made. */
export function checkRowCount(...groups: Lists[]): void {
  const count = groups.flatMap(Object.values).reduce((product: number, values) => product * (values?.length ?? 1), 1);
  checkRowTotal(count);
}

/** @param remedy what to change, if that is not plain. */
export function checkRowTotal(count: number, remedy?: string): void {
  checkLimit(`the number of rows${remedy ? `, which ${remedy} can lower,` : ''}`, count, MAX_VALUES);
}

/** The last list varies fastest. */
export function combinations<Given extends Lists>(lists: Given): Combination<Given>[] {
  let partial: object[] = [{}];
  for (const [key, values] of Object.entries(lists)) {
    if (values !== undefined)
      partial = partial.flatMap((earlier) => values.map((value) => ({ ...earlier, [key]: value })));
  }
  return partial as Combination<Given>[];
}

/** The unit of each column, from the columns of each unit. */
export function unitsByKey(keysByUnit: Readonly<Record<string, readonly string[]>>): Readonly<Record<string, string>> {
  return Object.fromEntries(Object.entries(keysByUnit).flatMap(([unit, keys]) => keys.map((key) => [key, unit])));
}

export function inputColumns(lists: Lists, units: Readonly<Record<string, string>> = {}): InputColumn[] {
  return Object.entries(lists).flatMap(([key, values]) =>
    values === undefined
      ? []
      : { key, unit: units[key], count: new Set(values).size, isNumeric: typeof values[0] === 'number' },
  );
}

/** The rows of all cases, in order. The hardest are solved first, so that one past a limit is refused at once. */
export function solveAll<Case>(
  cases: readonly Case[],
  hardness: (one: Case) => number,
  solve: (one: Case, onProgress: ProgressListener) => Row[],
  onProgress: ProgressListener,
): Row[] {
  const order = cases.map((one, index) => ({ index, hardness: hardness(one) })).sort((a, b) => b.hardness - a.hardness);
  const rows = new Array<Row[]>(cases.length);
  order.forEach(({ index }, done) => {
    rows[index] = solve(cases[index], (fraction) => onProgress((done + fraction) / cases.length));
    onProgress((done + 1) / cases.length);
  });
  return rows.flat();
}

/** Requires all the options of exactly one alternative, and none of any other. */
export function requireOneOf(
  options: Readonly<Record<string, unknown>>,
  alternatives: readonly (readonly string[])[],
  nameOf: NameOf,
): void {
  const isGiven = (key: string): boolean => options[key] !== undefined;
  const begun = alternatives.filter((keys) => keys.some(isGiven));
  const choice = `give ${alternatives.map((keys) => keys.map(nameOf).join(' with ')).join(', or ')}`;
  if (begun.length > 1) {
    const [first, second] = begun.map((keys) => nameOf(keys.find(isGiven) ?? ''));
    throw new InputError(`${first} and ${second} do not go together: ${choice}`);
  }
  const missing = (begun[0] ?? alternatives[0]).find((key) => !isGiven(key));
  if (missing !== undefined) throw new InputError(`${nameOf(missing)} is missing: ${choice}`);
}

/** Refuses options that would be ignored. */
export function refuseUnused(
  options: Readonly<Record<string, unknown>>,
  keys: readonly string[],
  reason: string,
  nameOf: NameOf,
): void {
  const unused = keys.find((key) => options[key] !== undefined && options[key] !== false);
  if (unused !== undefined) throw new InputError(`${nameOf(unused)} ${reason}`);
}
