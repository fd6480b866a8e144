// The kinds of option, as zod schemas. Each takes the text of a flag, or the number, text or list of a job file.

import { type Complex, checkLimit, describeValue, InputError, type Point, suggestName } from '@prolate/core';
import { z } from 'zod';
import { MAX_VALUES, NO_UNITS, parseComplexes, parseReals, type Units } from './quantity';

const item = z.union([z.number(), z.string()]);
const oneOrMany = z.union([item, z.array(item).min(1)], {
  error: 'must be a finite number, a text such as "7cm", or a list of these',
});

/** Parses each item. An InputError becomes an issue of the schema, which knows the name of the option. */
function listOf<Value>(parse: (text: string) => Value[]): z.ZodType<Value[]> {
  return oneOrMany.transform((given, context) => {
    try {
      let count = 0;
      return [given].flat().flatMap((entry) => {
        const values = parse(String(entry));
        count = checkLimit('the number of values of an option', count + values.length, MAX_VALUES);
        return values;
      });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      context.addIssue({ code: 'custom', message: error.message });
      return z.NEVER;
    }
  });
}

/** What the values of an option must satisfy, and how to say so. */
export interface Condition {
  readonly holds: (value: number) => boolean;
  readonly wanted: string;
}

export const ANY: Condition = { holds: () => true, wanted: 'a number' };
export const POSITIVE: Condition = { holds: (value) => value > 0, wanted: 'above 0' };
export const NOT_NEGATIVE: Condition = { holds: (value) => value >= 0, wanted: 'at least 0' };
export const WHOLE: Condition = {
  holds: (value) => Number.isInteger(value) && value >= 0,
  wanted: 'an integer of at least 0',
};
export const COUNT: Condition = {
  holds: (value) => Number.isInteger(value) && value >= 1,
  wanted: 'an integer of at least 1',
};

export function between(min: number, max: number): Condition {
  return { holds: (value) => value >= min && value <= max, wanted: `from ${min} to ${max}` };
}

export function wholeBetween(min: number, max: number): Condition {
  return {
    holds: (value) => Number.isInteger(value) && value >= min && value <= max,
    wanted: `an integer from ${min} to ${max}`,
  };
}

export const TOLERANCE: Condition = { holds: (value) => value > 0 && value <= 1, wanted: 'above 0 and at most 1' };
/** A polar angle in degrees. */
export const TURN = between(-360, 360);

export function reals(condition: Condition, units: Units = NO_UNITS): z.ZodType<number[]> {
  return listOf((text) => {
    const values = parseReals(text, units);
    const bad = values.find((value) => !condition.holds(value));
    if (bad === undefined) return values;
    throw new InputError(
      `must be ${condition.wanted}; received ${values.length === 1 ? text : `${bad} in ${describeValue(text)}`}`,
    );
  });
}

export function complexes(): z.ZodType<(number | Complex)[]> {
  return listOf(parseComplexes);
}

export function choices<Choice extends string>(known: readonly Choice[]): z.ZodType<Choice[]> {
  return listOf((text) =>
    text.split(',').map((written) => {
      const choice = known.find((name) => name === written.trim().toLowerCase());
      if (choice !== undefined) return choice;
      throw new InputError(`has the unknown value ${describeValue(written)}; ${suggestName(written, known)}`);
    }),
  ).meta({ examples: [...known] });
}

export function toggle(): z.ZodType<boolean | undefined> {
  return z.boolean({ error: 'must be true or false' }).optional();
}

/** One of some names. */
export function oneOf<Choice extends string>(known: readonly Choice[]): z.ZodType<Choice> {
  return single(choices(known)).meta({ examples: [...known] });
}

export function single<Value>(list: z.ZodType<Value[]>): z.ZodType<Value> {
  return list.refine((values) => values.length === 1, 'must be one value').transform(([value]) => value);
}

export function point(list: z.ZodType<number[]>): z.ZodType<Point> {
  return list
    .refine((values) => values.length === 3, 'must be three numbers, x, y and z')
    .transform(([x, y, z]): Point => [x, y, z]);
}

export function path(): z.ZodString {
  return z.string({ error: 'must be the name of a file' }).min(1);
}

export function isPath(field: z.ZodType): boolean {
  return (field instanceof z.ZodOptional ? field.unwrap() : field) instanceof z.ZodString;
}
