import { checkNumber, checkOptions, InputError, type Point } from '@prolate/core';

/** A direction of travel: the polar angle from z and the azimuth from x, in radians. */
export interface Direction {
  readonly theta: number;
  readonly phi: number;
}

const FIELDS = ['theta', 'phi'];
const FULL_TURN = 2 * Math.PI;

/** Passes a polar angle of up to a turn either way. One beyond that is refused, since it is nearly always in degrees. */
export function checkPolarAngle(name: string, theta: number): number {
  if (Math.abs(checkNumber(name, theta)) <= FULL_TURN + 1e-9) return theta;
  throw new InputError(`${name} must be in radians, from −2π to 2π; received ${theta}`);
}

/** Passes a direction, and returns it with 0 ≤ theta ≤ π. */
export function checkDirection(name: string, direction: Direction): Direction {
  checkOptions(name, direction, FIELDS);
  const given = checkPolarAngle(`${name}.theta`, direction.theta);
  const phi = checkNumber(`${name}.phi`, direction.phi);
  const theta = Math.abs(given) > Math.PI ? given - Math.sign(given) * FULL_TURN : given;
  return theta < 0 ? { theta: -theta, phi: phi + Math.PI } : { theta, phi };
}

export function unitVector(direction: Direction): Point {
  const { theta, phi } = checkDirection('direction', direction);
  return [Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)];
}
