// A command has one set of fields, which checks its flags and its job files alike and gives the JSON Schema.

import { describeValue, InputError, suggestName } from '@prolate/core';
import { z } from 'zod';
import { path } from './fields';

export type Fields = Readonly<Record<string, z.ZodType>>;
export type OptionsOf<Given extends Fields> = z.output<z.ZodObject<Given>>;

/** How the user spells an option: as a flag, or as a key of a job file. */
export type NameOf = (key: string) => string;
export const flagName: NameOf = (key) => `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
export const keyName: NameOf = (key) => key;

export const OUTPUT_FIELDS = {
  format: z
    .enum(['table', 'csv', 'json'], { error: 'must be table, csv or json' })
    .optional()
    .describe('table, or csv or json at full precision (default: by the ending of --out, or else table)'),
  out: path().optional().describe('write the result to this file'),
  plot: path()
    .regex(/\.svg$/i, 'must be the name of an .svg file')
    .optional()
    .describe('draw the result in this SVG file'),
  plotY: z.string({ error: 'must be the name of a column' }).optional().describe('the column to draw'),
  plotScale: z
    .enum(['linear', 'log'], { error: 'must be linear or log' })
    .optional()
    .describe('of the column that is drawn: linear or log (default: linear, but log for a spectrum)'),
};

export function parseOptions<Given extends Fields>(
  fields: Given,
  given: Record<string, unknown>,
  nameOf: NameOf,
): OptionsOf<Given> {
  const unknown = Object.keys(given).find((key) => !Object.hasOwn(fields, key));
  if (unknown !== undefined) {
    throw new InputError(`unknown option ${describeValue(unknown)}; ${suggestName(unknown, Object.keys(fields))}`);
  }
  const result = z.object(fields).safeParse(given);
  if (result.success) return result.data;
  const { path, message } = result.error.issues[0];
  const key = String(path[0]);
  throw new InputError(
    `${nameOf(key)} ${given[key] === undefined ? `is missing: ${fields[key].description}` : message}`,
  );
}

export function jobSchema(commands: readonly { readonly name: string; readonly fields: Fields }[]): object {
  const jobs = commands.map(({ name, fields }) =>
    z.strictObject({ $schema: z.string().optional(), command: z.literal(name), ...fields, ...OUTPUT_FIELDS }),
  );
  return z.toJSONSchema(z.union(jobs).meta({ title: 'A job for the prolate command' }), { io: 'input', reused: 'ref' });
}
