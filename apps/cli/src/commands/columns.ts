import type { InputColumn } from '../output/table';
import type { Lists } from './cases';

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
