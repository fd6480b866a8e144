import { checkPoint, type Point } from '@prolate/core';
import * as unchecked from './vectors';

export function dot(a: Point, b: Point): number {
  return unchecked.dot(checkPoint('a', a), checkPoint('b', b));
}

export function cross(a: Point, b: Point): Point {
  return unchecked.cross(checkPoint('a', a), checkPoint('b', b));
}

/** The angle between two vectors, from 0 to π, with full accuracy next to both ends. It is 0 if either is zero. */
export function angleBetween(a: Point, b: Point): number {
  return Math.atan2(unchecked.vectorLength(cross(a, b)), unchecked.dot(a, b) + 0);
}
