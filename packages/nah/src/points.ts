import {
  type Complex,
  checkComplex,
  checkLimit,
  checkPoint,
  describeValue,
  InputError,
  type Point,
} from '@prolate/core';
import { cross, dot } from '@prolate/geometry';
import { NAH_LIMITS } from './limits';

export function checkList<Item>(name: string, list: readonly Item[], most: number, least = 1): readonly Item[] {
  if (!Array.isArray(list) || list.length < least) {
    throw new InputError(`${name} must be an array of ${least} or more; received ${describeValue(list)}`);
  }
  checkLimit(`the number of ${name}`, list.length, most);
  return list;
}

export function checkPosition(name: string, point: unknown): Point {
  const checked = checkPoint(name, point);
  checkLimit(`the largest coordinate of ${name}`, Math.max(...checked.map(Math.abs)), NAH_LIMITS.maxDistance);
  return checked;
}

export function checkPoints(name: string, points: readonly Point[], most: number, least = 1): Point[] {
  return Array.from(checkList(name, points, most, least), (point, i) => checkPosition(`${name}[${i}]`, point));
}

/** Returns them interleaved. */
export function checkPressures(name: string, pressures: readonly (Complex | number)[], count: number): Float64Array {
  if (checkList(name, pressures, Infinity).length !== count) {
    throw new InputError(`${name} must have a value for each of the ${count} microphones; it has ${pressures.length}`);
  }
  const data = new Float64Array(2 * count);
  for (let i = 0; i < count; i++) {
    const { re, im } = checkComplex(`${name}[${i}]`, pressures[i]);
    checkLimit(`the size of ${name}[${i}]`, Math.abs(re) + Math.abs(im), 1e100);
    data.set([re, im], 2 * i);
  }
  return data;
}

export function distanceBetween(a: Point, b: Point): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}

export function least(values: readonly number[]): number {
  return values.reduce((a, b) => Math.min(a, b), Infinity);
}

export function greatest(values: readonly number[]): number {
  return values.reduce((a, b) => Math.max(a, b), -Infinity);
}

function unit(vector: Point): Point {
  const length = Math.hypot(...vector);
  return [vector[0] / length, vector[1] / length, vector[2] / length];
}

/** Coordinates about a centre, with z along a given direction. */
export class Placement {
  readonly center: Point;
  private readonly axes: readonly Point[];

  constructor(center: Point = [0, 0, 0], axis: Point = [0, 0, 1], names = ['center', 'axis']) {
    this.center = checkPosition(`basis.${names[0]}`, center);
    if (Math.hypot(...checkPoint(`basis.${names[1]}`, axis)) === 0)
      throw new InputError(`basis.${names[1]} must not be zero`);
    const z = unit(axis);
    const y = unit(cross(z, Math.abs(z[0]) < 0.9 ? [1, 0, 0] : [0, 1, 0]));
    this.axes = [cross(y, z), y, z];
  }

  direction(vector: Point): Point {
    return [dot(this.axes[0], vector), dot(this.axes[1], vector), dot(this.axes[2], vector)];
  }

  local([x, y, z]: Point): Point {
    return this.direction([x - this.center[0], y - this.center[1], z - this.center[2]]);
  }

  global(local: Point): Point {
    const along = (i: number): number => this.axes.reduce((sum, axis, j) => sum + local[j] * axis[i], this.center[i]);
    return [along(0), along(1), along(2)];
  }
}
