// The inputs of a page. Each is held as text, which is what the form and the URL have in common.

import { describeValue, InputError } from '@prolate/core';

export type Texts = Readonly<Record<string, string>>;

interface Layout {
  /** Starts a new group under this heading. */
  readonly group?: string;
  /** A field that is not shown has its initial value. */
  readonly shownIf?: (texts: Texts) => boolean;
}

export interface Field<Value = unknown> extends Layout {
  readonly label: string;
  readonly initial: string;
  readonly control:
    | { readonly type: 'text'; readonly placeholder?: string; readonly mayBeNegative: boolean }
    | { readonly type: 'select'; readonly options: Texts }
    | { readonly type: 'file' };
  /** @throws InputError, with a sentence for the user. */
  parse(text: string): Value;
}

export type Fields = Readonly<Record<string, Field>>;
export type SettingsOf<Given extends Fields> = { readonly [Key in keyof Given]: ReturnType<Given[Key]['parse']> };

export interface Form {
  readonly intro: string;
  readonly fields: Fields;
}

interface Range extends Layout {
  readonly min: number;
  readonly max: number;
  readonly isWhole?: boolean;
}

function parseNumber(text: string, { min, max, isWhole }: Range): number {
  const plain = text.trim().replaceAll('−', '-');
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : Number.NaN;
  if (value >= min && value <= max && (!isWhole || Number.isInteger(value))) return value;
  const wanted = `${isWhole ? 'a whole number' : 'a number'} from ${min} to ${max}`;
  const hint = text.includes(',') ? ', with a point for decimals' : '';
  throw new InputError(plain === '' ? `Enter ${wanted}.` : `Enter ${wanted}${hint}, not ${describeValue(text)}.`);
}

export function number(label: string, initial: number, range: Range): Field<number> {
  const control = { type: 'text', mayBeNegative: range.min < 0 } as const;
  return { ...range, label, initial: String(initial), control, parse: (text) => parseNumber(text, range) };
}

/** @param placeholder says what happens if the field is left empty. */
export function optionalNumber(label: string, placeholder: string, range: Range): Field<number | undefined> {
  return {
    ...range,
    label,
    initial: '',
    control: { type: 'text', placeholder, mayBeNegative: range.min < 0 },
    parse: (text) => (text.trim() === '' ? undefined : parseNumber(text, range)),
  };
}

/** @param options the label of each value. The first is the initial one. */
export function choice<Key extends string>(
  label: string,
  options: Readonly<Record<Key, string>>,
  layout: Layout = {},
): Field<Key> {
  const parse = (text: string): Key => {
    if (Object.hasOwn(options, text)) return text as Key;
    throw new InputError(`Choose from the list; ${describeValue(text)} is not in it.`);
  };
  return { ...layout, label, initial: Object.keys(options)[0], control: { type: 'select', options }, parse };
}

/** Its text is the name of the chosen file. The file itself travels beside the settings, and is not in the URL. */
export function file(label: string, layout: Layout = {}): Field<string> {
  return { ...layout, label, initial: '', control: { type: 'file' }, parse: (name) => name };
}
