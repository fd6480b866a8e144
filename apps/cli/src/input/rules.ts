// Which options go together.

import { InputError } from '@prolate/core';
import type { NameOf } from './options';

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
