import { InputError } from './errors';
import { checkNumber } from './guards';
import { describeValue } from './messages';

/** Cartesian coordinates. */
export type Point = readonly [x: number, y: number, z: number];

/** Passes three finite coordinates. */
export function checkPoint(name: string, value: unknown): Point {
  if (!Array.isArray(value) || value.length !== 3) {
    throw new InputError(`${name} must be a point [x, y, z]; received ${describeValue(value)}`);
  }
  return [
    checkNumber(`${name}[0]`, value[0]),
    checkNumber(`${name}[1]`, value[1]),
    checkNumber(`${name}[2]`, value[2]),
  ];
}
