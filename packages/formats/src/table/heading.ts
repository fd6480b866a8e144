// What the heading of a column says: its words, its unit, and perhaps a frequency.

import { timesPowerOfTen } from '../text/numbers';

export interface Heading {
  readonly text: string;
  /** In lower case, without the unit. */
  readonly words: readonly string[];
  /** As written, but with u for µ. */
  readonly unit: string | undefined;
  /** In hertz. */
  readonly frequency: number | undefined;
}

const UNITS =
  '[kcmun]?m|(?:milli|centi)?met(?:er|re)s?|in|inch(?:es)?|ft|[mu]?s|sec|seconds?|min|k?hz|[kmu]?pa|m?v|db[a-z]{0,3}|deg(?:rees?)?|°|rad(?:ians?)?';
const UNIT = new RegExp(`^(?:${UNITS}|-|[([].*[)\\]])$`, 'i');
const BRACKETED = /[([]\s*((?:[^()[\]]|\([a-z]\))+?)\s*[)\]]\s*$/i;
const TRAILING = new RegExp(String.raw`(?:\s+in\s+|\s*[_/,]\s*|\s+)(${UNITS})$`, 'i');
const FREQUENCY = /(?:^|=\s*)(\d+(?:[.,]\d+)?(?:e\+?\d)?)\s*$|(\d+(?:[.,]\d+)?)[\s_]*(k?)hz/i;
/** What stands in brackets without being a unit, as in Re(p) or p (imag). */
const NO_UNIT = /^(?:p|re|im|real|imag|imaginary|mag|abs|phase|rms|peak|\d*)$/i;
const MAX_LENGTH = 200;

export function isUnit(cell: string): boolean {
  return UNIT.test(cell.normalize('NFKC').replaceAll('μ', 'u'));
}

export function parseHeading(text: string): Heading {
  const folded = text.slice(0, MAX_LENGTH).normalize('NFKC').replaceAll('μ', 'u').replace(/\s+/g, ' ');
  const [written = '', bare, withUnit, kilo] = FREQUENCY.exec(folded) ?? [];
  const frequency =
    written === '' ? undefined : timesPowerOfTen(Number((bare ?? withUnit).replace(',', '.')), kilo ? 3 : 0);
  const rest = folded
    .replace(written, '')
    .replace(/[([] ?[)\]]/, '')
    .trim();
  const bracketed = BRACKETED.exec(rest);
  const [suffix = '', unit] = (bracketed && !NO_UNIT.test(bracketed[1]) ? bracketed : TRAILING.exec(rest)) ?? [];
  const name = rest
    .slice(0, rest.length - suffix.length)
    .replace(/\|.*\|/, 'abs')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return { text, words: name.toLowerCase().match(/\p{L}+/gu) ?? [], unit, frequency };
}
