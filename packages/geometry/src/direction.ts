import { checkNumber, checkOptions, type Point } from '@prolate/core';

/** A direction of travel: the polar angle from z and the azimuth from x, in radians. */
export interface Direction {
  readonly theta: number;
  readonly phi: number;
}

const FIELDS = ['theta', 'phi'];

/**
 * Passes a direction with 0 ≤ theta ≤ π. A polar angle outside that range is refused rather than wrapped, since it
 * is nearly always in degrees.
 */
export function checkDirection(name: string, direction: Direction): Direction {
  const { theta, phi } = checkOptions(name, direction, FIELDS);
  return { theta: checkPolarAngle(`${name}.theta`, theta), phi: checkNumber(`${name}.phi`, phi) };
}

/** Passes an angle from 0 to π, and forgives the rounding of a sum or product that was meant to give an end. */
export function checkPolarAngle(name: string, theta: number): number {
  if (typeof theta === 'number' && theta >= -1e-12 && theta <= Math.PI + 1e-12)
    return Math.max(0, Math.min(Math.PI, theta));
  return checkNumber(`${name} (in radians)`, theta, 0, Math.PI);
}

export function unitVector(direction: Direction): Point {
  const { theta, phi } = checkDirection('direction', direction);
  return [Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)];
}

export function oppositeDirection(direction: Direction): Direction {
  const { theta, phi } = checkDirection('direction', direction);
  return { theta: Math.PI - theta, phi: phi + Math.PI };
}
