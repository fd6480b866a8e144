import { checkNumber, checkOptions, checkPoint, describeValue, InputError, type Point } from '@prolate/core';
import { checkPolarAngle, type Direction } from './direction';
import { addVectors, dot, scaleVector } from './vectors';

/** Euler angles z-y-z, in radians. The body's axis points along (sin β cos α, sin β sin α, cos β). */
export interface Orientation {
  readonly alpha: number;
  readonly beta: number;
  /** The turn about the body's own axis. The default is 0. */
  readonly gamma?: number;
}

/** Three orthonormal, right-handed axes. */
export type Frame = readonly [x: Point, y: Point, z: Point];

export function checkOrientation(name: string, orientation: Orientation): Required<Orientation> {
  const { alpha, beta, gamma = 0 } = checkOptions(name, orientation, ['alpha', 'beta', 'gamma']);
  return {
    alpha: checkNumber(`${name}.alpha`, alpha),
    beta: checkPolarAngle(`${name}.beta`, beta),
    gamma: checkNumber(`${name}.gamma`, gamma),
  };
}

/** The axes of a body with this orientation. For { alpha: φ, beta: θ } they are θ̂, φ̂ and r̂. */
export function frameOf(orientation: Orientation): Frame {
  const { alpha, beta, gamma } = checkOrientation('orientation', orientation);
  const [cosAlpha, sinAlpha, cosBeta, sinBeta] = [Math.cos(alpha), Math.sin(alpha), Math.cos(beta), Math.sin(beta)];
  const tilted: Frame = [
    [cosBeta * cosAlpha, cosBeta * sinAlpha, -sinBeta],
    [-sinAlpha, cosAlpha, 0],
    [sinBeta * cosAlpha, sinBeta * sinAlpha, cosBeta],
  ];
  const [cos, sin] = [Math.cos(gamma), Math.sin(gamma)];
  return [fromFrame(tilted, [cos, sin, 0]), fromFrame(tilted, [-sin, cos, 0]), tilted[2]];
}

function checkFrame(frame: Frame): Frame {
  if (!Array.isArray(frame) || frame.length !== 3)
    throw new InputError(`frame must be three axes; received ${describeValue(frame)}`);
  return [checkPoint('frame[0]', frame[0]), checkPoint('frame[1]', frame[1]), checkPoint('frame[2]', frame[2])];
}

/** The components of a vector along the axes of a frame. */
export function intoFrame(frame: Frame, vector: Point): Point {
  const [x, y, z] = checkFrame(frame);
  checkPoint('vector', vector);
  return [dot(x, vector), dot(y, vector), dot(z, vector)];
}

/** The vector that has these components along the axes of a frame. */
function fromFrame([x, y, z]: Frame, components: Point): Point {
  return addVectors(
    addVectors(scaleVector(x, components[0]), scaleVector(y, components[1])),
    scaleVector(z, components[2]),
  );
}

/** The angles of a vector, right in relative terms next to the poles. */
export function directionOf(vector: Point): Direction {
  const [x, y, z] = checkPoint('vector', vector);
  return { theta: Math.atan2(Math.hypot(x, y), z), phi: Math.atan2(y, x) };
}

/** The Euler angles of a frame. Where α and γ turn about the same line, their sum is still right. */
export function orientationOf(frame: Frame): Required<Orientation> {
  const [x, , z] = checkFrame(frame);
  const { theta: beta, phi: alpha } = directionOf(z);
  const [along, across] = intoFrame(frameOf({ alpha, beta }), x);
  return { alpha, beta, gamma: Math.atan2(across, along) };
}
