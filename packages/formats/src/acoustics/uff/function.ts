// Data set 58, a function at a node, with its values as text or, in 58b, as IEEE numbers.

import { viewOf } from '../../reading';
import { type Cursor, label } from './cursor';

export interface UffFunction {
  /** Its first line of text. */
  readonly title: string;
  /** 1 for a time record, 2 and 3 for auto- and cross-spectra, 4 for a response function, 9 for a density, 12 for a spectrum. */
  readonly functionType: number;
  readonly response: UffPlace;
  readonly reference: UffPlace;
  readonly abscissa: Float64Array;
  readonly abscissaUnit: string;
  /** Absent if the file lists the abscissa. */
  readonly step?: number;
  readonly re: Float64Array;
  /** Absent if the values are real. */
  readonly im?: Float64Array;
  readonly unit: string;
}

export interface UffPlace {
  readonly name: string;
  readonly node: number;
  readonly direction: number;
}

/** The bytes of a number, and the numbers of a value, by the type of the ordinate. */
const ORDINATES: Readonly<Record<number, readonly [size: number, parts: number]>> = {
  2: [4, 1],
  4: [8, 1],
  5: [4, 2],
  6: [8, 2],
};

/** @param sizes the bytes of each number of one point. */
function binaryNumbers(
  cursor: Cursor,
  [order, format, lines, declared]: readonly number[],
  sizes: readonly number[],
): number[] {
  if ((order !== 1 && order !== 2) || format !== 2 || lines !== 11)
    throw cursor.fault('binary data must be IEEE numbers, after 11 lines of text');
  if (!(Number.isInteger(declared) && declared >= 0 && declared <= cursor.bytesLeft)) {
    throw cursor.fault(`the set declares ${declared} bytes of data, but ${cursor.bytesLeft} are left`);
  }
  const view = viewOf(cursor.take(declared));
  const numbers: number[] = [];
  for (let at = 0; at < declared; ) {
    const size = sizes[numbers.length % sizes.length];
    if (at + size > declared) throw cursor.fault(`the ${declared} bytes of data end within a number`);
    const value = size === 4 ? view.getFloat32(at, order === 1) : view.getFloat64(at, order === 1);
    if (!Number.isFinite(value)) throw cursor.fault(`number ${numbers.length + 1} of the binary data is ${value}`);
    numbers.push(value);
    at += size;
  }
  if (!cursor.rest().next().done) throw cursor.fault(`the set does not end after its ${declared} bytes of data`);
  return numbers;
}

/**
 * @param binary the numbers after "58b".
 * @param notes if given, a set that is shorter than it declares is noted here and is no error.
 */
export function readFunction(
  cursor: Cursor,
  binary: readonly number[] | undefined,
  notes: string[] | undefined,
): UffFunction {
  const [title] = [0, 1, 2, 3, 4].map(() => label(cursor.next()));
  const places = cursor.next();
  const integer = (from: number, to: number): number => cursor.record(1, places.slice(from, to).trim() || '0')[0];
  const placeAt = (at: number): UffPlace => ({
    name: label(places.slice(at, at + 11)),
    node: integer(at + 11, at + 21),
    direction: integer(at + 21, at + 25),
  });
  const heading = { title, functionType: integer(0, 5), response: placeAt(30), reference: placeAt(55) };
  const [type, declared, isEven, start, step] = cursor.record(6);
  if (!ORDINATES[type] || (isEven !== 0 && isEven !== 1))
    throw cursor.fault(`the type of the values must be 2, 4, 5 or 6, and their spacing 0 or 1`);
  const [abscissaUnit, unit] = [0, 1, 2, 3].map(() => label(cursor.next().slice(47)).replace(/^NONE$/, ''));

  const [size, parts] = ORDINATES[type];
  const width = parts + 1 - isEven;
  // A listed abscissa is in single precision, but some writers give it that of the values.
  const abscissaSize = binary?.[3] === declared * width * size ? size : 4;
  const sizes = [...(isEven ? [] : [abscissaSize]), ...Array<number>(parts).fill(size)];
  const numbers = binary
    ? binaryNumbers(cursor, binary, sizes)
    : Array.from(cursor.rest(), (line) => cursor.numbersIn(line)).flat();
  const count = numbers.length / width;
  if (count !== declared) {
    const cause = `declares ${declared} values, but holds ${count}`;
    if (!(notes && Number.isInteger(count) && count < declared))
      throw cursor.fault(`the function that ends here ${cause}`);
    notes.push(`The function that ends at line ${cursor.line} ${cause}.`);
  }
  const column = (offset: number): Float64Array => new Float64Array(count).map((_, i) => numbers[i * width + offset]);
  return {
    ...heading,
    abscissa: isEven ? new Float64Array(count).map((_, i) => start + i * step) : column(0),
    abscissaUnit,
    ...(isEven && { step }),
    re: column(width - parts),
    ...(parts === 2 && { im: column(width - 1) }),
    unit,
  };
}
