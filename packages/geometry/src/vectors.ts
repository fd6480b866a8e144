import { checkPoint, type Point } from '@prolate/core';

export function dot(a: Point, b: Point): number {
  checkPoint('a', a);
  checkPoint('b', b);
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/** The angle between two vectors, from 0 to π, with full accuracy next to both ends. It is 0 if either is zero. */
export function angleBetween(a: Point, b: Point): number {
  const along = dot(a, b);
  const across = Math.hypot(a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]);
  return Math.atan2(across, along + 0);
}
