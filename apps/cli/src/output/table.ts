import { scaled, timesPowerOfTwo } from '@prolate/core';
import { printable } from './text';

/** A text is a name, or a number beyond the range of a double. */
export type Cell = number | string;
export type Row = Readonly<Record<string, Cell | undefined>>;

export interface Column {
  readonly key: string;
  readonly unit?: string;
  /** The significant digits that are worth reading. Default: 10. */
  readonly digits?: number;
}

export interface InputColumn extends Column {
  /** How many values it takes; infinite if they are computed, as the nodes of a rule are. */
  readonly count: number;
  readonly isNumeric: boolean;
}

export interface Table {
  readonly command: string;
  readonly inputs: readonly InputColumn[];
  readonly outputs: readonly Column[];
  readonly rows: readonly Row[];
}

/** x·2^exponent: a number if a double holds it in full precision, and otherwise its 17 leading digits as text. */
export function cellOf(x: number, exponent: number): Cell {
  const { mantissa, exponent: power } = scaled(x, exponent);
  if (Math.abs(power) <= 1022) return timesPowerOfTwo(mantissa, power);

  // Two digits more than are wanted, in exact integer arithmetic.
  const twos = BigInt(power - 52);
  const tens = BigInt(Math.floor(power * Math.log10(2)) - 18);
  const whole = BigInt(Math.abs(mantissa) * 2 ** 52);
  const digits = power > 0 ? (whole << twos) / 10n ** tens : (whole * 10n ** -tens) >> -twos;
  const dropped = BigInt(String(digits).length - 17);
  const rounded = String((digits + 10n ** dropped / 2n) / 10n ** dropped);
  return `${x < 0 ? '-' : ''}${rounded[0]}.${rounded.slice(1, 17)}e${power > 0 ? '+' : ''}${tens + dropped + BigInt(rounded.length - 1)}`;
}

export function heading({ key, unit }: Column): string {
  // A unit may come from a user's file.
  return unit === undefined ? key : `${key} (${printable(unit)})`;
}

/** The inputs that have one value, as "name = value unit". */
export function fixedInputs({ inputs, rows }: Table): string[] {
  return inputs
    .filter(({ count }) => count === 1)
    .map(({ key, unit }) => `${key} = ${rows[0][key]}${unit ? ` ${unit}` : ''}`);
}

/** JSON has no infinity, and would write null. */
export function jsonCell(value: Cell | undefined): Cell | undefined {
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
}
